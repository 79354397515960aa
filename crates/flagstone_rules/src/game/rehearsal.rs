//! Trying moves out on a copy of a table, with no waiting for turns or for luck.

use flagstone_path::Pos;
use rand::SeedableRng;
use rand_pcg::Pcg32;

use super::{Game, history::History};
use crate::{
    mission::side::{PieceId, Side},
    table::Table,
};

impl Game {
    /// A game with no past, whose dice are not those of any real one.
    pub(crate) fn rehearsal(table: Table) -> Self {
        Self::rehearsal_with(table, 0)
    }

    /// The same, with the luck that `seed` gives.
    pub(crate) fn rehearsal_with(table: Table, seed: u64) -> Self {
        let dice = Pcg32::seed_from_u64(seed);
        let mut game = Self { table, seed, dice, history: History::default(), undo: Vec::new() };
        if game.table.round() == 0 {
            game.begin_turn(Side::Heroes);
            game.settle();
        }
        game
    }

    /// Puts a hero on `pos` at the start of a turn with its best roll.
    pub(crate) fn rehearse_from(&mut self, hero: PieceId, pos: Pos) {
        self.history = History::default();
        self.undo.clear();
        self.table.refresh_at(hero, pos);
    }

    /// Teleports a hero to one of its landing spots.
    pub(crate) fn rehearse_teleport(&mut self, hero: PieceId, to: Pos) {
        self.land(hero, to);
        self.settle();
    }
}
