//! Trying the draft out: its routes made visible, and whole games on many seeds.

pub(crate) mod routes;
pub(crate) mod trial;

use bevy::prelude::*;

pub(crate) fn plugin(app: &mut App) {
    app.add_plugins((trial::plugin, routes::plugin));
}
