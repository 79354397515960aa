//! Files in a web page: each is one entry of its storage, under its whole path. A folder is there
//! for as long as it holds a file. Scratch files are kept in memory instead.

use std::{
    cell::RefCell,
    collections::{BTreeMap, BTreeSet},
    io::{self, Cursor, Read},
    path::{Component, Path, PathBuf},
    rc::Rc,
    time::{Duration, SystemTime, UNIX_EPOCH},
};

use crate::io::zlib;
use base64::{Engine, prelude::BASE64_STANDARD};
use flagstone_text::cause;

const SCRATCH: &str = "/scratch/";
/// The first of an entry's fields. The others are its time, its length and its deflated bytes.
const FORMAT: &str = "1";

/// What a page lends to keep files in. Its other tabs share the entries.
pub trait PageStorage {
    /// Every key.
    fn keys(&self) -> Vec<String>;
    /// An entry's text.
    fn get(&self, key: &str) -> Option<String>;
    /// Sets an entry whole, or else leaves it as it was and says why.
    fn set(&self, key: &str, text: &str) -> Result<(), String>;
    /// Deletes an entry.
    fn remove(&self, key: &str);
    /// The time.
    fn now(&self) -> SystemTime;
    /// A number that no other tab will draw.
    fn random(&self) -> u64;
    /// This tab's name.
    fn tab(&self) -> String;
    /// Whether the tab of that name is still open.
    fn is_open(&self, tab: &str) -> bool;
}

thread_local! {
    static STORAGE: RefCell<Option<Rc<dyn PageStorage>>> = const { RefCell::new(None) };
    static MEMORY: RefCell<BTreeMap<String, Rc<[u8]>>> = const { RefCell::new(BTreeMap::new()) };
}

/// From now on, files are kept in `storage`.
pub fn mount(storage: impl PageStorage + 'static) {
    STORAGE.set(Some(Rc::new(storage)));
}

fn storage() -> io::Result<Rc<dyn PageStorage>> {
    STORAGE
        .with_borrow(Clone::clone)
        .ok_or_else(|| io::Error::other(cause!("no-storage-is-mounted", "no storage is mounted")))
}

fn missing() -> io::Error {
    io::Error::new(
        io::ErrorKind::NotFound,
        cause!("there-is-no-such-file", "there is no such file"),
    )
}

/// From the root, with no `.` or `..`.
fn plain(path: &Path) -> String {
    let mut names = Vec::new();
    for part in path.components() {
        match part {
            Component::Normal(name) => names.push(name.to_string_lossy()),
            Component::ParentDir => _ = names.pop(),
            _ => {}
        }
    }
    format!("/{}", names.join("/"))
}

/// A picker hands files over without their folders. So where a map in a scratch folder names a file
/// that is not there, one of that name at the top of the scratch folder stands for it.
fn key_of(path: &Path) -> String {
    let key = plain(path);
    let (Ok(inner), Some(name)) = (path.strip_prefix(SCRATCH), path.file_name()) else {
        return key;
    };
    let mut parts = inner.components();
    let Some(folder) = parts.next().filter(|_| parts.count() > 1) else { return key };
    if MEMORY.with_borrow(|files| files.contains_key(&key)) {
        return key;
    }
    let flat = plain(&Path::new(SCRATCH).join(folder).join(name));
    if MEMORY.with_borrow(|files| files.contains_key(&flat)) { flat } else { key }
}

fn keys_below(folder: &Path) -> Vec<String> {
    let start = format!("{}/", plain(folder).trim_end_matches('/'));
    let mut keys = match start.starts_with(SCRATCH) {
        true => MEMORY.with_borrow(|files| files.keys().cloned().collect()),
        false => storage().map(|storage| storage.keys()).unwrap_or_default(),
    };
    keys.retain(|key| key.starts_with(&start));
    keys
}

