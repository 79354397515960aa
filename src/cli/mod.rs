//! The command line.

mod answer;
mod args;
mod authoring;
mod console;
mod curtain;
mod forecast;
mod graphics;
mod output;
mod panics;
mod path;
mod scen;
mod simulate;
mod window;
mod windowed;

use std::{io::Write, process::ExitCode};

use clap::Parser;
use flagstone_files::ReadOptions;

use self::{
    answer::{Answer, Failure},
    args::{Cli, Task},
    console::last_words,
    output::Output,
};
use crate::{base::seeds::SHORT_SEEDS, play::origin::BoardFile};

/// Runs the command that the program's arguments name.
pub fn run() -> ExitCode {
    console::attach();
    panics::explain_them();
    let answer = dispatch(Cli::parse(), &mut Output::new()).unwrap_or_else(|failure| {
        match failure {
            Failure::File(error) => last_words(&error.report()),
            other => last_words(&format!("error: {other}")),
        }
        Answer::BadInput
    });
    ExitCode::from(answer as u8)
}

fn dispatch(cli: Cli, out: &mut Output) -> Result<Answer, Failure> {
    let seed = cli.seed.unwrap_or_else(rand::random);
    let mut options = ReadOptions::default();
    options.solid_layers = cli.solid_layer;
    options.solid_properties = cli.solid_property;
    options.level = cli.level;
    let answer = match cli.task {
        None => windowed::title(seed, &cli.window),
        Some(Task::Play { board, enemies, upgrade, window }) => windowed::play(
            &BoardFile { path: board, options, horde: enemies, upgrades: upgrade },
            seed,
            &window,
        ),
        Some(Task::Descent { window }) => {
            windowed::descend(cli.seed.unwrap_or(seed % SHORT_SEEDS), &window)
        }
        Some(Task::Edit { board, window }) => windowed::edit(board, options, seed, &window),
        Some(Task::Replay { save, window }) => windowed::watch(&save, seed, &window),
        Some(Task::Missions) => authoring::list_missions(out),
        Some(Task::Check { boards }) => authoring::check(&boards, &options, out),
        Some(Task::Convert { input, output, stock }) => {
            authoring::convert(&input, &output, &options, stock.then_some(seed), out)
        }
        Some(Task::Pack { input, output }) => authoring::pack(&input, &output, out),
        Some(Task::Generate { output, size }) => {
            // The seed is in the dungeon's name, so one that was not given is kept short.
            authoring::generate(&output, size, cli.seed.unwrap_or(seed % SHORT_SEEDS), out)
        }
        Some(Task::Path(args)) => path::run(&args, &options, seed, out),
        Some(Task::Simulate(args)) => simulate::run(&args, options, seed, out),
        Some(Task::Forecast(args)) => forecast::run(&args, options, seed, out),
        Some(Task::Scen(args)) => scen::run(&args, &options, out),
    }?;
    out.flush()?;
    Ok(answer)
}
