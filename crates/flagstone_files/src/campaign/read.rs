//! A campaign: a manifest and its missions, compiled in, in a folder or in a zip file.

use std::{
    path::{Path, PathBuf},
    sync::Arc,
};

use flagstone_rules::OwnArt;
use flagstone_text::cause;

use super::unzip;
use crate::io::message_file::{self, MessageFile};
use crate::{
    art,
    import::options::ReadOptions,
    io::{
        archive::{self, Entry},
        disk::{self, Scratch},
        error::FileError,
        file_names::{find_below, is_within},
        source::{Source, check_confined},
        store,
    },
    mission::{
        campaign::MANIFEST,
        manifest::{Chapter, Manifest},
    },
    open::{
        opened::{Opened, open},
        own_art::{draw_map, is_art_file},
    },
};

/// A campaign whose manifest has been read.
#[derive(Clone, Debug)]
pub struct Campaign {
    pub(super) manifest: Manifest,
    pub(super) home: Home,
    warnings: Vec<FileError>,
}

#[derive(Clone, Debug)]
pub(super) enum Home {
    BuiltIn,
    Folder(PathBuf),
    /// A zip file, and where it lies unpacked for as long as this lasts.
    Unpacked(PathBuf, Arc<Scratch>),
}

impl Campaign {
    /// The one that ships with the game.
    pub fn built_in() -> Self {
        Self::new(MANIFEST.clone(), Home::BuiltIn)
    }

    pub(super) fn new(manifest: Manifest, home: Home) -> Self {
        Self { manifest, home, warnings: Vec::new() }
    }

    /// Whether `path` is a campaign's folder, its manifest or a zip file.
    pub fn is_at(path: &Path) -> bool {
        let sets = |source: &Source, key| {
            source.text.lines().any(|line| line.trim_start_matches([' ', '[']).starts_with(key))
        };
        let is_manifest = || {
            path.file_name().is_some_and(|name| name.eq_ignore_ascii_case(Manifest::FILE))
                && disk::is_file(path)
                && Source::read(path)
                    .is_ok_and(|source| sets(&source, "missions") && !sets(&source, "board"))
        };
        is_zip(path)
            || (disk::is_folder(path) && disk::is_file(&manifest_path(path)))
            || is_manifest()
    }

    /// Reads the manifest of what [`is_at`](Self::is_at) takes, and makes its missions ready to be read.
    pub fn open(path: &Path) -> Result<Self, FileError> {
        if !is_zip(path) {
            let file = manifest_path(path);
            let folder = file.parent().unwrap_or(Path::new("")).to_owned();
            check_confined(&file, Some(&folder))?;
            return Ok(Self::new(Manifest::read(&file)?, Home::Folder(folder)));
        }
        let unzip::Unzipped { manifest, entries, warnings } = unzip::unzip(path)?;
        let failed = |error| {
            FileError::because(
                path,
                cause!("cannot-be-unpacked", "cannot be unpacked: {error}", error),
            )
        };
        let folder = Scratch::new().map_err(failed)?;
        write_entries(folder.path(), &entries).map_err(failed)?;
        Ok(Self { manifest, home: Home::Unpacked(path.to_owned(), Arc::new(folder)), warnings })
    }

    /// Only the manifest, for a list. It unpacks nothing else of a zip file.
    pub fn manifest_at(path: &Path) -> Result<Manifest, FileError> {
        if is_zip(path) { unzip::manifest_in(path) } else { Ok(Self::open(path)?.manifest) }
    }

    /// Its id, its name and its missions.
    pub fn manifest(&self) -> &Manifest {
        &self.manifest
    }

    /// What was passed over as it was opened.
    pub fn warnings(&self) -> &[FileError] {
        &self.warnings
    }

    /// The translations of its story, from its `languages` folder. The built-in campaign's are the game's own.
    pub fn message_files(&self) -> Vec<Result<MessageFile, FileError>> {
        let folder = match &self.home {
            Home::BuiltIn => return Vec::new(),
            Home::Folder(folder) => Path::new(".").join(folder),
            Home::Unpacked(_, folder) => folder.path().to_owned(),
        };
        MessageFile::all_within(&find_below(&folder, message_file::FOLDER.as_ref()), Some(&folder))
    }

    /// What to call a mission's file, in a message.
    pub fn place_of(&self, chapter: &Chapter) -> PathBuf {
        match &self.home {
            Home::BuiltIn => chapter.id().into(),
            Home::Folder(path) | Home::Unpacked(path, _) => path.join(&chapter.file),
        }
    }

    /// Reads one of its missions, and nothing from outside the campaign. An archive's mission that
    /// names other art is refused; a folder's is read without that art, and with a warning.
    pub fn mission(&self, chapter: &Chapter, options: &ReadOptions) -> Result<Opened, FileError> {
        let place = self.place_of(chapter);
        let folder = match &self.home {
            Home::BuiltIn => return open(&place, options),
            Home::Folder(folder) => Path::new(".").join(folder),
            Home::Unpacked(_, folder) => folder.path().to_owned(),
        };
        let path = find_below(&folder, chapter.file.as_ref());
        if !is_within(&path, &folder) {
            return Err(FileError::because(
                place,
                cause!(
                    "campaign-lists-this-mission-but",
                    "the campaign lists this mission, but its folder does not hold it"
                ),
            ));
        }
        let mut opened =
            open(&path, options).map_err(|error| error.about(&place))?.named(place.clone());
        if opened.mission_source().is_none() {
            return Err(FileError::because(
                place,
                cause!("this-is-not-mission-file", "this is not a mission file"),
            ));
        }
        let Some(mut art) = opened.mission().scenery.art.clone() else { return Ok(opened) };
        let whole = disk::absolute(&folder).unwrap_or_default();
        if let Ok(name) = Path::new(&art.file).strip_prefix(&whole) {
            art.file = find_below(&whole, name).to_string_lossy().into_owned();
        }
        let file = Path::new(&art.file);
        if !disk::exists(file) || (is_art_file(file) && is_within(file, &folder)) {
            opened.replace_art(Ok(art));
        } else if matches!(self.home, Home::Unpacked(..)) {
            return Err(FileError::because(
                place,
                cause!("its-art-is-not-art", "its art is not an art file in the archive"),
            ));
        } else {
            opened.replace_art(draw_within(art, &folder));
        }
        Ok(opened)
    }
}

/// A map names tilesets and pictures in its turn, so it is drawn now, while those can be checked.
fn draw_within(mut art: OwnArt, folder: &Path) -> Result<OwnArt, FileError> {
    let path = Path::new(&art.file);
    check_confined(path, Some(folder))?;
    if !disk::is_file(path) {
        return Err(FileError::because(
            path,
            cause!("this-is-not-ordinary-file", "this is not an ordinary file"),
        ));
    }
    let mut map = Source::read(path)?;
    map.confined_to = Some(folder.to_owned());
    art.contents = Some(art::file::to_bytes(path, &draw_map(&map, art.level.as_deref())?)?.into());
    Ok(art)
}

fn is_zip(path: &Path) -> bool {
    store::starts_with(path, archive::SIGNATURE)
}

fn manifest_path(path: &Path) -> PathBuf {
    if disk::is_folder(path) { find_below(path, Manifest::FILE.as_ref()) } else { path.to_owned() }
}

pub(super) fn write_entries(folder: &Path, entries: &[Entry]) -> std::io::Result<()> {
    for (name, contents) in entries {
        disk::create(&folder.join(name), contents)?;
    }
    Ok(())
}
