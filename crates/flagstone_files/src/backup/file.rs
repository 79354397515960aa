//! The backup format: a zip of the player's files as they lie in the data folder, with the settings
//! and `flagstone-backup.toml`, which has the format's number.

use std::path::{Path, PathBuf};

use flagstone_text::cause;
use serde::Deserialize;

use crate::{
    io::{
        archive::{self, Entry, MAX_UNPACKED},
        disk::{self, Scratch},
        error::FileError,
        folders::PlayerFiles,
        source::{Source, check_format, read_bytes},
        store::{self, Existing, file_stem},
    },
    profile::settings::Settings,
};

const FORMAT: i64 = 1;
const MARKER: &str = "flagstone-backup.toml";
/// Of folders in folders. It also ends a circle of symbolic links.
const DEEPEST: usize = 12;

/// A backup that has been read. One file of progress, of settings or of a draft counts as one too.
#[derive(Debug)]
pub struct Backup {
    /// Laid out as a data folder is.
    folder: Scratch,
}

impl Backup {
    /// Writes all of `files` as one, and returns how many it holds. A file there that is no backup is
    /// left alone.
    pub fn write(files: &PlayerFiles, path: &Path) -> Result<usize, FileError> {
        let mut entries = vec![(MARKER.to_owned(), format!("format = {FORMAT}\n").into_bytes())];
        let mut wanted = vec![files.settings(), files.progress(), files.autosave()];
        wanted.extend(
            disk::entries(files.data()).into_iter().filter(|file| has_extension(file, "art")),
        );
        for folder in
            [files.saves(), files.missions(), files.campaigns(), files.drafts(), files.languages()]
        {
            wanted.extend(files_below(&folder));
        }
        for file in wanted.iter().filter(|file| disk::is_file(file) && !is_whole_backup(file)) {
            let name = file
                .strip_prefix(files.data())
                .unwrap_or(file.file_name().unwrap_or_default().as_ref());
            entries
                .push((name.to_string_lossy().replace('\\', "/"), read_bytes(file, MAX_UNPACKED)?));
        }
        let check = |path: &Path| unzip(path).map(drop);
        store::write(path, &archive::pack(path, &entries)?, Existing::Protect, check)?;
        Ok(entries.len() - 1)
    }

    /// Whether `path` is a backup, zipped or not, or one file of progress, of settings or of a draft.
    pub fn is_at(path: &Path) -> bool {
        is_whole_backup(path) || unzipped_at(path).is_some() || place_of_lone_file(path).is_some()
    }

    /// Reads what [`is_at`](Self::is_at) takes.
    pub fn open(path: &Path) -> Result<Self, FileError> {
        let entries = if let Some(name) = place_of_lone_file(path) {
            vec![(name.to_string_lossy().replace('\\', "/"), read_bytes(path, MAX_UNPACKED)?)]
        } else if let Some(folder) = unzipped_at(path) {
            below_marker(path, entries_of(&folder)?)?
        } else {
            unzip(path)?
        };
        let folder = Scratch::new().map_err(|error| {
            FileError::because(
                path,
                cause!("cannot-be-unpacked", "cannot be unpacked: {error}", error),
            )
        })?;
        for (name, contents) in &entries {
            folder.put(name, contents)?;
        }
        Ok(Self { folder })
    }

    pub(super) fn files(&self) -> PlayerFiles {
        PlayerFiles::new(self.folder.path(), self.folder.path())
    }
}

pub(super) fn has_extension(path: &Path, extension: &str) -> bool {
    path.extension().is_some_and(|own| own.eq_ignore_ascii_case(extension))
}

/// Every file in `folder` or below, but for previous copies, locks and what is hidden.
pub(super) fn files_below(folder: &Path) -> Vec<PathBuf> {
    let (mut found, mut waiting) = (Vec::new(), vec![(folder.to_owned(), 0)]);
    while let Some((folder, depth)) = waiting.pop() {
        for path in disk::entries(&folder) {
            let is_hidden =
                path.file_name().is_some_and(|name| name.to_string_lossy().starts_with('.'));
            if is_hidden || has_extension(&path, "bak") || has_extension(&path, "lock") {
                continue;
            }
            if disk::is_file(&path) {
                found.push(path);
            } else if depth < DEEPEST {
                waiting.push((path, depth + 1));
            }
        }
    }
    found
}

