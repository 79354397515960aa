//! The command line.

pub(crate) mod args;
pub(crate) mod authoring;
pub(crate) mod output;
pub(crate) mod path;
pub(crate) mod scen;
pub(crate) mod simulate;
pub(crate) mod window;
pub(crate) mod windowed;

use std::{
    io::{self, Write},
    path::Path,
    process::ExitCode,
};

use args::{Cli, Task};
use clap::Parser;
use flagstone_files::{FileError, Opened, ReadOptions};
use output::{Output, complain};

/// How a command ended, which is its exit status.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Answer {
    Done = 0,
    /// No route, a mismatch, a mission that cannot be won.
    No = 1,
    BadInput = 2,
}

#[derive(Debug, thiserror::Error)]
enum Failure {
    #[error(transparent)]
    File(#[from] FileError),
    #[error("cannot write the output: {0}")]
    Output(#[from] io::Error),
    #[error("{0}")]
    Other(String),
}

/// Runs the command that the program's arguments name.
pub fn run() -> ExitCode {
    let answer = dispatch(Cli::parse(), &mut Output::new()).unwrap_or_else(|failure| {
        match failure {
            Failure::File(error) => complain(&error.report()),
            other => complain(&format!("error: {other}")),
        }
        Answer::BadInput
    });
    ExitCode::from(answer as u8)
}

fn dispatch(cli: Cli, out: &mut Output) -> Result<Answer, Failure> {
    let seed = cli.seed.unwrap_or_else(rand::random);
    let mut options = ReadOptions::default();
    options.solid_layers = cli.solid_layer;
    let answer = match cli.task {
        None => windowed::title(seed, &cli.window),
        Some(Task::Play { board, enemies, window }) => {
            windowed::play(board, options, enemies, seed, &window)
        }
        Some(Task::Edit { board, window }) => windowed::edit(board, options, seed, &window),
        Some(Task::Replay { save, window }) => windowed::watch(&save, seed, &window),
        Some(Task::Missions) => authoring::list_missions(out),
        Some(Task::Check { boards }) => authoring::check(&boards, &options, out),
        Some(Task::Convert { input, output }) => authoring::convert(&input, &output, &options, out),
        Some(Task::Generate { output, size }) => {
            // The seed is in the dungeon's name, so one that was not given is kept short.
            authoring::generate(&output, size, cli.seed.unwrap_or(seed % 1_000_000), out)
        }
        Some(Task::Path(args)) => path::run(&args, &options, seed, out),
        Some(Task::Simulate(args)) => simulate::run(&args, options, seed, out),
        Some(Task::Scen(args)) => scen::run(&args, &options, out),
    }?;
    out.flush()?;
    Ok(answer)
}

/// Reads a board and passes its warnings on.
fn open_board(board: &Path, options: &ReadOptions) -> Result<Opened, FileError> {
    let opened = flagstone_files::open(board, options)?;
    for warning in opened.warnings() {
        complain(&warning.warning());
    }
    Ok(opened)
}
