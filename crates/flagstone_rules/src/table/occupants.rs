//! What stands on each tile, kept so that a copy of a table costs little however large its board.

use std::sync::Arc;

use crate::mission::side::PieceId;

const RUN: usize = 256;

/// What stands on a tile.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Occupant {
    /// Nothing.
    Free,
    /// Furniture.
    Furniture,
    /// A hero or an enemy.
    Piece(PieceId),
}

/// Copies share each run of tiles until one of them changes it.
#[derive(Clone, Debug)]
pub(super) struct Occupants(Vec<Option<Arc<[Occupant; RUN]>>>);

impl Occupants {
    pub(super) fn new(tiles: usize) -> Self {
        Self(vec![None; tiles.div_ceil(RUN)])
    }

    pub(super) fn get(&self, tile: usize) -> Occupant {
        self.0[tile / RUN].as_ref().map_or(Occupant::Free, |run| run[tile % RUN])
    }

    pub(super) fn set(&mut self, tile: usize, occupant: Occupant) {
        let run = self.0[tile / RUN].get_or_insert_with(|| Arc::new([Occupant::Free; RUN]));
        Arc::make_mut(run)[tile % RUN] = occupant;
    }
}
