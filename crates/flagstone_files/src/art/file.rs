//! The art file: a zip of `art.json` and the pictures, as `0.png`, `1.png` and so on.
//!
//! In a campaign, a picture that several art files have lies once beside them. Each then has
//! `0.shared` in place of `0.png`, which holds that file's name.

use std::{collections::HashMap, path::Path};

use flagstone_text::{Cause, cause};
use serde::{Deserialize, Serialize};

use super::{
    art_builder::MAX_PIXELS,
    artwork::{ArtContents, Artwork},
    bitmap::Bitmap,
};
use crate::io::{
    archive::{self, Entry, MAX_UNPACKED},
    disk,
    error::FileError,
    file_names::is_within,
    source::{check_format, read_bytes},
};

pub(crate) const EXTENSION: &str = "art";
const FORMAT: i64 = 1;
const LAYOUT: &str = "art.json";

#[derive(Serialize, Deserialize)]
struct File<L> {
    format: i64,
    layout: L,
}

pub(crate) fn to_bytes(path: &Path, art: &Artwork) -> Result<Vec<u8>, FileError> {
    let fail = |error: &dyn std::error::Error| {
        FileError::because(
            path,
            cause!("cannot-be-written", "cannot be written: {error}", error = error.to_string()),
        )
    };
    let layout = serde_json::to_vec(&File { format: FORMAT, layout: &art.layout });
    let mut entries = vec![(LAYOUT.to_owned(), layout.map_err(|error| fail(&error))?)];
    for (index, picture) in art.pictures.iter().enumerate() {
        entries.push((format!("{index}.png"), picture.to_png().map_err(|error| fail(&error))?));
    }
    archive::pack(path, &entries)
}

/// Whether `name` is that of a picture that art files share.
pub(crate) fn is_shared_picture(name: &str) -> bool {
    let number = name.strip_prefix("shared-").and_then(|rest| rest.strip_suffix(".png"));
    number.is_some_and(|number| number.parse::<u32>().is_ok())
}

/// Takes each picture that several art files of one folder have out of them, and adds it beside them.
pub(crate) fn share_pictures(files: &mut Vec<Entry>) -> Result<(), FileError> {
    let folder_of = |name: &str| name[..name.rfind('/').map_or(0, |slash| slash + 1)].to_owned();
    let (mut arts, mut users) = (Vec::new(), HashMap::<_, usize>::new());
    for (index, (name, bytes)) in files.iter().enumerate() {
        if Path::new(name).extension().is_some_and(|extension| extension == EXTENSION) {
            let entries = archive::unpack(name.as_ref(), bytes)?;
            for (_, picture) in entries.iter().filter(|(inner, _)| inner != LAYOUT) {
                *users.entry((folder_of(name), picture.clone())).or_default() += 1;
            }
            arts.push((index, entries));
        }
    }
    let mut shared: Vec<(String, Vec<u8>)> = Vec::new();
    for (index, mut entries) in arts {
        for (inner, picture) in &mut entries {
            let key = (folder_of(&files[index].0), picture.clone());
            if users.get(&key).is_some_and(|&count| count > 1) {
                let number = shared.iter().position(|other| *other == key).unwrap_or(shared.len());
                if number == shared.len() {
                    shared.push(key);
                }
                *inner = inner.replace(".png", ".shared");
                *picture = format!("shared-{number}.png").into_bytes();
            }
        }
        files[index].1 = archive::pack(files[index].0.as_ref(), &entries)?;
    }
    for (number, (folder, picture)) in shared.into_iter().enumerate() {
        files.push((format!("{folder}shared-{number}.png"), picture));
    }
    Ok(())
}

/// Puts the pictures that the art file at `path` shares back among its entries.
fn fetch_shared(path: &Path, entries: &mut [Entry]) -> Result<(), FileError> {
    let folder = Path::new(".").join(path.parent().unwrap_or(Path::new("")));
    let mut bytes_left = MAX_UNPACKED;
    for (inner, contents) in entries.iter_mut().filter(|(inner, _)| inner.ends_with(".shared")) {
        let name = String::from_utf8_lossy(contents).into_owned();
        let file = folder.join(&name);
        if !is_shared_picture(&name) || !disk::is_file(path) || !is_within(&file, &folder) {
            return Err(FileError::because(
                path,
                cause!("picture-that-it-shares", "a picture that it shares is not in its folder"),
            ));
        }
        (*inner, *contents) = (inner.replace(".shared", ".png"), read_bytes(&file, bytes_left)?);
        bytes_left -= contents.len() as u64;
    }
    Ok(())
}

pub(crate) fn from_bytes(path: &Path, bytes: &[u8]) -> Result<Artwork, FileError> {
    let mut entries = archive::unpack(path, bytes)?;
    fetch_shared(path, &mut entries)?;
    let fail = |cause: Cause| FileError::because(path, cause);
    let invalid = |error: serde_json::Error| {
        fail(cause!(
            "not-valid-art-file",
            "not a valid art file: {error}",
            error = error.to_string()
        ))
    };
    let find = |wanted: &str| {
        entries.iter().find(|(name, _)| name == wanted).map(|(_, contents)| contents)
    };
    let text = find(LAYOUT).ok_or_else(|| {
        fail(cause!("not-art-file-it-has", "not an art file: it has no {name}", name = LAYOUT))
    })?;
    let header: File<serde::de::IgnoredAny> = serde_json::from_slice(text).map_err(invalid)?;
    check_format(header.format, FORMAT).map_err(fail)?;
    let file: File<ArtContents> = serde_json::from_slice(text).map_err(invalid)?;
    let (mut pictures, mut pixels_left) = (Vec::new(), MAX_PIXELS);
    while let Some(bytes) = find(&format!("{}.png", pictures.len())) {
        let picture =
            Bitmap::decode(bytes, pixels_left).map_err(|error| fail(error.of_a_maps_picture()))?;
        pixels_left -= picture.pixels.len() as u64;
        pictures.push(picture);
    }
    Artwork::new(file.layout, pictures).map_err(fail)
}
