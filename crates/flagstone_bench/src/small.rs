//! Queries that touch few tiles.

use std::{collections::VecDeque, hint::black_box, path::Path};

use flagstone_files::ReadOptions;
use flagstone_path::{Cost, DistanceMap, Grid, Moves, Pathfinder, Pos, Query};
use rand::{SeedableRng, seq::IndexedRandom};
use rand_pcg::Pcg32;

use crate::{
    boards::Board,
    timing::{heading, time},
};

const QUERIES: usize = 100_000;

/// Searches from the target, so the tile that finds the mover is its first step.
fn textbook_first_step(board: &Board, from: Pos, target: Pos) -> Option<Pos> {
    let mut is_visited = vec![false; board.open.len()];
    let mut queue = VecDeque::from([target]);
    is_visited[board.index(target)] = true;
    while let Some(pos) = queue.pop_front().filter(|_| from != target) {
        for next in board.neighbours(pos) {
            if next == from {
                return Some(pos);
            }
            if !std::mem::replace(&mut is_visited[board.index(next)], true) {
                queue.push_back(next);
            }
        }
    }
    None
}

pub fn first_steps() {
    let maze = flagstone_files::open(Path::new("cat-and-mouse"), &ReadOptions::default())
        .expect("it is built in");
    let board = Board::of_mission("cat-and-mouse", &maze.mission().board);
    let rng = &mut Pcg32::seed_from_u64(1);
    let mut tile = || *board.tiles.choose(rng).expect("the maze has floor");
    let pairs: Vec<_> = (0..QUERIES).map(|_| (tile(), tile())).collect();
    let (mut finder, mut map) = (Pathfinder::new(), DistanceMap::new());
    for &(from, target) in &pairs {
        map.fill_toward(&board.grid, [target], Query::new());
        let steps = [
            finder.first_step(&board.grid, from, target, Query::new()),
            textbook_first_step(&board, from, target),
        ];
        let [ours, theirs] =
            steps.map(|step| step.map(|step| (step.manhattan(from), map.get(step))));
        assert_eq!(ours, theirs, "from {from} to {target}");
    }
    let ours = time(1000, || {
        pairs.iter().for_each(|&(from, to)| {
            _ = black_box(finder.first_step(&board.grid, from, to, Query::new()))
        });
    });
    let theirs = time(1000, || {
        pairs.iter().for_each(|&(from, to)| _ = black_box(textbook_first_step(&board, from, to)))
    });
    heading("100,000 first steps, in milliseconds", &["Board", "Ours", "Textbook search", "Ratio"]);
    println!("| {} | {ours:.1} | {theirs:.0} | {:.1}× |", board.name, theirs / ours);
}

pub fn ranged_queries() {
    heading("The tiles within a range, in microseconds", &["Range", "64×64", "2048×2048", "Ratio"]);
    for range in [6, 24] {
        let [small, large] = [64, 2048].map(|side| {
            let grid = Grid::new(side, side, Moves::Four).expect("it fits");
            let (mut finder, middle) =
                (Pathfinder::new(), Pos::new(side as i32 / 2, side as i32 / 2));
            time(1000, || {
                for _ in 0..1000 {
                    let reach = finder.reachable(
                        &grid,
                        black_box(middle),
                        Cost::steps(range),
                        Query::new(),
                    );
                    assert_eq!(reach.len() as u32, 2 * range * (range + 1) + 1);
                }
            })
        });
        println!("| {range} | {small:.2} | {large:.2} | {:.2} |", large / small);
    }
}
