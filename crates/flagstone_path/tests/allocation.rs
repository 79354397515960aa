//! A warm search allocates nothing.

use flagstone_path::*;
use rand::SeedableRng;
use rand_pcg::Pcg32;

#[test]
fn warm_searches_do_not_allocate() {
    for (moves, cost) in [(Moves::Four, 1), (Moves::Four, 2), (Moves::Eight, 1), (Moves::Octile, 3)]
    {
        let mut grid =
            Grid::from_fn(90, 70, moves, |pos| (pos.x * 7 + pos.y * 3) % 11 != 5).unwrap();
        grid.set_cost(Pos::new(1, 1), cost).unwrap();
        let (from, to, blocked) = (Pos::new(0, 0), Pos::new(88, 66), [Pos::new(2, 2)]);
        let query = Query::new().blocked(&blocked);
        let (mut map, mut finder, mut crowd) =
            (DistanceMap::new(), Pathfinder::new(), Crowd::new());
        let mut order = Vec::new();
        let mut search = || {
            let rng = &mut Pcg32::seed_from_u64(1);
            map.fill_toward(&grid, [to], query);
            crowd.order(&map, [from, to], &mut order);
            assert!(
                crowd.step(&grid, Mover::new(from, 4), |p| map.get(p), |_| None, rng).is_some()
            );
            assert!(finder.route(&grid, from, to, query).is_some());
            assert!(finder.random_route(&grid, from, to, query, rng).is_some());
            assert!(finder.first_step(&grid, from, to, query).is_some());
            assert!(finder.reachable(&grid, from, Cost::steps(6), query).len() > 1);
        };
        assert!(allocation_counter::measure(&mut search).count_total > 0);
        assert_eq!(allocation_counter::measure(&mut search).count_total, 0, "{moves:?}");
    }
}
