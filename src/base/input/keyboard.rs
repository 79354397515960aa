//! This frame's key press. There is never more than one.

use bevy::{
    input::keyboard::{Key, KeyboardInput},
    prelude::*,
};

use crate::{base::stage::Stage, platform::system};

pub(crate) fn plugin(app: &mut App) {
    app.init_resource::<Keyboard>().add_systems(Update, read_press.in_set(Stage::Input));
}

/// Whoever takes the press keeps it from the stages that follow.
#[derive(Resource, Default)]
pub(crate) struct Keyboard {
    pub(crate) press: Option<KeyPress>,
}

#[derive(Clone, Debug)]
pub(crate) struct KeyPress {
    pub(crate) key: Key,
    pub(crate) code: KeyCode,
    pub(crate) modifiers: Modifiers,
    pub(crate) is_repeat: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Modifiers {
    /// Ctrl, or Cmd on a Mac.
    pub(crate) ctrl: bool,
    pub(crate) shift: bool,
    pub(crate) alt: bool,
    /// The Windows or Super key.
    pub(crate) logo: bool,
}

impl Modifiers {
    pub(super) fn held(keys: &ButtonInput<Key>) -> Self {
        let (logo, is_apple) = (keys.any_pressed([Key::Super, Key::Meta]), system::is_apple());
        // AltGr only chooses a character. Windows reports Ctrl and Alt along with it.
        let is_typing = keys.pressed(Key::AltGraph);
        Self {
            ctrl: (keys.pressed(Key::Control) && !is_typing) || (logo && is_apple),
            shift: keys.pressed(Key::Shift),
            alt: keys.pressed(Key::Alt) && !is_typing,
            logo: logo && !is_apple,
        }
    }
}

pub(super) fn is_modifier(key: &Key) -> bool {
    matches!(key, Key::Control | Key::Shift | Key::Super | Key::Meta | Key::Alt | Key::AltGraph)
}

fn read_press(
    mut events: MessageReader<KeyboardInput>,
    held: Res<ButtonInput<Key>>,
    mut keyboard: ResMut<Keyboard>,
) {
    keyboard.press = None;
    for event in events.read() {
        if event.state.is_pressed() && !is_modifier(&event.logical_key) {
            keyboard.press = Some(KeyPress {
                key: event.logical_key.clone(),
                code: event.key_code,
                modifiers: Modifiers::held(&held),
                is_repeat: event.repeat,
            });
        }
    }
}
