//! Saved games.

use std::{collections::BTreeMap, path::Path};

use flagstone_rules::{Game, Kind, Mission, Snapshot};
use serde::{Deserialize, Serialize};

use crate::{
    Existing, FileError, mission, mission_text, previous_copy,
    source::{Source, check_format, read_bytes},
    store,
};

const FORMAT: i64 = 1;

/// How every save begins.
pub(crate) const START: &str = r#"{"format":"#;

#[derive(Serialize, Deserialize)]
struct SaveFile {
    format: i64,
    /// The built-in mission's id, for campaign progress.
    campaign: Option<String>,
    /// As a mission file.
    mission: String,
    /// The statistics as they were, since a later release may change them.
    kinds: Vec<Kind>,
    game: Snapshot,
}

/// A game read from a save.
#[derive(Clone, Debug)]
pub struct SavedGame {
    game: Game,
    campaign: Option<String>,
}

impl SavedGame {
    /// Reads a save, and checks that its events lead to its state.
    pub fn read(path: &Path) -> Result<Self, FileError> {
        read(&Source::decode(path, &read_bytes(path, if path.is_file() { u64::MAX } else { 0 })?)?)
    }

    /// Reads a save, or else its previous copy. The error says what was wrong with the save itself.
    pub fn read_or_previous(path: &Path) -> (Option<Self>, Option<FileError>) {
        store::read_or_previous(path, Self::read)
    }

    /// Writes a self-contained save atomically, keeping the one before as the previous copy.
    pub fn write(
        path: &Path,
        mission: &Mission,
        game: Snapshot,
        campaign: Option<&str>,
        existing: Existing,
    ) -> Result<(), FileError> {
        let kinds: BTreeMap<_, _> =
            mission.pieces().map(|(_, piece)| (&piece.kind.id, &*piece.kind)).collect();
        let file = SaveFile {
            format: FORMAT,
            campaign: campaign.map(str::to_owned),
            mission: mission_text(mission, None),
            kinds: kinds.into_values().cloned().collect(),
            game,
        };
        let mut bytes = serde_json::to_vec(&file).map_err(|error| FileError::new(path, error))?;
        bytes.push(b'\n');
        store::write(path, &bytes, existing, |path| Self::read(path).map(drop))
    }

    /// The game.
    pub fn game(&self) -> &Game {
        &self.game
    }

    /// The game, and the id of the built-in mission that it is a game of.
    pub fn into_parts(self) -> (Game, Option<String>) {
        (self.game, self.campaign)
    }
}

pub(crate) fn read(source: &Source) -> Result<SavedGame, FileError> {
    parse(source).map_err(|error| match previous_copy(&source.path) {
        previous if previous.is_file() => {
            error.help(format!("the save before it is {}", previous.display()))
        }
        _ => error,
    })
}

fn parse(source: &Source) -> Result<SavedGame, FileError> {
    #[derive(Deserialize)]
    struct Header {
        format: i64,
    }
    let damaged = |error: serde_json::Error| match error.is_eof() {
        true => source.error(format!("the save is cut off: {error}")),
        false => source.error(format!("not a valid save: {error}")),
    };
    let header: Header = serde_json::from_str(&source.text).map_err(damaged)?;
    check_format(header.format, FORMAT).map_err(|cause| source.error(cause))?;
    let file: SaveFile = serde_json::from_str(&source.text).map_err(damaged)?;
    let inner = Source::of_text("its mission", file.mission);
    let inconsistent =
        |cause: &dyn std::fmt::Display| source.error(format!("the save is inconsistent: {cause}"));
    let kinds = file.kinds.into_iter().collect();
    let (mission, _) = mission::read::read(&inner, &kinds).map_err(|error| inconsistent(&error))?;
    let game = Game::resume(mission, file.game).map_err(|error| inconsistent(&error))?;
    Ok(SavedGame { game, campaign: file.campaign })
}
