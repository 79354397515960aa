//! The save format: one JSON object, and from format 2 perhaps a line after it for each later change.
//!
//! It has types of its own, so that the rules can change theirs without breaking a save.

use std::{collections::BTreeMap, sync::Arc};

use base64::{Engine, prelude::BASE64_STANDARD};
use flagstone_rules::{self as rules, Dice, Game, Mission, ResumeError, Seat, Snapshot};
use flagstone_text::{Cause, cause};
use serde::{Deserialize, Serialize};

use super::{events::Event, kinds::Kind, state::State, words::Unsaveable};
use crate::{
    io::{
        error::FileError,
        source::{Source, check_format},
    },
    mission::{kinds::kinds, read, version, write::mission_text},
};

/// How every save begins.
pub(crate) const START: &str = r#"{"format":"#;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Format {
    Whole = 1,
    WithChanges = 2,
    /// It may hold abilities, hazards and the rest of mission format 2 as well.
    WithVerbs = 3,
    /// It may hold the smashing of furniture, and mission format 3, as well.
    WithSmashing = 4,
    /// It may hold enemies who change places or back each other, and mission format 4, as well.
    WithCrowding = 5,
}

impl Format {
    pub(super) const LATEST: Self = Self::WithCrowding;
}

#[derive(Serialize, Deserialize)]
struct SaveFile {
    format: i64,
    /// Tells an autosaved game from every other.
    #[serde(skip_serializing_if = "Option::is_none")]
    id: Option<String>,
    /// The built-in mission's id, for campaign progress.
    campaign: Option<String>,
    /// The seats that the computer plays, if those are not just the enemies'.
    #[serde(skip_serializing_if = "Option::is_none")]
    computer: Option<Vec<Seat>>,
    /// As a mission file.
    mission: String,
    /// The statistics as they were, since a later release may change them.
    kinds: Vec<Kind>,
    game: Play,
    /// The mission's own art file, in base64.
    #[serde(skip_serializing_if = "Option::is_none")]
    art: Option<String>,
}

#[derive(Serialize, Deserialize)]
struct Play {
    seed: u64,
    dice: Dice,
    state: State,
    undo: Vec<usize>,
    events: Vec<Event>,
}

#[derive(Serialize, Deserialize)]
struct Change {
    /// How many of the events so far still stand. An undo takes some back.
    keep: usize,
    events: Vec<Event>,
    dice: Dice,
    undo: Vec<usize>,
}

/// What a save says besides its game.
#[derive(Clone, Debug, Default)]
pub(super) struct Labels {
    pub(super) id: Option<String>,
    pub(super) campaign: Option<String>,
    /// None if the computer plays the enemies and nobody else.
    pub(super) computer_seats: Option<Vec<Seat>>,
}

impl Labels {
    pub(super) fn set_computer_seats(&mut self, seats: &[Seat]) {
        self.computer_seats = (seats != [Seat::ENEMIES]).then(|| seats.to_vec());
    }
}

/// Where the art goes that a mission carries.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum ArtPlace {
    InTheSave,
    /// The caller writes it, once, where a save is written after every command.
    Beside,
}

pub(super) fn art_contents(mission: &Mission) -> Option<&Arc<[u8]>> {
    mission.scenery.art.as_ref()?.contents.as_ref()
}

pub(super) fn encode_art(contents: &[u8]) -> String {
    BASE64_STANDARD.encode(contents)
}

pub(super) fn decode_art(text: &str) -> Result<Vec<u8>, Cause> {
    BASE64_STANDARD.decode(text).map_err(|_| cause!("its-art-is-damaged", "its art is damaged"))
}

/// The kinds of the pieces in play, each once.
pub(super) fn kinds_in(mission: &Mission) -> Result<Vec<Kind>, Unsaveable> {
    let kinds: BTreeMap<_, _> =
        mission.pieces().map(|(_, piece)| (&piece.kind.id, &*piece.kind)).collect();
    kinds.into_values().map(Kind::try_from).collect()
}

/// Reads a mission's file, whose pieces are of `saved_kinds`.
pub(super) fn read_mission(text: String, saved_kinds: Vec<Kind>) -> Result<Mission, Cause> {
    // A save lists only the kinds in play, and a level that was not chosen may add others.
    let built_in = kinds().iter().map(|kind| Ok(rules::Kind::clone(kind)));
    let kinds: Result<_, _> =
        saved_kinds.into_iter().map(rules::Kind::try_from).chain(built_in).collect();
    let kinds = kinds.map_err(Cause::verbatim)?;
    let read = read::read(&Source::of_text("its mission", text), &kinds);
    read.map(|(mission, _)| mission).map_err(|error| Cause::of(&error))
}

