//! The board editor, which is also a playground for the pathfinding.

pub(crate) mod brush;
pub(crate) mod draft;
pub(crate) mod files;
pub(crate) mod findings;
pub(crate) mod playground;
pub(crate) mod properties;
pub(crate) mod recovery;
pub(crate) mod shortcuts;
pub(crate) mod sidebar;
pub(crate) mod state;
pub(crate) mod tool;

use bevy::prelude::*;

pub(crate) fn plugin(app: &mut App) {
    app.add_plugins((brush::plugin, shortcuts::plugin, findings::plugin));
    app.add_plugins((sidebar::plugin, playground::plugin, recovery::plugin));
}
