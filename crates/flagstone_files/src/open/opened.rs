//! Reading a board in whatever format it comes.

use std::path::Path;

use flagstone_rules::{Flaw, Mission, NoRoom, OwnArt, Placement, Pos};
use flagstone_text::{Cause, Phrase, cause};

use super::format::{Format, other_picture};
use crate::{
    import::{
        ldtk,
        marks::{self, Mark},
        moving_ai,
        options::ReadOptions,
        picture, sanity_checks,
        survey::{ImportSummary, Survey},
        text, tiled, vtt, watabou,
    },
    io::{
        archive, disk,
        error::{FileError, Flags, printable},
        source::{MAX_BYTES, Source, read_bytes},
        store,
    },
    mission::{
        campaign::{BuiltIn, built_in_missions},
        kinds::{kinds, plain_enemy, plain_hero},
        read::{self, Spans},
    },
    save::{self, file::SavedGame},
};

/// A board that has been read, with what is known of its file.
///
/// This imports a maze of plain text, and writes it as a mission file:
///
/// ```
/// use std::path::Path;
///
/// use flagstone_files::{ReadOptions, mission_text, open_bytes};
///
/// let maze = "#####\n#S..#\n###.#\n#E..#\n#####\n";
/// let opened = open_bytes(Path::new("maze.txt"), maze.as_bytes(), &ReadOptions::default())?;
/// for warning in opened.warnings() {
///     eprintln!("{warning}");
/// }
/// assert_eq!(opened.mission().board.width(), 5);
/// println!("{}", mission_text(opened.mission(), None));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
pub struct Opened {
    mission: Mission,
    save: Option<SavedGame>,
    /// Only for an import.
    import_summary: Option<ImportSummary>,
    /// Only for an import of text.
    format: Option<Format>,
    warnings: Vec<FileError>,
    has_stand_in_hero: bool,
    source: Source,
    /// Only for a mission file.
    spans: Option<Spans>,
}

/// Reads a built-in mission by its id, or a file in any format.
pub fn open(board: &Path, options: &ReadOptions) -> Result<Opened, FileError> {
    if let Some(mission) = BuiltIn::named(board) {
        return open_bytes(board, mission.text.as_bytes(), options);
    }
    if disk::is_missing(board) && board.extension().is_none() {
        let error = FileError::because(
            board,
            cause!("there-is-no-such-file-or-built", "there is no such file or built-in mission"),
        );
        return Err(error.suggest(
            &board.to_string_lossy(),
            built_in_missions().iter().map(|mission| mission.id()),
        ));
    }
    // Whatever the game has saved must open again, however long that game ran.
    let is_save = store::starts_with(board, save::format::START.as_bytes());
    open_bytes(board, &read_bytes(board, if is_save { u64::MAX } else { MAX_BYTES })?, options)
}

/// Reads `bytes` as the contents of the file at `path`.
pub fn open_bytes(path: &Path, bytes: &[u8], options: &ReadOptions) -> Result<Opened, FileError> {
    let opened = read_any(path, bytes, options)?;
    if let Some(cause) = unused_option(&opened, options) {
        return Err(FileError::because(path, cause));
    }
    match opened.mission.flaws().first() {
        Some(flaw) if !options.allow_flaws => Err(opened.locate(flaw)),
        _ => Ok(opened),
    }
}

/// A choice that the file's format has no use for is refused, lest it seem to have been followed.
fn unused_option(opened: &Opened, options: &ReadOptions) -> Option<Cause> {
    if options.start.is_some() && opened.import_summary.is_none() {
        Some(cause!("only-imported-map-can-be", "only an imported map can be given a start"))
    } else if options.names_floor() && opened.marks().is_empty() {
        Some(cause!(
            "this-board-has-no-layers",
            "this board has no layers or properties to name as its floor"
        ))
    } else if !options.legend.is_empty() && !opened.takes_legend() {
        Some(cause!("only-text-maze-can-be", "only a text maze can be given a legend"))
    } else {
        None
    }
}

