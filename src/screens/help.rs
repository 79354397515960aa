//! The help pages.

use bevy::prelude::*;
use flagstone_text::{MessageId, Phrase, Separator, phrase};

use crate::{
    base::{
        actions::{
            bindings::Bindings,
            current::on_action,
            table::{Action, actions_on},
        },
        input::device::Device,
        screen::Screen,
        stage::Stage,
    },
    ui::{
        callback::Callback,
        dialog::Dialog,
        row::{Choice, Row},
        theme::Palette,
    },
    view::board::signs::legend,
};

type Terms = &'static [(MessageId, MessageId)];

const PLAY_GESTURES: Terms = &[
    (MessageId::new("point"), MessageId::new("show-route-to-tile-crosses")),
    (MessageId::new("click"), MessageId::new("walk-it-attack-enemy-open")),
    (MessageId::new("shift-click"), MessageId::new("set-a-waypoint")),
    (MessageId::new("right-drag"), MessageId::new("pan")),
];
const EDITOR_GESTURES: Terms = &[
    (MessageId::new("click-drag"), MessageId::new("use-chosen-tool-door-goes")),
    (MessageId::new("right-click"), MessageId::new("remove-what-is-on-top")),
];
const TOUCHES: Terms = &[
    (MessageId::new("tap"), MessageId::new("show-route-to-tile")),
    (MessageId::new("tap-again"), MessageId::new("walk-it-attack-enemy")),
    (MessageId::new("hold"), MessageId::new("inspect-tile-or-set-waypoint")),
    (MessageId::new("drag-pinch"), MessageId::new("pan-and-zoom")),
    (MessageId::new("more"), MessageId::new("button-for-every-action")),
];
const EDITOR_TOUCHES: Terms = &[
    (MessageId::new("tap"), MessageId::new("use-chosen-tool-door-goes")),
    (MessageId::new("hold"), MessageId::new("inspect-tile-or-read-what")),
    (MessageId::new("hold-then-drag"), MessageId::new("paint-draw-line-or-move")),
    (MessageId::new("drag-pinch"), MessageId::new("pan-and-zoom")),
];
const STICKS: Terms = &[
    (MessageId::new("left-stick"), MessageId::new("same-as-d-pad")),
    (MessageId::new("right-stick"), MessageId::new("pan")),
    (MessageId::new("pad-button-b"), MessageId::new("pass-line-of-story")),
];
const RULES: Terms = &[
    (MessageId::new("a-turn"), MessageId::new("each-hero-has-its-steps")),
    (MessageId::new("moving"), MessageId::new("you-can-pass-friends")),
    (MessageId::new("doors"), MessageId::new("heroes-open-doors-by-walking")),
    (MessageId::new("fighting"), MessageId::new("attack-die-hits-on-3")),
    (MessageId::new("flanking"), MessageId::new("blow-at-arms-length-gets")),
    (MessageId::new("abilities"), MessageId::new("in-place-of-its-attack")),
    (MessageId::new("barriers"), MessageId::new("enemy-with-no-other-way")),
    (MessageId::new("queues"), MessageId::new("stronger-enemy-changes-places")),
    (MessageId::new("hazards"), MessageId::new("spikes-and-fire-cost-four")),
    (MessageId::new("shooting"), MessageId::new("walls-closed-doors-and-rock")),
    (MessageId::new("enemies"), MessageId::new("nearest-moves-first-by-random")),
    (MessageId::new("the-forecast"), MessageId::new("heros-gauge-and-card-show")),
];

pub(crate) fn plugin(app: &mut App) {
    app.add_systems(Update, open.run_if(on_action(Action::Help)).in_set(Stage::Decide));
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Page {
    Controls,
    Legend,
    Rules,
    Editor,
    Replay,
}

const TABS: [(MessageId, Page); 5] = [
    (MessageId::new("controls"), Page::Controls),
    (MessageId::new("legend"), Page::Legend),
    (MessageId::new("rules"), Page::Rules),
    (MessageId::new("editor"), Page::Editor),
    (MessageId::new("replay"), Page::Replay),
];

fn open(mut commands: Commands, screen: Res<State<Screen>>) {
    let page = match screen.get() {
        Screen::Editor => Page::Editor,
        Screen::Replay => Page::Replay,
        Screen::Starting | Screen::Title | Screen::Play => Page::Controls,
    };
    commands.queue(show(page, Dialog::close()));
}

pub(super) fn show(page: Page, back: Callback) -> Callback {
    Dialog::show(move |world| {
        let tabs =
            TABS.map(|(name, tab)| Choice::new(name, show(tab, back.clone())).on(tab == page));
        Dialog::new([Row::title(phrase!("help")), Row::Buttons(tabs.into())])
            .list(lines(page, world.resource(), world.resource()))
            .wide()
            .back(back.clone())
            .focus_on(page as usize)
    })
}

fn lines(page: Page, bindings: &Bindings, palette: &Palette) -> Vec<Row> {
    let device = bindings.device();
    let (terms, screen): (Terms, _) = match page {
        Page::Controls if device == Device::Touch => (TOUCHES, None),
        Page::Editor if device == Device::Touch => (EDITOR_TOUCHES, None),
        Page::Controls if device == Device::Gamepad => (STICKS, Some(Screen::Play)),
        Page::Controls => (PLAY_GESTURES, Some(Screen::Play)),
        Page::Legend => return legend(palette),
        Page::Rules => (RULES, None),
        Page::Editor => (EDITOR_GESTURES, Some(Screen::Editor)),
        Page::Replay => (&[], Some(Screen::Replay)),
    };
    let mut rows: Vec<_> =
        terms.iter().map(|&(term, meaning)| Row::Term(term.into(), meaning.into())).collect();
    let Some(screen) = screen else { return rows };
    for entry in actions_on(screen) {
        let keys = Phrase::list(bindings.labels(entry.action), Separator::Or);
        if keys.is_empty() && device != Device::MouseAndKeys {
            continue;
        }
        match (entry.help, rows.last_mut()) {
            (Some(help), _) => rows.push(Row::Term(keys, help.into())),
            (None, Some(Row::Term(shared, _))) => {
                *shared = Phrase::list([shared.clone(), keys], Separator::Dot)
            }
            (None, _) => {}
        }
    }
    rows
}
