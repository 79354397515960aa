//! Choosing a file: in the system's dialog, or else in a browser of our own.

pub(super) mod browser;
pub(super) mod recent;
pub(crate) mod system;
