//! The vector search, for four directions.
//!
//! It is Dijkstra's search over blocks of 16×16 tiles. The block with the lowest waiting distance
//! is swept until it settles, and queues each neighbour whose border it improves. A block may be
//! visited again, so the result is exact whatever the order. Walls and entry costs are just
//! numbers that the sweeps add.

mod costs;
mod relax;

use std::{cmp::Reverse, collections::BinaryHeap};

use costs::Block;
pub(crate) use costs::BlockCosts;
use relax::{Distances, Prices};

use super::{
    Field, GaveWay, Job,
    field::{FAR, Written},
    lanes::{self, Kernel, Row, Simd},
};
use crate::{Pos, layout::BLOCK};

/// Past this many rounds a block, on average, a tile-by-tile search is faster.
const ROUNDS_PER_BLOCK: usize = 64;

/// While distances cross borders below this, no sum inside a block can reach `FAR`.
const SAFE_DISTANCE: u16 = 0x7FFF;

#[derive(Clone, Copy, Debug)]
struct BlockState {
    /// Copies of the outer columns, which are scattered in the field.
    west: Row,
    east: Row,
    queued_at: u16,
    is_visited: bool,
    patch: Option<u32>,
}

impl BlockState {
    const FRESH: Self = Self {
        west: [FAR; BLOCK],
        east: [FAR; BLOCK],
        queued_at: FAR,
        is_visited: false,
        patch: None,
    };
}

#[derive(Clone, Debug, Default)]
pub(super) struct Scratch {
    states: Vec<BlockState>,
    /// The blocks whose state may not be fresh.
    used: Vec<u32>,
    /// Copies of the blocks that hold obstacles, with those walled in.
    patches: Vec<Block>,
    /// The bound, the estimate within it, and the block, packed to compare as one number.
    open: BinaryHeap<Reverse<u64>>,
}

impl Scratch {
    fn reset(&mut self, costs: &BlockCosts) {
        for block in self.used.drain(..) {
            self.states[block as usize] = BlockState::FRESH;
        }
        if self.states.len() < costs.blocks.len() {
            self.states.resize(costs.blocks.len(), BlockState::FRESH);
        }
        self.patches.clear();
        self.open.clear();
    }

    #[inline(always)]
    fn queue(&mut self, block: usize, bound: u16, estimate: u16) {
        let state = &mut self.states[block];
        if bound < state.queued_at {
            if state.queued_at == FAR && !state.is_visited {
                self.used.push(block as u32);
            }
            state.queued_at = bound;
            let rank = u64::from(bound) << 48 | u64::from(estimate) << 32;
            self.open.push(Reverse(rank | block as u64));
        }
    }

    /// Walls a tile in. A neighbouring block must know too, or it would offer a way in for ever.
    fn seal(&mut self, costs: &BlockCosts, pos: Pos) {
        let (block, x, y) = costs.locate(pos);
        let own = self.patch(costs, block);
        for side in 0..2 {
            own.vertical.wall_off(y + side, x);
            own.horizontal.wall_off(x + side, y);
        }
        if y == 0 {
            self.patch(costs, block - costs.across).vertical.wall_off(BLOCK, x);
        } else if y == BLOCK - 1 {
            self.patch(costs, block + costs.across).vertical.wall_off(0, x);
        }
        if x == 0 {
            self.patch(costs, block - 1).horizontal.wall_off(BLOCK, y);
        } else if x == BLOCK - 1 {
            self.patch(costs, block + 1).horizontal.wall_off(0, y);
        }
    }

    fn patch(&mut self, costs: &BlockCosts, block: usize) -> &mut Block {
        let patch = *self.states[block].patch.get_or_insert_with(|| {
            self.used.push(block as u32);
            self.patches.push(costs.blocks[block]);
            self.patches.len() as u32 - 1
        });
        &mut self.patches[patch as usize]
    }
}

pub(super) fn run(
    field: &mut Field,
    scratch: &mut Scratch,
    costs: &BlockCosts,
    job: Job<'_>,
) -> Result<(), GaveWay> {
    lanes::dispatch(BlockSearch::new(field, scratch, costs, job))
}

pub(super) struct BlockSearch<'a> {
    field: &'a mut Field,
    scratch: &'a mut Scratch,
    costs: &'a BlockCosts,
    job: Job<'a>,
}

impl<'a> BlockSearch<'a> {
    pub(super) fn new(
        field: &'a mut Field,
        scratch: &'a mut Scratch,
        costs: &'a BlockCosts,
        job: Job<'a>,
    ) -> Self {
        field.begin(job, Written::NarrowBlocks);
        scratch.reset(costs);
        let layout = field.layout;
        let mut search = Self { field, scratch, costs, job };
        for &(source, _) in job.sources {
            let (block, ..) = costs.locate(layout.pos(source));
            search.field.narrow[source as usize] = 0;
            search.scratch.queue(block, 0, 0);
            search.mark_visited(block);
        }
        for cell in job.blocked_cells() {
            if search.field.narrow[cell as usize] != 0 {
                search.scratch.seal(costs, layout.pos(cell));
            }
        }
        search
    }

    #[inline(always)]
    fn corner(&self, block: usize) -> Pos {
        let (block, across) = (block as u32, self.costs.across as u32);
        let side = BLOCK as i32;
        Pos::new((block % across) as i32 * side - side, (block / across) as i32 * side - side)
    }

