//! Standard output and standard error, whose readers may leave at any time.

use std::{
    io::{self, BufWriter, Stdout, Write},
    path::Path,
};

use flagstone_files::{FileError, Opened, ReadOptions, printable};

/// Standard output. Once its reader has seen enough, as `head` does, the rest goes nowhere, and
/// the command still writes its files and gives its answer.
pub(super) struct Output {
    stdout: BufWriter<Stdout>,
    is_closed: bool,
}

impl Output {
    pub(super) fn new() -> Self {
        Self { stdout: BufWriter::new(io::stdout()), is_closed: false }
    }

    /// Whether work that would only be printed can be skipped.
    pub(super) fn is_closed(&self) -> bool {
        self.is_closed
    }

    pub(super) fn json(&mut self, value: &impl serde::Serialize) -> io::Result<()> {
        serde_json::to_writer(&mut *self, value)?;
        writeln!(self)
    }

    fn unless_closed(
        &mut self,
        act: impl FnOnce(&mut BufWriter<Stdout>) -> io::Result<()>,
    ) -> io::Result<()> {
        if self.is_closed {
            return Ok(());
        }
        match act(&mut self.stdout) {
            Err(error) if has_no_reader(&error) => {
                self.is_closed = true;
                Ok(())
            }
            other => other,
        }
    }
}

fn has_no_reader(error: &io::Error) -> bool {
    /// Windows has this word for it too, which Rust does not count as a broken pipe.
    const PIPE_NOT_CONNECTED: i32 = 233;
    error.kind() == io::ErrorKind::BrokenPipe
        || (cfg!(windows) && error.raw_os_error() == Some(PIPE_NOT_CONNECTED))
}

impl Write for Output {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.unless_closed(|stdout| stdout.write_all(bytes))?;
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.unless_closed(BufWriter::flush)
    }
}

/// Writes to standard error. Unlike `eprintln!`, it does not panic if that is closed.
pub(super) fn complain(message: &str) {
    _ = writeln!(io::stderr(), "{message}");
}

/// Reads a board, and passes on how it was read and its warnings.
pub(super) fn open_board(board: &Path, options: &ReadOptions) -> Result<Opened, FileError> {
    let opened = flagstone_files::open(board, options)?;
    if let Some(summary) = opened.summary() {
        complain(&format!("note: {}: {summary}", printable(&board.to_string_lossy())));
    }
    if opened.levels().len() > 1 && options.level.is_none() {
        complain("note: --level picks another level");
    }
    if let Some(note) = opened.art_note() {
        complain(&format!("warning: {note}"));
    }
    for warning in opened.warnings() {
        complain(&warning.warning());
    }
    Ok(opened)
}

/// Says why the program is ending: on standard error, or after a double click, in a box.
pub(super) fn last_words(message: &str) {
    complain(message);
    crate::platform::desktop::console::show_if_unseen(message);
}

/// "1 round", "2 rounds".
pub(super) fn counted(count: impl Into<u64>, noun: &str) -> String {
    match count.into() {
        1 => format!("1 {noun}"),
        count => format!("{count} {noun}s"),
    }
}
