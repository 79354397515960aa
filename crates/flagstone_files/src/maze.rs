//! Plain text mazes.

use flagstone_rules::{Board, Mission, Placement, Pos, Room, Tile};

use crate::{FileError, builtin, source::Source};

const LEGEND: &str = "`W` or `#` is a wall, `H` or `@` a hero, `M` a monster, a space or `.` floor";

pub(crate) fn read(source: &Source) -> Result<Mission, FileError> {
    let text = &source.text;
    let last_mark = text.trim_end().len();
    let end = text[last_mark..].find('\n').map_or(text.len(), |rest| last_mark + rest);
    let rows = || text[..end].lines().flat_map(rows_of_line);
    let width = rows().map(|row| row.chars().count()).max().unwrap_or(0);
    let board = Board::filled(width as u64, rows().count() as u64, Tile::Walkable(Room::PLAIN));
    let mut mission = Mission::new(source.title(), board.map_err(|error| source.error(error))?);
    for (y, row) in (0..).zip(rows()) {
        for (x, (offset, symbol)) in (0..).zip(row.char_indices()) {
            let (pos, at) = (Pos::new(x, y), source.offset_of(row) + offset);
            match symbol.to_ascii_uppercase() {
                ' ' | '.' => {}
                'W' | '#' => mission.board.set_tile(pos, Tile::NonWalkable),
                'H' | '@' => mission.heroes.push(Placement::new(builtin::plain_hero(), pos)),
                'M' => mission.enemies.push(Placement::new(builtin::plain_enemy(), pos)),
                _ => return Err(source.bad_symbol(at, symbol, LEGEND)),
            }
            let (limit, what) = match mission.heroes.len() {
                heroes if heroes > Mission::MAX_HEROES => (Mission::MAX_HEROES, "heroes"),
                heroes if heroes + mission.enemies.len() > Mission::MAX_PIECES => {
                    (Mission::MAX_PIECES, "pieces")
                }
                _ => continue,
            };
            return Err(source
                .error_at(at..at + 1, format!("the board is over the limit of {limit} {what}")));
        }
    }
    Ok(mission)
}

/// A bar ends a row, so blanks after the last bar start no new one.
fn rows_of_line(line: &str) -> impl Iterator<Item = &str> {
    line.trim_end().strip_suffix('|').unwrap_or(line).split('|')
}
