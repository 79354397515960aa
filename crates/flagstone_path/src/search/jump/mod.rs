//! Jump point search, for one route with diagonals at √2 over ground that all costs the same.
//!
//! Of equally short routes it follows only the one that takes its diagonals first, so it stops only
//! where that may have to turn. A diagonal run queues nothing of its own, only what the straight
//! runs from it find, and it pauses once it has strayed from the goal.

mod obstacles;
mod run;

use self::{
    obstacles::Obstacles,
    run::{Graph, Run},
};
use super::{guide::Guide, job::Job};
use crate::{
    grid::{data::Grid, route::Route},
    tables::jumps::BitLines,
    values::pos::Pos,
};

/// With a jump point on more than one tile in this many, sweeping blocks is faster.
const TILES_PER_POINT: usize = 6;
/// How often to search again with only the obstacles met so far, before taking in all of them.
const RETRIES: usize = 5;

#[derive(Clone, Debug, Default)]
pub(crate) struct JumpSearch {
    graph: Graph,
    /// The obstacles that the search minds, and all that the query has.
    known: Obstacles,
    all: BitLines,
}

impl JumpSearch {
    pub(crate) fn suits(grid: &Grid) -> bool {
        grid.jumps().is_some_and(|jumps| jumps.points * TILES_PER_POINT <= grid.open_tiles())
            && grid.links().len() <= Guide::FEW_LINKS * 2
            && !grid.is_mazy()
    }

    /// Finds the route of a job with one source and one goal. False if there is none.
    ///
    /// Every obstacle makes jump points, and most are nowhere near the route. So it minds only
    /// those that a route has run into: the shortest route past some is the shortest past all, if
    /// it meets no other.
    pub(crate) fn run(&mut self, job: Job<'_>, route: &mut Route) -> bool {
        let (Some(jumps), Some(goal), &[(start, _)]) =
            (job.grid.jumps(), job.until.goal(), job.sources)
        else {
            return false;
        };
        let layout = job.grid.layout();
        self.graph.guide.aim(job, Guide::FEW_LINKS);
        let mut end = Run::<false> {
            graph: &mut self.graph,
            obstacles: &self.known,
            job,
            jumps,
            layout,
            goal,
        }
        .from(start);
        let is_in_the_way =
            |&pos: &Pos| pos != goal && layout.cell(pos).is_some_and(|cell| cell != start);
        let obstacles = || job.blocked.iter().copied().filter(is_in_the_way);
        let index = |pos| BitLines::index(layout, pos, 0);
        self.all.fit(layout);
        for pos in obstacles() {
            self.all.set(index(pos), true);
        }
        let mut retries = 0;
        while let Some(node) = end {
            self.graph.write_route(node, route);
            let mut met =
                route.tiles.iter().copied().filter(|&pos| self.all.get(index(pos))).peekable();
            if job.blocked.is_empty() || met.peek().is_none() {
                break;
            }
            if retries < RETRIES {
                self.known.add(layout, met);
            } else {
                self.known.add(layout, obstacles());
            }
            retries += 1;
            end = Run::<true> {
                graph: &mut self.graph,
                obstacles: &self.known,
                job,
                jumps,
                layout,
                goal,
            }
            .from(start);
        }
        self.known.clear(layout);
        for pos in obstacles() {
            self.all.set(index(pos), false);
        }
        end.is_some()
    }

    /// About how many tiles the last search was worth.
    pub(crate) fn work(&self) -> usize {
        self.graph.len() * 64
    }
}
