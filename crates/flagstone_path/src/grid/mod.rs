//! The board that searches run on.

pub(crate) mod data;
mod edit;
pub(crate) mod edition;
mod kinds;
mod refresh;
pub(crate) mod route;
pub(crate) mod steps;
