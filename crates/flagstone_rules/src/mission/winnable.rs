//! Whether the heroes can get to what the objective needs.

use std::collections::{HashMap, HashSet};

use flagstone_path::Pos;

use super::{Flaw, ItemKind, Lock, Mission, Objective, Part, edge};
use crate::{Behaviour, Side, board::Regions};

/// With one hero and up to this many levers, every setting of the levers is tried. Otherwise a
/// lever's wall counts as passable once the lever is reached, which never rejects a good mission.
const MOST_LEVERS_TRIED: usize = 6;

impl Mission {
    /// Why the objective cannot be met, keys and levers considered; empty if it can. The mission
    /// must be free of [flaws](Self::flaws). Takes linear time.
    pub fn unwinnable(&self) -> Vec<Flaw> {
        let Some(goal) = self.goal() else { return Vec::new() };
        let map = RegionMap::new(self);
        let reached = map.explore(self.heroes.iter().map(|hero| hero.at));
        let is_cut_off = |pos| map.region(pos).is_none_or(|region| !reached[region]);
        let cut_off = |part, what: &str, pos| {
            let cause = format!("no hero can reach the {what} at {pos}");
            is_cut_off(pos).then(|| Flaw::new(part, Some(pos), cause))
        };
        let whole = |cause| vec![Flaw::new(Part::Objective, None, cause)];
        match goal {
            Objective::DefeatAll | Objective::Defeat(_) => {
                let targets = self.pieces().filter(|&(id, piece)| {
                    id.side() == Side::Enemies
                        && piece.stats().behaviour != Behaviour::Catcher
                        && (goal == Objective::DefeatAll || goal == Objective::Defeat(id))
                });
                let targets: Vec<_> = targets.collect();
                if targets.is_empty() {
                    return whole("the objective names no enemy that can be fought");
                }
                if self.heroes.iter().all(|hero| hero.stats().attack == 0) {
                    return whole("the objective is to defeat enemies, but no hero can attack");
                }
                let check = |(id, enemy): (_, &super::Placement)| {
                    cut_off(Part::Piece(id), &enemy.kind.id, enemy.at)
                };
                targets.into_iter().filter_map(check).collect()
            }
            Objective::Collect => {
                let prizes =
                    || self.items.iter().enumerate().filter(|(_, item)| item.kind.is_prize());
                if prizes().next().is_none() {
                    return whole(
                        "the objective is to collect, but there is no treasure, cheese or chest",
                    );
                }
                prizes()
                    .filter_map(|(index, item)| cut_off(Part::Item(index), "item", item.at))
                    .collect()
            }
            Objective::Exit => {
                let exits = || {
                    self.items.iter().enumerate().filter(|(_, item)| item.kind == ItemKind::Exit)
                };
                if exits().next().is_none() {
                    return whole("the objective is to reach the exit, but there is none");
                }
                if exits().all(|(_, exit)| is_cut_off(exit.at)) {
                    return exits()
                        .filter_map(|(index, exit)| cut_off(Part::Item(index), "exit", exit.at))
                        .collect();
                }
                let locks = map.locks_in(&reached);
                let stranded = self.pieces().take(self.heroes.len()).filter(|(_, hero)| {
                    let own = map.flood([hero.at], locks.clone());
                    !exits().any(|(_, exit)| map.region(exit.at).is_some_and(|region| own[region]))
                });
                let flaw = |(id, hero): (_, &super::Placement)| {
                    let cause = format!("the {} at {} cannot reach an exit", hero.kind.id, hero.at);
                    Flaw::new(Part::Piece(id), Some(hero.at), cause)
                };
                stranded.map(flaw).collect()
            }
            Objective::Survive(_) => Vec::new(),
        }
    }
}

#[derive(Clone, Copy)]
struct Passage<'a> {
    to: usize,
    lock: Option<&'a Lock>,
    starts_open: bool,
}

/// The board, shrunk to the regions that only locks and links part.
struct RegionMap<'a> {
    mission: &'a Mission,
    regions: Regions,
    passages: HashMap<usize, Vec<Passage<'a>>>,
    /// The keys and levers in each region.
    openers: HashMap<usize, Vec<Lock>>,
}

