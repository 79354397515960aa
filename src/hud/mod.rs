//! What surrounds the board in play and in a replay.

mod hints;
mod log;
mod sidebar;
mod tooltip;

use bevy::prelude::*;
pub(crate) use hints::HINT_HEIGHT;
pub(crate) use tooltip::Tooltip;

pub(super) fn plugin(app: &mut App) {
    app.add_plugins((log::plugin, sidebar::plugin, tooltip::plugin, hints::plugin));
}
