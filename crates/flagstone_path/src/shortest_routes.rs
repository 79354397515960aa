use std::collections::BinaryHeap;

use rand::Rng;

use crate::{
    Cost, DistanceMap, Grid, Pos, Route, RouteCount,
    count::Lottery,
    layout::{Cell, Layout, Slots},
    search::Flow,
};

#[derive(Clone, Copy, Debug)]
struct Node {
    cell: Cell,
    /// The latest of the arcs that lead here.
    last_arc: Option<u32>,
    /// The routes between here and the traced tile.
    routes: RouteCount,
}

/// A step down the map, in a list threaded through all the steps to the same node.
#[derive(Clone, Copy, Debug)]
struct Arc {
    from: u32,
    previous: Option<u32>,
}

/// All the shortest routes between one tile and the sources of a [`DistanceMap`].
///
/// Trace once, then count them, list their tiles, or draw from them as often as needed.
///
/// ```
/// # use flagstone_path::*;
/// # use rand::SeedableRng;
/// # let mut rng = rand_pcg::Pcg32::seed_from_u64(1);
/// let grid = Grid::new(3, 3, Moves::Four)?;
/// let mut map = DistanceMap::new();
/// map.fill_from(&grid, [Pos::new(0, 0)], Query::new());
///
/// let mut routes = ShortestRoutes::new();
/// routes.trace(&grid, &map, Pos::new(2, 2));
/// assert_eq!(routes.count().exact(), Some(6));
/// assert_eq!(routes.tiles().count(), 9);
/// assert_eq!(routes.draw(&mut rng).unwrap().cost(), Cost::steps(4));
/// # Ok::<(), GridError>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct ShortestRoutes {
    layout: Layout,
    flow: Flow,
    nodes: Vec<Node>,
    arcs: Vec<Arc>,
    slots: Slots,
    waiting: BinaryHeap<(Cost, u32)>,
    /// The nodes that are sources, with the cost of the walk to each.
    ends: Vec<(u32, Cost)>,
    route: Route,
}

impl ShortestRoutes {
    /// No routes yet.
    pub fn new() -> Self {
        Self::default()
    }

    /// Finds the routes between `pos` and the sources of `map`, which was filled on `grid`.
    /// The work is in proportion to the tiles that lie on them.
    pub fn trace(&mut self, grid: &Grid, map: &DistanceMap, pos: Pos) {
        self.nodes.clear();
        self.arcs.clear();
        self.ends.clear();
        let Some((cell, top)) = map.locate(grid, pos) else { return };
        let field = map.field();
        (self.layout, self.flow) = (field.layout, field.flow);
        self.slots.fit(self.layout);
        self.nodes.push(Node { cell, last_arc: None, routes: RouteCount::ONE });

        // A node's count is whole once every higher node is done. With equal steps, that is the
        // order in which they are found.
        let is_uniform = grid.is_uniform();
        let mut next_up = Some(0);
        while let Some(from) = next_up {
            let Node { cell, routes, .. } = self.nodes[from as usize];
            let cost = field.get(cell).unwrap_or_default();
            let arcs_before = self.arcs.len();
            for (next, lower) in field.downhill(grid, cell, cost) {
                let last_arc = Some(self.arcs.len() as u32);
                if let Some(slot) = self.slots.find(next, &self.nodes, |node| node.cell) {
                    let node = &mut self.nodes[slot];
                    self.arcs.push(Arc { from, previous: node.last_arc });
                    *node = Node { cell: next, last_arc, routes: node.routes.plus(routes) };
                } else {
                    if !is_uniform {
                        self.waiting.push((lower, self.nodes.len() as u32));
                    }
                    self.slots.set(next, self.nodes.len());
                    self.arcs.push(Arc { from, previous: None });
                    self.nodes.push(Node { cell: next, last_arc, routes });
                }
            }
            if self.arcs.len() == arcs_before {
                self.ends.push((from, Cost(top.0 - cost.0)));
            }
            next_up = if is_uniform {
                Some(from + 1).filter(|&next| (next as usize) < self.nodes.len())
            } else {
                self.waiting.pop().map(|(_, node)| node)
            };
        }
    }

    /// How many there are.
    pub fn count(&self) -> RouteCount {
        let counts = self.ends.iter().map(|&(end, _)| self.nodes[end as usize].routes);
        counts.fold(RouteCount::ZERO, RouteCount::plus)
    }

    /// Every tile that lies on at least one of them.
    pub fn tiles(&self) -> impl Iterator<Item = Pos> + '_ {
        self.nodes.iter().map(|node| self.layout.pos(node.cell))
    }

    /// One of them, each as likely as any other, in the order that it is walked.
    pub fn draw(&mut self, rng: &mut (impl Rng + ?Sized)) -> Option<&Route> {
        let mut ends = Lottery::new();
        for &(end, cost) in &self.ends {
            ends.enter((end, cost), self.nodes[end as usize].routes, rng);
        }
        let (end, cost) = ends.winner()?;
        self.route.cost = cost;
        self.route.tiles.clear();
        let mut at = Some(end);
        while let Some(node) = at.map(|slot| self.nodes[slot as usize]) {
            self.route.tiles.push(self.layout.pos(node.cell));
            let mut ways = Lottery::new();
            let mut next_arc = node.last_arc;
            while let Some(arc) = next_arc.map(|slot| self.arcs[slot as usize]) {
                ways.enter(arc.from, self.nodes[arc.from as usize].routes, rng);
                next_arc = arc.previous;
            }
            at = ways.winner();
        }
        if self.flow == Flow::ToSources {
            self.route.tiles.reverse();
        }
        Some(&self.route)
    }
}
