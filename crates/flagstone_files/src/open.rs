//! Reading a board in whatever format it comes.

use std::{fs::File, io::Read, path::Path};

use flagstone_rules::{Flaw, Mission, NoRoom};

use crate::{
    FileError, SavedGame, builtin, maze,
    mission::read::{self, Spans},
    moving_ai, save,
    source::{MAX_BYTES, Source, read_bytes},
    tmx,
};

/// Choices that a file does not make itself.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct ReadOptions {
    /// The Tiled layers whose tiles are solid. If empty, those named `walls` or `collision`.
    pub solid_layers: Vec<String>,
    /// Reads a mission with flaws too, so that the editor can mend it.
    pub allow_flaws: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Format {
    Mission,
    Maze,
    MovingAi,
    Tiled,
    Save,
}

impl Format {
    /// By what the text plainly is, then by the extension, then by the look of the text. So a
    /// mission or a save opens under any name that it was written to.
    fn of(source: &Source) -> Self {
        let extension = source.path.extension().unwrap_or_default().to_ascii_lowercase();
        let start = source.text.trim_start();
        let is_xml = start.starts_with('<');
        match extension.to_str() {
            _ if start.starts_with('{') => Self::Save,
            Some("toml") => Self::Mission,
            _ if !is_xml && start.lines().any(sets_format) => Self::Mission,
            Some("save") => Self::Save,
            Some("tmx") => Self::Tiled,
            Some("map") => Self::MovingAi,
            _ if is_xml => Self::Tiled,
            _ if start.get(..5).is_some_and(|word| word.eq_ignore_ascii_case("type ")) => {
                Self::MovingAi
            }
            _ => Self::Maze,
        }
    }
}

/// Whether this is the `format = …` line that every mission file has.
fn sets_format(line: &str) -> bool {
    let Some((key, _)) = line.split_once('=') else { return false };
    key.trim().trim_matches(['"', '\'']).eq_ignore_ascii_case("format")
}

/// A board that has been read, with what is known of its file.
#[derive(Debug)]
pub struct Opened {
    mission: Mission,
    save: Option<SavedGame>,
    warnings: Vec<FileError>,
    has_stand_in_hero: bool,
    source: Source,
    /// Only for a mission file.
    spans: Option<Spans>,
}

/// Reads a built-in mission by its id, or a file in any format.
pub fn open(board: &Path, options: &ReadOptions) -> Result<Opened, FileError> {
    let missions = builtin::built_in_missions();
    if let Some(mission) =
        missions.iter().find(|mission| board.as_os_str().eq_ignore_ascii_case(mission.id()))
    {
        return open_bytes(board, mission.text.as_bytes(), options);
    }
    if board.try_exists().is_ok_and(|exists| !exists) && board.extension().is_none() {
        let error = FileError::new(board, "there is no such file or built-in mission");
        return Err(
            error.suggest(&board.to_string_lossy(), missions.iter().map(|mission| mission.id()))
        );
    }
    // Whatever the game has saved must open again, however long that game ran.
    let mut start = [0; save::START.len()];
    let is_save = board.is_file()
        && File::open(board).and_then(|mut file| file.read_exact(&mut start)).is_ok()
        && start == save::START.as_bytes();
    open_bytes(board, &read_bytes(board, if is_save { u64::MAX } else { MAX_BYTES })?, options)
}

/// Reads `bytes` as the contents of the file at `path`.
pub fn open_bytes(path: &Path, bytes: &[u8], options: &ReadOptions) -> Result<Opened, FileError> {
    let source = Source::decode(path, save::without_unwritten_end(bytes))?;
    if source.text.trim().is_empty() {
        return Err(source.error("the file is empty"));
    }
    let (mut save, mut spans, mut warnings) = (None, None, Vec::new());
    let format = Format::of(&source);
    let mut mission = match format {
        Format::Mission => {
            let (mission, found) = read::read(&source, builtin::kinds())?;
            spans = Some(found);
            mission
        }
        Format::Save => save.insert(save::read(&source)?).game().table().mission().clone(),
        Format::Maze => maze::read(&source)?,
        Format::MovingAi => moving_ai::read_map(&source)?,
        Format::Tiled => tmx::read(&source, options, &mut warnings)?,
    };
    let has_stand_in_hero = mission.heroes.is_empty() && format != Format::Mission;
    if has_stand_in_hero {
        let at = mission.add_hero(builtin::plain_hero());
        let at =
            at.map_err(|_| source.error("the board has no free floor for a hero to stand on"))?;
        // A Moving AI map cannot hold a hero, so there is nothing to warn its author of.
        if format != Format::MovingAi {
            warnings
                .push(source.error(format!("the board has no hero, so one was placed at {at}")));
        }
    }
    let opened = Opened { mission, save, warnings, has_stand_in_hero, source, spans };
    match opened.mission.flaws().first() {
        Some(flaw) if !options.allow_flaws => Err(opened.locate(flaw)),
        _ => Ok(opened),
    }
}

impl Opened {
    /// The mission; for a save, the one that its game began from.
    pub fn mission(&self) -> &Mission {
        &self.mission
    }

    /// The mission, to keep.
    pub fn into_mission(self) -> Mission {
        self.mission
    }

    /// Whether there is a saved game to take.
    pub fn is_save(&self) -> bool {
        self.save.is_some()
    }

    /// The game, if the file was a save.
    pub fn take_save(&mut self) -> Option<SavedGame> {
        self.save.take()
    }

    /// What was skipped or made up on the way.
    pub fn warnings(&self) -> &[FileError] {
        &self.warnings
    }

    /// Whether the file had no hero, so that one was placed.
    pub fn has_stand_in_hero(&self) -> bool {
        self.has_stand_in_hero
    }

    /// The text, if the file was a mission file.
    pub fn mission_source(&self) -> Option<&str> {
        self.spans.as_ref().map(|_| self.source.text.as_str())
    }

    /// Scatters `count` goblins over the board.
    pub fn add_horde(&mut self, count: usize, seed: u64) -> Result<(), FileError> {
        let too_many =
            |room: NoRoom| self.source.error(format!("{count} enemies do not fit: {room}"));
        self.mission.add_horde(builtin::plain_enemy(), count, seed).map_err(too_many)
    }

    /// A flaw of this mission as an error in its file, on its line where the format has one.
    pub fn locate(&self, flaw: &Flaw) -> FileError {
        match self.spans.as_ref().and_then(|spans| spans.of(flaw.part())) {
            Some(span) => self.source.error_at(span, flaw),
            None => self.source.error(flaw),
        }
    }
}
