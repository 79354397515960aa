//! Files of the game that not every player needs: languages and fonts. A page fetches them from its own folder.

use super::host;

/// A page cannot use the system's fonts, so the second has the characters that authors commonly write.
pub(crate) const CJK_FONTS: &[&str] =
    &["fonts/NotoSansCJK-Game.otf", "fonts/NotoSansCJK-Common.otf"];

/// Asks for a file by its path below `assets`, and says whether [`take`] can answer yet.
/// The game is woken when it can.
pub(crate) fn has_come(path: &str) -> bool {
    host::has_fetched(path)
}

pub(crate) fn take(path: &str) -> Result<Vec<u8>, String> {
    host::take_fetched(path).map_err(|cause| cause.as_string().unwrap_or_default())
}
