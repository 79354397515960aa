//! Judging missions and making them.

pub(crate) mod descent;
pub(crate) mod dungeon;
pub(crate) mod populate;
pub(crate) mod review;
mod zones;
