//! The searches that fill a field of distances, and the choice between them.

#[cfg(target_arch = "x86_64")]
mod avx2;
mod bitboard;
mod blocks;
mod breadth;
mod field;
mod heap;
mod lanes;
#[cfg(test)]
mod tests;

pub(crate) use bitboard::Bitboard;
pub(crate) use blocks::BlockCosts;
pub(crate) use field::Field;

use crate::{Cost, Grid, Pos, layout::Cell};

/// Which way the movers go. Entry costs make the two differ.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Flow {
    #[default]
    FromSources,
    ToSources,
}

impl Flow {
    /// The price of the step between a cell and its neighbour that is `nearer` the sources.
    #[inline]
    pub(crate) fn price(self, grid: &Grid, nearer: Cell, farther: Cell, length: Cost) -> Cost {
        grid.price(if self == Self::FromSources { farther } else { nearer }, length)
    }
}

/// When a search may stop.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Until {
    Everywhere,
    OneRouteTo(Pos),
    AllRoutesTo(Pos),
}

impl Until {
    fn goal(self) -> Option<Pos> {
        match self {
            Self::Everywhere => None,
            Self::OneRouteTo(goal) | Self::AllRoutesTo(goal) => Some(goal),
        }
    }

    /// Whether work that can reach the goal in no less than `bound` is still worth doing.
    #[inline]
    fn wants<T: Ord>(self, bound: T, best_so_far: T) -> bool {
        match self {
            Self::OneRouteTo(_) => bound < best_so_far,
            Self::Everywhere | Self::AllRoutesTo(_) => bound <= best_so_far,
        }
    }
}

/// One search's terms. Its sources are open cells.
#[derive(Clone, Copy)]
pub(crate) struct Job<'a> {
    pub(crate) grid: &'a Grid,
    pub(crate) sources: &'a [(Cell, Cost)],
    pub(crate) blocked: &'a [Pos],
    pub(crate) range: Cost,
    pub(crate) flow: Flow,
    pub(crate) until: Until,
}

impl Job<'_> {
    /// The blocked cells. The goal is left out: its caller decides whether it can be stopped on.
    fn blocked_cells(&self) -> impl Iterator<Item = Cell> + '_ {
        let goal = self.until.goal();
        let tiles = self.blocked.iter().filter(move |&&pos| Some(pos) != goal);
        tiles.filter_map(|&pos| self.grid.open_cell(pos))
    }

    fn goal_cell(&self) -> Option<Cell> {
        self.until.goal().and_then(|goal| self.grid.layout().cell(goal))
    }
}

/// A 16-bit search met a distance, or an amount of work, that another method handles better.
#[derive(Debug)]
struct GaveWay;

/// A field, with the scratch space of every method.
#[derive(Clone, Debug, Default)]
pub(crate) struct Search {
    pub(crate) field: Field,
    blocks: blocks::Scratch,
    heap: heap::Scratch,
}

impl Search {
    /// Below this range, whole blocks are more work than the few tiles wanted.
    const MIN_RANGE_FOR_BLOCKS: Cost = Cost::steps(12);

    /// Tries the fastest method that suits the job, and falls back on more general ones.
    pub(crate) fn run(&mut self, job: Job<'_>) {
        let starts_level = job.sources.iter().all(|&(_, head_start)| head_start == Cost::ZERO);
        let suits_breadth = job.grid.is_uniform() && !job.grid.has_links();
        let suits_blocks =
            job.range >= Self::MIN_RANGE_FOR_BLOCKS && !(suits_breadth && job.grid.is_mazy());
        if starts_level {
            if suits_blocks
                && let Some(costs) = job.grid.block_costs()
                && blocks::run(&mut self.field, &mut self.blocks, costs, job).is_ok()
            {
                return;
            }
            if suits_breadth && breadth::run(&mut self.field, job).is_ok() {
                return;
            }
        }
        heap::run(&mut self.field, &mut self.heap, job);
    }
}
