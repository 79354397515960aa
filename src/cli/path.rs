//! `path`: routes as text or JSON.

use std::io::{self, Write};

use bevy::platform::collections::HashSet;
use flagstone_files::{FileError, Opened, ReadOptions};
use flagstone_rules::{Event, Moves, Occupant, Planner, Pos, Side, Table, Tile};
use rand::SeedableRng;
use rand_pcg::Pcg32;
use serde::Serialize;

use super::{
    answer::{Answer, Failure},
    args::{Directions, PathArgs},
    output::{Output, open_board},
};
use crate::view::catalogue;

const LEGEND: &str = "S start, G goal, * route, H hero, E enemy, & furniture, ~ rough, ^ harmful, O pit, # solid, + closed door, / open door";

#[derive(Serialize)]
struct Line<'a> {
    cost: Option<u64>,
    path: &'a [Pos],
}

pub(super) fn run(
    args: &PathArgs,
    options: &ReadOptions,
    seed: u64,
    out: &mut Output,
) -> Result<Answer, Failure> {
    let table = lay_table(open_board(&args.board, options)?, args)?;
    let (width, height) = (table.board().width(), table.board().height());
    for (flag, pos) in [("--from", args.from), ("--to", args.to)] {
        if table.board().index(pos).is_none() {
            let cause = format!("{flag} {pos} lies outside the {width}x{height} board");
            return Err(FileError::new(&args.board, cause).into());
        }
    }
    let mut planner = Planner::default();
    let routes = match planner.routes(&table, args.from, args.to) {
        Ok(routes) => routes,
        Err(_) if args.json => {
            out.json(&Line { cost: None, path: &[] })?;
            return Ok(Answer::No);
        }
        Err(reason) => {
            draw(&table, args, &[], out)?;
            let reason = reason.to_string().to_lowercase();
            writeln!(out, "no route from {} to {}: {reason}", args.from, args.to)?;
            return Ok(Answer::No);
        }
    };
    let (count, rng) = (routes.count(), &mut Pcg32::seed_from_u64(seed));
    for _ in 0..args.samples {
        if out.is_closed() {
            break;
        }
        let Some(route) = routes.draw(rng) else { break };
        if args.json {
            out.json(&Line { cost: Some(route.cost().whole()), path: route.tiles() })?;
        } else {
            draw(&table, args, route.tiles(), out)?;
            writeln!(out, "cost {}; shortest routes: {count}", route.cost())?;
        }
    }
    if !args.json {
        writeln!(out, "{LEGEND}")?;
    }
    Ok(Answer::Done)
}

/// The board as it starts, or for a save as it stands.
fn lay_table(mut opened: Opened, args: &PathArgs) -> Result<Table, FileError> {
    let (save, has_stand_in_hero) = (opened.take_save(), opened.has_stand_in_hero());
    let mut mission = opened.into_mission();
    // This is an author's tool, so it sees through fog.
    mission.fog = false;
    if has_stand_in_hero {
        mission.heroes.clear();
    }
    mission.moves = match args.moves {
        Some(Directions::Four) => Moves::Four,
        Some(Directions::Eight) => Moves::Eight,
        None => mission.moves,
    };
    let mut table = Table::draft(mission);
    if let Some(save) = save {
        for event in save.game().history().filter(|event| !matches!(event, Event::Revealed { .. }))
        {
            table.record(event).map_err(|error| FileError::new(&args.board, error))?;
        }
    }
    Ok(table)
}

/// A character a tile, spaced out to make room for edges if any has a wall or a door.
fn draw(table: &Table, args: &PathArgs, route: &[Pos], out: &mut Output) -> io::Result<()> {
    let (board, route) = (table.board(), route.iter().collect::<HashSet<_>>());
    let tile = |pos| match (board.tile(pos), table.occupant(pos)) {
        _ if pos == args.from => 'S',
        _ if pos == args.to => 'G',
        _ if route.contains(&pos) => '*',
        (Tile::None, _) => ' ',
        (Tile::NonWalkable, _) => '#',
        (_, Occupant::Piece(id)) if id.side() == Side::Heroes => 'H',
        (_, Occupant::Piece(_)) => 'E',
        (_, Occupant::Furniture) => '&',
        (_, Occupant::Free) => {
            let ground = if board.is_rough(pos) { '~' } else { '.' };
            table.hazard(pos).and_then(|hazard| catalogue::hazard(hazard).symbol).unwrap_or(ground)
        }
    };
    let edge = |a, b, wall| match table.door_between(a, b) {
        Some(door) if table.is_open(door) => '/',
        Some(_) => '+',
        None if board.has_wall(a, b) => wall,
        None => ' ',
    };
    let (east, south) =
        (|pos: Pos| edge(pos, pos.offset(1, 0), '|'), |pos: Pos| edge(pos, pos.offset(0, 1), '-'));
    let has_edges = board.positions().any(|pos| east(pos) != ' ' || south(pos) != ' ');
    for y in 0..board.height() as i32 {
        let row = || (0..board.width() as i32).map(|x| Pos::new(x, y));
        let line: String = row()
            .flat_map(|pos| [Some(tile(pos)), has_edges.then(|| east(pos))])
            .flatten()
            .collect();
        writeln!(out, "{}", line.trim_end())?;
        if has_edges && y + 1 < board.height() as i32 {
            writeln!(
                out,
                "{}",
                row().flat_map(|pos| [south(pos), ' ']).collect::<String>().trim_end()
            )?;
        }
    }
    Ok(())
}