fn read_any(path: &Path, bytes: &[u8], options: &ReadOptions) -> Result<Opened, FileError> {
    if bytes.starts_with(picture::SIGNATURE) {
        let source = Source::of_text(path, String::new());
        return import(picture::read(&source, bytes, options)?, source, None, options);
    }
    if bytes.starts_with(archive::SIGNATURE) {
        return Err(FileError::because(
            path,
            cause!("this-is-zip-file-not", "this is a zip file, not one board"),
        )
        .flags(Flags::other("`play` and `check` take a campaign")));
    }
    if let Some(name) = other_picture(bytes) {
        return Err(FileError::because(
            path,
            cause!("this-is-a-picture", "this is a {name} picture", name),
        )
        .advise(cause!("save-it-as-png", "save it as PNG")));
    }
    let source = Source::decode(path, save::format::without_unwritten_end(bytes))?;
    if source.text.trim().is_empty() {
        return Err(source.error(cause!("the-file-is-empty", "the file is empty")));
    }
    let format = Format::of(&source)?;
    let survey = match format {
        Format::Mission => {
            let (mission, spans) = read::read(&source, kinds())?;
            return Ok(Opened { spans: Some(spans), ..Opened::new(mission, source) });
        }
        Format::Save => {
            let save = save::file::read(&source)?;
            let mission = save.game().table().mission().clone();
            return Ok(Opened { save: Some(save), ..Opened::new(mission, source) });
        }
        Format::Maze => text::read(&source, options)?,
        Format::MovingAi => Survey::new(
            moving_ai::read_map(&source)?,
            cause!("moving-ai-walls", "`T`, `W`, `@` and `O`"),
        ),
        Format::Tiled => tiled::survey::read(&source, options)?,
        Format::Ldtk => ldtk::survey::read(&source, options)?,
        Format::Vtt => vtt::read(&source)?,
        Format::Watabou => watabou::read(&source)?,
    };
    import(survey, source, Some(format), options)
}

/// Puts the survey's pieces down, and a hero if it has none.
fn import(
    mut survey: Survey,
    source: Source,
    format: Option<Format>,
    options: &ReadOptions,
) -> Result<Opened, FileError> {
    if let Some(start) = options.start {
        survey.start_at(start, &source)?;
    }
    let (mut mission, mut import_summary) = survey.finish(&source);
    let has_stand_in_hero = mission.heroes.is_empty();
    if has_stand_in_hero {
        mission
            .heroes
            .extend(import_summary.likely_start.map(|at| Placement::new(plain_hero(), at)));
        let Some(at) = import_summary.likely_start.or_else(|| mission.add_hero(plain_hero()).ok())
        else {
            let error = source.error(cause!(
                "board-has-no-free-floor",
                "the board has no free floor for a hero to stand on"
            ));
            return Err(error.advise(cause!(
                "its-walls-are-taken",
                "its walls are taken to be {walls}",
                walls = import_summary.walls
            )));
        };
        let warning = source.error(cause!(
            "board-has-no-hero-so",
            "the board has no hero, so one was placed at {at}",
            at
        ));
        import_summary.warnings.push(warning.flags(Flags::other("--start X,Y puts it elsewhere")));
    }
    // A Moving AI map cannot hold a hero or be misread, so there is nothing to warn its author of.
    if format == Some(Format::MovingAi) {
        import_summary.warnings.clear();
    } else {
        import_summary.warnings.extend(sanity_checks::warn_of_a_shut_in_start(&mission, &source));
    }
    let warnings = std::mem::take(&mut import_summary.warnings);
    Ok(Opened {
        import_summary: Some(import_summary),
        format,
        warnings,
        has_stand_in_hero,
        ..Opened::new(mission, source)
    })
}

impl Opened {
    fn new(mission: Mission, source: Source) -> Self {
        Self {
            mission,
            save: None,
            import_summary: None,
            format: None,
            warnings: Vec::new(),
            has_stand_in_hero: false,
            source,
            spans: None,
        }
    }

    /// Makes later warnings and errors name `path` as the file.
    pub(crate) fn named(mut self, path: std::path::PathBuf) -> Self {
        self.source.path = path;
        self
    }

    /// Gives the mission `art` in place of what it names, or else no art and a warning.
    pub(crate) fn replace_art(&mut self, art: Result<OwnArt, FileError>) {
        if let Err(cause) = &art {
            self.warnings.push(self.source.error(cause!(
                "its-art-is-left-out",
                "its art is left out: {cause}",
                cause
            )));
        }
        self.mission.scenery.art = art.ok();
    }

