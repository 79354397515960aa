//! One run of jump point search.

use std::{cmp::Reverse, collections::BinaryHeap};

use super::obstacles::Obstacles;
use crate::{
    grid::route::Route,
    search::{guide::Guide, job::Job},
    tables::jumps::{BitLines, Jumps, forced_turns},
    values::{
        cost::Cost,
        layout::{Cell, DELTAS, Layout, Slots, diagonal_between, each_bit},
        pos::Pos,
    },
};

/// How far a diagonal run's bound may rise before it waits its turn again.
const STRAY: Cost = Cost::steps(8);

#[derive(Clone, Copy, Debug)]
struct Node {
    cell: Cell,
    pos: Pos,
    parent: u32,
    cost: Cost,
    /// The directions by which it was reached at this cost and has yet to be left.
    arrivals: u8,
    /// The directions in which it has been left at this cost.
    departures: u8,
    /// Whether a link, or nothing, led here.
    is_landing: bool,
}

/// The jump points found so far.
#[derive(Clone, Debug, Default)]
pub(super) struct Graph {
    nodes: Vec<Node>,
    slots: Slots,
    /// The bound above the node's number.
    waiting: BinaryHeap<Reverse<u128>>,
    pub(super) guide: Guide,
}

impl Graph {
    pub(super) fn len(&self) -> usize {
        self.nodes.len()
    }

    /// Between a node and its parent, a route goes diagonally and then straight.
    pub(super) fn write_route(&self, end: usize, route: &mut Route) {
        let mut node = self.nodes[end];
        route.cost = node.cost;
        route.tiles.clear();
        while node.cost != Cost::ZERO {
            let (from, parent) = (node.pos, self.nodes[node.parent as usize]);
            if node.is_landing {
                route.tiles.push(from);
            } else {
                let (dx, dy) = (parent.pos.x - from.x, parent.pos.y - from.y);
                let length = dx.abs().max(dy.abs());
                let along =
                    |span: i32, step: i32| span.signum() * (step - length + span.abs()).max(0);
                route.tiles.extend(
                    (0..length)
                        .map(|step| Pos::new(from.x + along(dx, step), from.y + along(dy, step))),
                );
            }
            node = parent;
        }
        route.tiles.push(node.pos);
        route.tiles.reverse();
    }
}

pub(super) struct Run<'a, const HAS_OBSTACLES: bool> {
    pub(super) graph: &'a mut Graph,
    pub(super) obstacles: &'a Obstacles,
    pub(super) job: Job<'a>,
    pub(super) jumps: &'a Jumps,
    pub(super) layout: Layout,
    pub(super) goal: Pos,
}

