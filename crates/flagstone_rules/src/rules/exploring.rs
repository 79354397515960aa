//! Doors into the fog, and the rooms that come into view.

use flagstone_path::Pos;

use super::ledger::Ledger;
use crate::table::{Table, event::Event};

/// Whether a hero on `near` can open a door onto the hidden tile `far`.
pub(crate) fn is_threshold(table: &Table, near: Pos, far: Pos) -> bool {
    table.door_between(near, far).is_some_and(|door| table.heroes_can_open(door))
        && table.is_visible(near)
        && !table.is_visible(far)
}

/// Every known tile and hidden tile with a door between them that the heroes can open.
pub(crate) fn thresholds(table: &Table) -> impl Iterator<Item = [Pos; 2]> + '_ {
    let doors = table.mission().doors.iter().map(|door| door.between);
    doors.flat_map(|[a, b]| [[a, b], [b, a]]).filter(|&[near, far]| is_threshold(table, near, far))
}

pub(crate) fn lift_fog(ledger: &mut dyn Ledger) {
    for at in ledger.table().rooms_in_view() {
        ledger.emit(Event::Revealed { at });
    }
}