    /// The mission; for a save, the one that its game began from.
    pub fn mission(&self) -> &Mission {
        &self.mission
    }

    /// The mission, to keep.
    pub fn into_mission(self) -> Mission {
        self.mission
    }

    /// The mission without a stand-in hero, unless its other pieces showed where that belongs.
    pub fn as_authored(&self) -> Mission {
        let mut mission = self.mission.clone();
        mission.heroes.retain(|_| {
            !self.has_stand_in_hero
                || self.import_summary.as_ref().is_some_and(|it| it.likely_start.is_some())
        });
        mission
    }

    /// Whether there is a saved game to take.
    pub fn is_save(&self) -> bool {
        self.save.is_some()
    }

    /// The saved game, if the file was one and it has not been taken.
    pub fn save(&self) -> Option<&SavedGame> {
        self.save.as_ref()
    }

    /// The game, if the file was a save.
    pub fn take_save(&mut self) -> Option<SavedGame> {
        self.save.take()
    }

    /// What was skipped or made up on the way.
    pub fn warnings(&self) -> &[FileError] {
        &self.warnings
    }

    /// What an import took for walls and for the start, in a line. None for a mission or a save.
    pub fn summary(&self) -> Option<String> {
        Some(printable(self.summary_cause()?.english()))
    }

    /// [`summary`](Self::summary), in no language.
    pub fn summary_phrase(&self) -> Option<Phrase> {
        self.summary_cause().map(Phrase::from)
    }

    fn summary_cause(&self) -> Option<Cause> {
        let ImportSummary { walls, start, .. } = self.import_summary.as_ref()?;
        let walls = if walls.is_empty() { cause!("no-walls", "none") } else { walls.clone() };
        let start = start.clone().unwrap_or_else(|| cause!("none-is-marked", "none is marked"));
        Some(cause!("import-summary", "walls: {walls}; start: {start}", walls, start))
    }

    /// Why an import that names pictures is not drawn with them.
    pub fn art_note(&self) -> Option<String> {
        Some(printable(self.art_note_cause()?.english()))
    }

    /// [`art_note`](Self::art_note), in no language.
    pub fn art_note_phrase(&self) -> Option<Phrase> {
        self.art_note_cause().map(Phrase::from)
    }

    fn art_note_cause(&self) -> Option<Cause> {
        let cause = self.import_summary.as_ref()?.art_note.as_ref()?;
        Some(cause!(
            "so-map-is-drawn",
            "{cause}, so the map is drawn in Flagstone's own art",
            cause
        ))
    }

    /// The layers and properties of an import that are, or might be, its walls.
    pub fn marks(&self) -> &[Mark] {
        self.import_summary.as_ref().map_or(&[], |import_summary| &import_summary.marks)
    }

    /// The name, for `solid_properties`, of every tile of an import that looks like the one on `pos`.
    pub fn likeness_at(&self, pos: Pos) -> Option<String> {
        let likenesses = &self.import_summary.as_ref()?.likenesses;
        Some(marks::tile_mark((*likenesses.get(self.mission.board.index(pos)?)?)?))
    }

    /// Whether the file is a text maze, whose symbols a legend can give other meanings.
    pub fn takes_legend(&self) -> bool {
        self.format == Some(Format::Maze)
    }

    /// The names of the levels of an LDtk project or a Sokoban collection.
    pub fn levels(&self) -> &[String] {
        self.import_summary.as_ref().map_or(&[], |import_summary| &import_summary.levels)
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
        let too_many = |room: NoRoom| {
            self.source.error(cause!(
                "enemies-do-not-fit",
                "{count} enemies do not fit: {room}",
                count,
                room
            ))
        };
        self.mission.add_horde(plain_enemy(), count, seed).map_err(too_many)
    }

    /// A flaw of this mission as an error in its file, on its line where the format has one.
    pub fn locate(&self, flaw: &Flaw) -> FileError {
        match self.spans.as_ref().and_then(|spans| spans.of(flaw.part())) {
            Some(span) => self.source.error_at(span, Cause::of(flaw)),
            None => self.source.error(Cause::of(flaw)),
        }
    }
}
