//! Seeded boards, solved a second time by relaxing every step until nothing changes.

use std::collections::{BTreeMap, BTreeSet};

use flagstone_path::*;
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg32;

use crate::{ALL_MOVES, tiles};

/// A grid, and what was put on it, kept apart so that the reference asks the grid nothing.
struct Model {
    grid: Grid,
    open: BTreeSet<Pos>,
    costs: BTreeMap<Pos, u16>,
    edges: BTreeMap<(Pos, Pos), Edge>,
    links: Vec<(Pos, Pos)>,
}

impl Model {
    fn random(seed: u64, rng: &mut Pcg32) -> Self {
        let (width, height) = (rng.random_range(1..40), rng.random_range(1..24));
        let grid = Grid::new(width, height, ALL_MOVES[(seed % 4 % 3) as usize]).unwrap();
        let open = tiles(&grid).into_iter().collect();
        let mut model = Self { grid, open, costs: [].into(), edges: [].into(), links: vec![] };
        let top_cost = [1, 1, 3, 200, 1][(seed % 5) as usize];
        for _ in 0..rng.random_range(0..=width * height / 3) {
            let (pos, other) = (model.tile(rng), model.tile(rng));
            let side = pos.sides()[rng.random_range(0..4)];
            let edge = [Edge::Wall, Edge::Door, Edge::Open][rng.random_range(0..3)];
            if model.grid.set_edge(pos, side, edge).is_ok() {
                model.edges.extend([((pos, side), edge), ((side, pos), edge)]);
            }
            model.grid.set_open(other, false).unwrap();
            model.open.remove(&other);
            model.costs.insert(pos, rng.random_range(1..=top_cost));
            model.grid.set_cost(pos, model.costs[&pos]).unwrap();
        }
        for _ in 0..if seed.is_multiple_of(7) { 3 } else { 0 } {
            let (a, b) = (model.tile(rng), model.tile(rng));
            if model.grid.set_linked(a, b, true).is_ok() {
                model.links.extend([(a, b), (b, a)]);
            }
        }
        model
    }

    fn tile(&self, rng: &mut Pcg32) -> Pos {
        let (width, height) = (self.grid.width() as i32, self.grid.height() as i32);
        Pos::new(rng.random_range(0..width), rng.random_range(0..height))
    }

    fn step(&self, from: Pos, to: Pos) -> Option<f64> {
        let edge = |a, b| match self.open.contains(&a) && self.open.contains(&b) {
            true => self.edges.get(&(a, b)).copied().unwrap_or_default(),
            false => Edge::Wall,
        };
        let is_free = |via| edge(from, via) == Edge::Open && edge(via, to) == Edge::Open;
        let length = if from.manhattan(to) == 1 || self.links.contains(&(from, to)) {
            (edge(from, to) != Edge::Wall).then_some(1.0)?
        } else if from.chebyshev(to) == 1 && self.grid.moves() != Moves::Four {
            let length = if self.grid.moves() == Moves::Octile { 2f64.sqrt() } else { 1.0 };
            (is_free(Pos::new(from.x, to.y)) && is_free(Pos::new(to.x, from.y)))
                .then_some(length)?
        } else {
            return None;
        };
        Some(length * f64::from(self.costs.get(&to).copied().unwrap_or(1)))
    }

    fn distances(&self, from: Pos, blocked: &[Pos]) -> BTreeMap<Pos, f64> {
        let mut known: BTreeMap<_, _> =
            self.open.get(&from).map(|&pos| (pos, 0.0)).into_iter().collect();
        let mut changed: Vec<_> = known.keys().copied().collect();
        while !changed.is_empty() {
            for pos in std::mem::take(&mut changed) {
                let around = (0..9).map(|n| pos.offset(n % 3 - 1, n / 3 - 1));
                for next in around.chain(self.links.iter().map(|link| link.1)) {
                    if let Some(cost) = self.step(pos, next).map(|step| known[&pos] + step)
                        && !blocked.contains(&next)
                        && known.get(&next).is_none_or(|&old| cost < old - 1e-9)
                    {
                        known.insert(next, cost);
                        changed.push(next);
                    }
                }
            }
        }
        known
    }

    fn walk(&self, route: &Route, ends: [Pos; 2], blocked: &[Pos]) -> f64 {
        let tiles = route.tiles();
        assert_eq!([tiles[0], tiles[tiles.len() - 1]], ends);
        assert!(tiles[1..].iter().all(|pos| !blocked.contains(pos)));
        tiles.windows(2).map(|pair| self.step(pair[0], pair[1]).expect("a legal step")).sum()
    }
}

