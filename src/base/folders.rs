//! Where the player's own files are: settings, progress, saves and missions.

use std::path::{Path, PathBuf};

use bevy::prelude::*;
use flagstone_files::{PlayerFiles, disk};
use flagstone_text::Phrase;

use crate::platform::system;

#[derive(Resource, Clone, Debug, Deref)]
pub(crate) struct Folders {
    home: PathBuf,
    #[deref]
    files: PlayerFiles,
}

impl Folders {
    pub(crate) fn of_user() -> Self {
        let [home, data, config] = system::folders();
        Self { home, files: PlayerFiles::new(data, config) }
    }

    #[cfg(test)]
    pub(crate) fn under(root: &Path) -> Self {
        Self { home: root.to_owned(), files: PlayerFiles::new(root, root) }
    }

    pub(crate) fn home(&self) -> &Path {
        &self.home
    }

    pub(crate) fn reports(&self) -> PathBuf {
        self.data().join("reports")
    }
}

/// The files in `folder` with one of `extensions`, in any letter case, sorted by name.
pub(crate) fn files_in(folder: &Path, extensions: &[&str]) -> Vec<PathBuf> {
    let is_wanted = |path: &PathBuf| {
        let extension = path.extension().unwrap_or_default();
        extensions.iter().any(|wanted| extension.eq_ignore_ascii_case(wanted))
            && disk::is_file(path)
    };
    disk::entries(folder).into_iter().filter(is_wanted).collect()
}

/// A path as a player is told it. In a browser that may be a few words.
pub(crate) fn shown_path(path: &Path) -> Phrase {
    Phrase::authored(disk::shown(path))
}
