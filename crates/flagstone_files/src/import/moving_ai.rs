//! The maps and scenarios of the Moving AI grid benchmarks.

use std::{path::Path, str::FromStr};

use flagstone_rules::{Board, Mission, Pos, Room, Tile};
use flagstone_text::{Cause, cause, phrase};

use crate::io::{error::FileError, source::Source};

fn legend() -> Cause {
    cause!(
        "moving-ai-legend",
        "`.`, `G` and `S` are floor, `@` and `O` lie outside, `T` and `W` are solid"
    )
}
/// The oldest scenario files have no version line, and leave the map's size out.
const FIELDS_WITHOUT_SIZE: usize = 7;
/// Half of the sixth significant digit, and a little for sets summed in single precision.
const RELATIVE_TOLERANCE: f64 = 6e-6;

pub(crate) fn read_map(source: &Source) -> Result<Mission, FileError> {
    let mut lines = source.text.lines().map(str::trim_end);
    let (mut width, mut height) = (None, None);
    let map_line = loop {
        let line = lines
            .next()
            .ok_or_else(|| {
                source.error(cause!("header-has-no-map-line", "the header has no `map` line"))
            })?
            .trim_start();
        let (word, value) =
            line.split_once(char::is_whitespace).unwrap_or((line, &line[line.len()..]));
        match word.to_ascii_lowercase().as_str() {
            "" | "type" => {}
            "width" => width = Some((number::<u64>(source, value.trim(), "width")?, line)),
            "height" => height = Some((number::<u64>(source, value.trim(), "height")?, line)),
            "map" => break line,
            _ => {
                let error = source.error_on(
                    word,
                    cause!("maps-header-has-no", "a map's header has no `{word}`", word),
                );
                return Err(error.suggest(word, ["type", "height", "width", "map"]));
            }
        }
    };
    let Some(((width, width_line), (height, height_line))) = width.zip(height) else {
        return Err(source.error_on(
            map_line,
            cause!(
                "header-needs-height-and-width",
                "the header needs a `height` and a `width` before this"
            ),
        ));
    };
    let longer = if width > height { width_line } else { height_line };
    let mut board = Board::filled(width, height, Tile::None)
        .map_err(|error| source.error_on(longer, Cause::of(&error)))?;
    for y in 0..height as i32 {
        let cut_off = || {
            source.error_on(
                height_line,
                cause!("map-ends-after", "the map ends after {y} of its {height} rows", y, height),
            )
        };
        let row = lines.next().ok_or_else(cut_off)?;
        for (x, symbol) in row.char_indices() {
            let tile = match symbol.to_ascii_uppercase() {
                '.' | 'G' | 'S' => Tile::Walkable(Room::PLAIN),
                '@' | 'O' => Tile::None,
                'T' | 'W' => Tile::NonWalkable,
                _ => return Err(source.bad_symbol(source.offset_of(row) + x, symbol, legend())),
            };
            board.set_tile(Pos::new(x as i32, y), tile);
        }
        if row.len() as u64 != width {
            return Err(source.error_on(
                row,
                cause!(
                    "this-row-has-tiles-but",
                    "this row has {count} tiles, but the width is {width}",
                    count = row.len(),
                    width
                ),
            ));
        }
    }
    match lines.find(|line| !line.is_empty()) {
        Some(extra) => Err(source.error_on(
            extra,
            cause!(
                "map-has-more-rows-than",
                "the map has more rows than its height of {height}",
                height
            ),
        )),
        None => Ok(Mission::new(source.title(), board)),
    }
}

/// One problem with its published answer: eight directions, diagonals at √2.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Scenario {
    /// Its line in the file, counted from one.
    pub line: usize,
    /// The start.
    pub from: Pos,
    /// The goal.
    pub to: Pos,
    /// The published length.
    pub length: f64,
    tolerance: f64,
}

impl Scenario {
    /// Whether `length` is the published one, to the digits that were published.
    pub fn matches(&self, length: f64) -> bool {
        (length - self.length).abs() <= self.tolerance
    }

