//! A lower bound on the way to a search's goal, links included.

use super::job::Job;
use crate::{
    grid::data::Grid,
    simd::{
        self,
        lanes::{Kernel, Simd},
    },
    values::{area::Area, cost::Cost, kinds::Moves, pos::Pos},
};

/// No tile is nearer the goal than it is to some beacon, plus the rest of the way from there.
/// The beacons are the goal itself and the ends of the links that lead toward it.
#[derive(Clone, Debug, Default)]
pub(super) struct Guide {
    pub(super) beacons: Places,
    /// No bound is above this many steps. It stands for the links, where they are too many to list.
    pub(super) ceiling: u32,
    pub(super) metric: Metric,
    /// The far end of each link, and the near end.
    exits: Places,
    entrances: Vec<Pos>,
}

/// Kept as three lists, so that loops over them vectorise.
#[derive(Clone, Debug, Default)]
pub(super) struct Places {
    pub(super) xs: Vec<i32>,
    pub(super) ys: Vec<i32>,
    /// The least steps from each to the goal.
    pub(super) rests: Vec<u32>,
}

impl Places {
    fn clear(&mut self) {
        self.xs.clear();
        self.ys.clear();
        self.rests.clear();
    }

    fn push(&mut self, pos: Pos, rest: u32) {
        self.xs.push(pos.x);
        self.ys.push(pos.y);
        self.rests.push(rest);
    }
}

/// Distance on an empty board.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Metric {
    /// What each tile along the shorter axis adds.
    pub(super) slant: Cost,
}

impl Metric {
    pub(crate) fn of(moves: Moves) -> Self {
        let slant = match moves {
            Moves::Four => Cost::STEP,
            Moves::Eight => 0,
            Moves::Octile => Cost::ROOT_TWO - Cost::STEP,
        };
        Self { slant: Cost(slant) }
    }

    #[inline(always)]
    pub(crate) fn cost(self, dx: u32, dy: u32) -> Cost {
        Cost(u64::from(dx.max(dy)) * Cost::STEP + u64::from(dx.min(dy)) * self.slant.0)
    }

    /// In whole steps, and never too many.
    #[inline(always)]
    pub(super) fn steps(self, dx: u32, dy: u32) -> u32 {
        let in_256ths = (self.slant.0 * 256 / Cost::STEP) as u32;
        dx.max(dy) + ((dx.min(dy) * in_256ths) >> 8)
    }
}

impl Guide {
    /// How many links to list for a search that asks at every tile, and for one that asks by block.
    pub(super) const FEW_LINKS: usize = 4;
    pub(super) const MANY_LINKS: usize = 256;

    pub(super) fn aim(&mut self, job: Job<'_>, most_links: usize) {
        self.beacons.clear();
        self.ceiling = 0;
        self.metric = Metric::of(job.grid.moves());
        let Some(goal) = job.until.goal() else { return };
        self.beacons.push(goal, 0);
        self.ceiling = u32::MAX;
        if !job.grid.has_links() {
            return;
        }
        let (layout, metric) = (job.grid.layout(), self.metric);
        let to_goal = |pos: Pos| metric.steps(pos.x.abs_diff(goal.x), pos.y.abs_diff(goal.y));
        // Listing the links takes the square of their number, which a short route does not repay.
        let span = job.sources.first().map_or(0, |&(source, _)| to_goal(layout.pos(source)));
        let worth_listing = most_links.min(Self::FEW_LINKS + span as usize * 4);
        if job.grid.links().len() > worth_listing * 2 {
            self.ceiling = steps_from_a_link(job.grid, goal, span) + 1;
            return;
        }
        self.exits.clear();
        self.entrances.clear();
        for (entrance, exit) in job.grid.links() {
            self.exits.push(layout.pos(exit), to_goal(layout.pos(exit)));
            self.entrances.push(layout.pos(entrance));
        }
        simd::dispatch(self);
    }

    #[inline(always)]
    pub(super) fn estimate(&self, pos: Pos) -> Cost {
        let Places { xs, ys, rests } = &self.beacons;
        let mut least = Cost::steps(self.ceiling);
        for ((&x, &y), &rest) in xs.iter().zip(ys).zip(rests) {
            let way = self.metric.cost(pos.x.abs_diff(x), pos.y.abs_diff(y));
            least = least.min(Cost(way.0 + Cost::steps(rest).0));
        }
        least
    }

    /// The least steps by way of each beacon from anywhere in a square.
    #[inline(always)]
    pub(super) fn bounds_for_square(
        &self,
        corner: Pos,
        side: i32,
    ) -> impl Iterator<Item = u32> + '_ {
        let Places { xs, ys, rests } = &self.beacons;
        let gap = move |start: i32, at: i32| (start - at).max(at - start - side).max(0) as u32;
        let places = xs.iter().zip(ys).zip(rests);
        places.map(move |((&x, &y), rest)| {
            self.metric.steps(gap(corner.x, x), gap(corner.y, y)) + rest
        })
    }
}

/// No link ends nearer to `goal` than this. It looks about as far as `span`.
fn steps_from_a_link(grid: &Grid, goal: Pos, span: u32) -> u32 {
    let metric = Metric::of(grid.moves());
    let to_goal = |pos: Pos| metric.steps(pos.x.abs_diff(goal.x), pos.y.abs_diff(goal.y));
    let mut radius = 8;
    loop {
        let area = Area::at(goal).grown(radius.into(), grid.layout());
        let nearest = grid.blocks().link_ends_within(area).map(to_goal).min();
        if nearest.is_some_and(|steps| steps <= radius) || radius >= span {
            return nearest.unwrap_or(u32::MAX).min(radius + 1);
        }
        radius *= 2;
    }
}

/// Dijkstra's search over the links alone, on an empty board, from the goal outward.
impl Kernel for &mut Guide {
    type Output = ();

    #[inline(always)]
    fn run<S: Simd>(self, _: S) {
        let Guide { beacons, metric, exits, entrances, .. } = self;
        while !entrances.is_empty() {
            let least = exits.rests.iter().fold(u32::MAX, |least, &rest| least.min(rest));
            let link = exits.rests.iter().position(|&rest| rest == least).unwrap_or(0);
            let (entrance, rest) = (entrances.swap_remove(link), least + 1);
            exits.xs.swap_remove(link);
            exits.ys.swap_remove(link);
            exits.rests.swap_remove(link);
            let by_way_of =
                |x: i32, y: i32| metric.steps(x.abs_diff(entrance.x), y.abs_diff(entrance.y));
            // Steps are rounded down, so a link is left out only if it surely does not help.
            let known = beacons.xs.iter().zip(&beacons.ys).zip(&beacons.rests);
            let on_foot =
                known.fold(u32::MAX, |least, ((&x, &y), rest)| least.min(by_way_of(x, y) + rest));
            if on_foot + on_foot / 256 + 1 > rest {
                beacons.push(entrance, rest);
                for ((&x, &y), other) in exits.xs.iter().zip(&exits.ys).zip(&mut exits.rests) {
                    *other = (*other).min(by_way_of(x, y) + rest);
                }
            }
        }
    }
}