/// The numbers at the start of an entry, and the rest of it.
fn fields(entry: &str) -> Option<(SystemTime, u64, &str)> {
    let [FORMAT, millis, length, body] = entry.splitn(4, ':').collect::<Vec<_>>()[..] else {
        return None;
    };
    let time = UNIX_EPOCH.checked_add(Duration::from_millis(millis.parse().ok()?))?;
    Some((time, length.parse().ok()?, body))
}

fn entry_at(path: &Path) -> Option<String> {
    storage().ok()?.get(&key_of(path))
}

fn in_memory(path: &Path) -> Option<Rc<[u8]>> {
    let key = key_of(path);
    MEMORY.with_borrow(|files| files.get(&key).cloned())
}

/// Whether `path` is a file.
pub fn is_file(path: &Path) -> bool {
    length(path).is_some()
}

/// Whether `path` is a folder.
pub fn is_folder(path: &Path) -> bool {
    !keys_below(path).is_empty()
}

/// Whether anything has that name.
pub fn exists(path: &Path) -> bool {
    is_file(path) || is_folder(path)
}

/// Whether a file at `path` outlasts the tab.
pub fn is_lasting(path: &Path) -> bool {
    !key_of(path).starts_with(SCRATCH)
}

/// A path as its user knows it: without the folders that only the page's storage has.
pub fn shown(path: &Path) -> String {
    let whole = path.to_string_lossy();
    if let Some(rest) = whole.strip_prefix(SCRATCH) {
        return rest.split_once('/').map_or("the files", |(_, name)| name).to_owned();
    }
    match whole.strip_prefix("/browser") {
        Some("" | "/") => "this browser’s storage".to_owned(),
        Some(rest) if rest.starts_with('/') => rest[1..].to_owned(),
        _ => whole.into_owned(),
    }
}

/// All that is directly in `folder`, sorted by name.
pub fn entries(folder: &Path) -> Vec<PathBuf> {
    let (whole, mut found) = (plain(folder), BTreeSet::new());
    for key in keys_below(folder) {
        let name = key[whole.len()..].split('/').find(|name| !name.is_empty());
        found.extend(name.map(|name| folder.join(name)));
    }
    found.into_iter().collect()
}

/// When a lasting file was last written.
pub fn changed_at(path: &Path) -> Option<SystemTime> {
    fields(&entry_at(path)?).map(|(time, ..)| time)
}

/// A file's length in bytes.
pub fn length(path: &Path) -> Option<u64> {
    if let Some(bytes) = in_memory(path) {
        return Some(bytes.len() as u64);
    }
    let entry = entry_at(path)?;
    Some(fields(&entry).map_or(entry.len() as u64, |(_, length, _)| length))
}

/// `path` from the root, whether or not it is there.
pub fn absolute(path: &Path) -> Option<PathBuf> {
    Some(key_of(path).into())
}

/// The one name of something that is there.
pub fn canonical(path: &Path) -> Option<PathBuf> {
    absolute(path).filter(|path| exists(path))
}

/// All of a file.
pub fn read(path: &Path) -> io::Result<Vec<u8>> {
    if let Some(bytes) = in_memory(path) {
        return Ok(bytes.to_vec());
    }
    let entry = entry_at(path).ok_or_else(missing)?;
    let unpack = || {
        let (_, length, body) = fields(&entry)?;
        let bytes = zlib::unpack(&BASE64_STANDARD.decode(body).ok()?, length).ok()?;
        (bytes.len() as u64 == length).then_some(bytes)
    };
    unpack().ok_or_else(|| {
        io::Error::other(cause!(
            "browsers-copy-is-damaged",
            "the browser's copy is damaged, or of a later format"
        ))
    })
}

/// Deletes a file, or a folder with all that is in it.
pub fn remove(path: &Path) -> io::Result<()> {
    for key in keys_below(path).into_iter().chain([plain(path)]) {
        MEMORY.with_borrow_mut(|files| files.remove(&key));
        storage()?.remove(&key);
    }
    Ok(())
}

