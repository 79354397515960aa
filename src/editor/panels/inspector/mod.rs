//! The rows that show and change whatever is selected.

mod fixtures;
mod piece;
pub(crate) mod rows;
