//! A saved game on the disk.

use std::path::{Path, PathBuf};

use flagstone_rules::{Game, Mission, Seat, Snapshot};
use flagstone_text::cause;

use super::format::{self, ArtPlace, Labels};
use crate::io::{
    disk,
    error::FileError,
    source::{Source, read_bytes},
    store::{self, Existing, previous_copy},
};

/// A game read from a save.
///
/// ```
/// # use flagstone_files::{Existing, SavedGame, built_in_missions};
/// # use flagstone_rules::Game;
/// # let folder = tempfile::tempdir()?;
/// # let path = folder.path().join("mine.save");
/// let game = Game::new(built_in_missions()[0].mission(), 7)?;
/// SavedGame::write(&path, game.table().mission(), game.snapshot(), None, Existing::Protect)?;
///
/// let (resumed, _) = SavedGame::read(&path)?.into_parts();
/// assert_eq!(resumed.seed(), 7);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct SavedGame {
    game: Game,
    pub(super) labels: Labels,
}

impl SavedGame {
    /// Reads a save, and checks that its events lead to its state.
    pub fn read(path: &Path) -> Result<Self, FileError> {
        read(&read_source(path)?)
    }

    /// Reads a save, or else its previous copy. The error says what was wrong with the save itself.
    pub fn read_or_previous(path: &Path) -> (Option<Self>, Option<FileError>) {
        store::read_or_previous(path, Self::read)
    }

    /// Writes a self-contained save atomically, keeping the one before as the previous copy. It holds
    /// the mission's art if the mission [carries](crate::carried_art) that.
    pub fn write(
        path: &Path,
        mission: &Mission,
        game: Snapshot,
        campaign: Option<&str>,
        existing: Existing,
    ) -> Result<(), FileError> {
        Self::write_with_seats(path, mission, game, campaign, &[Seat::ENEMIES], existing)
    }

    /// Like [`write`](Self::write), for a game in which the computer plays `computer_seats`.
    pub fn write_with_seats(
        path: &Path,
        mission: &Mission,
        game: Snapshot,
        campaign: Option<&str>,
        computer_seats: &[Seat],
        existing: Existing,
    ) -> Result<(), FileError> {
        let mut labels = Labels { campaign: campaign.map(str::to_owned), ..Labels::default() };
        labels.set_computer_seats(computer_seats);
        let bytes = format::whole(&labels, mission, &game, ArtPlace::InTheSave);
        store(path, &bytes.map_err(|error| FileError::new(path, error.0))?, existing)
    }

    /// Keeps a self-contained copy at `path`, or under a numbered name if another file is there.
    /// False if it was there already.
    pub fn add_as(&self, path: &Path) -> Result<bool, FileError> {
        let labels = Labels { id: None, ..self.labels.clone() };
        let bytes = format::whole(
            &labels,
            self.game.table().mission(),
            &self.game.snapshot(),
            ArtPlace::InTheSave,
        );
        store::add(path, &bytes.map_err(|error| FileError::new(path, error.0))?)
    }

    /// The game.
    pub fn game(&self) -> &Game {
        &self.game
    }

    /// The seats that the computer was playing.
    pub fn computer_seats(&self) -> &[Seat] {
        self.labels.computer_seats.as_deref().unwrap_or(&[Seat::ENEMIES])
    }

    /// The game, and the id of the built-in mission that it is a game of.
    pub fn into_parts(self) -> (Game, Option<String>) {
        (self.game, self.labels.campaign)
    }
}

pub(super) fn store(path: &Path, bytes: &[u8], existing: Existing) -> Result<(), FileError> {
    let check = |path: &Path| format::parse(&read_source(path)?, |_| None).map(drop);
    store::write(path, bytes, existing, check)
}

fn read_source(path: &Path) -> Result<Source, FileError> {
    let bytes = read_bytes(path, if disk::is_file(path) { u64::MAX } else { 0 })?;
    Source::decode(path, format::without_unwritten_end(&bytes))
}

/// Where the autosave at `path` that has this id keeps its art.
pub(super) fn art_path(path: &Path, id: &str) -> PathBuf {
    path.with_file_name(format!("autosave-{}.art", store::file_stem(id)))
}

pub(crate) fn read(source: &Source) -> Result<SavedGame, FileError> {
    let previous = previous_copy(&source.path);
    match format::parse(source, |id| disk::read(&art_path(&source.path, id)).ok()) {
        Ok((game, labels)) => Ok(SavedGame { game, labels }),
        Err(error) if disk::is_file(&previous) => Err(error.advise(cause!(
            "save-before-it-is",
            "the save before it is {path}",
            path = previous.display()
        ))),
        Err(error) => Err(error),
    }
}
