//! Finding a mission's own art, and keeping it beside the mission.

use std::path::Path;

use flagstone_rules::{Mission, OwnArt};

use super::format::Format;
use crate::{
    art::{artwork::Artwork, file},
    import::{ldtk, tiled, vtt},
    io::{
        archive::{self, MAX_UNPACKED},
        disk,
        error::FileError,
        source::{Source, read_bytes},
        store::{self, Existing},
    },
};

/// Reads an art file, or draws the map that `art` names.
pub fn load_art(art: &OwnArt) -> Result<Artwork, FileError> {
    let path = Path::new(&art.file);
    if !disk::is_file(path) {
        return Err(FileError::new(path, "the file is missing"));
    }
    if path.extension().is_some_and(|extension| extension == file::EXTENSION) {
        return file::from_bytes(path, &read_bytes(path, MAX_UNPACKED)?);
    }
    let source = Source::read(path)?;
    match Format::of(&source) {
        Ok(Format::Tiled) => tiled::drawing::draw(&source),
        Ok(Format::Ldtk) => ldtk::drawing::draw(&source, art.level.as_deref()),
        Ok(Format::Vtt) => vtt::draw(&source),
        _ => Err(source.error("this is no art file, and no map with pictures")),
    }
}

/// Before a mission is saved as `path`: writes its art to a file beside that, and has the mission
/// name it. After an error the mission is as it was.
pub fn keep_art(mission: &mut Mission, path: &Path) -> Result<(), FileError> {
    let Some(art) = &mut mission.scenery.art else { return Ok(()) };
    let target =
        disk::absolute(path).unwrap_or_else(|| path.to_owned()).with_extension(file::EXTENSION);
    let kept = Path::new(&art.file);
    if kept.parent() == target.parent() && kept.extension() == target.extension() {
        return Ok(());
    }
    let bytes = file::to_bytes(&target, &load_art(art)?)?;
    if !disk::read(&target).is_ok_and(|there| there == bytes) {
        let check = |path: &Path| archive::unpack(path, &read_bytes(path, MAX_UNPACKED)?).map(drop);
        store::write(&target, &bytes, Existing::SetAside, check)?;
    }
    (art.file, art.level) = (target.to_string_lossy().into_owned(), None);
    Ok(())
}
