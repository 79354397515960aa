use std::f64::consts::SQRT_2;

use super::data::Grid;
use crate::values::{cost::Cost, pos::Pos};

/// The tiles of a walk in order, both ends included.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Route {
    pub(crate) tiles: Vec<Pos>,
    pub(crate) cost: Cost,
}

impl Route {
    /// The tiles, starting with the one that the mover stands on.
    pub fn tiles(&self) -> &[Pos] {
        &self.tiles
    }

    /// What walking it costs.
    pub fn cost(&self) -> Cost {
        self.cost
    }

    /// Adds the tiles of a straight or diagonal line, from `from` to just before `to`.
    #[inline]
    pub(crate) fn add_leg(&mut self, from: Pos, to: Pos) {
        let (dx, dy) = ((to.x - from.x).signum(), (to.y - from.y).signum());
        let steps = 0..from.chebyshev(to) as i32;
        self.tiles.extend(steps.map(|step| Pos::new(from.x + dx * step, from.y + dy * step)));
    }

    /// The cost on `grid` with diagonals at √2 to full precision, to compare with outside figures.
    ///
    /// ```
    /// # use flagstone_path::*;
    /// let grid = Grid::new(2, 2, Moves::Octile)?;
    /// let mut finder = Pathfinder::new();
    /// let route = finder.route(&grid, Pos::new(0, 0), Pos::new(1, 1), Query::new()).unwrap();
    /// assert_eq!(route.precise_cost(&grid), 2f64.sqrt());
    /// # Ok::<(), GridError>(())
    /// ```
    pub fn precise_cost(&self, grid: &Grid) -> f64 {
        let (mut straight, mut diagonal) = (0, 0);
        for step in self.tiles.windows(2).filter_map(|pair| grid.step_cost(pair[0], pair[1])) {
            // No entry cost is large enough to make a diagonal a whole number of steps.
            if step.0 % Cost::STEP == 0 {
                straight += step.whole();
            } else {
                diagonal += step.0 / Cost::ROOT_TWO;
            }
        }
        straight as f64 + diagonal as f64 * SQRT_2
    }
}
