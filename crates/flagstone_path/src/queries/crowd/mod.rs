//! Steering a crowd down a shared map.

mod chances;
pub(crate) mod mover;
mod one_step;
pub(crate) mod steering;
