//! Mazes with a character for each tile.

use std::collections::BTreeSet;

use flagstone_rules::{Board, Hazard, Mission, Pos, Tile};
use flagstone_text::{Cause, Separator, cause};

use super::{
    header::Header,
    letters::{self, Letters},
    rows::is_matrix,
};
use crate::import::find::{Example, quoted};
use crate::{
    import::{
        find::{Find, Tally},
        legend::{Legend, Meaning},
        names::Role,
        survey::{FLOOR, Survey},
    },
    io::{
        error::{FileError, Flags},
        source::Source,
    },
};

/// The first of these that a maze has is its wall. `W` and `#` may be mixed.
const WALLS: [&str; 6] = ["#Ww", "%", "█", "Xx", "*", "+"];
/// Flagstone's own symbols, in which an empty first line and spaces that end a row are floor.
const OWN: &str = "WwHhMm#@ .|\n";

pub(super) fn read(
    source: &Source,
    header: &Header<'_>,
    grid: &str,
    legend: &Legend,
) -> Result<Survey, FileError> {
    let is_own = header.is_empty() && grid.chars().all(|symbol| OWN.contains(symbol));
    let grid = if is_own { grid } else { grid.trim_start_matches('\n') };
    let walls = &wall_symbols(grid, legend)[..];
    let lone_floor = lone_floor_symbol(grid, walls, legend);
    let rows =
        || grid.lines().flat_map(rows_of_line).map(|row| if is_own { row } else { row.trim_end() });
    let pitch = if are_cells_spaced(rows()) { 2 } else { 1 };
    let width = rows().map(|row| row.chars().count().div_ceil(pitch)).max().unwrap_or(0);
    let board = Board::filled(width as u64, rows().count() as u64, FLOOR);
    let mut board = board.map_err(|error| source.error(Cause::of(&error)))?;
    // In Pac-Man's layouts, `G` is a ghost.
    let has_ghosts = walls == "%" && grid.contains('P');
    let (mut letters, mut tally) = (Letters::default(), Tally::default());
    let is_lenient = is_walled_in(rows(), walls);
    for (y, row) in (0..).zip(rows()) {
        for (x, (offset, symbol)) in (0..).zip(row.char_indices().step_by(pitch)) {
            let (pos, mark) = (Pos::new(x, y), &row[offset..offset + symbol.len_utf8()]);
            if let Some(meaning) = legend.get(symbol) {
                match meaning {
                    Meaning::Wall => board.set_tile(pos, Tile::NonWalkable),
                    Meaning::Floor => {}
                    Meaning::Pit => board.set_hazard(pos, Some(Hazard::Pit)),
                    Meaning::Start => letters.add(source, mark, Role::hero(), pos)?,
                    Meaning::Exit => letters.add(source, mark, Role::Exit, pos)?,
                    Meaning::Enemy => letters.add(source, mark, Role::enemy(), pos)?,
                    Meaning::Treasure => letters.add(source, mark, Role::treasure(), pos)?,
                }
                continue;
            }
            match (symbol, letters::role(symbol)) {
                (' ' | '.', _) => {}
                _ if walls.contains(symbol) => board.set_tile(pos, Tile::NonWalkable),
                ('G' | '1'..='4', _) if has_ghosts => {
                    letters.add(source, mark, Role::enemy(), pos)?
                }
                (_, Some(role)) => letters.add(source, mark, role, pos)?,
                ('o' | 'O' | '0' | '_', _) if walls != WALLS[0] => {}
                _ if Some(symbol) == lone_floor || (is_lenient && symbol.is_ascii_graphic()) => {
                    let warning =
                        cause!("took-unknown-symbol-for-floor", "took an unknown symbol for floor");
                    tally.add_with_flags(warning, Flags::Legend, || {
                        Example::at(&quoted(symbol), pos)
                    })
                }
                _ => {
                    let usual = cause!(
                        "symbols-legend",
                        "`W`, `#` or `%` is a wall, a space or `.` floor, {letters}",
                        letters = letters::legend()
                    );
                    return Err(source
                        .bad_symbol(source.offset_of(mark), symbol, usual)
                        .flags(Flags::Legend));
                }
            }
        }
    }
    if lone_floor.is_some() {
        letters.finds.extend(open_corners(&board));
    }
    let used: Vec<_> = walls.chars().filter(|&wall| grid.contains(wall)).map(quoted).collect();
    let mut survey =
        Survey::new(Mission::new(source.title(), board), Cause::list(used, Separator::And));
    (survey.finds, survey.tally) = (letters.finds, tally);
    Ok(survey)
}

