//! Queries that touch few tiles.

use std::{collections::VecDeque, path::Path};

use flagstone_files::ReadOptions;
use flagstone_path::{Cost, DistanceMap, Grid, Moves, Pathfinder, Pos, Query};
use rand::{SeedableRng, seq::IndexedRandom};
use rand_pcg::Pcg32;

use crate::{
    boards::Board,
    timing::{ask_once, heading},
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
    let (ours, our_steps) =
        ask_once(&pairs, |(from, to)| finder.first_step(&board.grid, from, to, Query::new()));
    let (theirs, their_steps) =
        ask_once(&pairs, |(from, to)| textbook_first_step(&board, from, to));
    for (index, &(from, target)) in pairs.iter().enumerate() {
        map.fill_toward(&board.grid, [target], Query::new());
        let [ours, theirs] = [our_steps[index], their_steps[index]]
            .map(|step| step.map(|step| (step.manhattan(from), map.get(step))));
        assert_eq!(ours, theirs, "from {from} to {target}");
    }
    heading("A first step, in microseconds", &["Board", "Ours", "Textbook search", "Ratio"]);
    println!("| {} | {ours:.2} | {theirs:.1} | {:.1}× |", board.name, theirs / ours);
}

pub fn ranged_queries() {
    heading("The tiles within a range, in microseconds", &["Range", "64×64", "2048×2048", "Ratio"]);
    for range in [6, 24] {
        let [small, large] = [64, 2048].map(|side| {
            let grid = Grid::new(side, side, Moves::Four).expect("it fits");
            let (mut finder, corner) = (Pathfinder::new(), side as i32 / 2 - 8);
            let tiles: Vec<_> =
                (0..256).map(|n| Pos::new(corner + n % 16, corner + n / 16)).collect();
            let (time, counts) = ask_once(&tiles, |from| {
                finder.reachable(&grid, from, Cost::steps(range), Query::new()).len() as u32
            });
            assert!(counts.iter().all(|&count| count == 2 * range * (range + 1) + 1));
            time
        });
        println!("| {range} | {small:.2} | {large:.2} | {:.2} |", large / small);
    }
}
