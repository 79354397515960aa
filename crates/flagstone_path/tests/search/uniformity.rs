use std::collections::BTreeMap;

use flagstone_path::*;
use rand::SeedableRng;
use rand_pcg::Pcg32;

use crate::{ORIGIN, draw};

/// Pearson's test, with a bound that a fair draw exceeds less than once in 10,000 runs.
#[track_caller]
fn assert_uniform(routes: usize, mut sample: impl FnMut() -> Vec<Pos>) {
    const EACH: usize = 1000;
    let mut seen = BTreeMap::new();
    for _ in 0..routes * EACH {
        *seen.entry(sample()).or_insert(0.0) += 1.0;
    }
    assert_eq!(seen.len(), routes);
    let chi_squared: f64 = seen.values().map(|n| (n - EACH as f64).powi(2) / EACH as f64).sum();
    let freedom = (routes - 1) as f64;
    assert!(chi_squared < freedom + 7.0 * (2.0 * freedom).sqrt() + 7.0, "{seen:?}");
}

#[test]
fn every_shortest_route_is_equally_likely() {
    let boards: [(Moves, &[&str], usize); 4] = [
        (Moves::Four, &["...", "...", "..."], 6),
        (Moves::Four, &["....", ".#..", "....", "...."], 8),
        (Moves::Four, &["..2.", ".2..", "2..."], 10),
        (Moves::Eight, &[".....", ".....", "....."], 8),
    ];
    let rng = &mut Pcg32::seed_from_u64(7);
    for (moves, rows, routes) in boards {
        let grid = draw(moves, rows);
        let goal = Pos::new(grid.width() as i32 - 1, grid.height() as i32 - 1);
        let mut finder = Pathfinder::new();
        assert_uniform(routes, || {
            finder.random_route(&grid, ORIGIN, goal, Query::new(), rng).unwrap().tiles().to_vec()
        });
        let (mut crowd, mover) = (Crowd::new(), Mover::new(ORIGIN, 9));
        let height = |pos| (pos == goal).then_some(0);
        assert_uniform(routes, || {
            crowd.step(&grid, mover, height, |_| None, rng).unwrap().tiles().to_vec()
        });
    }
}

#[test]
fn counts_beyond_f64_stay_fair() {
    let grid = Grid::new(701, 701, Moves::Four).unwrap();
    let (mut map, mut routes) = (DistanceMap::new(), ShortestRoutes::new());
    map.fill_from(&grid, [ORIGIN], Query::new());
    routes.trace(&grid, &map, Pos::new(700, 700));
    let binomial: f64 = (1..=700).map(|n| (f64::from(700 + n) / f64::from(n)).log10()).sum();
    assert!(binomial > 308.0 && (routes.count().log10() - binomial).abs() < 1e-6);

    // Half way along, a fair route's column is hypergeometric: mean 350, variance 87.6.
    let rng = &mut Pcg32::seed_from_u64(3);
    let offsets: Vec<_> =
        (0..2000).map(|_| f64::from(routes.draw(rng).unwrap().tiles()[700].x - 350)).collect();
    let mean = offsets.iter().sum::<f64>() / 2000.0;
    let variance = offsets.iter().map(|offset| offset * offset).sum::<f64>() / 2000.0;
    assert!(mean.abs() < 1.0 && (75.0..100.0).contains(&variance), "{mean} {variance}");
}

#[test]
fn a_movers_chances_are_the_frequencies_of_its_steps() {
    const DRAWS: usize = 4000;
    let rng = &mut Pcg32::seed_from_u64(3);
    for moves in [Moves::Four, Moves::Eight, Moves::Octile] {
        let grid = draw(moves, &[".....", ".#.2.", "..2..", "....."]);
        let mut map = DistanceMap::new();
        map.fill_toward(&grid, [ORIGIN], Query::new());
        let obstacle = |pos: Pos| match (pos.x, pos.y) {
            (0, 0) => Some(Obstacle::Blocked),
            (2, 3) | (4, 1) => Some(Obstacle::NoStop),
            _ => None,
        };
        for (steps, lookahead) in [(1, 1), (1, 3), (2, 6), (3, 3), (7, 1)] {
            let mover = Mover::new(Pos::new(4, 3), steps).lookahead(lookahead);
            let (mut crowd, mut seen) = (Crowd::new(), BTreeMap::<_, [f64; 2]>::new());
            for _ in 0..DRAWS {
                let route = crowd.step(&grid, mover, |pos| map.get(pos), obstacle, rng).unwrap();
                for step in route.tiles().windows(2) {
                    let [taken, last] = seen.entry((step[0], step[1])).or_default();
                    *taken += 1.0 / DRAWS as f64;
                    *last += f64::from(route.tiles().ends_with(step)) / DRAWS as f64;
                }
            }
            let chances = crowd.chances(&grid, mover, |pos| map.get(pos), obstacle);
            assert_eq!(chances.len(), seen.len(), "{moves:?} {mover:?}");
            for step in chances {
                let [taken, last] = seen[&(step.from, step.to)];
                assert!(
                    (taken - step.taken).abs().max((last - step.last).abs()) < 0.035,
                    "{step:?}"
                );
            }
        }
    }
}