pub(crate) fn is_missing(path: &Path) -> bool {
    !exists(path)
}

pub(crate) fn open(path: &Path) -> io::Result<impl Read> {
    read(path).map(Cursor::new)
}

/// If there is no room for all of it under the new name, it stays whole under the old.
pub(crate) fn rename(from: &Path, to: &Path) -> io::Result<()> {
    if is_file(from) {
        copy(from, to)?;
    }
    let start = plain(from).len() + 1;
    for key in keys_below(from) {
        copy(key.as_ref(), &to.join(&key[start..])).inspect_err(|_| _ = remove(to))?;
    }
    remove(from)
}

pub(crate) fn create(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let (key, storage) = (plain(path), storage()?);
    if key.starts_with(SCRATCH) {
        MEMORY.with_borrow_mut(|files| files.insert(key, bytes.into()));
        return Ok(());
    }
    let body = BASE64_STANDARD.encode(zlib::pack(bytes, 3)?);
    let millis = storage.now().duration_since(UNIX_EPOCH).unwrap_or_default().as_millis();
    let entry = format!("{FORMAT}:{millis}:{}:{body}", bytes.len());
    storage.set(&key, &entry).map_err(io::Error::other)
}

pub(crate) fn append(path: &Path, bytes: &[u8]) -> io::Result<()> {
    create(path, &[&read(path)?, bytes].concat())
}

pub(crate) fn unique_number() -> u64 {
    storage().map_or(0, |storage| storage.random())
}

/// There are no links here.
pub(crate) fn far_end(path: &Path) -> PathBuf {
    path.to_owned()
}

pub(crate) fn replace(
    path: &Path,
    bytes: &[u8],
    keep_old: impl FnOnce(&Path) -> io::Result<()>,
) -> io::Result<()> {
    keep_old(path)?;
    create(path, bytes)
}

/// An entry is copied as it stands, so that one which cannot be read can still be set aside.
pub(crate) fn copy(from: &Path, to: &Path) -> io::Result<()> {
    match entry_at(from) {
        Some(entry) if is_lasting(to) => {
            storage()?.set(&plain(to), &entry).map_err(io::Error::other)
        }
        _ => create(to, &read(from)?),
    }
}

/// A folder for files that are needed only for as long as this lasts.
#[derive(Debug)]
pub struct Scratch(PathBuf);

impl Scratch {
    /// A new, empty one. A save may name a file in it, so no later one takes the same name.
    pub fn new() -> io::Result<Self> {
        Ok(Self(format!("{SCRATCH}{:08x}", storage()?.random() as u32).into()))
    }

    pub(crate) fn inside(_: &Path) -> io::Result<Self> {
        Self::new()
    }

    /// Where it is.
    pub fn path(&self) -> &Path {
        &self.0
    }
}

impl Drop for Scratch {
    fn drop(&mut self) {
        _ = remove(&self.0);
    }
}

/// Holds a file for this tab, by writing the tab's name in the lock file.
#[derive(Debug)]
pub(crate) struct Lock(Option<PathBuf>);

impl Lock {
    /// A page cannot wait. It need not: a write is over before a person can change tabs.
    pub(crate) fn wait_for(_: &Path) -> io::Result<Self> {
        Ok(Self(None))
    }

    /// None if a tab that is still open holds it.
    pub(crate) fn take(lock_file: &Path) -> Option<Self> {
        let storage = storage().ok()?;
        if read(lock_file).is_ok_and(|holder| storage.is_open(&String::from_utf8_lossy(&holder))) {
            return None;
        }
        let written = create(lock_file, storage.tab().as_bytes());
        Some(Self(written.ok().map(|()| lock_file.to_owned())))
    }
}

impl Drop for Lock {
    fn drop(&mut self) {
        if let Some(lock_file) = &self.0 {
            _ = remove(lock_file);
        }
    }
}

#[cfg(test)]
mod tests;
