//! Draws a table, and decides nothing.

pub(crate) mod animation;
pub(crate) mod board;
pub(crate) mod bosses;
pub(crate) mod camera;
pub(crate) mod catalogue;
pub(crate) mod goals;
pub(crate) mod keys;
pub(crate) mod looks;
pub(crate) mod names;
pub(crate) mod narration;
pub(crate) mod places;
pub(crate) mod shown;
pub(crate) mod sketch;
#[cfg(feature = "sound")]
pub(crate) mod sound;
pub(crate) mod steering;
pub(crate) mod tokens;

use bevy::prelude::*;

pub(crate) fn plugin(app: &mut App) {
    app.add_plugins((shown::plugin, camera::plugin, steering::plugin));
    app.add_plugins((board::plugin, tokens::plugin, animation::plugin));
}
