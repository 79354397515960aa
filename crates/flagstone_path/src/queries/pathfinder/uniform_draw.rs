//! One fair draw from the shortest routes, where every step costs the same.
//!
//! [`ShortestRoutes`](crate::ShortestRoutes) keeps the routes as a graph. For one draw it is enough
//! to count them in place, a tile at a time.

use std::hint::select_unpredictable;

use rand::{Rng, RngExt};

use crate::{
    grid::{data::Grid, route::Route, steps::Flow},
    search::field::Field,
    values::{
        cost::Cost,
        kinds::Moves,
        layout::{Cell, each_bit},
    },
};

/// What one route counts as. Starting this small doubles the range of the counts.
const ONE_ROUTE: f64 = 1e-300;

#[derive(Clone, Debug, Default)]
pub(super) struct UniformDraw {
    /// The routes from each cell to the goal. All are zero between draws.
    counts: Vec<f64>,
    /// The cells on some shortest route, from the goal down to the start.
    cells: Vec<Cell>,
}

impl UniformDraw {
    /// Draws a route to `goal` from the one source of `field`. False if the grid does not suit, or
    /// the routes are too many to count this way.
    pub(super) fn try_draw(
        &mut self,
        grid: &Grid,
        field: &Field,
        goal: Cell,
        route: &mut Route,
        rng: &mut (impl Rng + ?Sized),
    ) -> bool {
        let Some(steps) = field.steps() else { return false };
        if !grid.is_uniform() || grid.has_links() {
            return false;
        }
        if self.counts.len() < grid.layout().cells() {
            self.counts = vec![0.0; grid.layout().cells()];
        }
        if self.cells.len() < grid.open_tiles() + 1 {
            self.cells = vec![0; grid.open_tiles() + 1];
        }
        let found = match grid.moves() {
            Moves::Four => self.count::<4>(grid, steps, goal),
            _ => self.count::<8>(grid, steps, goal),
        };
        let start = self.cells[found - 1];
        let is_counted = self.counts[start as usize].is_finite();
        if is_counted {
            self.climb(grid, steps, [start, goal], route, rng);
        }
        for &cell in &self.cells[..found] {
            self.counts[cell as usize] = 0.0;
        }
        is_counted
    }

    /// Returns how many cells it listed.
    fn count<const DIRECTIONS: usize>(&mut self, grid: &Grid, steps: &[u16], goal: Cell) -> usize {
        let (ways, offsets) = (grid.ways(Flow::ToSources), grid.offsets());
        let (counts, steps, cells) =
            (&mut self.counts[..ways.len()], &steps[..ways.len()], &mut self.cells[..]);
        (counts[goal as usize], cells[0]) = (ONE_ROUTE, goal);
        let (mut head, mut tail) = (0, 1);
        while steps[cells[head] as usize] > 0 {
            let cell = cells[head];
            head += 1;
            let (routes, lower) = (counts[cell as usize], steps[cell as usize] - 1);
            let mut downhill = 0;
            for (direction, &offset) in offsets[..DIRECTIONS].iter().enumerate() {
                downhill |=
                    u8::from(steps[cell.wrapping_add(offset) as usize] == lower) << direction;
            }
            for direction in each_bit(downhill & ways[cell as usize]) {
                let next = cell.wrapping_add(offsets[direction & 7]);
                let count = &mut counts[next as usize];
                cells[tail] = next;
                tail += usize::from(count.to_bits() == 0);
                *count += routes;
            }
        }
        tail
    }

    fn climb(
        &self,
        grid: &Grid,
        steps: &[u16],
        [mut cell, goal]: [Cell; 2],
        route: &mut Route,
        rng: &mut (impl Rng + ?Sized),
    ) {
        route.cost = Cost::steps(steps[goal as usize].into());
        route.tiles.clear();
        route.tiles.push(grid.layout().pos(cell));
        while cell != goal {
            let mut ticket = rng.random::<f64>() * self.counts[cell as usize];
            let (here, higher) = (cell, steps[cell as usize].wrapping_add(1));
            for direction in each_bit(grid.exits()[here as usize]) {
                let next = here.wrapping_add(grid.offsets()[direction & 7]);
                let routes = select_unpredictable(
                    steps[next as usize] == higher,
                    self.counts[next as usize],
                    0.0,
                );
                // The last way on takes whatever rounding leaves over.
                cell = select_unpredictable((ticket >= 0.0) & (routes > 0.0), next, cell);
                ticket -= routes;
            }
            route.tiles.push(grid.layout().pos(cell));
        }
    }
}
