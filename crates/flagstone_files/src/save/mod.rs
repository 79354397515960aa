//! Saved games.

pub(crate) mod auto;
mod events;
pub(crate) mod file;
pub(crate) mod format;
mod kinds;
mod state;
mod words;
