//! Putting a game on a bare map: a part to play in, a layout on it, and tuning that by play.

mod layout;
mod part;
pub(crate) mod tuning;