impl<const HAS_OBSTACLES: bool> Run<'_, HAS_OBSTACLES> {
    /// The goal's node, if it is reached.
    pub(super) fn from(mut self, start: Cell) -> Option<usize> {
        self.graph.nodes.clear();
        self.graph.waiting.clear();
        self.graph.slots.fit(self.layout);
        self.reach(0, start, self.layout.pos(start), Cost::ZERO, None);
        while let Some(Reverse(rank)) = self.graph.waiting.pop() {
            let index = !(rank as u32) as usize;
            if self.graph.nodes[index].pos == self.goal {
                return Some(index);
            }
            self.leave(index);
        }
        None
    }

    #[inline(always)]
    fn leave(&mut self, index: usize) {
        let node = self.graph.nodes[index];
        let grid = self.job.grid;
        let mut ways = 0;
        for arrival in each_bit(node.arrivals) {
            ways |= self.ways_on(node.cell, node.pos, arrival & 7);
        }
        if node.is_landing {
            ways = u8::MAX;
        }
        ways &= grid.exits()[node.cell as usize] & !node.departures;
        self.graph.nodes[index].arrivals = 0;
        self.graph.nodes[index].departures |= ways;
        // Each direction is compiled by itself, so that its arithmetic is all constants.
        macro_rules! each_way {
            ($($run:ident $way:literal),*) => {$(
                if ways >> $way & 1 == 1 {
                    self.$run($way, index as u32, node.cell, node.pos, node.cost);
                }
            )*};
        }
        each_way!(straight 0, straight 1, straight 2, straight 3, diagonal 4, diagonal 5, diagonal 6, diagonal 7);
        for (far_end, length) in grid.links_from(node.cell) {
            let pos = self.layout.pos(far_end);
            if !self.is_blocked(pos) {
                self.reach(index as u32, far_end, pos, node.cost + length, None);
            }
        }
    }

    #[inline(always)]
    fn ways_on(&self, cell: Cell, pos: Pos, arrival: usize) -> u8 {
        let (first, second) = (arrival % 4, (arrival + 1) % 4);
        let mut ways = 1 << arrival | if arrival < 4 { 0 } else { 1 << first | 1 << second };
        if self.jumps.turns[cell as usize] >> arrival & 1 == 1 {
            ways |= forced_turns(self.job.grid.exits(), self.job.grid.offsets(), cell, arrival);
        }
        // A diagonal may brush past an obstacle, so that is the only kind of turn that one forces.
        if self.is_by_obstacle(pos) {
            ways |= match arrival {
                0..4 => {
                    1 << diagonal_between(first, second)
                        | 1 << diagonal_between(first, (first + 3) % 4)
                }
                _ => 1 << (4 + second) | 1 << (4 + (first + 3) % 4),
            };
        }
        ways
    }

    #[inline(always)]
    fn is_blocked(&self, pos: Pos) -> bool {
        HAS_OBSTACLES && self.obstacles.blocked.get(BitLines::index(self.layout, pos, 0))
    }

    #[inline(always)]
    fn is_by_obstacle(&self, pos: Pos) -> bool {
        HAS_OBSTACLES
            && (0..2)
                .any(|way| self.obstacles.stops[way].get(BitLines::index(self.layout, pos, way)))
    }

    /// Runs from a tile that has an exit `way`.
    #[inline(always)]
    fn straight(&mut self, way: usize, parent: u32, cell: Cell, pos: Pos, cost: Cost) {
        let start = BitLines::index(self.layout, pos, way);
        let mut length = 1;
        let is_by_obstacle = loop {
            let extra =
                if HAS_OBSTACLES { self.obstacles.stops[way].window(start + length) } else { 0 };
            let run =
                (self.jumps.stops[way].window(start + length) | extra).trailing_zeros() as usize;
            length += run.min(BitLines::WINDOW);
            if run < BitLines::WINDOW {
                break extra >> run & 1 == 1;
            }
        };
        let ((dx, dy), mut length) = (DELTAS[way], length as i32);
        let (goal_x, goal_y) = (self.goal.x - pos.x, self.goal.y - pos.y);
        let (to_goal, off_line) = (goal_x * dx + goal_y * dy, goal_x * dy + goal_y * dx);
        let meets_goal = off_line == 0 && (1..=length).contains(&to_goal);
        if meets_goal {
            length = to_goal;
        }
        let end = cell.wrapping_add(self.job.grid.offsets()[way].wrapping_mul(length as u32));
        let pos = Pos::new(pos.x + dx * length, pos.y + dy * length);
        let can_turn = self.jumps.turns[end as usize] >> way & 1 == 1;
        if (meets_goal || can_turn || is_by_obstacle) && !self.is_blocked(pos) {
            self.reach(parent, end, pos, Cost(cost.0 + length as u64 * Cost::STEP), Some(way));
        }
    }

    #[inline(always)]
    fn diagonal(&mut self, way: usize, parent: u32, mut cell: Cell, mut pos: Pos, mut cost: Cost) {
        let (exits, offset) = (self.job.grid.exits(), self.job.grid.offsets()[way]);
        let ((dx, dy), sides) = (DELTAS[way], [way % 4, (way + 1) % 4]);
        let most = cost + self.graph.guide.estimate(pos) + STRAY;
        loop {
            cell = cell.wrapping_add(offset);
            pos = Pos::new(pos.x + dx, pos.y + dy);
            cost.0 += Cost::ROOT_TWO;
            if self.is_blocked(pos) {
                return;
            }
            let can_turn =
                self.jumps.turns[cell as usize] >> way & 1 == 1 || self.is_by_obstacle(pos);
            if can_turn || pos == self.goal || cost + self.graph.guide.estimate(pos) > most {
                return self.reach(parent, cell, pos, cost, Some(way));
            }
            let open = exits[cell as usize];
            if open >> sides[0] & 1 == 1 {
                self.straight(sides[0], parent, cell, pos, cost);
            }
            if open >> sides[1] & 1 == 1 {
                self.straight(sides[1], parent, cell, pos, cost);
            }
            if open >> way & 1 == 0 {
                return;
            }
        }
    }

    /// `arrival` is None for the start and for the far end of a link.
    #[inline]
    fn reach(&mut self, parent: u32, cell: Cell, pos: Pos, cost: Cost, arrival: Option<usize>) {
        let Graph { nodes, slots, waiting, guide } = &mut *self.graph;
        let arrivals = arrival.map_or(0, |way| 1 << way);
        let node = Node {
            cell,
            pos,
            parent,
            cost,
            arrivals,
            departures: 0,
            is_landing: arrival.is_none(),
        };
        let index = match slots.find(cell, nodes, |node| node.cell) {
            Some(index) if cost > nodes[index].cost => return,
            // Another way in that is just as short may have other ways on.
            Some(index) if cost == nodes[index].cost => {
                let known = &mut nodes[index];
                let is_waiting = known.arrivals != 0;
                known.arrivals |= if arrival.is_some() { arrivals } else { u8::MAX };
                if is_waiting {
                    return;
                }
                index
            }
            Some(index) => {
                nodes[index] = node;
                index
            }
            None => {
                slots.set(cell, nodes.len());
                nodes.push(node);
                nodes.len() - 1
            }
        };
        let bound = cost + guide.estimate(pos);
        if bound <= self.job.range {
            // Among equal bounds the newest node comes first, which tends to be nearest the goal.
            waiting.push(Reverse(u128::from(bound.0) << 64 | u128::from(!(index as u32))));
        }
    }
}