pub(super) fn entries_of(folder: &Path) -> Result<Vec<Entry>, FileError> {
    let mut entries = Vec::new();
    for file in files_below(folder) {
        let name = file.strip_prefix(folder).unwrap_or(&file).to_string_lossy().replace('\\', "/");
        entries.push((name, read_bytes(&file, MAX_UNPACKED)?));
    }
    Ok(entries)
}

fn is_marker(name: &str) -> bool {
    name.rsplit('/').next() == Some(MARKER)
}

/// Ours have the marker first, so even one that is cut short is known.
fn is_whole_backup(path: &Path) -> bool {
    const FIRST_NAME_AT: usize = 30;
    let has_marker = || {
        let markers = read_bytes(path, MAX_UNPACKED)
            .and_then(|bytes| archive::unpack_only(path, &bytes, is_marker));
        markers.is_ok_and(|markers| !markers.is_empty())
    };
    store::starts_with(path, archive::SIGNATURE)
        && (store::head(path, FIRST_NAME_AT + MARKER.len())
            .is_some_and(|head| head.ends_with(MARKER.as_bytes()))
            || has_marker())
}

/// Safari unpacks a zip file as it downloads it.
fn unzipped_at(path: &Path) -> Option<PathBuf> {
    let folder = if path.ends_with(MARKER) { path.parent()? } else { path };
    disk::is_file(&folder.join(MARKER)).then(|| Path::new(".").join(folder))
}

fn unzip(path: &Path) -> Result<Vec<Entry>, FileError> {
    below_marker(path, archive::unpack(path, &read_bytes(path, MAX_UNPACKED)?)?)
}

/// Checks the format, and names the entries from the marker's folder.
fn below_marker(path: &Path, entries: Vec<Entry>) -> Result<Vec<Entry>, FileError> {
    #[derive(Deserialize)]
    struct Marker {
        format: i64,
    }
    let markers = entries.iter().filter(|(name, _)| is_marker(name));
    let (name, text) = markers.min_by_key(|(name, _)| name.len()).ok_or_else(|| {
        FileError::because(path, cause!("this-is-not-backup", "this is not a backup"))
    })?;
    let marker: Marker = toml::from_str(&Source::decode(path, text)?.text).map_err(|_| {
        FileError::because(path, cause!("its-is-damaged", "its {name} is damaged", name = MARKER))
    })?;
    check_format(marker.format, FORMAT).map_err(|cause| FileError::because(path, cause))?;
    let top = name[..name.len() - MARKER.len()].to_owned();
    let below = |(name, contents): Entry| Some((name.strip_prefix(&top)?.to_owned(), contents));
    Ok(entries.into_iter().filter_map(below).collect())
}

/// Where in a data folder a downloaded file belongs. A browser may have added ` (1)` to its name.
fn place_of_lone_file(path: &Path) -> Option<PathBuf> {
    /// A mission may be far larger, and need not be parsed here.
    const LARGEST: u64 = 1 << 20;
    let (files, name) = (PlayerFiles::new("", ""), path.file_name()?.to_string_lossy());
    if has_extension(path, "draft") {
        return Some(files.drafts().join(&*name));
    }
    if !has_extension(path, "toml") || disk::length(path)? > LARGEST {
        return None;
    }
    let table: toml::Table = Source::read(path).ok()?.text.parse().ok()?;
    let is_a_setting = |key: &String| {
        let defaults = toml::Table::try_from(Settings::default()).unwrap_or_default();
        defaults.contains_key(key)
            || ["difficulty", "keys", "buttons", "recent_files"].contains(&key.as_str())
    };
    if !table.contains_key("format") || table.contains_key("name") || table.contains_key("board") {
        None
    } else if table.contains_key("won") {
        Some(
            name.split_once(".progress")
                .map_or(files.progress(), |(id, _)| files.progress_in(&file_stem(id))),
        )
    } else {
        table.keys().any(is_a_setting).then(|| files.settings())
    }
}