/// In the earliest format that can hold it.
pub(super) fn whole(
    labels: &Labels,
    mission: &Mission,
    game: &Snapshot,
    art_place: ArtPlace,
) -> Result<Vec<u8>, Unsaveable> {
    let art = art_contents(mission).filter(|_| art_place == ArtPlace::InTheSave);
    let kinds = kinds_in(mission)?;
    let events: Vec<_> = game.events().map(Event::try_from).collect::<Result<_, _>>()?;
    let fits_format_1 = version::format_of(mission) == 1
        && kinds.iter().all(Kind::fits_format_1)
        && events.iter().all(Event::fits_format_1);
    let fits_format_3 = version::format_of(mission) < 3 && events.iter().all(Event::fits_format_3);
    let fits_format_4 = version::format_of(mission) < 4 && events.iter().all(Event::fits_format_4);
    let format = if !fits_format_4 {
        Format::WithCrowding
    } else if !fits_format_3 {
        Format::WithSmashing
    } else if !fits_format_1 {
        Format::WithVerbs
    } else {
        Format::Whole
    };
    line(&SaveFile {
        format: format as i64,
        id: labels.id.clone(),
        campaign: labels.campaign.clone(),
        computer: labels.computer_seats.clone(),
        mission: mission_text(mission, None),
        kinds,
        game: Play {
            seed: game.seed(),
            dice: game.dice().clone(),
            state: game.try_into()?,
            undo: game.undo_points().to_vec(),
            events,
        },
        art: art.map(|contents| encode_art(contents)),
    })
}

/// The line that brings a save of `before` up to `after`.
pub(super) fn change(before: &Snapshot, after: &Snapshot) -> Result<Vec<u8>, Unsaveable> {
    let keep = after.events_shared_with(before);
    line(&Change {
        keep,
        events: after.events().skip(keep).map(Event::try_from).collect::<Result<_, _>>()?,
        dice: after.dice().clone(),
        undo: after.undo_points().to_vec(),
    })
}

fn line(value: &impl Serialize) -> Result<Vec<u8>, Unsaveable> {
    let mut bytes = serde_json::to_vec(value).map_err(Unsaveable::of)?;
    bytes.push(b'\n');
    Ok(bytes)
}

/// A power cut in mid-append can leave zeros where the last change was to go.
pub(crate) fn without_unwritten_end(bytes: &[u8]) -> &[u8] {
    let is_in = |format: Format| bytes.starts_with(format!("{START}{}", format as i64).as_bytes());
    if ![Format::WithChanges, Format::WithVerbs, Format::WithSmashing, Format::WithCrowding]
        .into_iter()
        .any(is_in)
    {
        return bytes;
    }
    &bytes[..bytes.iter().rposition(|&byte| byte != 0).map_or(0, |last| last + 1)]
}

/// `art_beside` is asked for the art of the autosave that has an id.
pub(super) fn parse(
    source: &Source,
    art_beside: impl FnOnce(&str) -> Option<Vec<u8>>,
) -> Result<(Game, Labels), FileError> {
    let (file, changes) = split(source)?;
    let inconsistent = |cause: Cause| {
        source.error(cause!("the-save-is-inconsistent", "the save is inconsistent: {cause}", cause))
    };
    let mut mission = read_mission(file.mission, file.kinds).map_err(inconsistent)?;
    if let Some(art) = &mut mission.scenery.art {
        let contents = match &file.art {
            Some(text) => Some(decode_art(text).map_err(inconsistent)?),
            None => file.id.as_deref().and_then(art_beside),
        };
        art.contents = contents.map(Arc::from);
    }
    let game =
        rebuild(mission, file.game, changes).map_err(|error| inconsistent(Cause::of(&error)))?;
    Ok((game, Labels { id: file.id, campaign: file.campaign, computer_seats: file.computer }))
}

fn split(source: &Source) -> Result<(SaveFile, Vec<Change>), FileError> {
    #[derive(Deserialize)]
    struct Header {
        format: i64,
    }
    let damaged = |error: serde_json::Error| match error.is_eof() {
        true => source.error(cause!(
            "save-is-cut-off",
            "the save is cut off: {error}",
            error = error.to_string()
        )),
        false => source.error(cause!(
            "not-a-valid-save",
            "not a valid save: {error}",
            error = error.to_string()
        )),
    };
    let json = || serde_json::Deserializer::from_str(&source.text);
    let header = Header::deserialize(&mut json()).map_err(damaged)?;
    check_format(header.format, Format::LATEST as i64).map_err(|cause| source.error(cause))?;
    let mut json = json();
    let file = SaveFile::deserialize(&mut json).map_err(damaged)?;
    if header.format == Format::Whole as i64 {
        json.end().map_err(damaged)?;
        return Ok((file, Vec::new()));
    }
    let mut changes = Vec::new();
    for change in json.into_iter() {
        match change {
            Ok(change) => changes.push(change),
            // The program was stopped while it wrote this one, so the one before is the last.
            Err(error) if error.is_eof() => break,
            Err(error) => return Err(damaged(error)),
        }
    }
    Ok((file, changes))
}

fn rebuild(mission: Mission, play: Play, changes: Vec<Change>) -> Result<Game, ResumeError> {
    let Play { seed, mut dice, state, mut undo, events } = play;
    let events = events.into_iter().map(rules::Event::from).collect();
    let game = Game::replay(mission, seed, dice.clone(), events, undo.clone())?;
    if !State::try_from(&game.snapshot()).is_ok_and(|reached| reached == state) {
        return Err(ResumeError::State);
    }
    if changes.is_empty() {
        return Ok(game);
    }
    let mut events: Vec<_> = game.history().cloned().collect();
    for change in changes {
        if change.keep > events.len() {
            return Err(ResumeError::Event(events.len() + 1));
        }
        events.truncate(change.keep);
        events.extend(change.events.into_iter().map(rules::Event::from));
        (dice, undo) = (change.dice, change.undo);
    }
    Game::replay(game.table().mission().clone(), seed, dice, events, undo)
}
