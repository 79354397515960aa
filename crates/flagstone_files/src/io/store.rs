//! Writing a file so that nothing is ever lost.

use std::{
    io::{self, Read},
    path::{Path, PathBuf},
};

use flagstone_text::cause;

use super::{
    archive::stays_inside,
    disk::{self, Scratch},
    error::FileError,
};

/// What to do when the file about to be replaced cannot be read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Existing {
    /// Leave it and fail. For files that the user names.
    Protect,
    /// Move it to a new name beside it. For files that the game names, and must go on writing.
    SetAside,
    /// Do not look: this program has just written it.
    Trust,
}

/// Where the version before the latest write is kept. Behind a symbolic link, that is beside the
/// file at its far end.
pub fn previous_copy(path: &Path) -> PathBuf {
    disk::far_end(path).with_added_extension("bak")
}

/// A name that a player chose, as a file name that is valid everywhere and stays in its folder.
pub fn file_stem(name: &str) -> String {
    let is_safe = |c: char| c.is_alphanumeric() || " -_,'()!".contains(c);
    let stem: String =
        name.trim().chars().take(60).map(|c| if is_safe(c) { c } else { '_' }).collect();
    if is_device_name(&stem) { stem + "_" } else { stem }
}

/// `path`, or else `NAME (2).EXTENSION` beside it, and so on: the first that `is_free`.
pub fn first_free_name(path: &Path, is_free: impl Fn(&Path) -> bool) -> PathBuf {
    let (mut candidate, mut number) = (path.to_owned(), 1);
    while !is_free(&candidate) {
        number += 1;
        let mut name = path.file_stem().unwrap_or_default().to_owned();
        name.push(format!(" ({number})"));
        candidate =
            path.with_file_name(name).with_added_extension(path.extension().unwrap_or_default());
    }
    candidate
}

/// Writes `bytes` at `path`, or under a numbered name if something else is there. False if they
/// were there already.
pub(crate) fn add(path: &Path, bytes: &[u8]) -> Result<bool, FileError> {
    let is_same = |path: &Path| {
        disk::length(path) == Some(bytes.len() as u64)
            && disk::read(path).is_ok_and(|there| there == bytes)
    };
    let path = first_free_name(path, |path| !disk::exists(path) || is_same(path));
    if disk::exists(&path) {
        return Ok(false);
    }
    replace(&path, bytes).map(|()| true).map_err(|error| cannot_write(&path, error))
}

/// Windows takes these for devices, whatever their case and extension.
fn is_device_name(stem: &str) -> bool {
    let stem = stem.trim_end().to_ascii_uppercase();
    let port = stem.strip_prefix("COM").or(stem.strip_prefix("LPT"));
    let is_port = port
        .is_some_and(|number| number.chars().count() == 1 && number.chars().all(char::is_numeric));
    is_port || ["CON", "PRN", "AUX", "NUL"].contains(&stem.as_str())
}

pub(crate) fn cannot_write(path: &Path, error: io::Error) -> FileError {
    FileError::because(path, cause!("cannot-be-written", "cannot be written: {error}", error))
}

/// At every moment `path` holds either all of its old contents or all of `bytes`.
pub(crate) fn write(
    path: &Path,
    bytes: &[u8],
    existing: Existing,
    check: impl Fn(&Path) -> Result<(), FileError>,
) -> Result<(), FileError> {
    let failed = |error| cannot_write(path, error);
    if !has_contents(path) {
        return replace(path, bytes).map_err(failed);
    }
    let verdict = if existing == Existing::Trust { Ok(()) } else { check(path) };
    if existing == Existing::Protect
        && let Err(error) = verdict
    {
        return Err(error.advise(cause!(
            "file-that-cannot-be-read",
            "a file that cannot be read is never overwritten; choose another name"
        )));
    }
    let keep_old = |old: &Path| match verdict {
        Ok(()) => back_up(old, check),
        Err(_) => set_aside(old),
    };
    disk::replace(path, bytes, keep_old).map_err(failed)
}

/// Puts `bytes` at `path` atomically, and keeps nothing of what was there.
pub(crate) fn replace(path: &Path, bytes: &[u8]) -> io::Result<()> {
    disk::replace(path, bytes, |_| Ok(()))
}

impl Scratch {
    /// Adds a file that came from outside. `name` may have folders, with `/` between them.
    pub fn put(&self, name: &str, bytes: &[u8]) -> Result<PathBuf, FileError> {
        // These are plain characters where the file came from, but not everywhere.
        let name = &name.replace([':', '\\'], "_");
        if !stays_inside(name) {
            return Err(FileError::because(
                name,
                cause!("this-cannot-be-used", "this cannot be used as a file's name"),
            ));
        }
        let path = self.path().join(name);
        disk::create(&path, bytes).map_err(|error| cannot_write(name.as_ref(), error))?;
        Ok(path)
    }
}

fn has_contents(path: &Path) -> bool {
    disk::length(path).is_some_and(|length| length > 0)
}

fn back_up(path: &Path, check: impl Fn(&Path) -> Result<(), FileError>) -> io::Result<()> {
    let previous = previous_copy(path);
    if has_contents(&previous) && check(&previous).is_err() {
        set_aside(&previous)?;
    }
    disk::copy(path, &previous)
}

fn set_aside(path: &Path) -> io::Result<()> {
    disk::rename(path, &unused_name(path, "unreadable"))
}

pub(crate) fn keep_a_copy(path: &Path) -> io::Result<()> {
    replace(&unused_name(path, "overwritten"), &disk::read(path)?)
}

fn unused_name(path: &Path, word: &str) -> PathBuf {
    let mut number = 1;
    loop {
        let name = path.with_added_extension(format!("{word}-{number}"));
        if !disk::exists(&name) {
            return name;
        }
        number += 1;
    }
}

/// Whether `path` is an ordinary file that starts with these bytes.
pub(crate) fn starts_with(path: &Path, signature: &[u8]) -> bool {
    head(path, signature.len()).is_some_and(|head| head == signature)
}

/// The first bytes of an ordinary file that has so many.
pub(crate) fn head(path: &Path, count: usize) -> Option<Vec<u8>> {
    let mut head = vec![0; count];
    disk::is_file(path).then(|| disk::open(path))?.ok()?.read_exact(&mut head).ok()?;
    Some(head)
}

/// The file whose lock stands for `path`.
pub(crate) fn lock_path(path: &Path) -> PathBuf {
    path.with_added_extension("lock")
}

/// Reads `path`, or its previous copy if that fails. The error, if any, is why `path` did not do.
pub(crate) fn read_or_previous<T>(
    path: &Path,
    read: impl Fn(&Path) -> Result<T, FileError>,
) -> (Option<T>, Option<FileError>) {
    match read(path) {
        Ok(value) => (Some(value), None),
        Err(error) => match read(&previous_copy(path)) {
            Ok(value) => (
                Some(value),
                Some(error.advise(cause!(
                    "its-previous-copy-is-used",
                    "its previous copy is used instead"
                ))),
            ),
            Err(_) => (None, Some(error)),
        },
    }
}
