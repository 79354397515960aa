//! The board editor, which is also a playground for the pathfinding.

mod brush;
pub(crate) mod chooser;
pub(crate) mod draft;
mod figure;
pub(crate) mod files;
mod findings;
mod form;
pub(crate) mod import_preview;
mod inspector;
mod lists;
mod own_kinds;
mod paint;
mod palette;
mod playground;
mod properties;
pub(crate) mod recovery;
mod region;
mod selection;
mod shortcuts;
mod sidebar;
mod state;
mod statistics;
mod thing;
mod tool;
mod trial;

use bevy::prelude::*;

pub(crate) fn plugin(app: &mut App) {
    app.add_plugins((brush::plugin, selection::plugin, palette::plugin, shortcuts::plugin));
    app.add_plugins((findings::plugin, trial::plugin, playground::plugin, sidebar::plugin));
    app.add_plugins((chooser::system::plugin, recovery::plugin));
}