    #[inline(always)]
    fn mark_visited(&mut self, block: usize) {
        if !std::mem::replace(&mut self.scratch.states[block].is_visited, true) {
            let corner = self.corner(block);
            self.field.touch(self.field.layout.cell_at(corner.x as u32, corner.y as u32));
        }
    }

    /// The least distance to the goal from each tile of the four lines around a block.
    #[inline(always)]
    fn estimates<S: Simd>(&self, simd: S, corner: Pos) -> [S::Lanes; 4] {
        let Some(goal) = self.job.until.goal() else { return [simd.load(&[0; BLOCK]); 4] };
        let (dx, dy) = ((corner.x - goal.x) as i16, (corner.y - goal.y) as i16);
        let mut lines = [[0; BLOCK]; 4];
        let side = BLOCK as i16;
        for (line, (along, across)) in
            lines.iter_mut().zip([(dx, dy - 1), (dx, dy + side), (dy, dx - 1), (dy, dx + side)])
        {
            for (lane, estimate) in line.iter_mut().enumerate() {
                *estimate = (along + lane as i16).unsigned_abs() + across.unsigned_abs();
            }
        }
        [simd.load(&lines[0]), simd.load(&lines[1]), simd.load(&lines[2]), simd.load(&lines[3])]
    }

    /// Settles one block and queues its neighbours. Returns the rounds that it took, and raises
    /// `overflow` above zero if a distance passed on is not safe.
    #[inline(always)]
    fn visit<S: Simd>(&mut self, simd: S, block: usize, overflow: &mut S::Lanes) -> usize {
        self.mark_visited(block);
        let (corner, flow) = (self.corner(block), self.job.flow);
        let stride = self.field.layout.stride as usize;
        let first = self.field.layout.cell_at(corner.x as u32, corner.y as u32) as usize;
        let window = &mut self.field.narrow[first - stride..][..(BLOCK + 1) * stride + BLOCK];
        let states = &mut self.scratch.states;
        let borders = [
            simd.load(row(window, 0)),
            simd.load(row(window, (BLOCK + 1) * stride)),
            simd.load(&states[block - 1].east),
            simd.load(&states[block + 1].west),
        ];
        let mut own = Distances::<S> { rows: [borders[0]; BLOCK], columns: [borders[0]; BLOCK] };
        for n in 0..BLOCK {
            own.rows[n] = simd.load(row(window, (n + 1) * stride));
        }
        let prices = match states[block].patch {
            Some(patch) => &self.scratch.patches[patch as usize],
            None => &self.costs.blocks[block],
        };
        let rounds = own.settle(simd, prices, flow, borders);
        for n in 0..BLOCK {
            window[(n + 1) * stride..][..BLOCK].copy_from_slice(&simd.store(own.rows[n]));
        }
        states[block].west = simd.store(own.columns[0]);
        states[block].east = simd.store(own.columns[BLOCK - 1]);

        let vertical = Prices::new(&prices.vertical, flow);
        let horizontal = Prices::new(&prices.horizontal, flow);
        let offers = [
            simd.saturating_add(own.rows[0], simd.widen(&vertical.backward[0])),
            simd.saturating_add(own.rows[BLOCK - 1], simd.widen(&vertical.forward[BLOCK])),
            simd.saturating_add(own.columns[0], simd.widen(&horizontal.backward[0])),
            simd.saturating_add(own.columns[BLOCK - 1], simd.widen(&horizontal.forward[BLOCK])),
        ];
        let estimates = self.estimates(simd, corner);
        let across = self.costs.across;
        let neighbours = [block - across, block + across, block - 1, block + 1];
        for side in 0..4 {
            let no_better = simd.equal(simd.min(offers[side], borders[side]), borders[side]);
            let better = simd.or(offers[side], no_better);
            let bound = simd.least(simd.saturating_add(better, estimates[side]));
            let passed_on = simd.xor(better, no_better);
            let safe = simd.min(passed_on, simd.load(&[SAFE_DISTANCE; BLOCK]));
            *overflow = simd.or(*overflow, simd.xor(passed_on, safe));
            self.scratch.queue(neighbours[side], bound, simd.least(estimates[side]));
        }
        rounds
    }
}

#[inline(always)]
fn row(cells: &[u16], start: usize) -> &Row {
    cells[start..].first_chunk().expect("the layout pads every block with whole rows")
}

impl Kernel for BlockSearch<'_> {
    type Output = Result<(), GaveWay>;

    #[inline(always)]
    fn run<S: Simd>(mut self, simd: S) -> Self::Output {
        let goal = self.job.goal_cell();
        let mut overflow = simd.load(&[0; BLOCK]);
        let mut rounds = 0;
        while let Some(Reverse(rank)) = self.scratch.open.pop() {
            let (bound, block) = ((rank >> 48) as u16, rank as u32 as usize);
            let best = goal.map_or(FAR, |goal| self.field.narrow[goal as usize]);
            if u64::from(bound) > self.job.range.whole() || !self.job.until.wants(bound, best) {
                break;
            }
            if self.scratch.states[block].queued_at == bound {
                self.scratch.states[block].queued_at = FAR;
                rounds += self.visit(simd, block, &mut overflow);
                let allowance = (self.field.touched_len + 8) * ROUNDS_PER_BLOCK;
                if rounds > allowance || !simd.is_zero(overflow) {
                    return Err(GaveWay);
                }
            }
        }
        Ok(())
    }
}
