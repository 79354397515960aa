//! What a grid keeps for the fast searches. An edit updates each only around the tile.

mod bitboard;
mod blocks;
mod jumps;
mod regions;

pub(crate) use bitboard::Bitboard;
pub(crate) use blocks::{Axis, BlockCosts, Blocks, Gates, STRIDE};
pub(crate) use jumps::{BitLines, Jumps, forced_turns};
pub(crate) use regions::{Regions, Verdict};
