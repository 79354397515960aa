//! The way to the heroes through doors and barricades, for enemies who would break them.

use std::collections::BTreeMap;

use flagstone_path::{Cost, DistanceMap, Pos, Query};

use crate::{
    rules::{barriers::strength, behaviours::contract::Daring, movement::way::Way, sight::beside},
    table::{event::Barrier, state::Table},
};

/// Breaking through counts as this many steps of going round.
const BREACH_STEPS: u32 = 4;
/// An enemy plans through this many barriers in a row at most.
const DEEPEST: usize = 12;

#[derive(Clone, Debug, Default)]
pub(super) struct Breaches {
    /// Each tile's distance to a hero, with every barrier on the way counted.
    map: DistanceMap,
    /// The tiles from which the best way on is to strike a barrier.
    spots: BTreeMap<Pos, (u32, Barrier)>,
}

impl Breaches {
    /// Each pass lets the map leak through one more layer of barriers.
    pub(super) fn survey(table: &Table, sources: &[Pos], daring: Daring) -> Self {
        let is_fair_game = |&door: &usize| {
            (daring == Daring::Anything || table.is_held(door))
                && strength(table, Barrier::Door(door)).is_some()
        };
        let doors: Vec<_> = (0..table.mission().doors.len()).filter(is_fair_game).collect();
        let mut breaches = Self::default();
        let mut inside_barricades = BTreeMap::new();
        for _ in 0..DEEPEST {
            let spots = breaches.spots.iter().map(|(&pos, &(steps, _))| (pos, Cost::steps(steps)));
            let seeds = sources.iter().map(|&pos| (pos, Cost::ZERO)).chain(spots);
            breaches.map.fill_toward_ranked(Way::Walking.grid(table), seeds, Query::new());
            let before = (breaches.spots.clone(), inside_barricades.clone());
            for &door in &doors {
                let [a, b] = table.mission().doors[door].between;
                for (near, far) in [(a, b), (b, a)] {
                    breaches.offer(far, breaches.steps(near), Barrier::Door(door));
                }
            }
            for at in table.barricades().map(|barricade| barricade.at) {
                let ways_on = beside(table, at).filter_map(|next| {
                    breaches.steps(next).or(inside_barricades.get(&next).copied())
                });
                let Some(inside) = ways_on.min().map(|steps| steps + 1) else { continue };
                inside_barricades.insert(at, inside + BREACH_STEPS);
                for far in beside(table, at).filter(|&far| table.is_clear(far)) {
                    breaches.offer(far, Some(inside), Barrier::Barricade(at));
                }
            }
            if (&before.0, &before.1) == (&breaches.spots, &inside_barricades) {
                break;
            }
        }
        let Self { map, spots } = &mut breaches;
        spots.retain(|&pos, &mut (steps, _)| map.get(pos) == Some(Cost::steps(steps)));
        breaches
    }

    pub(super) fn steps(&self, pos: Pos) -> Option<u32> {
        self.map.get(pos).map(|cost| cost.whole() as u32)
    }

    /// Each tile to strike from, with the steps that are then left.
    pub(super) fn spots(&self) -> impl Iterator<Item = (Pos, u32)> + '_ {
        self.spots.iter().map(|(&pos, &(steps, _))| (pos, steps))
    }

    pub(super) fn barrier_from(&self, pos: Pos) -> Option<Barrier> {
        self.spots.get(&pos).map(|&(_, barrier)| barrier)
    }

    fn offer(&mut self, spot: Pos, beyond: Option<u32>, barrier: Barrier) {
        let Some(steps) = beyond.map(|beyond| beyond + 1 + BREACH_STEPS) else { return };
        let known = self.spots.get(&spot).map(|&(steps, _)| steps);
        if self.steps(spot).into_iter().chain(known).all(|other| steps < other) {
            self.spots.insert(spot, (steps, barrier));
        }
    }
}
