//! From a mission to tidy TOML.

use std::path::Path;

use flagstone_rules::{
    Board, Door, Hint, Item, ItemKind, Lock, Loot, Mission, Moves, Objective, Placement, Pos,
    Steps, Tile,
};
use toml_edit::{Array, DocumentMut, InlineTable, Value};

use super::{CUES, FORMAT, merge::merge, read};
use crate::{
    Existing, FileError, builtin,
    source::{MAX_BYTES, Source},
    store,
};

const TILES_PER_LINE: usize = 8;

/// The mission as a file. Given the text that it was read from, that text's comments, order and
/// spelling are kept wherever the mission has not changed.
pub fn mission_text(mission: &Mission, original: Option<&str>) -> String {
    match original {
        Some(original) => merge(original, mission),
        None => document(mission).to_string(),
    }
}

/// Writes a mission atomically and returns its text. The file that was there is kept as the
/// previous copy; one that is not a mission that this release can read is left alone.
pub fn save_mission(
    path: &Path,
    mission: &Mission,
    original: Option<&str>,
) -> Result<String, FileError> {
    let text = mission_text(mission, original);
    if text.len() as u64 > MAX_BYTES {
        return Err(FileError::new(
            path,
            format!("the mission would be over the limit of {} MB", MAX_BYTES >> 20),
        ));
    }
    let check = |path: &Path| read::read(&Source::read(path)?, builtin::kinds()).map(drop);
    store::write(path, text.as_bytes(), Existing::Protect, check)?;
    Ok(text)
}

pub(super) fn document(mission: &Mission) -> DocumentMut {
    let (board, size) = board(&mission.board);
    let rough = mission.board.positions().filter(|&pos| mission.board.is_rough(pos));
    let furniture = mission
        .furniture
        .iter()
        .map(|f| table([("kind", Some(f.kind.id().into())), ("at", Some(pos(f.at)))]));
    let entries = [
        ("format", Some(FORMAT.into())),
        ("name", Some(mission.name.as_str().into())),
        ("briefing", (!mission.briefing.is_empty()).then(|| mission.briefing.as_str().into())),
        ("moves", (mission.moves == Moves::Eight).then(|| 8.into())),
        ("fog", mission.fog.then(|| true.into())),
        ("brisk", mission.brisk.then(|| true.into())),
        ("objective", mission.objective.map(objective)),
        ("size", size),
        ("board", Some(board)),
        ("doors", list(mission.doors.iter().map(door), 1)),
        (
            "links",
            list(mission.links.iter().map(|&ends| table([("between", Some(two_tiles(ends)))])), 1),
        ),
        ("rough", list(rough.map(pos), TILES_PER_LINE)),
        ("furniture", list(furniture, 1)),
        ("items", list(mission.items.iter().map(item), 1)),
        ("heroes", list(mission.heroes.iter().map(piece), 1)),
        ("enemies", list(mission.enemies.iter().map(piece), 1)),
        ("hints", list(mission.hints.iter().map(hint), 1)),
    ];
    let mut document = DocumentMut::new();
    document.extend(entries.into_iter().filter_map(|(key, value)| Some((key, value?))));
    document
}

/// The drawing, and the size if empty rows or columns at its edge leave the drawing smaller.
fn board(board: &Board) -> (Value, Option<Value>) {
    let symbol = |tile| match tile {
        Tile::None => ' ',
        Tile::NonWalkable => '#',
        Tile::Walkable(room) => room.symbol(),
    };
    let mut text = String::new();
    for y in 0..board.height() as i32 {
        let row: String =
            (0..board.width() as i32).map(|x| symbol(board.tile(Pos::new(x, y)))).collect();
        text.extend([row.trim_end(), "\n"]);
    }
    let text = text.trim_end();
    let drawn =
        Pos::new(text.lines().map(str::len).max().unwrap_or(0) as i32, text.lines().count() as i32);
    let size = Pos::new(board.width() as i32, board.height() as i32);
    let drawing = format!("'''\n{text}\n'''").parse().expect("tile symbols need no escaping");
    (drawing, (size != drawn).then(|| pos(size)))
}

