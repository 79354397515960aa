//! One shortest route between two random tiles.

use bracket_pathfinding::prelude::a_star_search;
use flagstone_path::{Pathfinder, Pos, Query};
use grid_pathfinding::PathingGrid;
use grid_search_cardinal_point_to_point::{Context, Path, expand::Sequential};
use grid_util::{grid::ValueGrid, point::Point};
use rand::SeedableRng;
use rand_pcg::Pcg32;

use crate::{
    boards::Board,
    peers::{coord, size},
    timing::{ask_once, geometric_mean, heading},
};

/// A peer that fails on one of the first so many pairs is spared the rest.
const TRIAL: usize = 10;

pub fn run(boards: &[Board]) {
    let columns = [
        "Map",
        "Ours",
        "Ours, random",
        "grid_search",
        "grid_pathfinding",
        "pathfinding",
        "bracket",
        "Ratio",
        "Ratio, random",
    ];
    heading(
        "One shortest route, in microseconds; a dash where a peer gives up or finds a longer one",
        &columns,
    );
    let (plain, random): (Vec<_>, Vec<_>) = boards.iter().map(compare).unzip();
    println!(
        "| Geometric mean | | | | | | | **{:.1}×** | **{:.1}×** |",
        geometric_mean(&plain),
        geometric_mean(&random)
    );
}

fn compare(board: &Board) -> (f64, f64) {
    let (pairs, mut finder) = (board.pairs(), Pathfinder::new());
    let (plain, lengths) = ask_once(&pairs, |(from, to)| {
        Some(finder.route(&board.grid, from, to, Query::new())?.tiles().len() - 1)
    });
    // Nobody may beat our length. One that fails to match it gets no time.
    let agrees = |found: Option<usize>, length: Option<usize>| {
        assert!(found.is_none() || (length.is_some() && found >= length), "{}", board.name);
        found == length
    };
    let each = |route: &mut dyn FnMut(Pos, Pos) -> Option<usize>| {
        let mut trial = pairs.iter().zip(&lengths).take(TRIAL);
        if !trial.all(|(&(from, to), &length)| agrees(route(from, to), length)) {
            return None;
        }
        let (time, found) = ask_once(&pairs, |(from, to)| route(from, to));
        found
            .into_iter()
            .zip(&lengths)
            .all(|(found, &length)| agrees(found, length))
            .then_some(time)
    };
    let rng = &mut Pcg32::seed_from_u64(1);
    let random = each(&mut |from, to| {
        Some(finder.random_route(&board.grid, from, to, Query::new(), rng)?.tiles().len() - 1)
    });
    let random = random.expect("a random route is a shortest one");

    let (mut context, mut path) = (Context::new(size(board)), Path::default());
    let jump_points = pathing_grid(board);
    let point = |pos: Pos| Point::new(pos.x, pos.y);
    let peers = [
        each(&mut |from, to| {
            context
                .point_to_point_search_path(Sequential, board, coord(from), coord(to), &mut path)
                .ok()?;
            Some(path.len())
        }),
        each(&mut |from, to| {
            Some(jump_points.get_path_single_goal(point(from), point(to), false)?.len() - 1)
        }),
        each(&mut |from, to| {
            let steps = |&pos: &Pos| board.neighbours(pos).map(|next| (next, 1));
            Some(
                pathfinding::prelude::astar(
                    &from,
                    steps,
                    |pos| pos.manhattan(to),
                    |&pos| pos == to,
                )?
                .1 as usize,
            )
        }),
        each(&mut |from, to| {
            let route = a_star_search(board.index(from), board.index(to), board);
            route.success.then(|| route.steps.len() - 1)
        }),
    ];
    let fastest =
        peers.into_iter().flatten().reduce(f64::min).expect("some peer agrees with every length");
    let cells =
        peers.map(|time| time.map_or("–".to_owned(), |time| format!("{time:.0}"))).join(" | ");
    println!(
        "| {} | {plain:.0} | {random:.0} | {cells} | {:.1}× | {:.1}× |",
        board.name,
        fastest / plain,
        fastest / random
    );
    (fastest / plain, fastest / random)
}

fn pathing_grid(board: &Board) -> PathingGrid {
    let mut grid = PathingGrid::new(board.width as usize, board.height as usize, false);
    grid.allow_diagonal_move = false;
    for pos in
        (0..board.open.len()).map(|index| board.pos(index)).filter(|&pos| !board.is_open(pos))
    {
        grid.set(pos.x, pos.y, true);
    }
    grid.initialize();
    grid.generate_components();
    grid
}
