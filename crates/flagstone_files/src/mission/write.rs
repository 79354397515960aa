//! Writing a mission's file.

use std::path::Path;

use flagstone_rules::{Mission, OwnArt};
use flagstone_text::cause;

use super::{kinds::kinds, merge::merge, read, to_toml::to_toml};
use crate::io::{
    disk,
    error::FileError,
    source::{MAX_BYTES, Source},
    store::{self, Existing},
};

/// The mission as a file. Given the text that it was read from, that text's comments, order and
/// spelling are kept wherever the mission has not changed.
pub fn mission_text(mission: &Mission, original: Option<&str>) -> String {
    match original {
        Some(original) => merge(original, mission),
        None => to_toml(mission),
    }
}

/// Writes a mission atomically and returns its text. The file that was there is kept as the
/// previous copy; one that is not a mission that this release can read is left alone.
pub fn save_mission(
    path: &Path,
    mission: &Mission,
    original: Option<&str>,
) -> Result<String, FileError> {
    write(path, mission, original, Existing::Protect)
}

/// Like [`save_mission`], but whatever was there is kept under a name of its own, which no later save
/// replaces: `NAME.overwritten-N`, or `NAME.unreadable-N` if it is no mission.
pub fn overwrite_mission(
    path: &Path,
    mission: &Mission,
    original: Option<&str>,
) -> Result<String, FileError> {
    if disk::is_file(path) && check(path).is_ok() {
        store::keep_a_copy(path).map_err(|error| store::cannot_write(path, error))?;
    }
    write(path, mission, original, Existing::SetAside)
}

/// Whether `path` holds anything other than `known`, the text last read from it or written to it.
/// A file that has gone holds nothing.
pub fn has_changed(path: &Path, known: Option<&str>) -> bool {
    disk::is_file(path) && !Source::read(path).is_ok_and(|source| Some(&*source.text) == known)
}

/// Art in or below the mission's own folder is named from there, so that both can be moved together.
fn text_in_folder(path: &Path, mission: &Mission, original: Option<&str>) -> String {
    let whole = disk::absolute(path).unwrap_or_default();
    let within = |art: &OwnArt| {
        Some(Path::new(&art.file).strip_prefix(whole.parent()?).ok()?.to_str()?.replace('\\', "/"))
    };
    let Some(name) = mission.scenery.art.as_ref().and_then(within) else {
        return mission_text(mission, original);
    };
    let mut mission = mission.clone();
    if let Some(art) = &mut mission.scenery.art {
        art.file = name;
    }
    mission_text(&mission, original)
}

fn write(
    path: &Path,
    mission: &Mission,
    original: Option<&str>,
    existing: Existing,
) -> Result<String, FileError> {
    let text = text_in_folder(path, mission, original);
    if text.len() as u64 > MAX_BYTES {
        return Err(FileError::because(
            path,
            cause!(
                "mission-would-be-over-limit",
                "the mission would be over the limit of {limit} MB",
                limit = MAX_BYTES >> 20
            ),
        ));
    }
    // Writing the same text again would only push the previous copy out.
    if disk::is_file(path) && !has_changed(path, Some(&text)) {
        return Ok(text);
    }
    store::write(path, text.as_bytes(), existing, check)?;
    Ok(text)
}

fn check(path: &Path) -> Result<(), FileError> {
    read::read(&Source::read(path)?, kinds()).map(drop)
}
