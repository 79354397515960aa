//! The places that enemies make for.

use flagstone_path::{DistanceMap, Pos};

use crate::{
    Side, Table,
    gait::{Measure, price},
};

/// A coward this far from every hero feels safe.
pub(super) const SAFE_DISTANCE: u32 = 24;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Aim {
    /// A tile from which an attack of this range reaches a hero.
    Strike { range: u32 },
    /// The same, by a way that waits for nobody in the queue.
    WayRound { range: u32 },
    /// The nearest hero, for an enemy that has no attack to hurry for.
    Follow,
    /// Open space far from the heroes.
    Refuge,
    /// A guard's own tile.
    Post(Pos),
}

impl Aim {
    pub(super) fn measure(self) -> Measure {
        match self {
            Self::Strike { .. } | Self::WayRound { .. } | Self::Post(_) => Measure::Time,
            Self::Follow | Self::Refuge => Measure::Steps,
        }
    }

    /// The tiles that satisfy it, each with a penalty.
    pub(super) fn goals(self, table: &Table, approach: &DistanceMap) -> Vec<(Pos, u32)> {
        match self {
            Self::Strike { range } | Self::WayRound { range } => {
                let spots = table.hero_tiles().flat_map(|hero| table.tiles_in_range(hero, range));
                spots.map(|pos| (pos, 0)).collect()
            }
            Self::Follow => beside_heroes(table),
            Self::Refuge => refuges(table, approach),
            Self::Post(post) => vec![(post, 0)],
        }
    }
}

fn beside_heroes(table: &Table) -> Vec<(Pos, u32)> {
    let mut goals = Vec::new();
    for hero in table.hero_tiles() {
        for pos in table.beside(hero) {
            goals.extend(price(table.grid(Side::Enemies), pos, hero).map(|price| (pos, price)));
        }
    }
    goals
}

/// Each step nearer a hero counts against a refuge as two steps of running, so a far one beats the
/// nearest corner even when the way there leads past the heroes.
fn refuges(table: &Table, approach: &DistanceMap) -> Vec<(Pos, u32)> {
    const DEAD_END_PENALTY: u32 = 3;
    let mut refuges = Vec::new();
    for (pos, distance) in approach.iter() {
        if let Some(danger) = SAFE_DISTANCE.checked_sub(distance.whole() as u32) {
            let is_dead_end = table.beside(pos).count() < 3;
            refuges.push((pos, danger * 2 + if is_dead_end { DEAD_END_PENALTY } else { 0 }));
        }
    }
    refuges
}
