//! The tables of donjon's dungeon generator: a cell for each tile, parted by tabs.

use flagstone_rules::{Board, Mission, Pos, Tile};
use flagstone_text::{Cause, cause};

use crate::import::find::quoted;
use crate::{
    import::{
        find::{Evidence, Find},
        names::Role,
        survey::{FLOOR, Survey},
    },
    io::{error::FileError, source::Source},
};

fn cells(text: &str) -> impl Iterator<Item = (Pos, &str)> {
    (0..).zip(text.lines()).flat_map(|(y, line)| {
        (0..).zip(line.split('\t')).map(move |(x, cell)| (Pos::new(x, y), cell.trim()))
    })
}

pub(super) fn is_table(text: &str) -> bool {
    let is_known = |cell: &str| {
        matches!(cell, "" | "F") || (cell.starts_with(['D', 'S']) && (2..=4).contains(&cell.len()))
    };
    text.contains("F\t") && cells(text).all(|(_, cell)| is_known(cell))
}

pub(super) fn read(source: &Source) -> Result<Survey, FileError> {
    let text = &source.text;
    // A row and a column of rock close it, whether or not an editor has trimmed the empty cells.
    let filled = || cells(text).filter(|(_, cell)| !cell.is_empty()).map(|(at, _)| at);
    let side = |along: fn(Pos) -> i32| filled().map(along).max().unwrap_or(0) as u64 + 2;
    let board = Board::filled(side(|at| at.x), side(|at| at.y), Tile::NonWalkable);
    let board = board.map_err(|error| source.error(Cause::of(&error)))?;
    let mut survey = Survey::new(
        Mission::new(source.title(), board),
        cause!("the-empty-cells", "the empty cells"),
    );
    for (at, cell) in cells(text).filter(|(_, cell)| !cell.is_empty()) {
        survey.mission.board.set_tile(at, FLOOR);
        // A staircase is two cells, of which `SUU` and `SDD` are the far ones.
        let role = match cell {
            "SU" => Role::hero(),
            "SD" => Role::Exit,
            _ if cell.starts_with('D') => Role::Door,
            _ => continue,
        };
        if survey.finds.len() < Mission::MAX_PIECES {
            // Several ways in make one start, not a party.
            let find = Find::new(role, at, quoted(cell));
            survey.finds.push(Find { evidence: Evidence::Name, ..find });
        }
    }
    Ok(survey)
}
