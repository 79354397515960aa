//! What a grid keeps for the fast searches. An edit updates each only around the tile.

pub(crate) mod bitboard;
pub(crate) mod blocks;
pub(crate) mod jumps;
pub(crate) mod landmarks;
pub(crate) mod regions;
