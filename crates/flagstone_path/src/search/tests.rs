//! Every method must leave the same distances as the general one.

use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg32;

use super::{
    bitboard::FirstStep,
    blocks::BlockSearch,
    lanes::{Kernel, Portable},
    *,
};
use crate::{Edge, Moves};

fn distances(field: &Field) -> Vec<(Cell, Cost)> {
    let mut reached: Vec<_> = field.reached().collect();
    reached.sort_unstable();
    reached
}

#[test]
fn the_vector_portable_and_simple_searches_agree() {
    let (mut search, mut expected) = (Search::default(), Search::default());
    for seed in 0..400 {
        let rng = &mut Pcg32::seed_from_u64(seed);
        let (width, height) = (rng.random_range(1..70), rng.random_range(1..70));
        let tile =
            |rng: &mut Pcg32| Pos::new(rng.random_range(0..width), rng.random_range(0..height));
        let is_open = |_| rng.random_bool(0.85);
        let mut grid = Grid::from_fn(width as u32, height as u32, Moves::Four, is_open).unwrap();
        for _ in 0..width * height / 8 {
            let pos = tile(rng);
            let _off_grid = grid.set_edge(pos, pos.sides()[rng.random_range(0..4)], Edge::Wall);
            if seed % 2 == 0 {
                grid.set_cost(tile(rng), rng.random_range(1..=127)).unwrap();
            }
        }
        let sources = (0..3).filter_map(|_| Some((grid.open_cell(tile(rng))?, Cost::ZERO)));
        let job = Job {
            grid: &grid,
            sources: &sources.collect::<Vec<_>>(),
            blocked: &(0..20).map(|_| tile(rng)).collect::<Vec<_>>(),
            range: if seed % 3 == 0 { Cost::steps(25) } else { Cost::INFINITE },
            flow: if seed % 5 < 2 { Flow::ToSources } else { Flow::FromSources },
            until: Until::Everywhere,
        };
        heap::run(&mut expected.field, &mut expected.heap, job);
        let expected = distances(&expected.field);
        let costs = grid.block_costs().unwrap();

        blocks::run(&mut search.field, &mut search.blocks, costs, job).unwrap();
        assert_eq!(distances(&search.field), expected, "best instructions, seed {seed}");
        BlockSearch::new(&mut search.field, &mut search.blocks, costs, job).run(Portable).unwrap();
        assert_eq!(distances(&search.field), expected, "portable, seed {seed}");
        if grid.is_uniform() {
            breadth::run(&mut search.field, job).unwrap();
            assert_eq!(distances(&search.field), expected, "breadth first, seed {seed}");
        }
    }
}

#[test]
fn an_unreachable_goal_does_not_make_a_ranged_search_flood_the_board() {
    for moves in [Moves::Four, Moves::Eight, Moves::Octile] {
        let goal = Pos::new(260, 250);
        let grid = Grid::from_fn(500, 500, moves, |pos| pos.chebyshev(goal) != 1).unwrap();
        let mut search = Search::default();
        search.run(Job {
            grid: &grid,
            sources: &[(grid.open_cell(Pos::new(250, 250)).unwrap(), Cost::ZERO)],
            blocked: &[],
            range: Cost::steps(20),
            flow: Flow::FromSources,
            until: Until::OneRouteTo(goal),
        });
        let written = search.field.narrow.iter().filter(|&&steps| steps != field::FAR).count()
            + search.field.wide.iter().filter(|&&cost| cost != Cost::INFINITE).count();
        assert!((1..=64 * 64).contains(&written), "{moves:?} wrote {written} tiles");
    }
}

#[test]
fn the_vector_and_portable_first_steps_lead_downhill() {
    let mut map = crate::DistanceMap::new();
    for seed in 0..3000 {
        let rng = &mut Pcg32::seed_from_u64(seed);
        let [width, height] = [(); 2].map(|()| rng.random_range(2..48).min(32));
        let tile =
            |rng: &mut Pcg32| Pos::new(rng.random_range(0..width), rng.random_range(0..height));
        let is_open = |_| rng.random_bool(0.8);
        let mut grid = Grid::from_fn(width as u32, height as u32, Moves::Four, is_open).unwrap();
        for pos in [(); 30].map(|()| tile(rng)) {
            let _off_grid = grid.set_edge(pos, pos.sides()[rng.random_range(0..4)], Edge::Wall);
        }
        let (board, from, target) = (grid.bitboard().unwrap(), tile(rng), tile(rng));
        if from != target {
            map.fill_toward(&grid, [target], crate::Query::new());
            let expected = map.downhill(&grid, from);
            assert_eq!(board.first_step(from, target), expected, "seed {seed}");
            assert_eq!(FirstStep { board, from, target }.run(Portable), expected, "seed {seed}");
        }
    }
}
