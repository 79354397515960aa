//! This frame's click, and what the mouse or the trackpad asks of the view.

use bevy::{
    input::{keyboard::Key, mouse::MouseScrollUnit},
    prelude::*,
    window::WindowEvent,
};

use super::keyboard::Modifiers;
use crate::{
    base::{preferences::Preferences, stage::Stage},
    platform::system,
};

/// How much one notch of a wheel, or one press of a zoom key, magnifies.
pub(crate) const ZOOM_STEP: f32 = 1.2;
/// A trackpad reports pixels where a wheel reports notches.
const PIXELS_PER_NOTCH: f32 = 60.0;

pub(crate) fn plugin(app: &mut App) {
    app.init_resource::<Mouse>();
    app.add_systems(Update, (read_pointer, read_gestures).chain().in_set(Stage::Input));
}

/// Lengths are in logical pixels.
#[derive(Resource, Default)]
pub(crate) struct Mouse {
    pub(crate) cursor: Option<Vec2>,
    pub(crate) motion: Vec2,
    pub(crate) click: Option<MouseClick>,
    /// How far two fingers have dragged the board.
    pub(crate) pan: Vec2,
    /// How far to zoom in in [`ZOOM_STEP`]s.
    pub(crate) zoom: f32,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct MouseClick {
    pub(crate) button: MouseButton,
    pub(crate) modifiers: Modifiers,
}

fn read_pointer(
    mut events: MessageReader<WindowEvent>,
    keys: Res<ButtonInput<Key>>,
    mut buttons: ResMut<ButtonInput<MouseButton>>,
    mut mouse: ResMut<Mouse>,
) {
    *mouse = Mouse { cursor: mouse.cursor, ..default() };
    for event in events.read() {
        match event {
            WindowEvent::MouseButtonInput(input) if input.state.is_pressed() => {
                mouse.click =
                    Some(MouseClick { button: input.button, modifiers: Modifiers::held(&keys) });
                // Motion before the press is no part of a drag.
                mouse.motion = Vec2::ZERO;
            }
            WindowEvent::CursorMoved(moved) => {
                let before = mouse.cursor.unwrap_or(moved.position);
                mouse.motion += moved.position - before;
                mouse.cursor = Some(moved.position);
            }
            WindowEvent::CursorLeft(_) => mouse.cursor = None,
            WindowEvent::WindowFocused(focus) if !focus.focused => buttons.release_all(),
            _ => {}
        }
    }
}

/// Only macOS reports a pinch as such. Windows sends it as scrolling with Ctrl held.
fn read_gestures(
    mut events: MessageReader<WindowEvent>,
    keys: Res<ButtonInput<Key>>,
    preferences: Res<Preferences>,
    mut mouse: ResMut<Mouse>,
) {
    for event in events.read() {
        match event {
            WindowEvent::PinchGesture(pinch) if pinch.0 > -1.0 => {
                mouse.zoom += (1.0 + pinch.0).log(ZOOM_STEP);
            }
            WindowEvent::MouseWheel(wheel) => {
                let is_in_notches = wheel.unit == MouseScrollUnit::Line;
                let is_wheel = is_in_notches || !system::TELLS_WHEEL_FROM_TRACKPAD;
                let pixels = Vec2::new(wheel.x, wheel.y)
                    * if is_in_notches { PIXELS_PER_NOTCH } else { 1.0 };
                if Modifiers::held(&keys).ctrl || (is_wheel && !preferences.scroll_pans) {
                    mouse.zoom += pixels.y / PIXELS_PER_NOTCH;
                } else {
                    mouse.pan += pixels;
                }
            }
            _ => {}
        }
    }
}
