//! Files of the game that not every player needs: languages and fonts. A desktop has them compiled in.

use include_dir::{Dir, include_dir};

static LANGUAGES: Dir = include_dir!("$CARGO_MANIFEST_DIR/assets/languages");

/// The system's fonts draw what an author writes, so a desktop needs only the one for our own text.
pub(crate) const CJK_FONTS: &[&str] = &["fonts/NotoSansCJK-Game.otf"];

/// Asks for a file by its path below `assets`, and says whether [`take`] can answer yet.
pub(crate) fn has_come(_: &str) -> bool {
    true
}

pub(crate) fn take(path: &str) -> Result<Vec<u8>, String> {
    if path == CJK_FONTS[0] {
        return Ok(include_bytes!("../../../assets/fonts/NotoSansCJK-Game.otf").to_vec());
    }
    let file = path.strip_prefix("languages/").and_then(|name| LANGUAGES.get_file(name));
    file.map(|file| file.contents().to_vec()).ok_or_else(|| "it is not in this build".to_owned())
}
