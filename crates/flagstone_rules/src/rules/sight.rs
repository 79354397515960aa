//! Which tiles are beside, and in range of, which.

use std::cmp::Ordering;

use flagstone_path::{Moves, Pos};

use crate::table::state::Table;

/// The tiles a step from `pos`, through no closed door and no link.
pub(crate) fn beside(table: &Table, pos: Pos) -> impl Iterator<Item = Pos> + '_ {
    table.bare_grid().neighbours(pos)
}

/// The steps between two tiles if nothing were in the way.
pub(crate) fn span(table: &Table, a: Pos, b: Pos) -> u32 {
    if table.mission().moves == Moves::Four { a.manhattan(b) } else { a.chebyshev(b) }
}

/// Whether an attack of `range` carries between two tiles. It is the same both ways.
pub(crate) fn reaches(table: &Table, from: Pos, to: Pos, range: u32) -> bool {
    from != to && span(table, from, to) <= range && has_line_of_sight(table, from, to)
}

/// Every tile that an attack of `range` from `pos` carries to.
pub(crate) fn tiles_in_range(
    table: &Table,
    pos: Pos,
    range: u32,
) -> impl Iterator<Item = Pos> + '_ {
    let around = -(range as i32)..=range as i32;
    let square =
        around.clone().flat_map(move |dy| around.clone().map(move |dx| pos.offset(dx, dy)));
    square.filter(move |&other| reaches(table, pos, other, range))
}

/// Follows the line between two centres. Walls, closed doors and solid tiles stop it, also
/// where it only touches their corner. Pieces and furniture do not.
fn has_line_of_sight(table: &Table, from: Pos, to: Pos) -> bool {
    let is_clear = |a, b| table.bare_grid().step_cost(a, b).is_some();
    let (width, height) = (from.x.abs_diff(to.x), from.y.abs_diff(to.y));
    let mut pos = from;
    while pos != to {
        let across = pos.offset((to.x - from.x).signum(), 0);
        let down = pos.offset(0, (to.y - from.y).signum());
        let to_column = (2 * pos.x.abs_diff(from.x) + 1) * height;
        let to_row = (2 * pos.y.abs_diff(from.y) + 1) * width;
        let corner = Pos::new(across.x, down.y);
        pos = match to_column.cmp(&to_row) {
            Ordering::Less if is_clear(pos, across) => across,
            Ordering::Greater if is_clear(pos, down) => down,
            Ordering::Equal
                if [across, down]
                    .iter()
                    .all(|&via| is_clear(pos, via) && is_clear(via, corner)) =>
            {
                corner
            }
            _ => return false,
        };
    }
    true
}