impl<'a> RegionMap<'a> {
    fn new(mission: &'a Mission) -> Self {
        let doors: HashMap<_, _> = mission.doors.iter().map(|door| (door.edge(), door)).collect();
        let regions = mission.board.regions(|a, b| match doors.get(&edge(a, b)) {
            Some(door) => door.lock.is_none(),
            None => !mission.board.is_room_border(a, b),
        });
        let mut map = Self { mission, regions, passages: HashMap::new(), openers: HashMap::new() };
        let doors = mission.doors.iter().map(|door| (door.between, door.lock.as_ref(), door.open));
        for ([a, b], lock, starts_open) in
            doors.chain(mission.links.iter().map(|&ends| (ends, None, true)))
        {
            if let Some((a, b)) = map.region(a).zip(map.region(b)).filter(|(a, b)| a != b) {
                map.passages.entry(a).or_default().push(Passage { to: b, lock, starts_open });
                map.passages.entry(b).or_default().push(Passage { to: a, lock, starts_open });
            }
        }
        for item in &mission.items {
            if let Some((region, lock)) = map.region(item.at).zip(item.kind.opens()) {
                map.openers.entry(region).or_default().push(lock);
            }
        }
        map
    }

    fn region(&self, pos: Pos) -> Option<usize> {
        self.regions.at(&self.mission.board, pos)
    }

    fn locks_in(&self, reached: &[bool]) -> HashSet<&Lock> {
        self.openers
            .iter()
            .filter(|&(&region, _)| reached[region])
            .flat_map(|(_, locks)| locks)
            .collect()
    }

    fn explore(&self, starts: impl IntoIterator<Item = Pos>) -> Vec<bool> {
        let is_lever = |lock: &&Lock| matches!(lock, Lock::Lever(_));
        let levers: HashSet<_> = self.openers.values().flatten().filter(is_lever).collect();
        let is_exact = self.mission.heroes.len() == 1 && levers.len() <= MOST_LEVERS_TRIED;
        let tried: Vec<_> = levers.into_iter().filter(|_| is_exact).collect();
        self.search(starts, HashSet::new(), &tried)
    }

    fn flood<'s>(
        &'s self,
        starts: impl IntoIterator<Item = Pos>,
        held: HashSet<&'s Lock>,
    ) -> Vec<bool> {
        self.search(starts, held, &[])
    }

    /// Visits pairs of a region and a setting of the `tried` levers. Every pull can be undone, so a
    /// key found under one setting can be carried to any other.
    fn search<'s>(
        &'s self,
        starts: impl IntoIterator<Item = Pos>,
        mut held: HashSet<&'s Lock>,
        tried: &[&Lock],
    ) -> Vec<bool> {
        let bit = |lock| tried.iter().position(|&lever| lever == lock).map(|place| 1u8 << place);
        let mut settings_seen = vec![0u64; self.regions.count()];
        let mut waiting: HashMap<&Lock, Vec<(usize, u8)>> = HashMap::new();
        let mut open: Vec<_> =
            starts.into_iter().filter_map(|pos| Some((self.region(pos)?, 0u8))).collect();
        while let Some((region, pulled)) = open.pop() {
            if settings_seen[region] >> pulled & 1 == 1 {
                continue;
            }
            settings_seen[region] |= 1 << pulled;
            for lock in self.openers.get(&region).into_iter().flatten() {
                match bit(lock) {
                    Some(bit) => open.push((region, pulled ^ bit)),
                    None if held.insert(lock) => {
                        open.extend(waiting.remove(lock).unwrap_or_default())
                    }
                    None => {}
                }
            }
            for passage in self.passages.get(&region).into_iter().flatten() {
                let next = (passage.to, pulled);
                match passage.lock.map(|lock| (lock, bit(lock))) {
                    Some((_, Some(bit))) if passage.starts_open == (pulled & bit != 0) => {}
                    Some((lock, None)) if !passage.starts_open && !held.contains(lock) => {
                        waiting.entry(lock).or_default().push(next);
                    }
                    _ => open.push(next),
                }
            }
        }
        settings_seen.into_iter().map(|settings| settings != 0).collect()
    }
}
