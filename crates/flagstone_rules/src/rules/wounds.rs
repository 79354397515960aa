//! Wounds that no attack gives, and falling.

use super::{combat::can_be_fought, ledger::Ledger};
use crate::{
    mission::{hazard::Cause, side::PieceId},
    table::event::Event,
};

/// A piece that this finishes falls at once.
pub(crate) fn hurt(ledger: &mut dyn Ledger, id: PieceId, damage: u32, cause: Cause) {
    let table = ledger.table();
    let damage = damage.min(table.piece(id).map_or(0, |piece| piece.health));
    if damage > 0 && can_be_fought(table, id) {
        ledger.emit(Event::Hurt { piece: id, damage, cause });
        fall_if_beaten(ledger, id);
    }
}

/// Takes a piece with no health off the board.
pub(crate) fn fall_if_beaten(ledger: &mut dyn Ledger, id: PieceId) {
    if ledger.table().piece(id).is_some_and(|piece| piece.health == 0) {
        ledger.emit(Event::Defeated { piece: id });
    }
}
