//! Routes between two given tiles.

use rand::Rng;

use super::uniform_draw::UniformDraw;
use crate::{
    grid::{data::Grid, route::Route, steps::Flow},
    queries::{distance_map::DistanceMap, shortest_routes::ShortestRoutes},
    search::{
        job::{Job, Until},
        jump::JumpSearch,
    },
    tables::regions::Verdict,
    values::{cost::Cost, layout::Cell, pos::Pos, query::Query},
};

/// Answers questions about one mover. Keep one and ask again: once warm it allocates nothing.
#[derive(Clone, Debug, Default)]
pub struct Pathfinder {
    pub(super) map: DistanceMap,
    jumps: JumpSearch,
    routes: ShortestRoutes,
    draw: UniformDraw,
    pub(super) route: Route,
    pub(super) goals: Vec<Pos>,
    reach: Vec<(Pos, Cost)>,
    pub(super) no_stop: Vec<Pos>,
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
        if !can_end_on(grid, from, to, query) {
            return None;
        }
        if JumpSearch::suits(grid) {
            return self.jump(grid, ends(grid, from, to)?, query).then_some(&self.route);
        }
        let (end, cost) =
            self.search(grid, from, query, Flow::FromSources, Until::OneRouteTo(to))?;
        self.route.cost = cost;
        self.map.field().descend(grid, end, &mut self.route.tiles);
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
        if !can_end_on(grid, from, to, query) {
            return None;
        }
        let (end, _) = self.search(grid, from, query, Flow::FromSources, Until::AllRoutesTo(to))?;
        if self.draw.try_draw(grid, self.map.field(), end, &mut self.route, rng) {
            return Some(&self.route);
        }
        self.routes.trace(grid, &self.map, to);
        self.routes.draw(rng)
    }

    /// Among the shortest routes, one with the fewest turns.
    ///
    /// ```
    /// # use flagstone_path::*;
    /// let grid = Grid::from_fn(3, 3, Moves::Four, |pos| pos != Pos::new(2, 0))?;
    /// let mut finder = Pathfinder::new();
    /// let route = finder.straightest_route(&grid, Pos::new(0, 0), Pos::new(2, 2), Query::new());
    /// assert_eq!(route.unwrap().tiles()[2], Pos::new(0, 2));
    /// # Ok::<(), GridError>(())
    /// ```
    pub fn straightest_route(
        &mut self,
        grid: &Grid,
        from: Pos,
        to: Pos,
        query: Query<'_>,
    ) -> Option<&Route> {
        if !can_end_on(grid, from, to, query) {
            return None;
        }
        self.search(grid, from, query, Flow::FromSources, Until::AllRoutesTo(to))?;
        self.routes.trace(grid, &self.map, to);
        self.routes.straightest()
    }

    /// Whether there is a route. It labels the grid's regions, once and again after a step has
    /// shut, and so takes no search unless the query restricts the way or an edge is one-way.
    ///
    /// ```
    /// # use flagstone_path::*;
    /// let mut grid = Grid::new(3, 1, Moves::Four)?;
    /// let (mut finder, west, east) = (Pathfinder::new(), Pos::new(0, 0), Pos::new(2, 0));
    /// assert!(finder.is_connected(&grid, west, east, Query::new()));
    /// grid.set_open(Pos::new(1, 0), false)?;
    /// assert!(!finder.is_connected(&grid, west, east, Query::new()));
    /// # Ok::<(), GridError>(())
    /// ```
    pub fn is_connected(&mut self, grid: &Grid, from: Pos, to: Pos, query: Query<'_>) -> bool {
        let Some([a, b]) = ends(grid, from, to) else { return false };
        if !(grid.is_two_way() && query.blocked.is_empty() && query.range.is_none()) {
            return self.route(grid, from, to, query).is_some();
        }
        if grid.regions().verdict(a, b) == Verdict::Unknown {
            grid.label_regions();
        }
        grid.regions().verdict(a, b) == Verdict::Joined && can_end_on(grid, from, to, query)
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
        self.search(grid, target, query, Flow::ToSources, Until::OneRouteTo(from))?;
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
        self.list_taken_tiles(from, query);
        self.reach.clear();
        self.reach
            .extend(self.map.iter().filter(|(pos, _)| self.no_stop.binary_search(pos).is_err()));
        &self.reach
    }

    fn jump(&mut self, grid: &Grid, [start, end]: [Cell; 2], query: Query<'_>) -> bool {
        let sources = [(start, Cost::ZERO)];
        let job = Job {
            blocked: query.blocked,
            range: query.range.unwrap_or(Cost::INFINITE),
            until: Until::OneRouteTo(grid.layout().pos(end)),
            ..Job::new(grid, &sources)
        };
        if !self.jumps.run(job, &mut self.route) {
            note_failure(grid, [start, end], self.jumps.work());
            return false;
        }
        self.map.search.chart_if_due(grid, start, self.jumps.work());
        true
    }

    /// Sorts the tiles that cannot be stopped on into `no_stop`.
    pub(super) fn list_taken_tiles(&mut self, from: Pos, query: Query<'_>) {
        self.no_stop.clear();
        self.no_stop.extend(query.no_stop.iter().chain(query.blocked).filter(|&&pos| pos != from));
        self.no_stop.sort_unstable();
    }

    /// Fills the map from `source` as far as the goal, and returns the goal's cell and distance.
    fn search(
        &mut self,
        grid: &Grid,
        source: Pos,
        query: Query<'_>,
        flow: Flow,
        until: Until,
    ) -> Option<(Cell, Cost)> {
        let goal = until.goal()?;
        let ends = ends(grid, source, goal)?;
        self.map.fill(grid, [(source, Cost::ZERO)], query, flow, until);
        let found = self.map.locate(grid, goal);
        if found.is_none() {
            note_failure(grid, ends, self.map.field().work());
        }
        found
    }
}

pub(super) fn can_end_on(grid: &Grid, from: Pos, to: Pos, query: Query<'_>) -> bool {
    let is_taken = to != from && (query.blocked.contains(&to) || query.no_stop.contains(&to));
    grid.is_open(to) && !is_taken
}

/// The cells of two open tiles, unless they are known to lie apart.
pub(super) fn ends(grid: &Grid, a: Pos, b: Pos) -> Option<[Cell; 2]> {
    let [a, b] = [grid.open_cell(a)?, grid.open_cell(b)?];
    (grid.regions().verdict(a, b) != Verdict::Apart).then_some([a, b])
}

/// After a search that found no route. Enough of those make it worth labelling the regions.
fn note_failure(grid: &Grid, [a, b]: [Cell; 2], work: usize) {
    if grid.regions().verdict(a, b) == Verdict::Unknown
        && grid.regions().waste(work, grid.open_tiles())
    {
        grid.label_regions();
    }
}
