//! The lines above a maze that give its size, its start and its exit.

use flagstone_rules::Pos;
use flagstone_text::cause;

use super::rows;
use crate::{
    import::{find::Find, names::Role},
    io::{error::FileError, source::Source},
};

const MOST_LINES: usize = 4;
/// A size, a start and an exit.
const MOST_NUMBERS: usize = 6;
/// Words that a header may have among its numbers.
const LABELS: [&str; 14] = [
    "", "size", "width", "height", "rows", "cols", "columns", "x", "y", "start", "end", "goal",
    "exit", "finish",
];

#[derive(Debug, Default)]
pub(super) struct Header<'a> {
    first_line: &'a str,
    numbers: Vec<i64>,
}

/// The header, and the grid below it.
pub(super) fn split(text: &str) -> (Header<'_>, &str) {
    let last_row = text.lines().rfind(|line| rows::has_values(line)).unwrap_or_default();
    let (mut header, mut grid) = (Header::default(), text);
    for _ in 0..MOST_LINES {
        let Some((line, rest)) = grid.trim_start_matches('\n').split_once('\n') else { break };
        let Some(numbers) = numbers_of(line).filter(|_| !rows::are_alike(line, last_row)) else {
            break;
        };
        if header.numbers.len() + numbers.len() > MOST_NUMBERS {
            break;
        }
        if header.numbers.is_empty() {
            header.first_line = line;
        }
        header.numbers.extend(numbers);
        grid = rest.trim_start_matches('\n');
    }
    (header, grid)
}

fn numbers_of(line: &str) -> Option<Vec<i64>> {
    let mut words = line.split(|c: char| c.is_ascii_digit() || " \t,;:=()[]×".contains(c));
    if !words.all(|word| LABELS.iter().any(|label| word.eq_ignore_ascii_case(label))) {
        return None;
    }
    let digits = line.split(|c: char| !c.is_ascii_digit()).filter(|digits| !digits.is_empty());
    // A row of a matrix that is too short or too long must not pass for a number.
    let parse = |digits: &str| {
        digits
            .parse()
            .ok()
            .filter(|_| digits.len() <= 4 && (digits == "0" || !digits.starts_with('0')))
    };
    digits
        .map(parse)
        .collect::<Option<Vec<i64>>>()
        .filter(|numbers| numbers.len() <= 2 || numbers.iter().any(|&number| number > 1))
        .filter(|numbers| !numbers.is_empty())
}

impl Header<'_> {
    pub(super) fn is_empty(&self) -> bool {
        self.numbers.is_empty()
    }

    /// Checks the size against the grid's, and returns the start and the exit. Authors write both
    /// `x y` and `row column`: the size decides, or else which reading puts them on the floor.
    pub(super) fn finds(
        &self,
        source: &Source,
        [width, height]: [i64; 2],
        is_floor: impl Fn(Pos) -> bool,
    ) -> Result<Vec<Find>, FileError> {
        // A maze of so many cells has a row of wall round each.
        let is = |said: i64, side: i64| said == side || 2 * said + 1 == side;
        let (points, is_row_first) = match self.numbers[..] {
            [] => return Ok(Vec::new()),
            [a, b, ref rest @ ..] if rest.len() % 2 == 0 && a == width && b == height => {
                (rest, false)
            }
            [a, b, ref rest @ ..] if rest.len() % 2 == 0 && a == height && b == width => {
                (rest, true)
            }
            [a, b]
                if (2 * a + 1, 2 * b + 1) == (width, height)
                    && !is_floor(Pos::new(a as i32, b as i32)) =>
            {
                (&[][..], false)
            }
            [side, ref rest @ ..]
                if rest.len() % 2 == 0 && (is(side, width) || is(side, height)) =>
            {
                (rest, false)
            }
            [_, _] | [_, _, _, _] => (&self.numbers[..], false),
            _ => return Err(self.mismatch(source, width, height)),
        };
        let read = |is_row_first: bool| -> Vec<Pos> {
            let pairs = points
                .as_chunks()
                .0
                .iter()
                .map(|&[a, b]| if is_row_first { [b, a] } else { [a, b] });
            pairs.map(|[x, y]| Pos::new(x as i32, y as i32)).collect()
        };
        let is_inside = |pos: &Pos| i64::from(pos.x) < width && i64::from(pos.y) < height;
        let orders = [is_row_first, !is_row_first];
        let on_floor = orders.into_iter().find(|&order| read(order).into_iter().all(&is_floor));
        let inside = || orders.into_iter().find(|&order| read(order).iter().all(is_inside));
        let order = on_floor.or_else(inside).ok_or_else(|| self.mismatch(source, width, height))?;
        let label = if order {
            cause!("header-as-row-and-column", "its header, read as row and column,")
        } else {
            cause!("header-as-x-and-y", "its header, read as x and y,")
        };
        let roles = [Role::hero(), Role::Exit].into_iter().zip(read(order));
        Ok(roles.map(|(role, at)| Find::new(role, at, label.clone())).collect())
    }

    fn mismatch(&self, source: &Source, width: i64, height: i64) -> FileError {
        let cause = cause!(
            "these-numbers-are-neither-size",
            "these numbers are neither the size of the {width}×{height} grid below nor tiles on it",
            width,
            height
        );
        source.error_on(self.first_line, cause)
    }
}
