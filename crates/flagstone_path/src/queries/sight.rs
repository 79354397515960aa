//! Straight lines over a grid, and routes pulled taut along them.

use std::cmp::Ordering;

use crate::{
    grid::{data::Grid, route::Route},
    values::{kinds::Moves, pos::Pos, query::Query},
};

impl Grid {
    /// Whether the straight line between two tiles' centres can be walked: through open tiles and
    /// past no wall. Where it meets a corner exactly, it must be allowed to step diagonally there;
    /// with four directions, to go both ways round.
    ///
    /// ```
    /// # use flagstone_path::*;
    /// let grid = Grid::from_fn(5, 3, Moves::Octile, |pos| pos != Pos::new(2, 0))?;
    /// assert!(grid.has_line_of_sight(Pos::new(0, 1), Pos::new(4, 2)));
    /// assert!(!grid.has_line_of_sight(Pos::new(0, 0), Pos::new(4, 0)));
    /// # Ok::<(), GridError>(())
    /// ```
    pub fn has_line_of_sight(&self, from: Pos, to: Pos) -> bool {
        self.is_line_clear(from, to, |_| true)
    }

    fn is_line_clear(&self, from: Pos, to: Pos, may_enter: impl Fn(Pos) -> bool) -> bool {
        if !self.is_open(from) || !self.is_open(to) {
            return false;
        }
        let can_step = |a, b| self.step_cost(a, b).is_some();
        let (width, height) = (i64::from(from.x.abs_diff(to.x)), i64::from(from.y.abs_diff(to.y)));
        let (dx, dy) = ((to.x - from.x).signum(), (to.y - from.y).signum());
        let mut at = from;
        while at != to {
            // Which comes first along the line: the next column's border, or the next row's.
            let to_column = (i64::from(at.x.abs_diff(from.x)) * 2 + 1) * height;
            let to_row = (i64::from(at.y.abs_diff(from.y)) * 2 + 1) * width;
            let (across, down) = (at.offset(dx, 0), at.offset(0, dy));
            let next = match to_column.cmp(&to_row) {
                Ordering::Less => across,
                Ordering::Greater => down,
                Ordering::Equal => at.offset(dx, dy),
            };
            let is_clear = if to_column == to_row && self.moves() == Moves::Four {
                [across, down].into_iter().all(|via| can_step(at, via) && can_step(via, next))
            } else {
                can_step(at, next)
            };
            if !is_clear || !may_enter(next) {
                return false;
            }
            at = next;
        }
        true
    }
}

impl Route {
    /// The route pulled straight: its two ends, and between them only the tiles where it must
    /// bend. Each has [a line of sight](Grid::has_line_of_sight) to the next, or a link.
    ///
    /// No line crosses a tile that `query` blocks, or one that costs more than any on the stretch
    /// of route that it replaces.
    ///
    /// ```
    /// # use flagstone_path::*;
    /// let grid = Grid::new(9, 4, Moves::Octile)?;
    /// let (mut finder, from, to) = (Pathfinder::new(), Pos::new(0, 0), Pos::new(8, 3));
    /// let route = finder.route(&grid, from, to, Query::new()).unwrap();
    /// assert!(route.waypoints(&grid, Query::new()).eq([from, to]));
    /// # Ok::<(), GridError>(())
    /// ```
    pub fn waypoints<'a>(
        &'a self,
        grid: &'a Grid,
        query: Query<'a>,
    ) -> impl Iterator<Item = Pos> + 'a {
        let first = (!self.tiles.is_empty()).then_some(0);
        // A shortest route is never dearer than a line, so no tile farther along is in sight.
        let dearest = self.tiles.iter().map(|&pos| entry_cost(grid, pos)).max().unwrap_or(1);
        let horizon = usize::from(dearest) * (grid.width() + grid.height()) as usize;
        let indices = std::iter::successors(first, move |&from| {
            self.next_waypoint(grid, query, from, horizon)
        });
        indices.map(|index| self.tiles[index])
    }

    /// The farthest tile in sight, short of any link. Nearer ones may be hidden.
    fn next_waypoint(
        &self,
        grid: &Grid,
        query: Query<'_>,
        from: usize,
        horizon: usize,
    ) -> Option<usize> {
        let is_link_before = |index: usize| self.tiles[index - 1].chebyshev(self.tiles[index]) > 1;
        let (mut end, mut dearest) = (from + 1, entry_cost(grid, *self.tiles.get(from + 1)?));
        if is_link_before(end) {
            return Some(end);
        }
        for index in (from + 2..self.tiles.len()).take(horizon) {
            if is_link_before(index) {
                break;
            }
            dearest = dearest.max(entry_cost(grid, self.tiles[index]));
            let may_enter = |pos| entry_cost(grid, pos) <= dearest && !query.blocked.contains(&pos);
            if grid.is_line_clear(self.tiles[from], self.tiles[index], may_enter) {
                end = index;
            }
        }
        Some(end)
    }
}

fn entry_cost(grid: &Grid, pos: Pos) -> u16 {
    grid.open_cell(pos).map_or(u16::MAX, |cell| grid.entry_cost(cell))
}
