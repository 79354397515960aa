//! Writing a file so that nothing is ever lost.

use std::{
    fs::{self, File},
    io::{self, Read, Write},
    path::{Path, PathBuf},
};

use crate::FileError;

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

/// Where the version before the latest write is kept.
pub fn previous_copy(path: &Path) -> PathBuf {
    path.with_added_extension("bak")
}

/// At every moment `path` holds either all of its old contents or all of `bytes`.
pub(crate) fn write(
    path: &Path,
    bytes: &[u8],
    existing: Existing,
    check: impl FnOnce(&Path) -> Result<(), FileError>,
) -> Result<(), FileError> {
    let failed = |error: io::Error| FileError::new(path, format!("cannot be written: {error}"));
    // Through a symbolic link, it is the file at the far end that changes.
    let target = fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
    let old = fs::metadata(&target).ok();
    if let Some(old) = &old {
        if !old.is_file() {
            return fs::write(path, bytes).map_err(failed);
        }
        if old.permissions().readonly() {
            return Err(FileError::new(path, "cannot be written: the file is read-only"));
        }
    }
    let mut has_contents = old.as_ref().is_some_and(|old| old.len() > 0);
    if has_contents
        && existing != Existing::Trust
        && let Err(error) = check(path)
    {
        if existing == Existing::Protect {
            return Err(
                error.help("a file that cannot be read is never overwritten; choose another name")
            );
        }
        set_aside(&target).map_err(failed)?;
        has_contents = false;
    }
    let replace = || {
        let new = stage(&target, bytes)?;
        if let Some(old) = old {
            new.as_file().set_permissions(old.permissions())?;
        }
        if has_contents {
            stage(&target, File::open(&target)?)?.persist(previous_copy(&target))?;
        }
        new.persist(&target)?;
        io::Result::Ok(())
    };
    replace().map_err(failed)
}

/// A complete copy of `contents` on the disk beside `target`, which is removed unless persisted.
fn stage(target: &Path, mut contents: impl Read) -> io::Result<tempfile::NamedTempFile> {
    let folder =
        target.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    fs::create_dir_all(folder)?;
    let mut file = tempfile::Builder::new()
        .prefix(".flagstone-")
        .make_in(folder, |path| File::create_new(path))?;
    io::copy(&mut contents, file.as_file_mut())?;
    file.flush()?;
    file.as_file().sync_all()?;
    Ok(file)
}

fn set_aside(path: &Path) -> io::Result<()> {
    let mut names = (1..).map(|number| path.with_added_extension(format!("unreadable-{number}")));
    names.find(|name| !name.exists()).map_or(Ok(()), |name| fs::rename(path, name))
}

/// Reads `path`, or its previous copy if that fails. The error, if any, is why `path` did not do.
pub(crate) fn read_or_previous<T>(
    path: &Path,
    read: impl Fn(&Path) -> Result<T, FileError>,
) -> (Option<T>, Option<FileError>) {
    match read(path) {
        Ok(value) => (Some(value), None),
        Err(error) => match read(&previous_copy(path)) {
            Ok(value) => (Some(value), Some(error.help("its previous copy is used instead"))),
            Err(_) => (None, Some(error)),
        },
    }
}
