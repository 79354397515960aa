//! The keyboard and the mouse, before they mean anything.

pub(crate) mod keyboard;
pub(crate) mod layout;
pub(crate) mod mouse;
pub(crate) mod pacing;

use bevy::prelude::*;

pub(crate) fn plugin(app: &mut App) {
    app.add_plugins((pacing::plugin, keyboard::plugin, mouse::plugin));
}
