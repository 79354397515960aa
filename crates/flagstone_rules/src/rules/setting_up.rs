//! Laying a mission out by the rules.

use super::{behaviours::conduct, exploring::rooms_in_view, flaws::Flaw, movement::way::Way};
use crate::{
    mission::{
        contents::{Mission, Placement},
        hazard::Hazard,
        side::Side,
    },
    table::{
        changes::{fixtures::reveal, lay_out::lay_table},
        setup::{Going, Physics},
        state::Table,
    },
};

pub(crate) const PHYSICS: Physics = Physics { going, phases };

fn going(hazard: Hazard, side: Side) -> Going {
    match hazard {
        Hazard::Pit => Going::Hole,
        Hazard::Spikes | Hazard::Fire => Going::Slow(Hazard::STEPS),
        Hazard::Caltrops if side == Side::Enemies => Going::Slow(Hazard::STEPS),
        Hazard::Caltrops | Hazard::Straw => Going::Plain,
    }
}

fn phases(enemy: &Placement) -> bool {
    conduct(enemy).way() == Way::Phasing
}

pub(crate) fn checked_table(mission: Mission) -> Result<Table, Flaw> {
    match mission.flaws().into_iter().next() {
        Some(flaw) => Err(flaw),
        None => Ok(draft_table(mission)),
    }
}

pub(crate) fn draft_table(mission: Mission) -> Table {
    let mut table = lay_table(mission, PHYSICS);
    for hero in &table.shared_mission().heroes {
        reveal(&mut table, hero.at);
    }
    for pos in rooms_in_view(&table) {
        reveal(&mut table, pos);
    }
    table
}

impl Table {
    /// The table as a mission lays it out, before the first turn.
    pub fn new(mission: Mission) -> Result<Self, Flaw> {
        checked_table(mission)
    }

    /// Lays out a mission that may have flaws, leaving out what does not fit. It is for looking at.
    pub fn draft(mission: Mission) -> Self {
        draft_table(mission)
    }
}
