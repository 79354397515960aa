//! Files on the system's disks.

use std::{
    fs::{self, File, Permissions, TryLockError},
    hash::{BuildHasher, RandomState},
    io::{self, Read, Write},
    path::{Path, PathBuf},
    thread,
    time::{Duration, SystemTime},
};

use flagstone_text::cause;
use tempfile::TempDir;

/// Linux follows no more symbolic links than this either.
const MOST_LINKS: usize = 40;

/// Whether `path` is an ordinary file.
pub fn is_file(path: &Path) -> bool {
    path.is_file()
}

/// Whether `path` is a folder.
pub fn is_folder(path: &Path) -> bool {
    path.is_dir()
}

/// Whether anything has that name, be it only a link that leads nowhere.
pub fn exists(path: &Path) -> bool {
    path.symlink_metadata().is_ok()
}

/// Whether a file at `path` outlasts the program.
pub fn is_lasting(_: &Path) -> bool {
    true
}

/// All that is directly in `folder`, sorted by name.
pub fn entries(folder: &Path) -> Vec<PathBuf> {
    let entries = folder.read_dir().into_iter().flatten().flatten();
    let mut paths: Vec<_> = entries.map(|entry| entry.path()).collect();
    paths.sort();
    paths
}

/// When a file was last written.
pub fn changed_at(path: &Path) -> Option<SystemTime> {
    path.metadata().ok()?.modified().ok()
}

/// An ordinary file's length in bytes.
pub fn length(path: &Path) -> Option<u64> {
    path.metadata().ok().filter(fs::Metadata::is_file).map(|file| file.len())
}

/// `path` from the root, whether or not it is there.
pub fn absolute(path: &Path) -> Option<PathBuf> {
    std::path::absolute(path).ok()
}

/// The one name of something that is there, with every link followed.
pub fn canonical(path: &Path) -> Option<PathBuf> {
    path.canonicalize().ok()
}

/// All of a file.
pub fn read(path: &Path) -> io::Result<Vec<u8>> {
    fs::read(path)
}

/// Deletes a file, or a folder with all that is in it.
pub fn remove(path: &Path) -> io::Result<()> {
    if path.is_dir() { fs::remove_dir_all(path) } else { fs::remove_file(path) }
}

/// True only if it is certain: a folder that cannot be searched may yet hold it.
pub(crate) fn is_missing(path: &Path) -> bool {
    path.try_exists().is_ok_and(|exists| !exists)
}

pub(crate) fn open(path: &Path) -> io::Result<impl Read> {
    File::open(path)
}

pub(crate) fn rename(from: &Path, to: &Path) -> io::Result<()> {
    fs::rename(from, to)
}

/// For a new file that nobody reads yet. It is not atomic.
pub(crate) fn create(path: &Path, bytes: &[u8]) -> io::Result<()> {
    fs::create_dir_all(folder_of(path))?;
    fs::write(path, bytes)
}

pub(crate) fn append(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let mut file = File::options().append(true).open(path)?;
    file.write_all(bytes)?;
    file.sync_data()
}

/// One that no other window will draw.
pub(crate) fn unique_number() -> u64 {
    RandomState::new().hash_one(())
}

/// Where the symbolic links at `path` lead, even if nothing is there yet.
pub(crate) fn far_end(path: &Path) -> PathBuf {
    let mut end = path.to_owned();
    for _ in 0..MOST_LINKS {
        let Ok(next) = fs::read_link(&end) else { break };
        end = end.parent().unwrap_or(Path::new("")).join(next);
    }
    end
}

/// Puts `bytes` at `path` atomically. `keep_old` is given the file about to be replaced only once the
/// new contents are on the disk, so that a full disk changes nothing.
pub(crate) fn replace(
    path: &Path,
    bytes: &[u8],
    keep_old: impl FnOnce(&Path) -> io::Result<()>,
) -> io::Result<()> {
    let permissions = match fs::metadata(path) {
        // A pipe or a device has no contents to lose.
        Ok(old) if !old.is_file() => return fs::write(path, bytes),
        Ok(old) if old.permissions().readonly() => {
            return Err(io::Error::other(cause!("file-is-read-only", "the file is read-only")));
        }
        Ok(old) => Some(old.permissions()),
        Err(error) if error.kind() == io::ErrorKind::NotFound => None,
        Err(error) => return Err(error),
    };
    let target = far_end(path);
    let new = stage(&target, bytes, permissions.as_ref())?;
    keep_old(&target)?;
    commit(new, &target)
}

/// Atomically, and with the same permissions.
pub(crate) fn copy(from: &Path, to: &Path) -> io::Result<()> {
    let permissions = from.metadata()?.permissions();
    put_in_place(stage(to, File::open(from)?, Some(&permissions))?, to)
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
        cause!(
            "another-program-has-file-open",
            "another program has the file open, or it is protected"
        ),
    ))
}

/// A folder for files that are needed only for as long as this lasts.
#[derive(Debug)]
pub struct Scratch(TempDir);

impl Scratch {
    /// A new, empty one.
    pub fn new() -> io::Result<Self> {
        tempfile::tempdir().map(Self)
    }

    /// One from which things can be renamed into `folder`.
    pub(crate) fn inside(folder: &Path) -> io::Result<Self> {
        fs::create_dir_all(folder)?;
        tempfile::Builder::new().prefix(".").tempdir_in(folder).map(Self)
    }

    /// Where it is.
    pub fn path(&self) -> &Path {
        self.0.path()
    }
}

/// Holds a file for this window. The lock is on a file of its own, since a write replaces the other.
#[derive(Debug)]
pub(crate) struct Lock {
    _file: Option<File>,
}

impl Lock {
    /// Waits for any other window. A disk that cannot lock is still written to.
    pub(crate) fn wait_for(lock_file: &Path) -> io::Result<Self> {
        let file = open_for_locking(lock_file)?;
        _ = file.lock();
        Ok(Self { _file: Some(file) })
    }

    /// None if another window holds it. On a disk that cannot lock, it is anyone's.
    pub(crate) fn take(lock_file: &Path) -> Option<Self> {
        let file = open_for_locking(lock_file).ok();
        match file.as_ref().map(File::try_lock) {
            Some(Err(TryLockError::WouldBlock)) => None,
            _ => Some(Self { _file: file }),
        }
    }
}

fn open_for_locking(path: &Path) -> io::Result<File> {
    fs::create_dir_all(folder_of(path))?;
    File::options().write(true).create(true).truncate(false).open(path)
}

/// A path as its user knows it.
pub fn shown(path: &Path) -> String {
    path.display().to_string()
}
