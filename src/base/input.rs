//! This frame's key presses and clicks.
//!
//! They are read in the window's own order, because `ButtonInput` forgets a modifier that goes down
//! and up within one slow frame.

use std::collections::VecDeque;

use bevy::{
    input::{keyboard::Key, mouse::MouseScrollUnit},
    platform::collections::HashSet,
    prelude::*,
    window::WindowEvent,
};

use super::{stage::Stage, wake::Awake};

/// A trackpad reports pixels where a wheel reports lines.
const PIXELS_PER_LINE: f32 = 60.0;

pub(crate) fn plugin(app: &mut App) {
    app.init_resource::<Input>().add_systems(Update, read_window_events.in_set(Stage::Input));
}

#[derive(Clone, Debug)]
pub(crate) struct Press {
    pub(crate) key: Key,
    pub(crate) text: Option<String>,
    pub(crate) shift: bool,
    /// Ctrl, or Command on a Mac.
    pub(crate) ctrl: bool,
    pub(crate) is_repeat: bool,
}

impl Press {
    /// The character on the key, in lower case.
    pub(crate) fn letter(&self) -> Option<char> {
        match &self.key {
            Key::Character(text) => text.chars().next().map(|letter| letter.to_ascii_lowercase()),
            _ => None,
        }
    }

    /// Rightward and downward, as on the board.
    pub(crate) fn arrow(&self) -> Option<IVec2> {
        match self.key {
            Key::ArrowLeft => Some(IVec2::NEG_X),
            Key::ArrowRight => Some(IVec2::X),
            Key::ArrowUp => Some(IVec2::NEG_Y),
            Key::ArrowDown => Some(IVec2::Y),
            _ => None,
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Click {
    pub(crate) button: MouseButton,
    pub(crate) shift: bool,
}

#[derive(Resource, Default)]
pub(crate) struct Input {
    pub(crate) presses: Vec<Press>,
    pub(crate) clicks: Vec<Click>,
    /// In logical pixels.
    pub(crate) cursor: Option<Vec2>,
    pub(crate) cursor_motion: Vec2,
    pub(crate) wheel_lines: f32,
    held_keys: HashSet<KeyCode>,
    held_buttons: HashSet<MouseButton>,
}

impl Input {
    /// Whether the key with this character went down, without Ctrl.
    pub(crate) fn typed(&self, letter: char) -> bool {
        self.presses
            .iter()
            .any(|press| press.letter() == Some(letter) && !press.ctrl && !press.is_repeat)
    }

    pub(crate) fn pressed(&self, key: Key) -> bool {
        self.presses.iter().any(|press| press.key == key && !press.is_repeat)
    }

    pub(crate) fn holds_key(&self, key: KeyCode) -> bool {
        self.held_keys.contains(&key)
    }

    pub(crate) fn holds_button(&self, button: MouseButton) -> bool {
        self.held_buttons.contains(&button)
    }

    pub(crate) fn holds_ctrl(&self) -> bool {
        use KeyCode::*;
        [ControlLeft, ControlRight, SuperLeft, SuperRight]
            .into_iter()
            .any(|key| self.holds_key(key))
    }

    fn holds_shift(&self) -> bool {
        self.holds_key(KeyCode::ShiftLeft) || self.holds_key(KeyCode::ShiftRight)
    }
}

/// A click, Enter or Escape acts on what is pointed at or open, so what follows one waits a frame.
fn read_window_events(
    mut events: MessageReader<WindowEvent>,
    mut input: ResMut<Input>,
    mut awake: ResMut<Awake>,
    mut waiting: Local<VecDeque<WindowEvent>>,
) {
    input.presses.clear();
    input.clicks.clear();
    (input.cursor_motion, input.wheel_lines) = (Vec2::ZERO, 0.0);
    waiting.extend(events.read().cloned());
    while let Some(event) = waiting.pop_front() {
        let (shift, ctrl) = (input.holds_shift(), input.holds_ctrl());
        match &event {
            WindowEvent::KeyboardInput(key) if key.state.is_pressed() => {
                input.held_keys.insert(key.key_code);
                let text = key.text.as_ref().map(ToString::to_string);
                input.presses.push(Press {
                    key: key.logical_key.clone(),
                    text,
                    shift,
                    ctrl,
                    is_repeat: key.repeat,
                });
            }
            WindowEvent::KeyboardInput(key) => _ = input.held_keys.remove(&key.key_code),
            WindowEvent::MouseButtonInput(mouse) if mouse.state.is_pressed() => {
                input.held_buttons.insert(mouse.button);
                input.clicks.push(Click { button: mouse.button, shift });
                // Motion before the press is no part of a drag.
                input.cursor_motion = Vec2::ZERO;
            }
            WindowEvent::MouseButtonInput(mouse) => _ = input.held_buttons.remove(&mouse.button),
            WindowEvent::CursorMoved(moved) => {
                let before = input.cursor.replace(moved.position);
                input.cursor_motion += moved.position - before.unwrap_or(moved.position);
            }
            WindowEvent::CursorLeft(_) => input.cursor = None,
            WindowEvent::MouseWheel(wheel) => {
                input.wheel_lines += match wheel.unit {
                    MouseScrollUnit::Line => wheel.y,
                    MouseScrollUnit::Pixel => wheel.y / PIXELS_PER_LINE,
                };
            }
            WindowEvent::WindowFocused(focus) if !focus.focused => {
                input.held_keys.clear();
                input.held_buttons.clear();
            }
            _ => {}
        }
        if !input.clicks.is_empty() || input.pressed(Key::Enter) || input.pressed(Key::Escape) {
            return awake.stay();
        }
    }
}
