//! Sokoban levels, alone or in collections.

use flagstone_rules::{Board, FurnitureKind, Mission, Pos, Tile};
use flagstone_text::Cause;

use crate::import::find::quoted;
use crate::{
    import::{
        find::Find,
        levels,
        names::Role,
        options::ReadOptions,
        patches::Patches,
        survey::{FLOOR, Survey},
    },
    io::{error::FileError, source::Source},
};

const SYMBOLS: &str = "#@+$*. -_pPbB";

struct Level<'a> {
    title: String,
    rows: Vec<&'a str>,
}

fn is_row(line: &str) -> bool {
    line.contains('#') && line.chars().all(|symbol| SYMBOLS.contains(symbol))
}

/// No other maze has boxes as well as a pusher.
pub(super) fn is_collection(source: &Source) -> bool {
    let has =
        |symbols: &[char]| source.text.lines().any(|line| is_row(line) && line.contains(symbols));
    source.has_extension(&["sok", "xsb"]) || (has(&['$']) && has(&['@', '+']))
}

/// A title stands on the last line before its level, or after it as `Title:`.
fn split(text: &str) -> Vec<Level<'_>> {
    let (mut levels, mut heading, mut is_open) = (Vec::<Level<'_>>::new(), "", false);
    for line in text.lines().map(str::trim_end) {
        match (is_row(line), line.strip_prefix("Title:"), levels.last_mut()) {
            (true, _, Some(level)) if is_open => level.rows.push(line),
            (true, ..) => levels
                .push(Level { title: std::mem::take(&mut heading).to_owned(), rows: vec![line] }),
            (false, Some(title), Some(level)) => title.trim().clone_into(&mut level.title),
            (false, ..) if line.is_empty() || line.contains(':') => {}
            (false, ..) => heading = line.trim_matches([';', ' ', '\'']),
        }
        is_open = is_row(line);
    }
    // A rule of `#` in a comment is no level.
    levels.retain(|level| level.rows.len() >= 3);
    for (number, level) in levels.iter_mut().enumerate().filter(|(_, level)| level.title.is_empty())
    {
        level.title = number.to_string();
    }
    levels
}

pub(super) fn read(source: &Source, options: &ReadOptions) -> Result<Survey, FileError> {
    let levels = split(&source.text);
    let titles: Vec<_> = levels.iter().map(|level| level.title.clone()).collect();
    let Level { title, rows } = &levels[levels::choose(&titles, options.level.as_deref(), source)?];
    let width = rows.iter().map(|row| row.len()).max().unwrap_or(0);
    let board = Board::filled(width as u64, rows.len() as u64, FLOOR);
    let mut board = board.map_err(|error| source.error(Cause::of(&error)))?;
    let mut finds = Vec::new();
    for (y, row) in (0..).zip(rows) {
        for (x, symbol) in (0..).zip(row.chars()) {
            let (at, label) = (Pos::new(x, y), || quoted(symbol));
            match symbol {
                '#' => board.set_tile(at, Tile::NonWalkable),
                _ if finds.len() > Mission::MAX_PIECES => {}
                '@' | '+' | 'p' | 'P' => finds.push(Find::new(Role::hero(), at, label())),
                '$' | '*' | 'b' | 'B' => {
                    finds.push(Find::new(Role::Furniture(FurnitureKind::Barrel), at, label()))
                }
                _ => {}
            }
        }
    }
    // The blanks round the outer wall are not floor.
    let patches = Patches::of_floor(&board);
    let inside = finds.iter().find(|find| find.is_hero()).and_then(|find| patches.at(find.at));
    for pos in board.positions() {
        if patches
            .at(pos)
            .is_some_and(|patch| Some(patch) != inside && patches.all[patch].touches_border)
        {
            board.set_tile(pos, Tile::None);
        }
    }
    let name =
        if levels.len() > 1 { format!("{} {title}", source.title()) } else { source.title() };
    let mut survey =
        Survey::new(Mission::new(name, board), levels::note(quoted('#'), title, &titles));
    (survey.finds, survey.levels) = (finds, titles);
    Ok(survey)
}
