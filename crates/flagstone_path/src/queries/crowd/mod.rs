//! Steering a crowd down a shared map.

mod chances;
pub(crate) mod mover;
mod one_step;
mod passing;
pub(crate) mod steering;
