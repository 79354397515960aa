//! Judging missions and making them.

pub(crate) mod dungeon;
pub(crate) mod endless_descent;
pub(crate) mod generated_names;
mod levels;
mod playable_scenes;
mod plot;
pub(crate) mod populate;
pub(crate) mod review;
pub(crate) mod run;
pub(crate) mod stocking;
mod zones;
