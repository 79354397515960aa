//! What lies on the floor to do harm.

use std::collections::BTreeSet;

use flagstone_path::Pos;

use super::{
    behaviours::way_of,
    ledger::Ledger,
    movement::way::Way,
    sight::beside,
    wounds::{fall_if_beaten, hurt},
};
use crate::{
    mission::{
        ability::Upgrade,
        hazard::{Cause, Hazard},
        side::{PieceId, Side},
    },
    table::event::Event,
};

/// Wounds a piece by the hazard on `pos`. One that this finishes falls where its walk ends.
pub(crate) fn tread(ledger: &mut dyn Ledger, id: PieceId, pos: Pos) {
    let table = ledger.table();
    let Some((damage, cause)) = table.hazard(pos).and_then(Hazard::harm) else { return };
    if way_of(table, id) == Way::Phasing && cause != Cause::Pit {
        return;
    }
    match cause {
        Cause::Caltrops if id.side() == Side::Heroes => {}
        Cause::Caltrops if table.has(Upgrade::Barbs) => hurt(ledger, id, damage * 2, cause),
        Cause::Pit if table.piece(id).is_some_and(|piece| piece.at != pos) => {}
        _ => hurt(ledger, id, damage, cause),
    }
}

/// Fire takes the straw beside it, and burns whoever stands in it. Under fog it waits.
pub(crate) fn stir_hazards(ledger: &mut dyn Ledger) {
    let table = ledger.table();
    let fires = table.visible_hazards().filter(|&(_, hazard)| hazard == Hazard::Fire);
    let mut fires: Vec<_> = fires.map(|(pos, _)| pos).collect();
    let near = fires.iter().flat_map(|&pos| beside(table, pos));
    let is_unlit_straw = |&pos: &Pos| {
        table.board().hazard(pos) == Some(Hazard::Straw) && table.hazard(pos) != Some(Hazard::Fire)
    };
    let caught: BTreeSet<_> = near.filter(is_unlit_straw).collect();
    fires.extend(&caught);
    if !caught.is_empty() {
        ledger.emit(Event::FireSpread { tiles: caught.into_iter().collect() });
    }
    for pos in fires {
        if let Some(id) = ledger.table().visible_piece_at(pos) {
            tread(ledger, id, pos);
            fall_if_beaten(ledger, id);
        }
    }
}
