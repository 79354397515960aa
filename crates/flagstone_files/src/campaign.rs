//! A campaign: a manifest and its missions, compiled in, in a folder or in a zip file.

use std::{
    path::{Path, PathBuf},
    sync::Arc,
};

use crate::{
    art,
    import::options::ReadOptions,
    io::{
        archive::{self, Entry, MAX_UNPACKED},
        disk::{self, Scratch},
        error::FileError,
        source::{Source, read_bytes},
        store::{self, Existing, cannot_write},
    },
    mission::{
        campaign::MANIFEST,
        manifest::{Chapter, Manifest},
        write::mission_text,
    },
    open::{
        opened::{Opened, open},
        own_art::load_art,
    },
};

/// A campaign whose manifest has been read.
#[derive(Clone, Debug)]
pub struct Campaign {
    manifest: Manifest,
    home: Home,
}

#[derive(Clone, Debug)]
enum Home {
    BuiltIn,
    Folder(PathBuf),
    /// A zip file, and where it lies unpacked for as long as this lasts.
    Unpacked(PathBuf, Arc<Scratch>),
}

impl Campaign {
    /// The one that ships with the game.
    pub fn built_in() -> Self {
        Self { manifest: MANIFEST.clone(), home: Home::BuiltIn }
    }

    /// Whether `path` is a campaign's folder, its manifest or a zip file.
    pub fn is_at(path: &Path) -> bool {
        let is_manifest = |path: &Path| {
            let sets = |source: &Source, key| {
                source.text.lines().any(|line| line.trim_start_matches([' ', '[']).starts_with(key))
            };
            disk::is_file(path)
                && Source::read(path)
                    .is_ok_and(|source| sets(&source, "missions") && !sets(&source, "board"))
        };
        is_zip(path)
            || disk::is_file(&path.join(Manifest::FILE))
            || (path.ends_with(Manifest::FILE) && is_manifest(path))
    }

    /// Reads the manifest of what [`is_at`](Self::is_at) takes.
    pub fn open(path: &Path) -> Result<Self, FileError> {
        if !is_zip(path) {
            let file =
                if disk::is_folder(path) { path.join(Manifest::FILE) } else { path.to_owned() };
            let folder = file.parent().unwrap_or(Path::new("")).to_owned();
            return Ok(Self { manifest: Manifest::read(&file)?, home: Home::Folder(folder) });
        }
        let entries = without_top_folder(archive::unpack(path, &read_bytes(path, MAX_UNPACKED)?)?);
        let Some((_, text)) = entries.iter().find(|(name, _)| name == Manifest::FILE) else {
            return Err(FileError::new(path, format!("the archive has no {}", Manifest::FILE)));
        };
        let manifest = Manifest::parse(&Source::decode(&path.join(Manifest::FILE), text)?)?;
        let failed = |error| FileError::new(path, format!("cannot be unpacked: {error}"));
        let folder = Scratch::new().map_err(failed)?;
        write_entries(folder.path(), &entries).map_err(failed)?;
        Ok(Self { manifest, home: Home::Unpacked(path.to_owned(), Arc::new(folder)) })
    }

    /// Its id, its name and its missions.
    pub fn manifest(&self) -> &Manifest {
        &self.manifest
    }

    /// What to call a mission's file, in a message.
    pub fn place_of(&self, chapter: &Chapter) -> PathBuf {
        match &self.home {
            Home::BuiltIn => chapter.id().into(),
            Home::Folder(path) | Home::Unpacked(path, _) => path.join(&chapter.file),
        }
    }

    /// Reads one of its missions. An archive's may name no art outside that archive.
    pub fn mission(&self, chapter: &Chapter, options: &ReadOptions) -> Result<Opened, FileError> {
        let place = self.place_of(chapter);
        let folder = match &self.home {
            Home::BuiltIn => return open(&place, options),
            Home::Folder(folder) => folder.as_path(),
            Home::Unpacked(_, folder) => folder.path(),
        };
        let path = Path::new(".").join(folder).join(&chapter.file);
        if !is_within(&path, folder) {
            return Err(FileError::new(
                place,
                "the campaign lists this mission, but its folder does not hold it",
            ));
        }
        let opened = open(&path, options).map_err(|error| error.about(&place))?;
        if opened.mission_source().is_none() {
            return Err(FileError::new(place, "this is not a mission file"));
        }
        let art = opened.mission().scenery.art.as_ref().map(|art| Path::new(&art.file));
        let is_own = |art: &Path| {
            is_within(art, folder) && art.extension().is_some_and(|it| it == art::file::EXTENSION)
        };
        if matches!(self.home, Home::Unpacked(..))
            && art.is_some_and(|art| disk::exists(art) && !is_own(art))
        {
            return Err(FileError::new(place, "its art is not an art file in the archive"));
        }
        Ok(opened.named(place))
    }

