//! What a hero sets off by passing over an item, or by stopping on one.

use flagstone_path::Pos;

use super::ledger::Ledger;
use crate::{
    mission::{
        goal::Objective,
        side::{PieceId, Side},
        things::{ItemKind, Loot},
    },
    table::{event::Event, state::Table},
};

const POTION_HEALTH: u32 = 3;

pub(crate) fn pick_up(ledger: &mut dyn Ledger, id: PieceId, pos: Pos) {
    let table = ledger.table();
    let Some(hero) = table.piece(id).filter(|_| id.side() == Side::Heroes) else { return };
    let Some((item, lying)) = table.visible_item_at(pos) else { return };
    let health = healing_on(table, id, hero.health, pos);
    let is_left_lying = lying.kind == ItemKind::Loose(Loot::Potion) && health == 0;
    if lying.kind.loot().is_none() || is_left_lying {
        return;
    }
    ledger.emit(Event::Took { piece: id, item });
    if health > 0 {
        ledger.emit(Event::Healed { piece: id, health });
    }
}

/// The health that `id`, down to `health`, would get back from what lies on `pos`.
pub(crate) fn healing_on(table: &Table, id: PieceId, health: u32, pos: Pos) -> u32 {
    let is_potion =
        table.visible_item_at(pos).is_some_and(|(_, item)| item.kind.loot() == Some(&Loot::Potion));
    let wounds = table.stats(id).health.saturating_sub(health);
    if is_potion && id.side() == Side::Heroes { wounds.min(POTION_HEALTH) } else { 0 }
}

/// Whether stopping on `pos` pulls a lever or leaves the board.
pub(crate) fn sets_something_off(table: &Table, pos: Pos) -> bool {
    match table.visible_item_at(pos).map(|(_, item)| &item.kind) {
        Some(ItemKind::Lever(_)) => true,
        Some(ItemKind::Exit) => table.objective() == Some(Objective::Exit),
        _ => false,
    }
}

pub(crate) fn stop_on(ledger: &mut dyn Ledger, id: PieceId, pos: Pos) {
    let table = ledger.table();
    let is_set_off =
        id.side() == Side::Heroes && table.piece(id).is_some() && sets_something_off(table, pos);
    let Some((item, lying)) = table.visible_item_at(pos).filter(|_| is_set_off) else {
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
