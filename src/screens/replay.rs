//! Watching a saved game from its start. It only records events, so no rule or AI is asked again.

use std::ops::RangeInclusive;

use bevy::prelude::*;
use flagstone_rules::{Game, Table};
use flagstone_text::{Phrase, phrase};

use crate::{
    base::{
        actions::{
            current::{Actions, on_action},
            table::Action,
        },
        screen::Screen,
        stage::Stage,
    },
    editor::draft::document::Draft,
    play::hud::buttons::SidebarButtons,
    ui::{
        callback::Callback,
        dialog::go_to,
        key_bar::Toolbar,
        row::{Choice, Row},
    },
    view::{
        animation::{pace::Pace, playback::Playback},
        shown::ShowTable,
    },
};

const SPEEDS: RangeInclusive<f32> = 0.25..=16.0;

pub(crate) fn plugin(app: &mut App) {
    app.add_systems(OnEnter(Screen::Replay), (close_draft, rewind));
    app.add_systems(OnExit(Screen::Replay), put_away);
    let controls = (obey, rewind.run_if(on_action(Action::Rewind)), offer_buttons).chain();
    app.add_systems(Update, controls.run_if(in_state(Screen::Replay)).in_set(Stage::Decide));
}

#[derive(Resource)]
struct Recording(Game);

pub(crate) fn watch(game: Game) -> Callback {
    Callback::new(move |world| world.insert_resource(Recording(game.clone())))
        .then(go_to(Screen::Replay))
}

fn close_draft(mut commands: Commands) {
    commands.remove_resource::<Draft>();
}

fn put_away(mut commands: Commands) {
    commands.remove_resource::<Recording>();
    commands.insert_resource(Pace::default());
}

fn rewind(world: &mut World) {
    let game = &world.resource::<Recording>().0;
    let events: Vec<_> = game.history().cloned().collect();
    world.trigger(ShowTable(Table::draft(game.table().mission().clone())));
    world.resource_mut::<Playback>().queue(events);
}

fn obey(
    mut commands: Commands,
    actions: Res<Actions>,
    mut playback: ResMut<Playback>,
    mut pace: ResMut<Pace>,
) {
    let Some(action) = actions.current() else { return };
    match action {
        Action::Pause => playback.toggle_pause(),
        Action::Step => playback.step(),
        Action::Faster => pace.boost = (pace.boost * 2.0).min(*SPEEDS.end()),
        Action::Slower => pace.boost = (pace.boost / 2.0).max(*SPEEDS.start()),
        Action::Menu => commands.queue(go_to(Screen::Title)),
        _ => {}
    }
}

fn offer_buttons(
    playback: Res<Playback>,
    pace: Res<Pace>,
    mut buttons: ResMut<SidebarButtons>,
    mut toolbar: ResMut<Toolbar>,
) {
    let is_running = !playback.is_idle();
    let pause = if playback.is_paused() { phrase!("replay-play") } else { phrase!("pause") };
    toolbar.0 = vec![
        Choice::action(pause, Action::Pause).enabled(is_running),
        Choice::action(phrase!("step"), Action::Step).enabled(is_running),
    ];
    buttons.0 = vec![
        Row::Buttons(toolbar.0.clone()),
        Row::Field(
            phrase!("speed"),
            Phrase::verbatim(format!("{}×", pace.boost)),
            vec![
                Choice::action(Phrase::verbatim("−"), Action::Slower),
                Choice::action(Phrase::verbatim("+"), Action::Faster),
            ],
        ),
        Row::Buttons(vec![
            Choice::action(phrase!("from-the-start"), Action::Rewind).on(!is_running),
            Choice::action(phrase!("leave"), Action::Menu),
        ]),
    ];
}
