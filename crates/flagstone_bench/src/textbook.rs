//! The baseline: A*, or Dijkstra's search, on a binary heap. It reuses its buffers, uses the usual
//! heuristic for its moves, and breaks ties toward the goal.

use std::{cmp::Reverse, collections::BinaryHeap};

use flagstone_path::{Cost, Moves, Pos};

use crate::setting::Setting;

/// In the same fixed point as `flagstone_path`, so that the answers can be compared exactly.
pub const STEP: u64 = 1 << 20;
const ROOT_TWO: u64 = 1_482_910;
const SIDES: [(i32, i32); 4] = [(1, 0), (0, 1), (-1, 0), (0, -1)];
/// With more links than this, trying each in the heuristic costs more than it saves.
const FEW_LINKS: usize = 4;

pub fn units(cost: Cost) -> u64 {
    (cost.as_f64() * STEP as f64) as u64
}

#[derive(Default)]
pub struct Textbook {
    /// For each tile: the search that last reached it, its parent and its distance.
    known: Vec<(u32, u32, u64)>,
    blocked_in: Vec<u32>,
    search: u32,
    heap: BinaryHeap<(Reverse<u64>, u64, u32)>,
    route: Vec<Pos>,
}

impl Textbook {
    pub fn distance(&self, setting: &Setting, pos: Pos) -> Option<u64> {
        let (search, _, distance) = self.known[setting.board.index(pos)];
        (search == self.search).then_some(distance)
    }

    pub fn route(&mut self, setting: &Setting, from: Pos, to: Pos) -> Option<u64> {
        self.run(setting, &[(from, 0)], Some(to));
        let cost = self.distance(setting, to)?;
        self.route.clear();
        let mut at = setting.board.index(to);
        self.route.push(to);
        while self.known[at].1 as usize != at {
            at = self.known[at].1 as usize;
            self.route.push(setting.board.pos(at));
        }
        self.route.reverse();
        Some(cost)
    }

    pub fn run(&mut self, setting: &Setting, sources: &[(Pos, u64)], goal: Option<Pos>) {
        self.run_until(setting, sources, estimator(setting, goal), |pos, _| Some(pos) == goal);
    }

    /// Dijkstra's search, as far as the first tile that `is_last`. Gives that tile's distance.
    pub fn spread(
        &mut self,
        setting: &Setting,
        from: Pos,
        is_last: impl FnMut(Pos, u64) -> bool,
    ) -> Option<u64> {
        self.run_until(setting, &[(from, 0)], |_| 0, is_last)
    }

    #[inline]
    fn run_until(
        &mut self,
        setting: &Setting,
        sources: &[(Pos, u64)],
        estimate: impl Fn(Pos) -> u64,
        mut is_last: impl FnMut(Pos, u64) -> bool,
    ) -> Option<u64> {
        let board = setting.board;
        self.known.resize(board.open.len(), (0, 0, 0));
        self.blocked_in.resize(board.open.len(), 0);
        self.search += 1;
        self.heap.clear();
        for &pos in &setting.blocked {
            self.blocked_in[board.index(pos)] = self.search;
        }
        for &(pos, head_start) in sources {
            self.offer(board.index(pos), board.index(pos), head_start, || estimate(pos));
        }
        let diagonal = if setting.moves == Moves::Octile { ROOT_TWO } else { STEP };
        while let Some((_, distance, index)) = self.heap.pop() {
            let (index, pos) = (index as usize, board.pos(index as usize));
            if distance > self.known[index].2 {
                continue;
            }
            if is_last(pos, distance) {
                return Some(distance);
            }
            let mut step = |next: Pos, length: u64| {
                let entered = board.index(next);
                if setting.blocked.is_empty() || self.blocked_in[entered] != self.search {
                    self.offer(entered, index, distance + length * setting.cost(entered), || {
                        estimate(next)
                    });
                }
            };
            let open = [0, 1, 2, 3].map(|side| setting.can_step(pos, side, SIDES[side]));
            for side in (0..4).filter(|&side| open[side]) {
                let (turn, next) = ((side + 1) % 4, pos.offset(SIDES[side].0, SIDES[side].1));
                step(next, STEP);
                let (dx, dy) = SIDES[turn];
                if setting.moves != Moves::Four
                    && open[turn]
                    && setting.can_step(next, turn, SIDES[turn])
                    && (setting.walls.is_empty()
                        || setting.can_step(pos.offset(dx, dy), side, SIDES[side]))
                {
                    step(next.offset(dx, dy), diagonal);
                }
            }
            if let Some(far_end) = setting.link_from(index) {
                step(far_end, STEP);
            }
        }
        None
    }

    #[inline]
    fn offer(&mut self, index: usize, parent: usize, distance: u64, estimate: impl Fn() -> u64) {
        let known = &mut self.known[index];
        if known.0 != self.search || distance < known.2 {
            *known = (self.search, parent as u32, distance);
            self.heap.push((Reverse(distance + estimate()), distance, index as u32));
        }
    }
}

/// The way on an empty board, or by the nearest link and on from the link nearest the goal.
fn estimator<'a>(setting: &'a Setting, goal: Option<Pos>) -> impl Fn(Pos) -> u64 + 'a {
    let slant = match setting.moves {
        Moves::Four => STEP,
        Moves::Octile => ROOT_TWO - STEP,
        _ => 0,
    };
    let between = move |a: Pos, b: Pos| {
        let (dx, dy) = (u64::from(a.x.abs_diff(b.x)), u64::from(a.y.abs_diff(b.y)));
        dx.max(dy) * STEP + dx.min(dy) * slant
    };
    let to_a_link = move |pos| setting.links.iter().flatten().map(|&end| between(pos, end)).min();
    let from_a_link = goal.and_then(to_a_link);
    move |pos| match (goal, from_a_link) {
        (None, _) => 0,
        (Some(goal), None) => between(pos, goal),
        (Some(goal), Some(rest)) => {
            let first = if setting.links.len() <= FEW_LINKS { to_a_link(pos) } else { None };
            between(pos, goal).min(first.unwrap_or(0) + STEP + rest)
        }
    }
}
