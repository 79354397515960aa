//! What the player is playing with.

use bevy::prelude::*;

/// The one that was used last. Prompts and the size of buttons follow it.
#[derive(Resource, Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Device {
    #[default]
    MouseAndKeys,
    Touch,
    Gamepad,
}
