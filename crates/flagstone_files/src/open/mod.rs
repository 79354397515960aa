//! Picking a reader for a path.

pub(crate) mod format;
pub(crate) mod opened;
pub(crate) mod own_art;
