//! `scen`: the Moving AI scenarios against their published lengths.

use std::{io::Write, num::NonZero, thread};

use flagstone_files::{
    FileError, ReadOptions,
    moving_ai::{Scenario, read_scenarios},
};
use flagstone_path::{Grid, Moves, Pathfinder, Pos, Query};
use indicatif::{ProgressBar, ProgressStyle};
use serde::Serialize;

use super::{
    answer::{Answer, Failure},
    args::ScenArgs,
    output::{Output, open_board},
};

#[derive(Serialize)]
struct Mismatch {
    line: usize,
    from: Pos,
    to: Pos,
    published: f64,
    found: Option<f64>,
}

#[derive(Serialize)]
struct Totals {
    scenarios: usize,
    mismatches: usize,
}

pub(super) fn run(
    args: &ScenArgs,
    options: &ReadOptions,
    out: &mut Output,
) -> Result<Answer, Failure> {
    let board = open_board(&args.map, options)?.into_mission().board;
    let scenarios = read_scenarios(&args.scen, &board)?;
    let grid =
        Grid::from_fn(board.width(), board.height(), Moves::Octile, |pos| board.is_floor(pos));
    let mismatches = solve(&grid.map_err(|error| FileError::new(&args.map, error))?, &scenarios);
    for mismatch in &mismatches {
        let Mismatch { line, from, to, published, found } = mismatch;
        let found = found.map_or("no route".to_owned(), |length| format!("{length:.5}"));
        match args.json {
            true => out.json(mismatch)?,
            false => {
                writeln!(out, "line {line}: {from} to {to}: published {published}, found {found}")?
            }
        }
    }
    match args.json {
        true => out.json(&Totals { scenarios: scenarios.len(), mismatches: mismatches.len() })?,
        false => writeln!(out, "scenarios: {}, mismatches: {}", scenarios.len(), mismatches.len())?,
    }
    Ok(if mismatches.is_empty() { Answer::Done } else { Answer::No })
}

/// Scenarios come shortest first, so they are dealt out in turn to keep the threads even.
fn solve(grid: &Grid, scenarios: &[Scenario]) -> Vec<Mismatch> {
    let style = ProgressStyle::with_template("{wide_bar} {pos}/{len}")
        .unwrap_or_else(|_| ProgressStyle::default_bar());
    // It draws only on a terminal.
    let progress = &ProgressBar::new(scenarios.len() as u64).with_style(style);
    let threads = thread::available_parallelism().map_or(1, NonZero::get);
    let share = |first| {
        let mut finder = Pathfinder::new();
        let check = |scenario: &Scenario| {
            let Scenario { line, from, to, length: published, .. } = *scenario;
            let found =
                finder.route(grid, from, to, Query::new()).map(|route| route.precise_cost(grid));
            progress.inc(1);
            if scenario.agrees_with(found) {
                return None;
            }
            Some(Mismatch { line, from, to, published, found })
        };
        scenarios.iter().skip(first).step_by(threads).filter_map(check).collect::<Vec<_>>()
    };
    let mut mismatches: Vec<_> = thread::scope(|scope| {
        let workers: Vec<_> = (0..threads).map(|first| scope.spawn(move || share(first))).collect();
        workers
            .into_iter()
            .flat_map(|worker| {
                worker.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))
            })
            .collect()
    });
    progress.finish_and_clear();
    mismatches.sort_unstable_by_key(|mismatch| mismatch.line);
    mismatches
}
