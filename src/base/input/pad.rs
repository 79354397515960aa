//! This frame's press on any gamepad. There is never more than one. The left stick counts as the
//! D-pad, and the right one pans.

use std::collections::VecDeque;

use bevy::{input::gamepad::GamepadButtonStateChangedEvent, prelude::*, window::PrimaryWindow};

use super::device::Device;
use crate::base::{
    stage::Stage,
    wake::{Awake, frame_seconds},
};

const FIRST_REPEAT_SECONDS: f32 = 0.35;
const REPEAT_SECONDS: f32 = 0.11;
/// A stick points once it is this far over, and until it is back to the second.
const STICK_LIMITS: [f32; 2] = [0.6, 0.4];
const PAN_DEAD_ZONE: f32 = 0.2;

/// What the settings file and the prompts call each: the names on an Xbox pad.
pub(crate) const BUTTONS: [(&str, GamepadButton); 16] = [
    ("A", GamepadButton::South),
    ("B", GamepadButton::East),
    ("X", GamepadButton::West),
    ("Y", GamepadButton::North),
    ("LB", GamepadButton::LeftTrigger),
    ("RB", GamepadButton::RightTrigger),
    ("LT", GamepadButton::LeftTrigger2),
    ("RT", GamepadButton::RightTrigger2),
    ("L3", GamepadButton::LeftThumb),
    ("R3", GamepadButton::RightThumb),
    ("View", GamepadButton::Select),
    ("Start", GamepadButton::Start),
    ("Up", GamepadButton::DPadUp),
    ("Left", GamepadButton::DPadLeft),
    ("Down", GamepadButton::DPadDown),
    ("Right", GamepadButton::DPadRight),
];

pub(crate) fn plugin(app: &mut App) {
    app.init_resource::<Pad>();
    app.add_systems(Update, (read_buttons, read_sticks, hand_over).chain().in_set(Stage::Input));
}

/// Whoever takes the press keeps it from the stages that follow.
#[derive(Resource, Default)]
pub(crate) struct Pad {
    pub(crate) press: Option<PadPress>,
    /// Rightward and downward, up to 1.
    pub(crate) pan: Vec2,
    waiting: VecDeque<GamepadButton>,
    /// The button that went down last, while it is down, and the seconds until it repeats.
    held: Option<(GamepadButton, f32)>,
    stick: Option<GamepadButton>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct PadPress {
    pub(crate) button: GamepadButton,
    pub(crate) is_repeat: bool,
}

impl Pad {
    pub(crate) fn is_held(&self, button: GamepadButton) -> bool {
        self.held.is_some_and(|(held, _)| held == button)
    }

    /// Takes a press of B, which passes whatever is on show before it does anything else.
    pub(crate) fn take_dismissal(&mut self) -> bool {
        self.press
            .take_if(|press| press.button == GamepadButton::East && !press.is_repeat)
            .is_some()
    }

    fn set(&mut self, button: GamepadButton, is_down: bool) {
        if is_down {
            self.waiting.push_back(button);
            self.held = Some((button, FIRST_REPEAT_SECONDS));
        } else if self.is_held(button) {
            self.held = None;
        }
    }
}

fn read_buttons(mut events: MessageReader<GamepadButtonStateChangedEvent>, mut pad: ResMut<Pad>) {
    for event in events.read() {
        pad.set(event.button, event.state.is_pressed());
    }
}

fn read_sticks(gamepads: Query<&Gamepad>, mut pad: ResMut<Pad>) {
    let (mut left, mut right) = (Vec2::ZERO, Vec2::ZERO);
    for gamepad in &gamepads {
        left += gamepad.left_stick();
        right += gamepad.right_stick();
    }
    let is_panning = right.length() > PAN_DEAD_ZONE;
    pad.pan = if is_panning { right.clamp_length_max(1.0) * vec2(1.0, -1.0) } else { Vec2::ZERO };

    let ways = [
        (GamepadButton::DPadUp, left.y),
        (GamepadButton::DPadDown, -left.y),
        (GamepadButton::DPadRight, left.x),
        (GamepadButton::DPadLeft, -left.x),
    ];
    let [engages, lets_go] = STICK_LIMITS;
    let kept = ways.iter().find(|&&(way, lean)| pad.stick == Some(way) && lean > lets_go);
    let farthest = ways.iter().max_by(|a, b| a.1.total_cmp(&b.1)).filter(|way| way.1 > engages);
    let pointed = kept.or(farthest).map(|&(way, _)| way);
    if pointed != pad.stick {
        if let Some(old) = std::mem::replace(&mut pad.stick, pointed) {
            pad.set(old, false);
        }
        if let Some(new) = pointed {
            pad.set(new, true);
        }
    }
    // A pad that is unplugged never lets its button go.
    if let Some((held, _)) = pad.held
        && pad.stick != Some(held)
        && !gamepads.iter().any(|gamepad| gamepad.pressed(held))
    {
        pad.held = None;
    }
}

fn hand_over(
    mut pad: ResMut<Pad>,
    window: Single<&Window, With<PrimaryWindow>>,
    time: Res<Time>,
    mut device: ResMut<Device>,
    mut awake: ResMut<Awake>,
) {
    // A pad reports to every program, whichever is in front.
    if !window.focused {
        *pad = Pad { stick: pad.stick, ..default() };
    }
    pad.press = pad.waiting.pop_front().map(|button| PadPress { button, is_repeat: false });
    if pad.press.is_none()
        && let Some((button, seconds)) = pad.held
    {
        let left = seconds - frame_seconds(&time);
        pad.held = Some((button, if left > 0.0 { left } else { REPEAT_SECONDS }));
        pad.press = (left <= 0.0).then_some(PadPress { button, is_repeat: true });
    }
    if pad.press.is_some() {
        device.set_if_neq(Device::Gamepad);
    }
    if pad.press.is_some() || pad.held.is_some() || pad.pan != Vec2::ZERO {
        awake.stay();
    }
}
