//! Choosing a file: in the system's dialog, or else in a browser of our own.

pub(crate) mod browser;
pub(crate) mod recent;
pub(crate) mod system;
