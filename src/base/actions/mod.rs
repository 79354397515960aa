//! Actions: what a key means, whatever the keyboard.

pub(crate) mod bindings;
pub(crate) mod chord;
pub(crate) mod current;
pub(crate) mod table;

use bevy::prelude::*;

pub(crate) fn plugin(app: &mut App) {
    app.add_plugins((bindings::plugin, current::plugin));
}
