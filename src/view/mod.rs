//! Draws a table, and decides nothing.

pub(crate) mod animation;
pub(crate) mod board;
pub(crate) mod camera;
pub(crate) mod narration;
#[cfg(feature = "sound")]
pub(crate) mod sound;