    /// The manifest, the missions and their art, and nothing else. Art that cannot be read is left
    /// out, and the causes are returned.
    fn entries(&self) -> Result<(Vec<Entry>, Vec<FileError>), FileError> {
        let (mut entries, mut lost) =
            (vec![(Manifest::FILE.to_owned(), self.manifest.text().into_bytes())], Vec::new());
        for chapter in &self.manifest.chapters {
            let opened = self.mission(chapter, &ReadOptions::default())?;
            let mut mission = opened.mission().clone();
            if let Some(mut named) = mission.scenery.art.take() {
                match load_art(&named)
                    .and_then(|art| art::file::to_bytes(named.file.as_ref(), &art))
                {
                    Ok(bytes) => {
                        (named.file, named.level) =
                            (format!("{}.{}", chapter.id(), art::file::EXTENSION), None);
                        let folder = chapter
                            .file
                            .rsplit_once('/')
                            .map_or(String::new(), |(folder, _)| format!("{folder}/"));
                        entries.push((folder + &named.file, bytes));
                        mission.scenery.art = Some(named);
                    }
                    Err(cause) => lost.push(FileError::new(
                        self.place_of(chapter),
                        format!("its art is left out: {cause}"),
                    )),
                }
            }
            entries.push((
                chapter.file.clone(),
                mission_text(&mission, opened.mission_source()).into_bytes(),
            ));
        }
        Ok((entries, lost))
    }

    /// Writes it as one zip file, and returns warnings. A file there that is no zip is left alone.
    pub fn pack(&self, path: &Path) -> Result<Vec<FileError>, FileError> {
        let (entries, lost) = self.entries()?;
        let check = |path: &Path| Self::open(path).map(drop);
        store::write(path, &archive::pack(path, &entries)?, Existing::Protect, check)?;
        Ok(lost)
    }

    /// Copies it to a folder on `shelf` that is named by its id, in place of any older copy. Returns
    /// that copy, and warnings.
    pub fn install(&self, shelf: &Path) -> Result<(Self, Vec<FileError>), FileError> {
        let folder = shelf.join(&self.manifest.id);
        let is_there =
            matches!(&self.home, Home::Folder(own) if is_within(&own.join("."), &folder));
        if is_there {
            return Ok((self.clone(), Vec::new()));
        }
        let (entries, lost) = self.entries()?;
        let swap = || {
            let staging = Scratch::inside(shelf)?;
            let (new, old) = (staging.path().join("new"), staging.path().join("old"));
            write_entries(&new, &entries)?;
            if disk::exists(&folder) {
                disk::rename(&folder, &old)?;
            }
            disk::rename(&new, &folder).inspect_err(|_| _ = disk::rename(&old, &folder))
        };
        swap().map_err(|error| cannot_write(&folder, error))?;
        Ok((Self { manifest: self.manifest.clone(), home: Home::Folder(folder) }, lost))
    }
}

fn is_zip(path: &Path) -> bool {
    store::starts_with(path, archive::SIGNATURE)
}

/// Symbolic links are followed.
fn is_within(path: &Path, folder: &Path) -> bool {
    let folder = disk::canonical(&Path::new(".").join(folder));
    disk::canonical(path).is_some_and(|path| folder.is_some_and(|folder| path.starts_with(folder)))
}

/// Zipping a folder puts it on top of everything.
fn without_top_folder(entries: Vec<Entry>) -> Vec<Entry> {
    let tops = entries.iter().filter_map(|(name, _)| name.strip_suffix(Manifest::FILE));
    let top = tops
        .filter(|top| top.is_empty() || top.ends_with('/'))
        .min_by_key(|top| top.len())
        .unwrap_or_default()
        .to_owned();
    entries
        .into_iter()
        .filter_map(|(name, contents)| Some((name.strip_prefix(&top)?.to_owned(), contents)))
        .collect()
}

/// Only missions and art files are of use, so nothing else touches the disk.
fn write_entries(folder: &Path, entries: &[Entry]) -> std::io::Result<()> {
    let is_of_use =
        |name: &str| [".toml", ".art"].iter().any(|ending| name.to_lowercase().ends_with(ending));
    for (name, contents) in entries.iter().filter(|(name, _)| is_of_use(name)) {
        disk::create(&folder.join(name), contents)?;
    }
    Ok(())
}