#[track_caller]
fn assert_close(actual: Option<f64>, expected: Option<f64>, seed: u64) {
    let is_close = match (actual, expected) {
        (Some(actual), Some(expected)) => (actual - expected).abs() < 0.01,
        _ => actual.is_none() && expected.is_none(),
    };
    assert!(is_close, "seed {seed}: {actual:?} is not {expected:?}");
}

#[test]
fn every_query_agrees_with_the_reference() {
    let (mut map, mut finder) = (DistanceMap::new(), Pathfinder::new());
    for seed in 0..600 {
        let rng = &mut Pcg32::seed_from_u64(seed);
        let model = Model::random(seed, rng);
        let (grid, from) = (&model.grid, model.tile(rng));
        let blocked: Vec<_> = (0..seed % 3 * 4).map(|_| model.tile(rng)).collect();
        let query = Query::new().blocked(&blocked);
        let expected = model.distances(from, &blocked);

        map.fill_from(grid, [from], query);
        for pos in tiles(grid) {
            assert_close(map.get(pos).map(Cost::as_f64), expected.get(&pos).copied(), seed);
        }
        let budget = rng.random_range(0..20);
        let no_stop = [model.tile(rng), model.tile(rng)];
        let reach = finder.reachable(grid, from, Cost::steps(budget), query.no_stop(&no_stop));
        let is_in_reach = |&(pos, &cost): &(&Pos, &f64)| {
            cost <= f64::from(budget) && (*pos == from || !no_stop.contains(pos))
        };
        assert_eq!(
            reach.iter().map(|(pos, _)| pos).collect::<BTreeSet<_>>(),
            expected.iter().filter(is_in_reach).map(|(pos, _)| pos).collect(),
        );
        for to in (0..6).map(|_| model.tile(rng)).collect::<Vec<_>>() {
            let cost = expected.get(&to).copied();
            let walk = |route: &Route| model.walk(route, [from, to], &blocked);
            assert_close(finder.route(grid, from, to, query).map(walk), cost, seed);
            assert_close(finder.random_route(grid, from, to, query, rng).map(walk), cost, seed);
            if to != from && !blocked.contains(&to) {
                let via =
                    |step| model.step(from, step).unwrap() + model.distances(step, &blocked)[&to];
                assert_close(finder.first_step(grid, from, to, query).map(via), cost, seed);
            }
        }
    }
}

#[test]
fn a_map_toward_many_targets_holds_the_walk_to_the_nearest() {
    let mut map = DistanceMap::new();
    for seed in 0..200 {
        let rng = &mut Pcg32::seed_from_u64(seed);
        let model = Model::random(seed, rng);
        let targets = [model.tile(rng), model.tile(rng), model.tile(rng)];
        map.fill_toward(&model.grid, targets, Query::new());
        for from in [model.tile(rng), model.tile(rng)] {
            let known = model.distances(from, &[]);
            let nearest = targets.iter().filter_map(|pos| known.get(pos)).copied().reduce(f64::min);
            assert_close(map.get(from).map(Cost::as_f64), nearest, seed);
        }
    }
}

#[test]
fn a_crowd_member_walks_legally_toward_the_lowest_tile_in_sight() {
    let (mut map, mut crowd) = (DistanceMap::new(), Crowd::new());
    for seed in 0..600 {
        let rng = &mut Pcg32::seed_from_u64(seed);
        let model = Model::random(seed, rng);
        let (from, hero, steps) = (model.tile(rng), model.tile(rng), rng.random_range(1..5));
        map.fill_toward(&model.grid, [hero], Query::new());
        let known = model.distances(from, &[hero]);
        let in_sight = known.iter().filter(|&(&pos, &cost)| {
            cost <= f64::from(steps + 2) || model.step(from, pos).is_some()
        });
        let lowest = in_sight.filter_map(|(&pos, _)| map.get(pos)).min();

        let obstacle = |pos| (pos == hero).then_some(Obstacle::Blocked);
        let mover = Mover::new(from, steps);
        let route = crowd.step(&model.grid, mover, |pos| map.get(pos), obstacle, rng);
        assert_eq!(route.is_some(), lowest < map.get(from), "seed {seed}");
        if let Some(route) = route {
            let cost = model.walk(route, [from, *route.tiles().last().unwrap()], &[hero]);
            assert!(route.tiles().len() >= 2);
            assert!(cost <= f64::from(steps) || route.tiles().len() == 2, "seed {seed}");
        }
    }
}
