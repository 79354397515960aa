//! Mazes of 0 and 1, packed or separated.

use flagstone_rules::{Board, Pos, Tile};
use flagstone_text::{Cause, cause};

use super::{
    header::Header,
    letters::{self, Letters},
    rows::{has_values, values},
};
use crate::{
    import::{
        names::Role,
        options::ReadOptions,
        survey::Survey,
        two_tone::{Tone, TwoTone},
    },
    io::{
        error::{FileError, Flags},
        source::Source,
    },
};

/// NumPy and spreadsheets write whole numbers as `1.0` or `1e+00`.
fn whole_number(value: &str) -> Option<u32> {
    let number: f64 = value.parse().ok()?;
    (number >= 0.0 && number.fract() == 0.0).then_some(number as u32)
}

pub(super) fn read(
    source: &Source,
    header: &Header<'_>,
    grid: &str,
    options: &ReadOptions,
) -> Result<Survey, FileError> {
    // A list of lists may be all on one line.
    let rows = || grid.split(['\n', ']']).filter(|row| has_values(row));
    let (width, height) = (rows().next().map_or(0, |row| values(row).count()), rows().count());
    Board::filled(width as u64, height as u64, Tile::None)
        .map_err(|error| source.error(Cause::of(&error)))?;
    let (mut tones, mut letters) = (Vec::new(), Letters::default());
    let mut numbers: Vec<(u32, &str, Pos)> = Vec::new();
    for (y, row) in (0..).zip(rows()) {
        let found = values(row).count();
        if found != width {
            return Err(source.error_on(
                row,
                cause!(
                    "this-row-has-values-but",
                    "this row has {found} values, but the first has {width}",
                    found,
                    width
                ),
            ));
        }
        for (x, value) in (0..).zip(values(row)) {
            let at = Pos::new(x, y);
            let letter = match value.parse().ok().and_then(letters::role) {
                // Each author of a `.ber` game picks a letter for its enemies.
                None if source.has_extension(&["ber"])
                    && value.starts_with(char::is_alphabetic) =>
                {
                    Some(Role::enemy())
                }
                role => role,
            };
            tones.push(match (letter, whole_number(value)) {
                (_, Some(0)) => Tone::Paper,
                (_, Some(1)) => Tone::Ink,
                (Some(role), _) => {
                    letters.add(source, value, role, at)?;
                    Tone::Marked
                }
                (_, Some(number))
                    if numbers.len() < 2 && numbers.iter().all(|&(other, ..)| other != number) =>
                {
                    numbers.push((number, value, at));
                    Tone::Marked
                }
                _ => {
                    let error = source.error_on(
                        value,
                        cause!(
                            "is-neither-0-nor-1",
                            "`{value}` is neither 0 nor 1, nor a start or an exit",
                            value
                        ),
                    );
                    return Err(error
                        .advise(cause!(
                            "two-other-numbers-may-stand",
                            "two other numbers may stand once each: the lower is the start"
                        ))
                        .flags(Flags::Legend));
                }
            });
        }
    }
    let mut maze = TwoTone { width, tones, finds: Vec::new(), names: ["0", "1"] };
    maze.finds = header.finds(source, [width as i64, height as i64], |pos| {
        maze.get(pos).is_some_and(|tone| tone != Tone::Ink)
    })?;
    numbers.sort_unstable();
    let has_start = maze.finds.iter().chain(&letters.finds).any(|find| find.is_hero());
    // By custom a lone 9 is the goal.
    let is_lone_exit = has_start || matches!(numbers[..], [(9, ..)]);
    let roles = [Role::hero(), Role::Exit].into_iter().skip(usize::from(is_lone_exit));
    for ((_, value, at), role) in numbers.into_iter().zip(roles.chain([Role::Exit])) {
        letters.add(source, value, role, at)?;
    }
    maze.finds.append(&mut letters.finds);
    maze.survey(source, options)
}
