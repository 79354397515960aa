//! What a hero sets off by passing over an item, or by stopping on one.

use flagstone_path::Pos;

use super::ledger::Ledger;
use crate::{
    mission::{
        goal::Objective,
        side::PieceId,
        things::{ItemKind, Loot},
    },
    table::{event::Event, state::Table},
};

const POTION_HEALTH: u32 = 3;

pub(crate) fn pick_up(ledger: &mut dyn Ledger, id: PieceId, pos: Pos) {
    let table = ledger.table();
    let Some((item, lying)) = table.visible_item_at(pos) else { return };
    let health = table.piece(id).map_or(0, |piece| piece.health);
    if health == 0 {
        return;
    }
    let wounds = table.stats(id).health.saturating_sub(health);
    let is_potion = lying.kind.loot() == Some(&Loot::Potion);
    if lying.kind.loot().is_none() || (lying.kind == ItemKind::Loose(Loot::Potion) && wounds == 0) {
        return;
    }
    ledger.emit(Event::Took { piece: id, item });
    if is_potion && wounds > 0 {
        ledger.emit(Event::Healed { piece: id, health: wounds.min(POTION_HEALTH) });
    }
}

/// Whether stopping on `pos` pulls a lever or leaves the board.
pub(crate) fn sets_something_off(table: &Table, pos: Pos) -> bool {
    match table.visible_item_at(pos).map(|(_, item)| &item.kind) {
        Some(ItemKind::Lever(_)) => true,
        Some(ItemKind::Exit) => table.mission().goal() == Some(Objective::Exit),
        _ => false,
    }
}

pub(crate) fn stop_on(ledger: &mut dyn Ledger, id: PieceId, pos: Pos) {
    let table = ledger.table();
    let Some((item, lying)) = table.visible_item_at(pos).filter(|_| sets_something_off(table, pos))
    else {
        return;
    };
    let Some(lock) = lying.kind.opens() else {
        return ledger.emit(Event::Escaped { piece: id });
    };
    ledger.emit(Event::LeverPulled { piece: id, item });
    for door in 0..ledger.table().mission().doors.len() {
        let table = ledger.table();
        if table.mission().doors[door].lock.as_ref() == Some(&lock) {
            ledger.emit(match table.is_open(door) {
                true => Event::DoorShut { door },
                false => Event::DoorOpened { door },
            });
        }
    }
}
