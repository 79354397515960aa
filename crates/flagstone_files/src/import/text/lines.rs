//! Mazes drawn with `+--+` or `o---o`, whose walls lie between the tiles.

use flagstone_rules::{Board, Mission, Pos};
use flagstone_text::{Cause, cause};

use super::letters::{self, Letters};
use crate::{
    import::{
        survey::{FLOOR, Survey},
        two_tone::enter_by_gaps,
    },
    io::{error::FileError, source::Source},
};

const POSTS: [char; 3] = ['+', 'o', '.'];

pub(super) fn is_drawing(grid: &str) -> bool {
    let top = grid.trim_start().lines().next().unwrap_or_default();
    top.starts_with(POSTS) && top.contains('-')
}

/// A drawing without its indent, a byte to a column.
struct Drawing<'a> {
    lines: Vec<&'a str>,
    /// Which lines have the posts.
    post_lines: Vec<usize>,
    /// Columns from one post to the next.
    pitch: usize,
}

pub(super) fn read(source: &Source, grid: &str) -> Result<Survey, FileError> {
    let drawing = Drawing::measure(source, grid)?;
    let width = drawing
        .lines
        .iter()
        .map(|line| line.len())
        .max()
        .unwrap_or(0)
        .saturating_sub(1)
        .div_ceil(drawing.pitch);
    let height = drawing.post_lines.len() - 1;
    let mut board = Board::filled(width as u64, height as u64, FLOOR)
        .map_err(|error| source.error(Cause::of(&error)))?;
    let (mut letters, mut border) = (Letters::default(), Vec::new());
    for pos in board.positions() {
        let (x, y) = (pos.x as usize, pos.y as usize);
        board.set_wall(pos, pos.offset(0, -1), drawing.has_wall_above(x, y));
        board.set_wall(pos, pos.offset(-1, 0), drawing.has_wall_left_of(x, y));
        let outer_sides = [
            (y == 0, drawing.has_wall_above(x, 0)),
            (x == 0, drawing.has_wall_left_of(0, y)),
            (x == width - 1, drawing.has_wall_left_of(width, y)),
            (y == height - 1, drawing.has_wall_above(x, height)),
        ];
        border.extend(
            outer_sides
                .into_iter()
                .filter(|(is_outer, _)| *is_outer)
                .map(|(_, has_wall)| (pos, !has_wall)),
        );
    }
    drawing.read_letters(source, [width, height], &mut letters)?;
    let mut survey = Survey::new(
        Mission::new(source.title(), board),
        cause!("its-lines-on-edges", "its lines, on the edges of tiles"),
    );
    survey.finds = letters.finds;
    enter_by_gaps(&border, &mut survey);
    Ok(survey)
}

impl<'a> Drawing<'a> {
    fn measure(source: &Source, grid: &'a str) -> Result<Self, FileError> {
        let legend = cause!(
            "lines-legend",
            "`+` or `o` is a post, `-` and `|` are walls, {letters}",
            letters = letters::legend()
        );
        let is_known =
            |symbol: char| "+o.*-| \n".contains(symbol) || letters::role(symbol).is_some();
        if let Some((at, symbol)) = grid.char_indices().find(|&(_, symbol)| !is_known(symbol)) {
            return Err(source.bad_symbol(source.offset_of(grid) + at, symbol, legend));
        }
        let lines: Vec<&str> = grid.lines().skip_while(|line| line.trim().is_empty()).collect();
        let top = lines[0];
        let indent = top.len() - top.trim_start().len();
        let post = char::from(top.as_bytes()[indent]);
        let lines: Vec<&str> =
            lines.iter().map(|line| line[indent.min(line.len())..].trim_end()).collect();
        let is_post_line = |line: &str| {
            line.starts_with(post) || line.contains('-') || (post == '+' && line.contains(post))
        };
        let post_lines: Vec<usize> =
            (0..lines.len()).filter(|&line| is_post_line(lines[line])).collect();
        if post_lines.last() != Some(&(lines.len() - 1)) || post_lines.len() < 2 {
            return Err(source.error_on(
                lines[lines.len() - 1],
                cause!("drawing-ends-before-its-bottom", "the drawing ends before its bottom wall"),
            ));
        }
        let mut pitch = 0;
        for (number, line) in lines.iter().enumerate() {
            let uprights = if is_post_line(line) { [post, '|'] } else { ['|'; 2] };
            pitch = line
                .match_indices(uprights)
                .fold(pitch, |pitch, (column, _)| common_divisor(pitch, column));
            if pitch == 1 {
                return Err(source.error_on(
                    line,
                    cause!(
                        "posts-and-walls-of-this",
                        "the posts and walls of this line are out of step with those above"
                    ),
                ));
            }
            if number > 0 && is_post_line(line) && is_post_line(lines[number - 1]) {
                return Err(source.error_on(
                    line,
                    cause!(
                        "row-of-tiles-is-missing",
                        "a row of tiles is missing above this line of posts"
                    ),
                ));
            }
        }
        if pitch == 0 {
            return Err(source.error_on(
                top,
                cause!("drawing-has-only-one-column", "the drawing has only one column of posts"),
            ));
        }
        Ok(Self { lines, post_lines, pitch })
    }

    fn symbol(&self, line: usize, column: usize) -> u8 {
        self.lines[line].as_bytes().get(column).copied().unwrap_or(b' ')
    }

    fn has_wall_above(&self, x: usize, y: usize) -> bool {
        self.symbol(self.post_lines[y], x * self.pitch + self.pitch / 2) == b'-'
    }

    fn has_wall_left_of(&self, x: usize, y: usize) -> bool {
        self.symbol(self.post_lines[y] + 1, x * self.pitch) == b'|'
    }

    /// A letter in a gap of a wall belongs to the tile after it, or at the far border, before it.
    fn read_letters(
        &self,
        source: &Source,
        [width, height]: [usize; 2],
        letters: &mut Letters,
    ) -> Result<(), FileError> {
        for (number, line) in self.lines.iter().enumerate() {
            let y = (self.post_lines.partition_point(|&posts| posts <= number) - 1).min(height - 1);
            for (column, symbol) in line.char_indices() {
                if let Some(role) = letters::role(symbol) {
                    let at = Pos::new((column / self.pitch).min(width - 1) as i32, y as i32);
                    letters.add(source, &line[column..=column], role, at)?;
                }
            }
        }
        Ok(())
    }
}

fn common_divisor(a: usize, b: usize) -> usize {
    if b == 0 { a } else { common_divisor(b, a % b) }
}
