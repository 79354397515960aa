//! Watching a saved game from its start. It only records events, so no rule or AI is asked again.

use bevy::{input::keyboard::Key, prelude::*};
use flagstone_rules::{Game, Table};

use crate::{
    base::{input::Input, screen::Screen, stage::Stage},
    editor::draft::Draft,
    ui::{
        callback::Callback,
        dialog::go_to,
        row::{Choice, Row},
    },
    view::{
        animation::{pace::Pace, playback::Playback},
        shown::LayTable,
    },
};

pub(crate) const KEYS: &[(&str, &str)] = &[
    ("Space", "pause"),
    ("→", "step"),
    ("↑ ↓", "speed"),
    ("R", "from the start"),
    ("Esc", "leave"),
];

pub(crate) fn plugin(app: &mut App) {
    app.add_message::<Control>();
    app.add_systems(
        Update,
        (read_keys, obey).chain().run_if(in_state(Screen::Replay)).in_set(Stage::Decide),
    );
    app.add_systems(
        OnEnter(Screen::Replay),
        |mut commands: Commands, mut controls: MessageWriter<Control>| {
            commands.remove_resource::<Draft>();
            controls.write(Control::Rewind);
        },
    );
    app.add_systems(OnExit(Screen::Replay), |mut commands: Commands| {
        commands.remove_resource::<Recording>();
        commands.insert_resource(Pace::default());
    });
}

#[derive(Resource)]
struct Recording(Game);

#[derive(Message, Clone, Copy)]
enum Control {
    TogglePause,
    Step,
    /// Multiplies the speed.
    Speed(f32),
    Rewind,
    Leave,
}

pub(crate) fn watch(game: Game) -> Callback {
    Callback::new(move |world| world.insert_resource(Recording(game.clone())))
        .then(go_to(Screen::Replay))
}

pub(crate) fn buttons(playback: &Playback, pace: &Pace) -> Vec<Row> {
    let choice = |label, control| Choice::new(label, Callback::send(control));
    let is_running = !playback.is_idle();
    vec![
        Row::Buttons(vec![
            choice(if playback.is_paused() { "Play" } else { "Pause" }, Control::TogglePause)
                .enabled(is_running),
            choice("Step", Control::Step).enabled(is_running),
        ]),
        Row::Setting(
            "Speed".to_owned(),
            format!("{}×", pace.boost),
            vec![choice("−", Control::Speed(0.5)), choice("+", Control::Speed(2.0))],
        ),
        Row::Buttons(vec![
            choice("From the start", Control::Rewind).on(!is_running),
            choice("Leave", Control::Leave),
        ]),
    ]
}

fn read_keys(input: Res<Input>, mut controls: MessageWriter<Control>) {
    controls.write_batch(input.presses.iter().filter_map(|press| match press.key {
        Key::Space => Some(Control::TogglePause),
        Key::ArrowRight => Some(Control::Step),
        Key::ArrowUp => Some(Control::Speed(2.0)),
        Key::ArrowDown => Some(Control::Speed(0.5)),
        Key::Escape => Some(Control::Leave),
        _ => (press.letter() == Some('r')).then_some(Control::Rewind),
    }));
}

fn obey(
    mut commands: Commands,
    mut controls: MessageReader<Control>,
    recording: Res<Recording>,
    mut playback: ResMut<Playback>,
    mut pace: ResMut<Pace>,
) {
    for control in controls.read() {
        match *control {
            Control::TogglePause => {
                let is_paused = playback.is_paused();
                playback.set_paused(!is_paused);
            }
            Control::Step => playback.step(),
            Control::Speed(factor) => pace.boost = (pace.boost * factor).clamp(0.25, 16.0),
            Control::Rewind => {
                let events: Vec<_> = recording.0.history().cloned().collect();
                commands.trigger(LayTable(Table::draft(recording.0.table().mission().clone())));
                commands
                    .queue(move |world: &mut World| world.resource_mut::<Playback>().queue(events));
            }
            Control::Leave => commands.queue(go_to(Screen::Title)),
        }
    }
}
