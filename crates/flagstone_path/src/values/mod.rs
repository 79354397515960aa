//! Positions, costs, counts and the other plain values.

pub(crate) mod area;
pub(crate) mod cost;
pub(crate) mod count;
pub(crate) mod kinds;
pub(crate) mod layout;
pub(crate) mod mover_kind;
pub(crate) mod pos;
pub(crate) mod query;
pub(crate) mod tile_set;
#[cfg(feature = "glam")]
mod vectors;
