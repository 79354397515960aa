//! Picking one level of a file that has several.

use flagstone_text::{Cause, cause};

use super::names::same_name;
use crate::io::{error::FileError, source::Source};

/// By its name, or its number from zero. The default is the first.
pub(super) fn choose(
    names: &[String],
    wanted: Option<&str>,
    source: &Source,
) -> Result<usize, FileError> {
    let Some(wanted) = wanted else {
        return if names.is_empty() {
            Err(source.error(cause!("file-has-no-levels", "the file has no levels")))
        } else {
            Ok(0)
        };
    };
    // `Level_11` is not `Level_1_1`, though either may be typed loosely.
    let exact = names.iter().position(|name| name.eq_ignore_ascii_case(wanted));
    let loose = || names.iter().position(|name| same_name(name, wanted));
    let numbered = || wanted.parse().ok().filter(|&number| number < names.len());
    exact.or_else(loose).or_else(numbered).ok_or_else(|| {
        let error =
            source.error(cause!("file-has-no-level", "the file has no level `{wanted}`", wanted));
        error.suggest(wanted, names.iter().map(String::as_str))
    })
}

/// What the summary adds to the walls.
pub(super) fn note(walls: Cause, chosen: &str, names: &[String]) -> Cause {
    match names.len() {
        0 | 1 => walls,
        count => cause!(
            "of-one-of-levels",
            "{walls} of `{chosen}`, one of {count} levels",
            walls,
            chosen,
            count
        ),
    }
}
