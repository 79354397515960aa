//! The art file: a zip of `art.json` and the pictures, as `0.png`, `1.png` and so on.

use std::path::Path;

use serde::{Deserialize, Serialize};

use super::{
    artwork::{Artwork, Layout},
    bitmap::Bitmap,
    easel::MAX_PIXELS,
};
use crate::io::{archive, error::FileError, source::check_format};

pub(crate) const EXTENSION: &str = "art";
const FORMAT: i64 = 1;
const LAYOUT: &str = "art.json";

#[derive(Serialize, Deserialize)]
struct File<L> {
    format: i64,
    layout: L,
}

pub(crate) fn to_bytes(path: &Path, art: &Artwork) -> Result<Vec<u8>, FileError> {
    let fail =
        |error: &dyn std::error::Error| FileError::new(path, format!("cannot be written: {error}"));
    let layout = serde_json::to_vec(&File { format: FORMAT, layout: &art.layout });
    let mut entries = vec![(LAYOUT.to_owned(), layout.map_err(|error| fail(&error))?)];
    for (index, picture) in art.pictures.iter().enumerate() {
        entries.push((format!("{index}.png"), picture.to_png().map_err(|error| fail(&error))?));
    }
    archive::pack(path, &entries)
}

pub(crate) fn from_bytes(path: &Path, bytes: &[u8]) -> Result<Artwork, FileError> {
    let entries = archive::unpack(path, bytes)?;
    let fail = |cause: String| FileError::new(path, cause);
    let invalid = |error| fail(format!("not a valid art file: {error}"));
    let find = |wanted: &str| {
        entries.iter().find(|(name, _)| name == wanted).map(|(_, contents)| contents)
    };
    let text = find(LAYOUT).ok_or_else(|| fail(format!("not an art file: it has no {LAYOUT}")))?;
    let header: File<serde::de::IgnoredAny> = serde_json::from_slice(text).map_err(invalid)?;
    check_format(header.format, FORMAT).map_err(fail)?;
    let file: File<Layout> = serde_json::from_slice(text).map_err(invalid)?;
    let (mut pictures, mut pixels_left) = (Vec::new(), MAX_PIXELS);
    while let Some(bytes) = find(&format!("{}.png", pictures.len())) {
        let picture = Bitmap::decode(bytes, pixels_left).map_err(fail)?;
        pixels_left -= picture.pixels.len() as u64;
        pictures.push(picture);
    }
    Artwork::new(file.layout, pictures).map_err(fail)
}
