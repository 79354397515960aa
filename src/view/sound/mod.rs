//! Sound effects, synthesised as they are needed.

pub(crate) mod speaker;
pub(crate) mod synth;

use bevy::prelude::*;

pub(crate) fn plugin(app: &mut App) {
    app.add_plugins(speaker::plugin);
}
