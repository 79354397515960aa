//! A Dijkstra map for one class of mover.

use std::{
    cmp::Reverse,
    collections::{BinaryHeap, HashMap},
};

use flagstone_path::{Grid, Pos};

use super::{
    gait::{Footing, Gait, price},
    patches::Patches,
};

/// What a [`MoveMap`] counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Measure {
    /// The steps walked.
    Steps,
    /// Those, and the steps that each turn must leave unused, so that lowest means soonest.
    Time,
}

/// A way from `tile` to a goal.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
struct Trail {
    length: u32,
    /// What it costs to get from `tile` to the next tile to stand on; zero if it is one itself.
    to_landing: u32,
    tile: Pos,
}

/// How far each tile is from the nearest goal, by moves that one gait can make.
///
/// It spreads only as far as it is asked about, so every question must give the same grid and
/// footing.
#[derive(Clone, Debug)]
pub(crate) struct MoveMap {
    gait: Gait,
    measure: Measure,
    lengths: Patches,
    /// For tiles that cannot be stood on, the nearest landing of the ways spread from so far.
    landings: HashMap<Pos, u32>,
    waiting: BinaryHeap<Reverse<Trail>>,
}

impl MoveMap {
    /// `goals` are tiles to stand on, each with a penalty for ending there.
    pub(crate) fn new(
        grid: &Grid,
        gait: Gait,
        measure: Measure,
        goals: impl IntoIterator<Item = (Pos, u32)>,
    ) -> Self {
        let mut map = Self {
            gait,
            measure,
            lengths: Patches::new(grid),
            landings: HashMap::new(),
            waiting: BinaryHeap::new(),
        };
        for (tile, length) in goals {
            if grid.is_open(tile) {
                map.offer(Trail { length, to_landing: 0, tile });
            }
        }
        map
    }

    /// The length of the best way from `pos`, if there is one no longer than `limit`.
    pub(crate) fn length_within(
        &mut self,
        grid: &Grid,
        footing: impl Fn(Pos) -> Footing,
        pos: Pos,
        limit: u32,
    ) -> Option<u32> {
        if !grid.is_open(pos) {
            return None;
        }
        while let Some(&Reverse(way)) = self.waiting.peek()
            && way.length < self.lengths.get(pos).min(limit)
        {
            self.waiting.pop();
            if self.is_worth_spreading(way) {
                self.spread(grid, &footing, way);
            }
        }
        let length = self.lengths.get(pos);
        (length != Patches::UNSET && length <= limit).then_some(length)
    }

    pub(crate) fn bytes(&self) -> usize {
        self.lengths.bytes() + self.waiting.capacity() * size_of::<Trail>()
    }

    /// Across furniture a longer way still counts if it lands sooner, as the move may afford it.
    fn is_worth_spreading(&mut self, way: Trail) -> bool {
        if way.to_landing == 0 {
            return way.length == self.lengths.get(way.tile);
        }
        let nearest = self.landings.entry(way.tile).or_insert(u32::MAX);
        let is_nearer = way.to_landing < *nearest;
        *nearest = way.to_landing.min(*nearest);
        is_nearer
    }

    /// Extends `way` backward by one step.
    fn spread(&mut self, grid: &Grid, footing: impl Fn(Pos) -> Footing, way: Trail) {
        // A tile costs the same from every side.
        let first = grid.neighbours(way.tile).next();
        let Some(price) = first.and_then(|from| price(grid, from, way.tile)) else { return };
        for tile in grid.neighbours(way.tile) {
            let footing = footing(tile);
            let Some(spent) = self.gait.spend(way.to_landing, price, footing) else { continue };
            let length = match self.measure {
                Measure::Steps => way.length + price,
                Measure::Time => self.time_after(way, spent),
            };
            let to_landing = if footing == Footing::Stand { 0 } else { spent };
            self.offer(Trail { length, to_landing, tile });
        }
    }

    /// A crossing that does not fit in what is left of a turn takes a new one.
    fn time_after(&self, way: Trail, spent: u32) -> u32 {
        let end_of_turn = way.length.max(1).next_multiple_of(self.gait.steps());
        let length = way.length + spent - way.to_landing;
        if length <= end_of_turn { length } else { end_of_turn + spent }
    }

    fn offer(&mut self, way: Trail) {
        let is_shorter = way.length < self.lengths.get(way.tile);
        if is_shorter {
            self.lengths.set(way.tile, way.length);
        }
        if is_shorter || way.to_landing > 0 {
            self.waiting.push(Reverse(way));
        }
    }
}
