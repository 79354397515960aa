//! `flagstone.com` in the Windows zip. A shell prefers it to `flagstone.exe`, and waits for it as it
//! would not for a program with no console, so output comes in order and the exit status arrives.

use std::{env, io, process};

fn main() -> io::Result<()> {
    let game = env::current_exe()?.with_extension("exe");
    let status = process::Command::new(game).args(env::args_os().skip(1)).status()?;
    process::exit(status.code().unwrap_or(2))
}
