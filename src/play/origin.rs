//! Where a game comes from.

use std::path::PathBuf;

use flagstone_files::{BuiltIn, FileError, Opened, ReadOptions, SavedGame};
use flagstone_rules::{Difficulty, Game, Upgrade};
use flagstone_text::{Cause, cause};

/// Where a game came from, which decides what its end leads to.
#[derive(Clone, Debug)]
pub(crate) enum Origin {
    /// A campaign's mission: its id, after the campaign's and a `/` unless that is the built-in one.
    Campaign(String),
    /// A file, which is watched for changes.
    File(BoardFile),
    /// The editor. It is not saved.
    PlayTest,
    Other,
}

impl Origin {
    pub(crate) fn campaign(&self) -> Option<&str> {
        match self {
            Self::Campaign(id) => Some(id),
            Self::File(_) | Self::PlayTest | Self::Other => None,
        }
    }
}

/// A board's file, and how to read it again.
#[derive(Clone, Debug, Default)]
pub(crate) struct BoardFile {
    pub(crate) path: PathBuf,
    pub(crate) options: ReadOptions,
    /// Goblins to scatter over it.
    pub(crate) horde: usize,
    /// To give the party, beside any that the mission does.
    pub(crate) upgrades: Vec<Upgrade>,
    pub(crate) difficulty: Option<Difficulty>,
}

impl BoardFile {
    /// The game in a file that has been read: a new one, or for a save the one saved.
    pub(crate) fn game(&self, mut opened: Opened, seed: u64) -> Result<(Game, Origin), FileError> {
        if let Some(save) = opened.take_save() {
            if self.horde > 0 {
                return Err(FileError::because(
                    &self.path,
                    cause!("enemies-cannot-be-added", "enemies cannot be added to a saved game"),
                ));
            }
            if !self.upgrades.is_empty() {
                return Err(FileError::because(
                    &self.path,
                    cause!("upgrades-cannot-be-added", "upgrades cannot be added to a saved game"),
                ));
            }
            if self.difficulty.is_some() {
                return Err(FileError::because(
                    &self.path,
                    cause!("saved-game-keeps-its-difficulty", "a saved game keeps its difficulty"),
                ));
            }
            return Ok(resume(save));
        }
        if self.horde > 0 {
            opened.add_horde(self.horde, seed)?;
        }
        let mut mission = opened.into_mission().at_difficulty(self.difficulty.unwrap_or_default());
        mission.upgrades.extend(&self.upgrades);
        match Game::new(mission, seed) {
            Ok(game) => Ok((game, self.origin())),
            Err(flaw) => Err(FileError::because(&self.path, Cause::of(&flaw))),
        }
    }

    fn origin(&self) -> Origin {
        match BuiltIn::named(&self.path) {
            Some(mission) if self.horde == 0 && self.upgrades.is_empty() => {
                Origin::Campaign(mission.id().to_owned())
            }
            Some(_) => Origin::Other,
            None => Origin::File(self.clone()),
        }
    }
}

pub(super) fn resume(save: SavedGame) -> (Game, Origin) {
    let (game, campaign) = save.into_parts();
    (game, campaign.map_or(Origin::Other, Origin::Campaign))
}
