//! The few widgets that every screen is made of. They know no game.
//!
//! A screen describes itself as rows. A panel or the dialog holds them, and entities are rebuilt
//! when the rows change.

mod access;
pub(crate) mod art;
pub(crate) mod callback;
pub(crate) mod cjk_fonts;
pub(crate) mod dialog;
pub(crate) mod fonts;
pub(crate) mod frame;
pub(crate) mod key_bar;
pub(crate) mod layout;
pub(crate) mod modal;
pub(crate) mod nodes;
pub(crate) mod notice;
pub(crate) mod panel;
pub(crate) mod pointer;
pub(crate) mod row;
pub(crate) mod sharing;
pub(crate) mod theme;
pub(crate) mod viewport;
pub(crate) mod widgets;

use bevy::prelude::*;

pub(crate) fn plugin(app: &mut App) {
    app.add_plugins((theme::plugin, fonts::plugin, art::plugin, viewport::plugin, pointer::plugin));
    app.add_plugins((widgets::plugin, frame::plugin, modal::plugin, notice::plugin));
    app.add_plugins((layout::plugin, cjk_fonts::plugin, key_bar::plugin, access::plugin));
}
