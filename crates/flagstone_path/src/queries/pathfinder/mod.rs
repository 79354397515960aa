//! Questions about one mover.

mod goals;
pub(crate) mod routes;
mod uniform_draw;
