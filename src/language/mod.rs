//! The only layer that knows a language. Everything above it speaks in phrases.

pub(crate) mod choice;
pub(crate) mod messages;
mod pseudo;
pub(crate) mod shipped;
pub(crate) mod tag;
pub(crate) mod translator;

use bevy::prelude::*;

pub(crate) fn plugin(app: &mut App) {
    app.add_plugins(choice::plugin);
}
