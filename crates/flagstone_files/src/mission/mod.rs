//! The mission format.

mod excerpt;
mod fields;
mod merge;
mod outline;
pub(crate) mod read;
mod read_pieces;
mod tidy;
pub(crate) mod version;
pub mod words;
pub(crate) mod write;
