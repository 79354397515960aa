//! Finding a mission's own art, carrying it in the mission, and keeping it beside the mission's file.

use std::{path::Path, sync::Arc};

use flagstone_rules::{Mission, OwnArt};
use flagstone_text::cause;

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

/// Reads the art that a mission carries or the art file that it names, or draws the map that it names.
pub fn load_art(art: &OwnArt) -> Result<Artwork, FileError> {
    let path = Path::new(&art.file);
    if let Some(contents) = &art.contents {
        return file::from_bytes("the mission's art".as_ref(), contents);
    }
    if !disk::is_file(path) {
        return Err(FileError::because(path, cause!("the-file-is-missing", "the file is missing")));
    }
    if is_art_file(path) {
        return file::from_bytes(path, &read_bytes(path, MAX_UNPACKED)?);
    }
    draw_map(&Source::read(path)?, art.level.as_deref())
}

pub(crate) fn is_art_file(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension == file::EXTENSION)
}

pub(crate) fn draw_map(source: &Source, level: Option<&str>) -> Result<Artwork, FileError> {
    match Format::of(source) {
        Ok(Format::Tiled) => tiled::drawing::draw(source),
        Ok(Format::Ldtk) => ldtk::drawing::draw(source, level),
        Ok(Format::Vtt) => vtt::draw(source),
        _ => Err(source
            .error(cause!("this-is-no-art-file", "this is no art file, and no map with pictures"))),
    }
}

/// `art` with its contents, so that a save or a draft of its mission needs no other file.
/// It fails only if the art cannot be read.
pub fn carried_art(art: &OwnArt) -> Result<OwnArt, FileError> {
    let (mut carried, path) = (art.clone(), Path::new(&art.file));
    carried.contents = Some(contents_of(art)?);
    if !disk::is_lasting(path) {
        let name = Path::new(path.file_name().unwrap_or_default());
        carried.file = disk::absolute(name).unwrap_or_default().to_string_lossy().into_owned();
    }
    Ok(carried)
}

fn contents_of(art: &OwnArt) -> Result<Arc<[u8]>, FileError> {
    match &art.contents {
        Some(contents) => Ok(contents.clone()),
        None => Ok(file::to_bytes(art.file.as_ref(), &load_art(art)?)?.into()),
    }
}

/// Before a mission is saved as `path`: writes its art to a file of the same name beside that, and
/// has the mission name it. After an error the mission is as it was.
pub fn keep_art(mission: &mut Mission, path: &Path) -> Result<(), FileError> {
    let Some(art) = &mut mission.scenery.art else { return Ok(()) };
    let target =
        disk::absolute(path).unwrap_or_else(|| path.to_owned()).with_extension(file::EXTENSION);
    if art.contents.is_none() && Path::new(&art.file) == target {
        return Ok(());
    }
    let bytes = contents_of(art)?;
    if !disk::read(&target).is_ok_and(|there| there == *bytes) {
        let check = |path: &Path| archive::unpack(path, &read_bytes(path, MAX_UNPACKED)?).map(drop);
        store::write(&target, &bytes, Existing::SetAside, check)?;
    }
    (art.file, art.level, art.contents) = (target.to_string_lossy().into_owned(), None, None);
    Ok(())
}
