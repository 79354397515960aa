//! From TOML to a mission's scenery.

use std::sync::LazyLock;

use flagstone_rules::{Landmark, OwnArt, Room, Scenery};
use flagstone_text::cause;
use serde::Deserialize;

use super::fields::{Field, Fields};
use crate::io::{disk, error::FileError};

/// What a mission may name. The rest of that file is the window's.
#[derive(Deserialize)]
struct Known {
    setting: Vec<Named>,
    landmark: Vec<Named>,
}

#[derive(Deserialize)]
struct Named {
    id: String,
}

static KNOWN: LazyLock<Known> = LazyLock::new(|| {
    toml::from_str(include_str!("../../../../assets/scenery/environments.toml"))
        .expect("the tests read the built-in settings")
});

pub(super) fn read_scenery(fields: Fields<'_>) -> Result<Scenery, FileError> {
    let mut scenery = Scenery::default();
    scenery.setting = fields.optional("setting", read_setting)?;
    for entry in fields.list("rooms")? {
        let fields = entry.table(&["symbol", "setting"])?;
        let room = read_room(fields.need("symbol")?)?;
        if scenery.rooms.insert(room, read_setting(fields.need("setting")?)?).is_some() {
            return Err(entry.error(cause!(
                "in-rooms-is-given-twice",
                "in `rooms`, `{symbol}` is given twice",
                symbol = room.symbol()
            )));
        }
    }
    scenery.landmark = fields.optional("landmark", read_landmark)?;
    scenery.art = fields.optional("art", read_art)?;
    Ok(scenery)
}

fn read_id(field: Field<'_>, what: &str, known: &[Named]) -> Result<String, FileError> {
    let choices: Vec<_> = known.iter().map(|named| (named.id.as_str(), &named.id)).collect();
    field.choice(what, &choices).cloned()
}

fn read_setting(field: Field<'_>) -> Result<String, FileError> {
    read_id(field, "setting", &KNOWN.setting)
}

pub(super) fn read_room(field: Field<'_>) -> Result<Room, FileError> {
    let symbol = field.text().map_err(|_| {
        let error = field.must_be(cause!(
            "rooms-symbol-in-quotes-like",
            "a room's symbol in quotes, like \"b\""
        ));
        match field.tiles() {
            Ok(_) => error.advise(cause!(
                "for-tiles-scene-has-steps",
                "for tiles, a scene has `steps_on`, like steps_on = [[6, 3]]"
            )),
            Err(_) => error,
        }
    })?;
    let room = symbol.parse().ok().and_then(Room::new);
    room.ok_or_else(|| {
        field.error(cause!(
            "rooms-symbol-is-or-one",
            "a room's symbol is `.` or one letter from a to z"
        ))
    })
}

fn read_landmark(field: Field<'_>) -> Result<Landmark, FileError> {
    let fields = field.table(&["kind", "at"])?;
    let kind = read_id(fields.need("kind")?, "landmark", &KNOWN.landmark)?;
    Ok(Landmark::new(kind, fields.need("at")?.pos()?))
}

/// Reads the `art` key. The path is made absolute, so that a save or a draft finds the art too.
fn read_art(field: Field<'_>) -> Result<OwnArt, FileError> {
    let fields = field.table(&["file", "level", "at"])?;
    let (name, source) = (fields.need("file")?.text()?, field.source());
    let whole = disk::absolute(&source.path_of(name)).filter(|_| source.path.file_name().is_some());
    let mut art =
        OwnArt::new(whole.map_or(name.to_owned(), |path| path.to_string_lossy().into_owned()));
    art.level = fields.optional("level", Field::text)?.map(str::to_owned);
    art.at = fields.optional("at", Field::pos)?.unwrap_or_default();
    Ok(art)
}
