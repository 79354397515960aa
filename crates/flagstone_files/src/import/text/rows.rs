//! The values in a row of a matrix, however they are parted.

/// Between the values, or round rows that were copied from a program.
const SEPARATORS: [char; 10] = [' ', '\t', ',', ';', '[', ']', '(', ')', '"', '\''];

/// Whether most of the grid's symbols are 0 or 1.
pub(super) fn is_matrix(grid: &str) -> bool {
    let symbols =
        || grid.chars().filter(|symbol| !SEPARATORS.contains(symbol) && !"\n.".contains(*symbol));
    let has_other_walls = grid.contains(['#', '%', 'X', 'x']) && !grid.contains('1');
    !has_other_walls
        && symbols().filter(|symbol| matches!(symbol, '0' | '1')).count() * 2 > symbols().count()
}

/// Whether two lines could be rows of one matrix.
pub(super) fn are_alike(line: &str, row: &str) -> bool {
    is_matrix(row)
        && is_packed(line) == is_packed(row)
        && values(line).count() == values(row).count()
}

pub(super) fn has_values(row: &str) -> bool {
    values(row).next().is_some()
}

fn is_packed(row: &str) -> bool {
    !row.trim_matches(SEPARATORS).contains(SEPARATORS)
}

pub(super) fn values(row: &str) -> Box<dyn Iterator<Item = &str> + '_> {
    let parts: Box<dyn Iterator<Item = &str>> = match is_packed(row) {
        true => Box::new(row.trim_matches(SEPARATORS).split("")),
        false => Box::new(row.split(SEPARATORS)),
    };
    Box::new(parts.filter(|value| !value.is_empty()))
}