fn list(values: impl Iterator<Item = Value>, per_line: usize) -> Option<Value> {
    let mut array: Array = values.collect();
    if array.len() > per_line {
        for (index, value) in array.iter_mut().enumerate() {
            value.decor_mut().set_prefix(if index % per_line == 0 { "\n  " } else { " " });
        }
        array.set_trailing_comma(true);
        array.set_trailing("\n");
    }
    (!array.is_empty()).then(|| array.into())
}

fn table<const N: usize>(fields: [(&str, Option<Value>); N]) -> Value {
    fields
        .into_iter()
        .filter_map(|(key, value)| Some((key, value?)))
        .collect::<InlineTable>()
        .into()
}

fn pos(pos: Pos) -> Value {
    [i64::from(pos.x), i64::from(pos.y)].into_iter().collect()
}

fn two_tiles(ends: [Pos; 2]) -> Value {
    ends.map(pos).into_iter().collect()
}

fn count(number: Option<u32>) -> Option<Value> {
    number.map(|number| i64::from(number).into())
}

fn objective(objective: Objective) -> Value {
    let (kind, enemy, rounds) = match objective {
        Objective::Defeat(id) => ("defeat", Some(id.to_string().into()), None),
        Objective::Survive(rounds) => ("survive", None, Some(rounds)),
        Objective::Exit => ("exit", None, None),
        Objective::Collect => ("collect", None, None),
        _ => ("defeat-all", None, None),
    };
    table([("kind", Some(kind.into())), ("enemy", enemy), ("rounds", count(rounds))])
}

fn door(door: &Door) -> Value {
    let lock = match &door.lock {
        Some(Lock::Key(name)) => ("key", Some(name.into())),
        Some(Lock::Lever(name)) => ("lever", Some(name.into())),
        _ => ("key", None),
    };
    table([
        ("between", Some(two_tiles(door.between))),
        lock,
        ("open", door.open.then(|| true.into())),
    ])
}

fn item(item: &Item) -> Value {
    let loot = item.kind.loot().map(|loot| match loot {
        Loot::Cheese => "cheese",
        Loot::Potion => "potion",
        Loot::Key(_) => "key",
        _ => "treasure",
    });
    let (kind, holds) = match item.kind {
        ItemKind::Chest(_) => (Some("chest"), loot),
        ItemKind::Lever(_) => (Some("lever"), None),
        ItemKind::Exit => (Some("exit"), None),
        _ => (loot, None),
    };
    let name = match item.kind.opens() {
        Some(Lock::Key(name) | Lock::Lever(name)) => Some(name.into()),
        _ => None,
    };
    table([
        ("kind", kind.map(Value::from)),
        ("at", Some(pos(item.at))),
        ("holds", holds.map(Value::from)),
        ("name", name),
    ])
}

fn piece(piece: &Placement) -> Value {
    let overrides = piece.overrides;
    let steps = overrides.steps.map(|steps| match steps {
        Steps::Fixed(steps) => i64::from(steps).into(),
        dice => dice.to_string().into(),
    });
    table([
        ("kind", Some(piece.kind.id.as_str().into())),
        ("at", Some(pos(piece.at))),
        ("steps", steps),
        ("health", count(overrides.health)),
        ("attack", count(overrides.attack)),
        ("defence", count(overrides.defence)),
        ("lookahead", count(overrides.lookahead)),
        ("range", count(overrides.range)),
        ("teleports", count(overrides.teleports)),
        ("arrives", count(piece.arrives)),
    ])
}

fn hint(hint: &Hint) -> Value {
    let until = CUES.iter().find(|(_, cue)| *cue == hint.until).map(|&(name, _)| name.into());
    table([("until", until), ("text", Some(hint.text.as_str().into()))])
}
