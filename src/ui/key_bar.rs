//! The bar at the foot of the window: what the keys do, or for fingers, the commonest buttons.

use bevy::prelude::*;
use flagstone_text::{MessageId, Phrase, phrase};

use super::{
    layout::WindowLayout,
    panel::Panel,
    row::{Choice, Row},
};
use crate::base::{
    actions::{
        bindings::Bindings,
        table::{ACTIONS, Action},
    },
    input::device::Device,
    screen::Screen,
    stage::Stage,
};

pub(crate) fn plugin(app: &mut App) {
    app.init_resource::<Toolbar>();
    app.add_systems(Update, fill.after(Stage::Describe).before(Stage::Draw));
}

/// What the mouse does on a screen: a gesture, and a word for it.
pub(crate) type Gestures = &'static [(MessageId, MessageId)];

#[derive(Component)]
pub(super) struct KeyBar(pub(super) Gestures);

/// Up to four buttons, which the screen in use keeps up to date.
#[derive(Resource, Default)]
pub(crate) struct Toolbar(pub(crate) Vec<Choice>);

fn fill(
    bar: Single<(Ref<KeyBar>, &mut Panel)>,
    bindings: Res<Bindings>,
    toolbar: Res<Toolbar>,
    layout: Res<WindowLayout>,
    screen: Res<State<Screen>>,
) {
    let (bar, mut panel) = bar.into_inner();
    if layout.has_toolbar() {
        let more = Choice::action(phrase!("more"), Action::All);
        panel.show(vec![Row::ButtonLine(toolbar.0.iter().cloned().chain([more]).collect())]);
    } else if bar.is_added() || bindings.is_changed() || layout.is_changed() {
        panel.show(vec![Row::Keys(hints(bar.0, &bindings, *screen.get()))]);
    }
}

fn hints(gestures: Gestures, bindings: &Bindings, screen: Screen) -> Vec<(Phrase, Phrase)> {
    let mut hints = Vec::new();
    let is_on_pad = bindings.device() == Device::Gamepad;
    if !is_on_pad {
        hints.extend(gestures.iter().map(|&(gesture, hint)| (gesture.into(), hint.into())));
    }
    for entry in ACTIONS {
        let hint = match entry.action {
            Action::Choose if is_on_pad && screen == Screen::Play => {
                Some(phrase!("walk-or-attack"))
            }
            Action::All if is_on_pad => Some(phrase!("all-actions-note")),
            _ => entry.hint_on(screen).map(Phrase::from),
        };
        if let (Some(hint), Some(key)) = (hint, bindings.labels(entry.action).first()) {
            hints.push((key.clone(), hint));
        }
    }
    hints
}
