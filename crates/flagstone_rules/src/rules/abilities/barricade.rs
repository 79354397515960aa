//! Barricade: heave furniture onto a tile, which it blocks until it is broken.

use flagstone_path::Pos;

use super::{
    contract::{AbilityRules, Advice},
    onslaught::Onslaught,
    usage::{Usage, is_bare_floor},
};
use crate::{
    mission::{
        ability::Upgrade,
        hazard::Cause,
        side::{PieceId, Side},
    },
    rules::{command::Refusal, ledger::Ledger, sight::tiles_in_range, wounds::hurt},
    table::{
        event::{Barrier, Event},
        state::Table,
    },
};

/// How far off the furniture may stand.
const HEAVE_REACH: u32 = 2;
const STRENGTH: u32 = 6;
/// The wounds for being hit by furniture, with Crush, and for battering it, with Stakes.
const CRUSH: u32 = 3;
const SPLINTERS: u32 = 1;

pub(super) struct Barricade;

impl AbilityRules for Barricade {
    fn reach(&self) -> u32 {
        2
    }

    fn upgrades(&self) -> &'static [Upgrade] {
        &[Upgrade::Crush, Upgrade::Stakes]
    }

    fn moves_furniture(&self) -> bool {
        true
    }

    fn check(&self, table: &Table, usage: Usage) -> Result<(), Refusal> {
        let furniture = furniture_in_reach(table, usage).ok_or(Refusal::NoFurniture)?;
        let is_in_place = table.mission().furniture[furniture].at == usage.at;
        let is_thrown = table.has(Upgrade::Crush) && usage.is_on_a_foe(table);
        if is_in_place || is_thrown || is_bare_floor(table, usage.at, usage.hero) {
            Ok(())
        } else {
            Err(Refusal::NoRoomThere)
        }
    }

    fn carry_out(&self, ledger: &mut dyn Ledger, usage: Usage) {
        let Some(furniture) = furniture_in_reach(ledger.table(), usage) else { return };
        let victim = usage.target(ledger.table());
        let strength = if victim.is_some() { 0 } else { STRENGTH };
        ledger.emit(Event::Heaved { furniture, to: usage.at, strength });
        if let Some(victim) = victim {
            hurt(ledger, victim, CRUSH, Cause::Slam);
        }
    }

    fn ideas(
        &self,
        table: &Table,
        onslaught: &Onslaught,
        hero: PieceId,
        stands: &[Pos],
    ) -> Vec<(f64, Usage)> {
        onslaught.chokepoints(table, hero, stands, self.reach())
    }

    fn advice(&self) -> Advice {
        Advice { only_delays: true, ..Advice::PLAIN }
    }
}

/// Of the furniture that can be heaved, the piece nearest to where it is to go.
fn furniture_in_reach(table: &Table, Usage { from, at, .. }: Usage) -> Option<usize> {
    let tiles = tiles_in_range(table, from, HEAVE_REACH);
    let loose = tiles.filter_map(|pos| Some((pos.manhattan(at), table.loose_furniture_at(pos)?)));
    loose.min().map(|(_, furniture)| furniture)
}

/// What Stakes do to a piece that has just battered `barrier`.
pub(crate) fn splinter(ledger: &mut dyn Ledger, id: PieceId, barrier: Barrier) {
    if matches!(barrier, Barrier::Barricade(_))
        && id.side() == Side::Enemies
        && ledger.table().has(Upgrade::Stakes)
    {
        hurt(ledger, id, SPLINTERS, Cause::Splinters);
    }
}