    /// Whether a search's answer is the published one. A length of 0 between two different tiles
    /// says that there is no route.
    pub fn agrees_with(&self, found: Option<f64>) -> bool {
        match found {
            Some(length) => self.matches(length),
            None => self.length == 0.0 && self.from != self.to,
        }
    }
}

/// Reads a `.scen` file whose problems are set on `board`.
pub fn read_scenarios(path: &Path, board: &Board) -> Result<Vec<Scenario>, FileError> {
    let source = &Source::read(path)?;
    let lines = (1..).zip(source.text.lines().map(str::trim));
    let mut lines = lines.filter(|(_, line)| !line.is_empty()).peekable();
    let &(_, first) = lines
        .peek()
        .ok_or_else(|| source.error(cause!("the-file-is-empty", "the file is empty")))?;
    let words: Vec<_> = first.split_whitespace().take(3).collect();
    let has_version = words[0].eq_ignore_ascii_case("version");
    if has_version {
        if !matches!(words[1..], ["1" | "1.0"]) {
            return Err(source.error_on(
                first,
                cause!("only-version-1-of-scenario", "only `version 1` of scenario files is known"),
            ));
        }
        lines.next();
    }
    let has_sizes = has_version || first.split_whitespace().count() != FIELDS_WITHOUT_SIZE;
    lines.map(|(line, text)| read_scenario(source, board, line, text, has_sizes)).collect()
}

fn read_scenario(
    source: &Source,
    board: &Board,
    line: usize,
    text: &str,
    has_size: bool,
) -> Result<Scenario, FileError> {
    // Counted from the end, because a map's name may hold spaces.
    let fields: Vec<_> = text.split_whitespace().rev().take(9).collect();
    let [length, to_y, to_x, from_y, from_x] = match fields[..] {
        [length, to_y, to_x, from_y, from_x, height, width, _, _] if has_size => {
            check_size(source, board, width, height)?;
            [length, to_y, to_x, from_y, from_x]
        }
        [length, to_y, to_x, from_y, from_x, _, _] if !has_size => {
            [length, to_y, to_x, from_y, from_x]
        }
        _ => {
            return Err(source.error_on(text, cause!("scenario-has-nine-fields-bucket", "a scenario has nine fields: bucket, map, width, height, start x and y, goal x and y, length")));
        }
    };
    let tile = |x, y| {
        let pos = Pos::new(number(source, x, "coordinate")?, number(source, y, "coordinate")?);
        board.index(pos).map(|_| pos).ok_or_else(|| {
            source.error_on(x, cause!("lies-outside-the-map", "{pos} lies outside the map", pos))
        })
    };
    let published =
        Some(number::<f64>(source, length, "length")?).filter(|n| n.is_finite() && *n >= 0.0);
    let published = published.ok_or_else(|| {
        source.error_on(
            length,
            cause!("is-not-valid-length", "`{length}` is not a valid length", length),
        )
    })?;
    // Sets round to two decimals or to six significant digits, and drop trailing zeros.
    let decimals = length.split_once('.').map_or(0, |(_, decimals)| decimals.len()).clamp(2, 8);
    let tolerance = 0.5 * 0.1f64.powi(decimals as i32) + published * RELATIVE_TOLERANCE;
    Ok(Scenario {
        line,
        from: tile(from_x, from_y)?,
        to: tile(to_x, to_y)?,
        length: published,
        tolerance,
    })
}

fn check_size(source: &Source, board: &Board, width: &str, height: &str) -> Result<(), FileError> {
    let size: (u32, u32) = (number(source, width, "width")?, number(source, height, "height")?);
    if size == (board.width(), board.height()) {
        return Ok(());
    }
    let found = format!("{}×{}", board.width(), board.height());
    Err(source.error_on(
        width,
        cause!(
            "this-scenario-is-for-map",
            "this scenario is for a {width}×{height} map, not {found}",
            width,
            height,
            found
        ),
    ))
}

fn number<N: FromStr>(source: &Source, text: &str, what: &str) -> Result<N, FileError> {
    text.parse().map_err(|_| {
        source.error_on(
            text,
            Cause::new(
                format!("`{text}` is not a valid {what}"),
                phrase!("is-not-valid-number-here", text),
            ),
        )
    })
}
