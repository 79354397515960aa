use rand::Rng;

use crate::{
    Cost, DistanceMap, Grid, Pos, Query, Route, ShortestRoutes,
    search::{Flow, Until},
};

/// Answers questions about one mover. Keep one and ask again: once warm it allocates nothing.
#[derive(Clone, Debug, Default)]
pub struct Pathfinder {
    map: DistanceMap,
    routes: ShortestRoutes,
    route: Route,
    reach: Vec<(Pos, Cost)>,
    no_stop: Vec<Pos>,
}

impl Pathfinder {
    /// A pathfinder for grids of any size.
    pub fn new() -> Self {
        Self::default()
    }

    /// A shortest route, the same one each time.
    ///
    /// ```
    /// # use flagstone_path::*;
    /// let grid = Grid::new(3, 3, Moves::Eight)?;
    /// let mut finder = Pathfinder::new();
    /// let route = finder.route(&grid, Pos::new(0, 0), Pos::new(2, 2), Query::new()).unwrap();
    /// assert_eq!(route.tiles(), [Pos::new(0, 0), Pos::new(1, 1), Pos::new(2, 2)]);
    /// # Ok::<(), GridError>(())
    /// ```
    pub fn route(&mut self, grid: &Grid, from: Pos, to: Pos, query: Query<'_>) -> Option<&Route> {
        can_end_on(grid, from, to, query)?;
        self.map.fill(grid, [(from, Cost::ZERO)], query, Flow::FromSources, Until::OneRouteTo(to));
        let end = self.map.locate(grid, to)?;
        let field = self.map.field();
        let back = std::iter::successors(Some(end), |&(cell, cost)| {
            field.downhill(grid, cell, cost).next()
        });
        self.route.cost = end.1;
        self.route.tiles.clear();
        self.route.tiles.extend(back.map(|(cell, _)| field.layout.pos(cell)));
        self.route.tiles.reverse();
        Some(&self.route)
    }

    /// A route drawn uniformly from all the shortest ones.
    ///
    /// ```
    /// # use flagstone_path::*;
    /// # use rand::SeedableRng;
    /// # let mut rng = rand_pcg::Pcg32::seed_from_u64(1);
    /// let grid = Grid::new(3, 3, Moves::Four)?;
    /// let mut finder = Pathfinder::new();
    /// let route = finder.random_route(&grid, Pos::new(0, 0), Pos::new(2, 2), Query::new(), &mut rng);
    /// assert_eq!(route.unwrap().cost(), Cost::steps(4));
    /// # Ok::<(), GridError>(())
    /// ```
    pub fn random_route(
        &mut self,
        grid: &Grid,
        from: Pos,
        to: Pos,
        query: Query<'_>,
        rng: &mut (impl Rng + ?Sized),
    ) -> Option<&Route> {
        can_end_on(grid, from, to, query)?;
        self.map.fill(grid, [(from, Cost::ZERO)], query, Flow::FromSources, Until::AllRoutesTo(to));
        self.routes.trace(grid, &self.map, to);
        self.routes.draw(rng)
    }

    /// The first step of a shortest route to `target`, which may be an obstacle itself, as prey is.
    /// None when already there, or with no route.
    ///
    /// ```
    /// # use flagstone_path::*;
    /// let grid = Grid::new(5, 1, Moves::Four)?;
    /// let step = Pathfinder::new().first_step(&grid, Pos::new(1, 0), Pos::new(4, 0), Query::new());
    /// assert_eq!(step, Some(Pos::new(2, 0)));
    /// # Ok::<(), GridError>(())
    /// ```
    pub fn first_step(
        &mut self,
        grid: &Grid,
        from: Pos,
        target: Pos,
        query: Query<'_>,
    ) -> Option<Pos> {
        if from == target || !grid.is_open(from) || !grid.is_open(target) {
            return None;
        }
        if let Some(bitboard) = grid.bitboard()
            && query.blocked.is_empty()
            && query.range.is_none()
        {
            return bitboard.first_step(from, target);
        }
        self.map.fill(
            grid,
            [(target, Cost::ZERO)],
            query,
            Flow::ToSources,
            Until::OneRouteTo(from),
        );
        self.map.downhill(grid, from)
    }

    /// The tiles that can be stopped on for at most `budget`, `from` among them, in no set order.
    ///
    /// ```
    /// # use flagstone_path::*;
    /// let grid = Grid::new(9, 9, Moves::Four)?;
    /// let mut finder = Pathfinder::new();
    /// assert_eq!(finder.reachable(&grid, Pos::new(4, 4), Cost::steps(2), Query::new()).len(), 13);
    /// # Ok::<(), GridError>(())
    /// ```
    pub fn reachable(
        &mut self,
        grid: &Grid,
        from: Pos,
        budget: Cost,
        query: Query<'_>,
    ) -> &[(Pos, Cost)] {
        let range = query.range.map_or(budget, |range| range.min(budget));
        self.map.fill_from(grid, [from], query.within(range));
        self.no_stop.clear();
        self.no_stop.extend(query.no_stop.iter().filter(|&&pos| pos != from));
        self.no_stop.sort_unstable();
        self.reach.clear();
        self.reach
            .extend(self.map.iter().filter(|(pos, _)| self.no_stop.binary_search(pos).is_err()));
        &self.reach
    }
}

fn can_end_on(grid: &Grid, from: Pos, to: Pos, query: Query<'_>) -> Option<()> {
    let is_taken = to != from && (query.blocked.contains(&to) || query.no_stop.contains(&to));
    (grid.is_open(to) && !is_taken).then_some(())
}
