//! A full distance map from one tile.

use std::hint::black_box;

use bracket_pathfinding::prelude::DijkstraMap;
use flagstone_path::{DistanceMap, Pos, Query};
use grid_search_cardinal_distance_map as cardinal;

use crate::{
    boards::Board,
    peers::{coord, size},
    timing::{ask_once, geometric_mean, heading},
};

const SOURCES: usize = 20;
const CHECKS: usize = 4;

pub fn run(boards: &[Board]) {
    let columns = ["Map", "Ours", "grid_search", "bracket", "pathfinding", "Ratio"];
    heading("A full distance map, in microseconds", &columns);
    let ratios: Vec<_> = boards.iter().map(compare).collect();
    println!("| Geometric mean | | | | | **{:.1}×** |", geometric_mean(&ratios));
}

fn compare(board: &Board) -> f64 {
    let sources = &board.tiles[..SOURCES.min(board.tiles.len())];
    let mut ours = DistanceMap::new();
    let (mut context, mut theirs) =
        (cardinal::PopulateContext::default(), cardinal::DistanceMap::new(size(board)));
    let mut bracket = DijkstraMap::new_empty(board.width, board.height, f32::MAX);

    let fill_ours =
        |map: &mut DistanceMap, source| map.fill_from(&board.grid, [source], Query::new());
    let mut fill_cardinal = |map: &mut cardinal::DistanceMap, source| {
        context.add(coord(source));
        context.populate_approach(board, u32::MAX, map);
    };
    let fill_bracket = |map: &mut DijkstraMap, source| {
        DijkstraMap::clear(map);
        map.map[board.index(source)] = 0.0;
        DijkstraMap::build(map, &[board.index(source)], board);
    };
    let fill_generic = |source: Pos| {
        pathfinding::prelude::dijkstra_all(&source, |&pos| {
            board.neighbours(pos).map(|next| (next, 1u32))
        })
    };

    // The check has sources of its own, so that the timed ones are fresh.
    for &source in board.tiles.iter().rev().take(CHECKS) {
        fill_ours(&mut ours, source);
        fill_cardinal(&mut theirs, source);
        fill_bracket(&mut bracket, source);
        let generic = fill_generic(source);
        for pos in (0..board.open.len()).map(|index| board.pos(index)).filter(|&pos| pos != source)
        {
            let steps = ours.get(pos).map(|cost| cost.whole() as u32);
            let float = Some(bracket.map[board.index(pos)]).filter(|&steps| steps < f32::MAX);
            let answers = [
                theirs.distance(coord(pos)),
                float.map(|steps| steps as u32),
                generic.get(&pos).map(|way| way.1),
            ];
            assert_eq!(answers, [steps; 3], "{}: from {source} to {pos}", board.name);
        }
    }
    let each = |fill: &mut dyn FnMut(Pos)| ask_once(sources, fill).0;
    let own = each(&mut |source| fill_ours(black_box(&mut ours), source));
    let peers = [
        each(&mut |source| fill_cardinal(black_box(&mut theirs), source)),
        each(&mut |source| fill_bracket(black_box(&mut bracket), source)),
        each(&mut |source| drop(black_box(fill_generic(source)))),
    ];
    let ratio = peers.into_iter().fold(f64::MAX, f64::min) / own;
    println!(
        "| {} | {own:.0} | {:.0} | {:.0} | {:.0} | {ratio:.1}× |",
        board.name, peers[0], peers[1], peers[2]
    );
    ratio
}
