//! What surrounds the board in play and in a replay.

mod hints;
mod sidebar;
mod tooltip;

use bevy::prelude::*;
pub(crate) use hints::HINT_HEIGHT;
pub(crate) use tooltip::Tooltip;

pub(super) fn plugin(app: &mut App) {
    app.add_plugins((sidebar::plugin, tooltip::plugin, hints::plugin));
}
