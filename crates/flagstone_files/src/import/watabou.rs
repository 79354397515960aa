//! Dungeons from Watabou's One Page Dungeon generator.

use std::collections::HashSet;

use flagstone_rules::{Board, Door, Mission, Pos, Tile};
use flagstone_text::{Cause, cause};
use serde::Deserialize;

use super::find::Example;
use super::{
    find::Find,
    json,
    names::Role,
    survey::{FLOOR, Survey},
};
use crate::io::{error::FileError, source::Source};

const ENTRANCE: u8 = 3;
const STAIRS_DOWN: u8 = 8;
/// A door, a portcullis, a gate, a secret door and a barred one. The rest are open ways.
const SHUT: [u8; 5] = [1, 4, 5, 6, 7];
/// Rooms do not overlap, so their areas add up to little more than the largest board.
const MOST_TILES: u64 = 1 << 25;

#[derive(Deserialize)]
struct Dungeon {
    title: Option<String>,
    story: Option<String>,
    rects: Vec<Rect>,
    doors: Vec<Doorway>,
    #[serde(default)]
    water: Vec<Spot>,
    #[serde(default)]
    notes: Vec<Note>,
}

#[derive(Deserialize)]
struct Rect {
    x: i16,
    y: i16,
    w: u16,
    h: u16,
}

#[derive(Deserialize)]
struct Doorway {
    x: i16,
    y: i16,
    dir: Spot,
    #[serde(rename = "type")]
    kind: u8,
}

#[derive(Deserialize)]
struct Spot {
    x: i16,
    y: i16,
}

#[derive(Deserialize)]
struct Note {
    text: String,
}

pub(crate) fn read(source: &Source) -> Result<Survey, FileError> {
    let dungeon: Dungeon = json::parse(source, &source.text)?;
    let (board, first) = dig(&dungeon.rects, source)?;
    let on_board = |x: i16, y: i16| Pos::new(i32::from(x) - first.x, i32::from(y) - first.y);
    let title = dungeon.title.unwrap_or_else(|| source.title());
    let mut survey = Survey::new(
        Mission::new(title, board),
        cause!("all-that-is-outside", "all that is outside its rooms"),
    );
    let mission = &mut survey.mission;
    mission.briefing = dungeon.story.unwrap_or_default();
    for pool in &dungeon.water {
        mission.board.set_rough(on_board(pool.x, pool.y), true);
    }

    // A doorway is a tile of its own, and its door is hung on the side that it leads to.
    let mut hung = HashSet::new();
    for doorway in dungeon.doors.iter().filter(|doorway| SHUT.contains(&doorway.kind)) {
        let at = on_board(doorway.x, doorway.y);
        let (dx, dy) = (i32::from(doorway.dir.x), i32::from(doorway.dir.y));
        let sides = [at.offset(dx, dy), at.offset(-dx, -dy)];
        let fits = |side: &Pos| {
            side.manhattan(at) == 1 && mission.board.is_floor(*side) && mission.board.is_floor(at)
        };
        match sides.into_iter().find(fits).map(|side| Door::new([at, side], None)) {
            Some(door) if hung.insert(door.edge()) => mission.doors.push(door),
            _ => survey.tally.add(
                cause!("skipped-door-that-leads-nowhere", "skipped a door that leads nowhere"),
                || Example::at(&cause!("the-one", "the one"), at),
            ),
        }
    }

    let of_kind = |kind: u8| dungeon.doors.iter().filter(move |doorway| doorway.kind == kind);
    // The main entrance is the dungeon's origin. Another is its back door.
    let mut entrances: Vec<_> = of_kind(ENTRANCE).collect();
    entrances.sort_by_key(|doorway| (doorway.x, doorway.y) != (0, 0));
    if let Some(start) = entrances.first() {
        survey.finds.push(Find::new(
            Role::hero(),
            on_board(start.x, start.y),
            cause!("the-entrance", "the entrance"),
        ));
    }
    for exit in of_kind(STAIRS_DOWN).chain(entrances.into_iter().skip(1)) {
        survey.finds.push(Find::new(
            Role::Exit,
            on_board(exit.x, exit.y),
            cause!("the-stairs", "the stairs"),
        ));
    }
    for note in &dungeon.notes {
        survey
            .tally
            .add(cause!("skipped-notes-on-its-rooms", "skipped the notes on its rooms"), || {
                Example::of(Cause::verbatim(format!("\"{}\"", note.text)))
            });
    }
    Ok(survey)
}

/// The board, and the dungeon's tile that is its 0,0.
fn dig(rects: &[Rect], source: &Source) -> Result<(Board, Pos), FileError> {
    let columns = |rect: &Rect| i32::from(rect.x)..i32::from(rect.x) + i32::from(rect.w);
    let rows = |rect: &Rect| i32::from(rect.y)..i32::from(rect.y) + i32::from(rect.h);
    let left = rects.iter().map(|rect| columns(rect).start).min().unwrap_or(0);
    let top = rects.iter().map(|rect| rows(rect).start).min().unwrap_or(0);
    let right = rects.iter().map(|rect| columns(rect).end).max().unwrap_or(0);
    let bottom = rects.iter().map(|rect| rows(rect).end).max().unwrap_or(0);
    let board = Board::filled((right - left) as u64, (bottom - top) as u64, Tile::NonWalkable);
    let mut board = board.map_err(|error| source.error(Cause::of(&error)))?;
    if rects.iter().map(|rect| u64::from(rect.w) * u64::from(rect.h)).sum::<u64>() > MOST_TILES {
        return Err(source.error(cause!(
            "dungeons-rooms-lie-on-each",
            "the dungeon's rooms lie on each other too many times"
        )));
    }
    for rect in rects {
        for y in rows(rect) {
            columns(rect).for_each(|x| board.set_tile(Pos::new(x - left, y - top), FLOOR));
        }
    }
    Ok((board, Pos::new(left, top)))
}
