//! A mission's advice, one line at a time, across the top of the board.

use bevy::prelude::*;
use flagstone_rules::{Cue, Event, Hint, Side};
use flagstone_text::{Phrase, phrase};

use crate::language::translator::{Translator, english};
use crate::{
    base::{
        actions::{
            bindings::Bindings,
            table::{ACTIONS, Action},
        },
        input::device::Device,
        screen::Screen,
        stage::Stage,
    },
    play::loading::StartGame,
    ui::{
        frame::OverBoard,
        layout::WindowLayout,
        nodes::{column, sheet},
        panel::Panel,
        row::Row,
        viewport::Covers,
    },
    view::{animation::playback::Happened, shown::Shown},
};

/// The room kept above the board in a mission that has hints or a story.
const HINT_HEIGHT: f32 = 58.0;
/// A hint that is not followed gives way to the next after this many whole rounds.
const MOST_ROUNDS: u32 = 2;

pub(crate) fn plugin(app: &mut App) {
    app.init_resource::<FinishedHints>().add_systems(OnEnter(Screen::Play), spawn);
    app.add_observer(recall);
    app.add_systems(Update, (advise, make_room).in_set(Stage::Describe));
}

/// The hints that no longer apply, by their cues: the player has done that, or has let them pass.
#[derive(Resource, Default)]
struct FinishedHints {
    cues: Vec<Cue>,
    /// How many rounds have begun under the hint on show.
    rounds_waited: u32,
}

impl FinishedHints {
    fn hint<'a>(&self, hints: &'a [Hint]) -> Option<&'a Hint> {
        hints.iter().find(|hint| !self.cues.contains(&hint.until))
    }

    fn note(&mut self, event: &Event, hints: &[Hint]) {
        let on_show = self.hint(hints).map(|hint| hint.until);
        if *event == (Event::TurnBegan { side: Side::Heroes }) {
            self.rounds_waited += 1;
        }
        let cue = match *event {
            Event::TurnBegan { side: Side::Heroes } => match on_show {
                Some(ignored) if self.rounds_waited > MOST_ROUNDS => ignored,
                _ => return,
            },
            Event::Moved { piece, .. } if piece.side() == Side::Heroes => Cue::Move,
            Event::Attacked { piece, .. } if piece.side() == Side::Heroes => Cue::Attack,
            Event::TurnBegan { side: Side::Enemies } => Cue::EndTurn,
            Event::DoorOpened { .. } => Cue::Door,
            Event::Took { .. } => Cue::Take,
            Event::AbilityUsed { ability, .. } => Cue::Use(ability),
            Event::DoorPulledShut { .. } => Cue::Shut,
            _ => return,
        };
        if !self.cues.contains(&cue) {
            self.cues.push(cue);
        }
        if on_show == Some(cue) {
            self.rounds_waited = 0;
        }
    }
}

fn recall(start: On<StartGame>, mut finished_hints: ResMut<FinishedHints>) {
    *finished_hints = FinishedHints::default();
    for event in start.game.history() {
        finished_hints.note(event, &start.game.table().mission().hints);
    }
}

#[derive(Component)]
struct HintBanner;

fn spawn(mut commands: Commands) {
    let strip = Node {
        position_type: PositionType::Absolute,
        left: px(0),
        top: px(6),
        justify_content: JustifyContent::Center,
        ..default()
    };
    let banner = (
        sheet(Node { max_width: percent(96), ..column(8.0) }),
        Panel::default(),
        Covers::Top(0.0),
        HintBanner,
    );
    commands.spawn((strip, OverBoard(0.0), DespawnOnExit(Screen::Play), children![banner]));
}

fn advise(
    mut banner: Single<&mut Panel, With<HintBanner>>,
    mut happened: MessageReader<Happened>,
    shown: Res<Shown>,
    bindings: Res<Bindings>,
    translator: Res<Translator>,
    mut finished_hints: ResMut<FinishedHints>,
) {
    for happened in happened.read() {
        finished_hints.note(&happened.event, &shown.mission().hints);
    }
    let has_changed = finished_hints.is_changed()
        || shown.is_changed()
        || bindings.is_changed()
        || translator.is_changed();
    if !has_changed && !banner.is_added() {
        return;
    }
    match finished_hints.hint(&shown.mission().hints).filter(|_| shown.outcome().is_none()) {
        Some(hint) => banner.show(vec![Row::text(worded(&hint.text, &bindings, &translator))]),
        None => banner.show(Vec::new()),
    }
}

/// Words `{Click}`, `{click}` and `{Point at}` for the device in use.
fn with_gestures(text: &str, device: Device, translator: &Translator) -> String {
    let [opening, click, point] = match device {
        Device::MouseAndKeys => {
            [phrase!("hint-click-opening"), phrase!("hint-click"), phrase!("hint-point")]
        }
        Device::Touch => {
            [phrase!("hint-double-tap-opening"), phrase!("hint-double-tap"), phrase!("hint-tap")]
        }
        Device::Gamepad => {
            [phrase!("hint-choose-opening"), phrase!("hint-choose"), phrase!("hint-point")]
        }
    }
    .map(|gesture| translator.say(&gesture));
    text.replace("{Click}", &opening).replace("{click}", &click).replace("{Point at}", &point)
}

/// Puts what to press in the place of each `{key:ACTION}`.
fn with_keys(text: &str, bindings: &Bindings, translator: &Translator) -> String {
    let mut pieces = text.split("{key:");
    let mut worded = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let (id, rest) = piece.split_once('}').unwrap_or_default();
        match ACTIONS.iter().find(|entry| entry.id == id) {
            Some(entry) => {
                worded.extend([&translator.say(&what_to_press(entry.action, bindings)), rest])
            }
            None => worded.extend(["{key:", piece]),
        }
    }
    worded
}

fn what_to_press(action: Action, bindings: &Bindings) -> Phrase {
    if let Some(key) = bindings.labels(action).into_iter().next() {
        return key;
    }
    let entry = action.entry();
    match (bindings.device(), entry.button) {
        (Device::Gamepad, _) | (Device::Touch, None) => bindings.label(action),
        // That button bears the name of whichever ability the hero has.
        _ if action == Action::Ability => phrase!("button-of-the-ability"),
        (_, Some(word)) => phrase!("button-named", word),
        (Device::MouseAndKeys, None) => phrase!("it-has-no-key", name = entry.name),
    }
}

/// The room stays after the last hint has gone, so that the board does not jump.
fn make_room(
    mut covers: Single<&mut Covers, With<HintBanner>>,
    shown: Res<Shown>,
    layout: Res<WindowLayout>,
) {
    let height = if layout.is_upright { HINT_HEIGHT * 1.5 } else { HINT_HEIGHT };
    let has_hints = !shown.mission().hints.is_empty() || !shown.mission().story.is_empty();
    covers.set_if_neq(Covers::Top(if has_hints { height } else { 0.0 }));
}

/// A hint that has no translation keeps English gestures, so that it is not half in one language and half in another.
fn worded(hint: &str, bindings: &Bindings, translator: &Translator) -> Phrase {
    let text = match translator.translation_of(hint) {
        Some(text) => with_gestures(&text, bindings.device(), translator),
        None => with_gestures(hint, bindings.device(), english()),
    };
    Phrase::verbatim(with_keys(&text, bindings, translator))
}
