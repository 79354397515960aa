//! Dijkstra's search, or A* when there is a goal. It handles every grid.

use std::{cmp::Reverse, collections::BinaryHeap};

use super::{Field, Job, field::Written};
use crate::{Cost, Moves, layout::Cell};

#[derive(Clone, Debug, Default)]
pub(super) struct Scratch {
    /// Lowest bound first; among equals the one that has come farthest.
    open: BinaryHeap<(Reverse<Cost>, Cost, Cell)>,
    obstacles: Vec<Cell>,
}

pub(super) fn run(field: &mut Field, scratch: &mut Scratch, job: Job<'_>) {
    field.begin(job, Written::WideCells);
    scratch.open.clear();
    for &(source, head_start) in job.sources {
        lower(field, scratch, job, source, head_start);
    }
    // An obstacle poses as a tile that no route improves on.
    for cell in job.blocked_cells() {
        if field.wide[cell as usize] == Cost::INFINITE {
            field.wide[cell as usize] = Cost::ZERO;
            scratch.obstacles.push(cell);
        }
    }
    let goal = job.goal_cell();
    while let Some((Reverse(bound), cost, cell)) = scratch.open.pop() {
        if goal.is_some_and(|goal| !job.until.wants(bound, field.wide[goal as usize])) {
            break;
        }
        if cost == field.wide[cell as usize] {
            for (next, length) in job.grid.steps(cell) {
                let price = job.flow.price(job.grid, cell, next, length);
                lower(field, scratch, job, next, cost + price);
            }
        }
    }
    for cell in scratch.obstacles.drain(..) {
        field.wide[cell as usize] = Cost::INFINITE;
    }
}

#[inline(always)]
fn lower(field: &mut Field, scratch: &mut Scratch, job: Job<'_>, cell: Cell, cost: Cost) {
    let known = field.wide[cell as usize];
    if cost >= known {
        return;
    }
    let bound = cost + least_remaining(job, cell);
    if bound <= job.range {
        if known == Cost::INFINITE {
            field.touch(cell);
        }
        field.wide[cell as usize] = cost;
        scratch.open.push((Reverse(bound), cost, cell));
    }
}

#[inline]
fn least_remaining(job: Job<'_>, cell: Cell) -> Cost {
    // A link can beat any estimate made from coordinates.
    let Some(goal) = job.until.goal().filter(|_| !job.grid.has_links()) else { return Cost::ZERO };
    let pos = job.grid.layout().pos(cell);
    let longer = pos.chebyshev(goal);
    let shorter = u64::from(pos.manhattan(goal) - longer);
    let diagonal_extra = match job.grid.moves() {
        Moves::Four => Cost::STEP,
        Moves::Eight => 0,
        Moves::Octile => Cost::ROOT_TWO - Cost::STEP,
    };
    Cost::steps(longer) + Cost(shorter * diagonal_extra)
}
