//! Writing a file so that nothing is ever lost.

use std::{
    fs::{self, File, Permissions},
    io::{self, Read, Write},
    path::{Path, PathBuf},
    thread,
    time::Duration,
};

use super::error::FileError;

/// Linux follows no more symbolic links than this either.
const MOST_LINKS: usize = 40;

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
    far_end(path).with_added_extension("bak")
}

/// A name that a player chose, as a file name that is valid everywhere and stays in its folder.
pub fn file_stem(name: &str) -> String {
    let is_safe = |c: char| c.is_alphanumeric() || " -_,'()!".contains(c);
    let stem: String =
        name.trim().chars().take(60).map(|c| if is_safe(c) { c } else { '_' }).collect();
    if is_device_name(&stem) { stem + "_" } else { stem }
}

/// Windows takes these for devices, whatever their case and extension.
fn is_device_name(stem: &str) -> bool {
    let stem = stem.trim_end().to_ascii_uppercase();
    let port = stem.strip_prefix("COM").or(stem.strip_prefix("LPT"));
    let is_port = port
        .is_some_and(|number| number.chars().count() == 1 && number.chars().all(char::is_numeric));
    is_port || ["CON", "PRN", "AUX", "NUL"].contains(&stem.as_str())
}

/// Where the symbolic links at `path` lead, even if nothing is there yet.
fn far_end(path: &Path) -> PathBuf {
    let mut end = path.to_owned();
    for _ in 0..MOST_LINKS {
        let Ok(next) = fs::read_link(&end) else { break };
        end = end.parent().unwrap_or(Path::new("")).join(next);
    }
    end
}

pub(crate) fn cannot_write(path: &Path, error: io::Error) -> FileError {
    FileError::new(path, format!("cannot be written: {error}"))
}

/// At every moment `path` holds either all of its old contents or all of `bytes`.
pub(crate) fn write(
    path: &Path,
    bytes: &[u8],
    existing: Existing,
    check: impl Fn(&Path) -> Result<(), FileError>,
) -> Result<(), FileError> {
    let failed = |error| cannot_write(path, error);
    let old = match fs::metadata(path) {
        Ok(old) => old,
        Err(error) if error.kind() == io::ErrorKind::NotFound => {
            return replace(&far_end(path), bytes, None).map_err(failed);
        }
        Err(error) => return Err(failed(error)),
    };
    // A pipe or a device has no contents to lose.
    if !old.is_file() {
        return fs::write(path, bytes).map_err(failed);
    }
    if old.permissions().readonly() {
        return Err(FileError::new(path, "cannot be written: the file is read-only"));
    }
    let (target, permissions) = (far_end(path), old.permissions());
    if old.len() == 0 {
        return replace(&target, bytes, Some(&permissions)).map_err(failed);
    }
    let verdict = if existing == Existing::Trust { Ok(()) } else { check(path) };
    if existing == Existing::Protect
        && let Err(error) = verdict
    {
        return Err(
            error.help("a file that cannot be read is never overwritten; choose another name")
        );
    }
    // The new contents come first, so that a full disk changes nothing.
    let new = stage(&target, bytes, Some(&permissions)).map_err(failed)?;
    match verdict {
        Ok(()) => back_up(&target, &permissions, check).map_err(failed)?,
        Err(_) => set_aside(&target).map_err(failed)?,
    }
    commit(new, &target).map_err(failed)
}

/// Puts `bytes` at `target` atomically, and keeps nothing of what was there.
pub(crate) fn replace(
    target: &Path,
    bytes: &[u8],
    permissions: Option<&Permissions>,
) -> io::Result<()> {
    commit(stage(target, bytes, permissions)?, target)
}

fn back_up(
    target: &Path,
    permissions: &Permissions,
    check: impl Fn(&Path) -> Result<(), FileError>,
) -> io::Result<()> {
    let previous = previous_copy(target);
    let copy = stage(target, File::open(target)?, Some(permissions))?;
    let has_contents = fs::metadata(&previous).is_ok_and(|file| file.len() > 0);
    if has_contents && check(&previous).is_err() {
        set_aside(&previous)?;
    }
    put_in_place(copy, &previous)
}

fn folder_of(target: &Path) -> &Path {
    target.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

/// A complete copy of `contents` on the disk beside `target`, which is removed unless persisted.
fn stage(
    target: &Path,
    mut contents: impl Read,
    permissions: Option<&Permissions>,
) -> io::Result<tempfile::NamedTempFile> {
    let folder = folder_of(target);
    fs::create_dir_all(folder)?;
    let mut options = File::options();
    options.write(true).create_new(true);
    // The copy of a private file is private from its first moment.
    #[cfg(unix)]
    if permissions.is_some() {
        std::os::unix::fs::OpenOptionsExt::mode(&mut options, 0o600);
    }
    let mut file = tempfile::Builder::new()
        .prefix(".flagstone-")
        .make_in(folder, |path| options.open(path))?;
    io::copy(&mut contents, file.as_file_mut())?;
    file.flush()?;
    if let Some(permissions) = permissions {
        file.as_file().set_permissions(permissions.clone())?;
    }
    file.as_file().sync_all()?;
    Ok(file)
}

fn commit(staged: tempfile::NamedTempFile, target: &Path) -> io::Result<()> {
    put_in_place(staged, target)?;
    // A rename survives a power cut only once its folder is flushed. Windows and some network
    // disks cannot do that, and the file is in place all the same.
    if let Ok(folder) = File::open(folder_of(target)) {
        _ = folder.sync_all();
    }
    Ok(())
}

/// On Windows a file cannot be replaced while some programs have it open. A virus scanner or a
/// backup soon lets go, so this waits a little.
fn put_in_place(staged: tempfile::NamedTempFile, target: &Path) -> io::Result<()> {
    const SHARING_VIOLATION: i32 = 32;
    const TRIES: u32 = 20;
    let mut staged = staged.into_temp_path();
    let is_in_use = |error: &io::Error| {
        cfg!(windows)
            && (error.kind() == io::ErrorKind::PermissionDenied
                || error.raw_os_error() == Some(SHARING_VIOLATION))
    };
    for _ in 0..TRIES {
        // Unlike `persist`, this can replace a file that its reader has agreed to share.
        match fs::rename(&staged, target) {
            Err(error) if is_in_use(&error) => thread::sleep(Duration::from_millis(50)),
            result => {
                staged.disable_cleanup(result.is_ok());
                return result;
            }
        }
    }
    Err(io::Error::new(
        io::ErrorKind::PermissionDenied,
        "another program has the file open, or it is protected",
    ))
}

fn set_aside(path: &Path) -> io::Result<()> {
    fs::rename(path, unused_name(path, "unreadable"))
}

pub(crate) fn keep_a_copy(path: &Path) -> io::Result<()> {
    replace(&unused_name(path, "overwritten"), &fs::read(path)?, None)
}

fn unused_name(path: &Path, word: &str) -> PathBuf {
    let mut number = 1;
    loop {
        let name = path.with_added_extension(format!("{word}-{number}"));
        if name.symlink_metadata().is_err() {
            return name;
        }
        number += 1;
    }
}

/// Opens the file whose lock stands for `path`. `path` itself cannot hold one: a write replaces it.
pub(crate) fn lock_file(path: &Path) -> io::Result<File> {
    fs::create_dir_all(folder_of(path))?;
    File::options().write(true).create(true).truncate(false).open(lock_path(path))
}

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
            Ok(value) => (Some(value), Some(error.help("its previous copy is used instead"))),
            Err(_) => (None, Some(error)),
        },
    }
}
