//! What every layer stands on.

pub(crate) mod folders;
pub(crate) mod input;
pub(crate) mod scribe;
pub(crate) mod seeds;
pub(crate) mod wake;
