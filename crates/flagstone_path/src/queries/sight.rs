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
        let indices =
            std::iter::successors(first, move |&from| self.next_waypoint(grid, query, from));
        indices.map(|index| self.tiles[index])
    }

    fn next_waypoint(&self, grid: &Grid, query: Query<'_>, from: usize) -> Option<usize> {
        let cost = |pos| grid.open_cell(pos).map_or(u16::MAX, |cell| grid.entry_cost(cell));
        let is_link_before = |index: usize| self.tiles[index - 1].chebyshev(self.tiles[index]) > 1;
        let (mut end, mut dearest) = (from + 1, cost(*self.tiles.get(from + 1)?));
        while end + 1 < self.tiles.len() && !is_link_before(end) && !is_link_before(end + 1) {
            dearest = dearest.max(cost(self.tiles[end + 1]));
            let may_enter = |pos| cost(pos) <= dearest && !query.blocked.contains(&pos);
            if !grid.is_line_clear(self.tiles[from], self.tiles[end + 1], may_enter) {
                break;
            }
            end += 1;
        }
        Some(end)
    }
}
