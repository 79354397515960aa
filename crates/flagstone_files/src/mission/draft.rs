//! The editor's unsaved work, kept until it is saved or given up.

use std::{
    path::{Path, PathBuf},
    sync::Arc,
};

use flagstone_rules::Mission;
use flagstone_text::{Cause, cause};
use serde::{Deserialize, Serialize};

use super::{kinds::kinds, read, write::mission_text};
use crate::io::{
    disk::{self, Lock},
    error::FileError,
    source::{Source, check_format, read_bytes},
    store,
};

const FORMAT: i64 = 1;
const EXTENSION: &str = "draft";

#[derive(Serialize, Deserialize)]
struct Stored {
    format: i64,
    file: Option<String>,
    original: Option<String>,
    mission: String,
}

/// A mission with changes that its own file does not have.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Unsaved {
    /// The mission as edited, flaws and all.
    pub mission: Mission,
    /// The file that the draft was opened from or saved to, if there is one.
    pub file: Option<PathBuf>,
    /// That file's text when it was last read or written.
    pub original: Option<String>,
}

/// Where one editor keeps its unsaved work. While this lives, no other window is offered it.
#[derive(Debug)]
pub struct DraftFile {
    path: PathBuf,
    lock: Option<Lock>,
    /// What was last written to the art file, which few edits change.
    written_art: Option<Arc<[u8]>>,
}

impl DraftFile {
    /// A new name in `folder`. Nothing is written yet.
    pub fn new(folder: &Path) -> Self {
        let name = format!("{:016x}.{EXTENSION}", disk::unique_number());
        Self::at(folder.join(name))
    }

    pub(crate) fn at(path: PathBuf) -> Self {
        Self { path, lock: None, written_art: None }
    }

    /// The drafts in `folder` whose windows have closed, the latest first.
    pub fn left_in(folder: &Path) -> Vec<Self> {
        let mut paths = disk::entries(folder);
        paths.retain(|path| path.extension().is_some_and(|extension| extension == EXTENSION));
        paths.sort_by_key(|path| disk::changed_at(path));
        let mut drafts = Vec::new();
        for path in paths.into_iter().rev() {
            let mut draft = Self::at(path);
            if draft.claim() {
                drafts.push(draft);
            }
        }
        drafts
    }

    /// The work that it holds.
    pub fn read(&self) -> Result<Unsaved, FileError> {
        #[derive(Deserialize)]
        struct Header {
            format: i64,
        }
        let bytes = read_bytes(&self.path, u64::MAX)?;
        let invalid = |error: serde_json::Error| {
            FileError::because(
                &self.path,
                cause!(
                    "not-a-valid-draft",
                    "not a valid draft: {error}",
                    error = error.to_string()
                ),
            )
        };
        let header: Header = serde_json::from_slice(&bytes).map_err(invalid)?;
        check_format(header.format, FORMAT)
            .map_err(|cause| FileError::because(&self.path, cause))?;
        let stored: Stored = serde_json::from_slice(&bytes).map_err(invalid)?;
        let text = Source::of_text("its mission", stored.mission);
        let (mut mission, _) = read::read(&text, kinds())
            .map_err(|error| FileError::because(&self.path, Cause::of(&error)))?;
        if let Some(art) = &mut mission.scenery.art {
            art.contents = disk::read(&self.art_path()).ok().map(Arc::from);
        }
        Ok(Unsaved { mission, file: stored.file.map(PathBuf::from), original: stored.original })
    }

    /// Keeps `work`, in place of what was kept before, with any art that its mission
    /// [carries](crate::carried_art).
    pub fn write(&mut self, work: &Unsaved) -> Result<(), FileError> {
        self.claim();
        self.write_art(work.mission.scenery.art.as_ref().and_then(|art| art.contents.as_ref()))?;
        // The next start may be in another folder. A name that is not text is asked for again.
        let file = work.file.as_deref().and_then(disk::absolute);
        let stored = Stored {
            format: FORMAT,
            file: file.and_then(|file| file.into_os_string().into_string().ok()),
            original: work.original.clone(),
            mission: mission_text(&work.mission, None),
        };
        let bytes =
            serde_json::to_vec(&stored).map_err(|error| FileError::new(&self.path, error))?;
        store::replace(&self.path, &bytes).map_err(|error| store::cannot_write(&self.path, error))
    }

    fn art_path(&self) -> PathBuf {
        self.path.with_extension("art")
    }

    fn write_art(&mut self, contents: Option<&Arc<[u8]>>) -> Result<(), FileError> {
        let path = self.art_path();
        let written = match contents {
            Some(contents) if self.written_art.as_ref() != Some(contents) => {
                store::replace(&path, contents)
            }
            None if disk::exists(&path) => disk::remove(&path),
            _ => Ok(()),
        };
        written.map_err(|error| store::cannot_write(&path, error))?;
        self.written_art = contents.cloned();
        Ok(())
    }

    /// Deletes what was kept. It may be written again later.
    pub fn clear(&mut self) {
        self.written_art = None;
        _ = disk::remove(&self.art_path());
        _ = disk::remove(&self.path);
        self.lock = None;
        _ = disk::remove(&store::lock_path(&self.path));
    }

    /// False if another window holds it.
    fn claim(&mut self) -> bool {
        if self.lock.is_none() {
            self.lock = Lock::take(&store::lock_path(&self.path));
        }
        self.lock.is_some()
    }
}
