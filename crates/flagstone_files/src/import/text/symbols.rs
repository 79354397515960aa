//! Mazes with a character for each tile.

use flagstone_rules::{Board, Mission, Pos, Tile};

use super::{
    header::Header,
    letters::{self, Letters},
};
use crate::{
    import::{
        names::Role,
        survey::{FLOOR, Survey},
    },
    io::{error::FileError, source::Source},
};

/// The first of these that a maze has is its wall. `W` and `#` may be mixed.
const WALLS: [&str; 6] = ["#Ww", "%", "█", "Xx", "*", "+"];
/// Flagstone's own symbols, in which an empty first line and spaces that end a row are floor.
const OWN: &str = "WwHhMm#@ .|\n";

pub(super) fn read(source: &Source, header: &Header<'_>, grid: &str) -> Result<Survey, FileError> {
    let is_own = header.is_empty() && grid.chars().all(|symbol| OWN.contains(symbol));
    let grid = if is_own { grid } else { grid.trim_start_matches('\n') };
    let walls = WALLS
        .into_iter()
        .find(|walls| grid.contains(|symbol| walls.contains(symbol)))
        .unwrap_or(WALLS[0]);
    let rows =
        || grid.lines().flat_map(rows_of_line).map(|row| if is_own { row } else { row.trim_end() });
    let width = rows().map(|row| row.chars().count()).max().unwrap_or(0);
    let board = Board::filled(width as u64, rows().count() as u64, FLOOR);
    let mut board = board.map_err(|error| source.error(error))?;
    // In Pac-Man's layouts, `G` is a ghost.
    let has_ghosts = walls == "%" && grid.contains('P');
    let mut letters = Letters::default();
    for (y, row) in (0..).zip(rows()) {
        for (x, (offset, symbol)) in (0..).zip(row.char_indices()) {
            let (pos, mark) = (Pos::new(x, y), &row[offset..offset + symbol.len_utf8()]);
            match (symbol, letters::role(symbol)) {
                (' ' | '.', _) => {}
                _ if walls.contains(symbol) => board.set_tile(pos, Tile::NonWalkable),
                ('G' | '1'..='4', _) if has_ghosts => {
                    letters.add(source, mark, Role::enemy(), pos)?
                }
                (_, Some(role)) => letters.add(source, mark, role, pos)?,
                ('o' | 'O' | '0' | '_', _) if walls != WALLS[0] => {}
                _ => {
                    let legend = format!(
                        "`W`, `#` or `%` is a wall, a space or `.` floor, {}",
                        letters::LEGEND
                    );
                    return Err(source.bad_symbol(source.offset_of(mark), symbol, &legend));
                }
            }
        }
    }
    let used: Vec<String> =
        walls.chars().filter(|&wall| grid.contains(wall)).map(|wall| format!("`{wall}`")).collect();
    let mut survey = Survey::new(Mission::new(source.title(), board), used.join(" and "));
    survey.finds = letters.finds;
    Ok(survey)
}

/// A bar ends a row, so blanks after the last bar start no new one.
fn rows_of_line(line: &str) -> impl Iterator<Item = &str> {
    line.trim_end().strip_suffix('|').unwrap_or(line).split('|')
}
