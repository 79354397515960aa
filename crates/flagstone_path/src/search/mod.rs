//! The searches that fill a field of distances, and the choice between them.

pub(crate) mod beeline;
mod blocks;
pub(crate) mod choice;
mod corridors;
mod fans;
pub(crate) mod field;
pub(crate) mod guide;
mod heap;
pub(crate) mod job;
pub(crate) mod jump;
mod scale;
pub(crate) mod slices;
#[cfg(test)]
mod tests;
mod waves;
