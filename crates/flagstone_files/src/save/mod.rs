//! Saved games.

mod auto;
mod events;
mod file;
mod format;
mod kinds;
mod state;
mod words;

pub use auto::Autosave;
pub use file::SavedGame;
pub(crate) use file::read;
pub(crate) use format::{START, without_unwritten_end};
