//! The mission being edited, the changes that can be made to it, and what is wrong with it.

pub(crate) mod document;
pub(crate) mod figure;
pub(crate) mod findings;
pub(crate) mod region;
pub(crate) mod state;
#[cfg(test)]
mod tests;
pub(crate) mod thing;

use bevy::prelude::*;

pub(crate) fn plugin(app: &mut App) {
    app.add_plugins(findings::plugin);
}
