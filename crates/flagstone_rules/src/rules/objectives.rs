//! When a game is won or lost.

use super::combat::can_be_fought;
use crate::{
    mission::{contents::Entrance, side::PieceId},
    table::Table,
};

pub(crate) fn must_fall(table: &Table, enemy: PieceId) -> bool {
    let is_waiting =
        table.placement(enemy).entrance == Some(Entrance::Called) && table.piece(enemy).is_none();
    can_be_fought(table, enemy) && !is_waiting
}

impl Table {
    /// Whether defeating every enemy means this one too. One that waits to be called does not count.
    pub fn must_fall(&self, enemy: PieceId) -> bool {
        must_fall(self, enemy)
    }
}
