//! The action that the player asks for in this frame, by key, gamepad or button.

use bevy::{platform::collections::HashMap, prelude::*};

use super::{bindings::Bindings, table::Action};
use crate::base::{
    input::{keyboard::Keyboard, pad::Pad},
    screen::Screen,
    stage::Stage,
};

pub(crate) fn plugin(app: &mut App) {
    app.init_resource::<Actions>()
        .add_systems(Update, (interpret, interpret_pad).chain().in_set(Stage::Actions));
}

/// A run condition: `system.run_if(on_action(Action::Undo))`.
pub(crate) fn on_action(action: Action) -> impl Fn(Res<Actions>) -> bool + Clone {
    move |actions| actions.current == Some(action)
}

#[derive(Resource, Default)]
pub(crate) struct Actions {
    current: Option<Action>,
    is_repeat: bool,
    requested: Option<Action>,
    held: HashMap<KeyCode, Action>,
    held_on_pad: Option<(GamepadButton, Action)>,
}

impl Actions {
    pub(crate) fn current(&self) -> Option<Action> {
        self.current
    }

    /// Whether the current action comes from a key that is being held down.
    pub(crate) fn is_repeat(&self) -> bool {
        self.is_repeat
    }

    pub(crate) fn is_held(&self, action: Action) -> bool {
        self.held.values().any(|&held| held == action)
            || self.held_on_pad.is_some_and(|(_, held)| held == action)
    }

    /// Keeps the current action from the systems that run later.
    pub(crate) fn consume(&mut self) {
        self.current = None;
    }

    /// Does as its key would.
    pub(crate) fn request(&mut self, action: Action) {
        self.requested = Some(action);
    }
}

fn interpret(
    keyboard: Res<Keyboard>,
    keys: Res<ButtonInput<KeyCode>>,
    screen: Res<State<Screen>>,
    mut bindings: ResMut<Bindings>,
    mut actions: ResMut<Actions>,
) {
    actions.held.retain(|&code, _| keys.pressed(code));
    actions.is_repeat = false;
    let Some(press) = &keyboard.press else {
        actions.current = actions.requested.take();
        return;
    };
    actions.current = None;
    if !press.is_repeat {
        bindings.learn_layout(press);
    }
    if let Some(action) = bindings.action_for(press, *screen.get())
        && (action.entry().repeats || !press.is_repeat)
    {
        actions.current = Some(action);
        actions.is_repeat = press.is_repeat;
        actions.held.insert(press.code, action);
    }
}

fn interpret_pad(
    pad: Res<Pad>,
    screen: Res<State<Screen>>,
    bindings: Res<Bindings>,
    mut actions: ResMut<Actions>,
) {
    actions.held_on_pad.take_if(|(button, _)| !pad.is_held(*button));
    if let Some(press) = pad.press
        && let Some(action) = bindings.action_for_button(press.button, *screen.get())
        && (action.entry().repeats || !press.is_repeat)
        && actions.current.is_none()
    {
        actions.current = Some(action);
        actions.is_repeat = press.is_repeat;
        actions.held_on_pad = Some((press.button, action));
    }
}
