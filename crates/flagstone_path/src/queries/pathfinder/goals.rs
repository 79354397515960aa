//! Routes whose end is not given, but chosen.

use super::routes::{Pathfinder, can_end_on, ends};
use crate::{
    grid::{data::Grid, route::Route, steps::Flow},
    search::job::Until,
    values::{cost::Cost, pos::Pos, query::Query},
};

/// How far round a goal to look for somewhere to stand, before flooding the board to find it.
const NEARBY: i32 = 3;

impl Pathfinder {
    /// A shortest route to whichever of `goals` is nearest by walking. It takes one search.
    ///
    /// ```
    /// # use flagstone_path::*;
    /// let grid = Grid::new(9, 1, Moves::Four)?;
    /// let (mut finder, wells) = (Pathfinder::new(), [Pos::new(0, 0), Pos::new(7, 0)]);
    /// let route = finder.route_to_any(&grid, Pos::new(5, 0), wells, Query::new()).unwrap();
    /// assert_eq!(route.tiles().last(), Some(&Pos::new(7, 0)));
    /// # Ok::<(), GridError>(())
    /// ```
    pub fn route_to_any(
        &mut self,
        grid: &Grid,
        from: Pos,
        goals: impl IntoIterator<Item = Pos>,
        query: Query<'_>,
    ) -> Option<&Route> {
        self.list_taken_tiles(from, query);
        self.goals.clear();
        self.goals.extend(goals);
        self.find_nearest_goal(grid, from, query).then_some(&self.route)
    }

    /// A shortest route to `goal`, or if that is solid, taken or cut off, to the tile nearest to it
    /// as the crow flies that can be reached. Of tiles equally near, it takes the shortest walk.
    /// None only if `from` is not open.
    ///
    /// ```
    /// # use flagstone_path::*;
    /// let grid = Grid::from_fn(9, 1, Moves::Four, |pos| pos.x != 4)?;
    /// let mut finder = Pathfinder::new();
    /// let route = finder.route_toward(&grid, Pos::new(0, 0), Pos::new(8, 0), Query::new()).unwrap();
    /// assert_eq!(route.tiles().last(), Some(&Pos::new(3, 0)));
    /// # Ok::<(), GridError>(())
    /// ```
    pub fn route_toward(
        &mut self,
        grid: &Grid,
        from: Pos,
        goal: Pos,
        query: Query<'_>,
    ) -> Option<&Route> {
        grid.open_cell(from)?;
        if can_end_on(grid, from, goal, query) && self.route(grid, from, goal, query).is_some() {
            return Some(&self.route);
        }
        self.list_taken_tiles(from, query);
        self.list_nearest_candidates(grid, from, goal);
        if self.find_nearest_goal(grid, from, query) {
            return Some(&self.route);
        }
        self.map.fill_from(grid, [from], query);
        let free = self.map.iter().filter(|(pos, _)| self.no_stop.binary_search(pos).is_err());
        let (end, cost) =
            free.min_by_key(|&(pos, cost)| (squared_distance(pos, goal), cost, pos))?;
        self.route.cost = cost;
        self.map.field().descend(grid, grid.open_cell(end)?, &mut self.route.tiles);
        self.route.tiles.reverse();
        Some(&self.route)
    }

    /// Lists as goals the tiles nearest `goal`, among those nearby that are not ruled out already.
    fn list_nearest_candidates(&mut self, grid: &Grid, from: Pos, goal: Pos) {
        self.goals.clear();
        let mut least = (NEARBY * NEARBY) as u128;
        for pos in
            (-NEARBY..=NEARBY).flat_map(|dy| (-NEARBY..=NEARBY).map(move |dx| goal.offset(dx, dy)))
        {
            let distance = squared_distance(pos, goal);
            let is_free = self.no_stop.binary_search(&pos).is_err();
            if pos != goal && distance <= least && is_free && ends(grid, from, pos).is_some() {
                if distance < least {
                    self.goals.clear();
                }
                least = distance;
                self.goals.push(pos);
            }
        }
    }

    /// Searches from all the goals at once toward `from`, which is then one target to aim for.
    fn find_nearest_goal(&mut self, grid: &Grid, from: Pos, query: Query<'_>) -> bool {
        let taken = &self.no_stop;
        self.goals
            .retain(|goal| taken.binary_search(goal).is_err() && ends(grid, from, *goal).is_some());
        if self.goals.is_empty() {
            return false;
        }
        let goals = self.goals.iter().map(|&goal| (goal, Cost::ZERO));
        self.map.fill(grid, goals, query, Flow::ToSources, Until::OneRouteTo(from));
        let Some((start, cost)) = self.map.locate(grid, from) else { return false };
        self.route.cost = cost;
        self.map.field().descend(grid, start, &mut self.route.tiles);
        true
    }
}

fn squared_distance(a: Pos, b: Pos) -> u128 {
    u128::from(a.x.abs_diff(b.x)).pow(2) + u128::from(a.y.abs_diff(b.y)).pow(2)
}
