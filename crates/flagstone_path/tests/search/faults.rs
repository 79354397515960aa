use flagstone_path::*;
use rand::SeedableRng;
use rand_pcg::Pcg32;

use crate::{ALL_MOVES, ORIGIN, draw};

fn cost(grid: &Grid, from: Pos, to: Pos, query: Query<'_>) -> Option<u64> {
    Pathfinder::new().route(grid, from, to, query).map(|route| route.cost().whole())
}

#[test]
fn a_source_is_at_distance_zero_even_on_costly_ground() {
    for moves in ALL_MOVES {
        let grid = draw(moves, &["5.", ".."]);
        let mut map = DistanceMap::new();
        map.fill_from(&grid, [ORIGIN], Query::new());
        assert_eq!(map.get(ORIGIN), Some(Cost::ZERO));
        map.fill_toward(&grid, [ORIGIN], Query::new());
        assert_eq!(map.get(ORIGIN), Some(Cost::ZERO));
    }
}

#[test]
fn a_board_with_no_border_is_not_read_past_its_edge() {
    for width in [1, 15, 16, 17, 32, 33] {
        let grid = Grid::new(width, 2, Moves::Four).unwrap();
        let right = Pos::new(width as i32 - 1, 0);
        assert_eq!(cost(&grid, right, Pos::new(0, 1), Query::new()), Some(u64::from(width)));
        for outside in [Pos::new(-1, 0), right.offset(1, 0), Pos::new(i32::MIN, i32::MAX)] {
            assert_eq!(cost(&grid, ORIGIN, outside, Query::new()), None);
            assert_eq!(cost(&grid, outside, ORIGIN, Query::new()), None);
        }
    }
}

#[test]
fn the_movers_own_tile_is_no_obstacle() {
    for moves in ALL_MOVES {
        let grid = draw(moves, &["...", "...", "..."]);
        let query = Query::new().blocked(&[ORIGIN]).no_stop(&[ORIGIN]);
        assert_eq!(cost(&grid, ORIGIN, Pos::new(2, 0), query), Some(2));
        assert_eq!(cost(&grid, ORIGIN, ORIGIN, query), Some(0));
        let step = Pathfinder::new().first_step(&grid, ORIGIN, Pos::new(2, 0), query);
        assert_eq!(step, Some(Pos::new(1, 0)));
    }
}

#[test]
fn a_second_query_does_not_see_the_first() {
    let (open, split) = (draw(Moves::Four, &["...", "..."]), draw(Moves::Four, &[".#.", ".#."]));
    let (mut finder, goal) = (Pathfinder::new(), Pos::new(2, 0));
    let mut ask = |grid, query| finder.route(grid, ORIGIN, goal, query).map(Route::cost);
    let blocked = [Pos::new(1, 0)];
    assert_eq!(ask(&open, Query::new().blocked(&blocked)), Some(Cost::steps(4)));
    assert_eq!(ask(&open, Query::new()), Some(Cost::steps(2)));
    assert_eq!(ask(&split, Query::new()), None);
}

#[test]
fn the_search_goes_on_after_first_seeing_the_goal() {
    for moves in [Moves::Four, Moves::Eight] {
        let grid = draw(moves, &[".9.", ".#.", "..."]);
        assert_eq!(cost(&grid, ORIGIN, Pos::new(2, 0), Query::new()), Some(6));
    }
}

#[test]
fn large_costs_neither_overflow_nor_end_the_search() {
    for (length, price) in [(70_000, u16::MAX), (2_000, 127), (70_000, 1)] {
        let mut grid = Grid::new(length as u32, 1, Moves::Four).unwrap();
        (0..length).for_each(|x| grid.set_cost(Pos::new(x, 0), price).unwrap());
        let expected = (length as u64 - 1) * u64::from(price);
        assert_eq!(cost(&grid, ORIGIN, Pos::new(length - 1, 0), Query::new()), Some(expected));
    }
}

#[test]
fn a_route_is_not_traced_across_a_wall() {
    let mut grid = draw(Moves::Four, &["...", "..."]);
    for x in 0..2 {
        grid.set_edge(Pos::new(x, 0), Pos::new(x, 1), Edge::Wall).unwrap();
    }
    let mut finder = Pathfinder::new();
    let route = finder.route(&grid, ORIGIN, Pos::new(0, 1), Query::new()).unwrap();
    let expected = [[0, 0], [1, 0], [2, 0], [2, 1], [1, 1], [0, 1]].map(Pos::from);
    assert_eq!(route.tiles(), expected);
}

#[test]
fn bad_changes_are_refused() {
    let mut grid = draw(Moves::Four, &["..."]);
    let (near, far, off) = (Pos::new(1, 0), Pos::new(2, 0), Pos::new(3, 0));
    assert_eq!(grid.set_open(off, true), Err(GridError::Outside(off)));
    assert_eq!(grid.set_cost(near, 0), Err(GridError::ZeroCost(near)));
    assert_eq!(grid.set_edge(ORIGIN, far, Edge::Wall), Err(GridError::NotNeighbours(ORIGIN, far)));
    assert_eq!(grid.set_linked(ORIGIN, near, true), Err(GridError::TooNearToLink(ORIGIN, near)));
    assert_eq!(Grid::new(u32::MAX, u32::MAX, Moves::Four).err(), Some(GridError::TooLarge));
}

#[test]
fn an_empty_grid_and_a_map_from_another_grid_reach_nothing() {
    let mut map = DistanceMap::new();
    assert_eq!(map.get(ORIGIN), None);
    map.fill_from(&Grid::new(0, 0, Moves::Four).unwrap(), [ORIGIN], Query::new());
    assert_eq!(map.iter().count(), 0);
    assert_eq!(map.downhill(&Grid::new(99, 99, Moves::Four).unwrap(), Pos::new(98, 98)), None);
}

#[test]
fn a_link_on_the_corner_of_a_block_is_followed() {
    for corner in [15, 30, 45] {
        let (from, to) = (Pos::new(corner, corner), Pos::new(corner + 3, 0));
        let (width, height) = (corner as u32 + 5, corner as u32 + 1);
        let mut grid =
            Grid::from_fn(width, height, Moves::Four, |pos| pos.x != corner + 1).unwrap();
        grid.set_linked(from, to, true).unwrap();
        assert_eq!(cost(&grid, ORIGIN, to, Query::new()), Some(2 * corner as u64 + 1));
    }
}

#[test]
fn a_target_that_ties_with_the_walk_to_a_better_one_is_an_end_too() {
    let (grid, right) = (draw(Moves::Four, &[".."]), Pos::new(1, 0));
    let (mut map, mut routes) = (DistanceMap::new(), ShortestRoutes::new());
    map.fill_toward_ranked(&grid, [(ORIGIN, Cost::ZERO), (right, Cost::steps(1))], Query::new());
    routes.trace(&grid, &map, right);
    assert_eq!(routes.count().exact(), Some(2));
    assert_eq!(routes.shares().collect::<Vec<_>>(), [(right, 1.0), (ORIGIN, 0.5)]);
    assert_eq!(routes.straightest().unwrap().tiles(), [right]);
}

#[test]
fn ends_that_see_each_other_need_no_waypoint() {
    let (grid, to) = (draw(Moves::Four, &["...", "#.."]), Pos::new(2, 1));
    let (mut finder, rng) = (Pathfinder::new(), &mut Pcg32::seed_from_u64(0));
    for _ in 0..20 {
        let route = finder.random_route(&grid, ORIGIN, to, Query::new(), rng).unwrap();
        assert!(route.waypoints(&grid, Query::new()).eq([ORIGIN, to]));
    }
}