fn wall_symbols(grid: &str, legend: &Legend) -> String {
    let named = legend.symbols(Meaning::Wall);
    if !named.is_empty() {
        return named;
    }
    // A matrix comes here only with a legend.
    if is_matrix(grid) && grid.contains('1') && legend.get('1').is_none() {
        return "1".to_owned();
    }
    let is_used = |walls: &&str| {
        grid.contains(|symbol| walls.contains(symbol) && legend.get(symbol).is_none())
    };
    WALLS.into_iter().find(is_used).unwrap_or(WALLS[0]).to_owned()
}

/// In a rectangle of just two symbols, of which one is a wall, the other is the floor.
fn lone_floor_symbol(grid: &str, walls: &str, legend: &Legend) -> Option<char> {
    let widths: BTreeSet<usize> = grid.lines().map(|row| row.chars().count()).collect();
    let mut symbols: BTreeSet<char> = grid.chars().filter(|&symbol| symbol != '\n').collect();
    let is_a_maze = widths.len() == 1 && grid.lines().count() >= 3 && symbols.len() == 2;
    symbols.retain(|&symbol| !walls.contains(symbol));
    let &only = symbols.first().filter(|_| is_a_maze && symbols.len() == 1)?;
    let is_known = " .oO0_".contains(only) || letters::role(only).is_some();
    (only.is_ascii_graphic() && (!is_known || legend.get(only).is_some())).then_some(only)
}

/// By custom, a maze with no marks and no outer wall leads from its top left to its bottom right.
fn open_corners(board: &Board) -> Vec<Find> {
    let (first, last) =
        (Pos::new(0, 0), Pos::new(board.width() as i32 - 1, board.height() as i32 - 1));
    if !board.is_floor(first) || !board.is_floor(last) {
        return Vec::new();
    }
    vec![
        Find::new(Role::hero(), first, cause!("the-first-corner", "the first corner")),
        Find::new(Role::Exit, last, cause!("the-last-corner", "the last corner")),
    ]
}

/// A bar ends a row, so blanks after the last bar start no new one.
fn rows_of_line(line: &str) -> impl Iterator<Item = &str> + Clone {
    line.trim_end().strip_suffix('|').unwrap_or(line).split('|')
}

/// Whether every other column only parts the cells, as when a program prints a grid with spaces between.
fn are_cells_spaced<'a>(mut rows: impl Iterator<Item = &'a str> + Clone) -> bool {
    let is_full =
        |row: &str| row.chars().count() >= 5 && !row.chars().step_by(2).any(|cell| cell == ' ');
    rows.clone().count() >= 3
        && rows.clone().next().is_some_and(is_full)
        && rows.all(|row| row.chars().skip(1).step_by(2).all(|gap| gap == ' ' || gap == ','))
}

/// A text that begins and ends with a row of walls is surely a maze, whatever else is in it.
fn is_walled_in<'a>(rows: impl Iterator<Item = &'a str> + Clone, walls: &str) -> bool {
    let is_wall = |row: &str| {
        let built = row.chars().filter(|&symbol| walls.contains(symbol)).count();
        built >= 3 && built * 4 >= row.chars().filter(|&symbol| symbol != ' ').count() * 3
    };
    rows.clone().next().is_some_and(is_wall) && rows.last().is_some_and(is_wall)
}
