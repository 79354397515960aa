//! Where each kind of a player's files is kept.

use std::path::{Path, PathBuf};

use super::message_file;

/// The places of a player's settings, progress, saves, missions, campaigns and drafts.
#[derive(Clone, Debug)]
pub struct PlayerFiles {
    data: PathBuf,
    config: PathBuf,
}

impl PlayerFiles {
    /// With the settings in the folder `config`, and all else in `data`. They may be the same.
    pub fn new(data: impl Into<PathBuf>, config: impl Into<PathBuf>) -> Self {
        Self { data: data.into(), config: config.into() }
    }

    /// The folder of all but the settings.
    pub fn data(&self) -> &Path {
        &self.data
    }

    /// The file of settings.
    pub fn settings(&self) -> PathBuf {
        self.config.join("settings.toml")
    }

    /// The file of progress in the built-in campaign and the Descent.
    pub fn progress(&self) -> PathBuf {
        self.data.join("progress.toml")
    }

    /// The file of progress in the campaign that has this id.
    pub fn progress_in(&self, campaign: &str) -> PathBuf {
        self.campaigns().join(format!("{campaign}.progress.toml"))
    }

    /// The save of the game that was played last.
    pub fn autosave(&self) -> PathBuf {
        self.data.join("autosave.save")
    }

    /// The folder of named saves and unfinished games.
    pub fn saves(&self) -> PathBuf {
        self.data.join("saves")
    }

    /// The folder of other people's campaigns: for each a folder, and a file of progress beside it.
    pub fn campaigns(&self) -> PathBuf {
        self.data.join("campaigns")
    }

    /// The folder of the rooms that the player has joined, a file for each.
    pub fn rooms(&self) -> PathBuf {
        self.data.join("rooms")
    }

    /// The folder of the player's own translations.
    pub fn languages(&self) -> PathBuf {
        self.data.join(message_file::FOLDER)
    }

    /// The folder of the editor's unsaved work.
    pub fn drafts(&self) -> PathBuf {
        self.data.join("drafts")
    }

    /// The folder of the player's own missions.
    pub fn missions(&self) -> PathBuf {
        self.data.join("missions")
    }
}
