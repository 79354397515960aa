//! A long list in pages.

use super::{
    callback::Callback,
    row::{Choice, Row},
};

/// One page of a long list, then buttons to the other pages if there are any.
pub(crate) fn paged<T>(
    items: &[T],
    page: usize,
    row: impl Fn(&T) -> Row,
    turn_to: impl Fn(usize) -> Callback,
) -> Vec<Row> {
    const PER_PAGE: usize = 7;
    let pages = items.len().div_ceil(PER_PAGE);
    let mut rows: Vec<_> = items.iter().skip(page * PER_PAGE).take(PER_PAGE).map(row).collect();
    rows.extend((pages > 1).then(|| {
        let turns = vec![
            Choice::new("‹", turn_to((page + pages - 1) % pages)),
            Choice::new("›", turn_to((page + 1) % pages)),
        ];
        Row::Setting("Page".to_owned(), format!("{} of {pages}", page + 1), turns)
    }));
    rows
}
