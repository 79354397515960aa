//! Telling which format a file is in.

use flagstone_text::cause;

use crate::{
    import::json::{self, Dialect},
    io::{error::FileError, source::Source},
    save,
};

/// The extensions of the boards that can be opened, for file dialogs and lists.
pub const BOARD_EXTENSIONS: &[&str] = &[
    "toml", "tmx", "tmj", "json", "ldtk", "png", "txt", "csv", "lay", "maze", "map", "sok", "xsb",
    "ber", "tsv", "dd2vtt", "df2vtt", "uvtt",
];

/// Pictures that are known by their first bytes, and not read.
const OTHER_PICTURES: [(&[u8], &str); 4] =
    [(b"\xFF\xD8\xFF", "JPEG"), (b"GIF8", "GIF"), (b"RIFF", "WebP"), (b"II*\0", "TIFF")];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Format {
    Mission,
    Save,
    Maze,
    MovingAi,
    Tiled,
    Ldtk,
    Watabou,
    Vtt,
}

impl Format {
    /// By what the text plainly is, then by the extension, then by the look of the text. So a
    /// mission or a save opens under any name that it was written to.
    pub(crate) fn of(source: &Source) -> Result<Self, FileError> {
        let extension = source.path.extension().unwrap_or_default().to_ascii_lowercase();
        let start = source.text.trim_start();
        let is_xml = start.starts_with('<');
        let is_moving_ai = start.get(..5).is_some_and(|word| word.eq_ignore_ascii_case("type "));
        Ok(match extension.to_str() {
            _ if is_own_save(start) => Self::Save,
            _ if start.starts_with('{') && extension != "save" => match json::dialect(source)? {
                Dialect::Save => Self::Save,
                Dialect::Tiled => Self::Tiled,
                Dialect::Ldtk => Self::Ldtk,
                Dialect::Vtt => Self::Vtt,
                Dialect::Watabou => Self::Watabou,
            },
            Some("toml") => Self::Mission,
            _ if !is_xml && !start.starts_with('{') && start.lines().any(sets_format) => {
                Self::Mission
            }
            Some("save") => Self::Save,
            Some("tmx") => Self::Tiled,
            Some("json" | "tmj" | "ldtk" | "dd2vtt" | "df2vtt" | "uvtt")
                if !is_xml && !start.starts_with('[') =>
            {
                return Err(source.error_on(
                    start.lines().next().unwrap_or(start),
                    cause!("not-valid-json-map-begins", "not valid JSON: a map begins with `{{`"),
                ));
            }
            Some("png") => {
                return Err(
                    source.error(cause!("this-is-not-png-picture", "this is not a PNG picture"))
                );
            }
            Some("map") if start.starts_with(char::is_alphabetic) => Self::MovingAi,
            _ if is_xml => Self::Tiled,
            _ if is_moving_ai => Self::MovingAi,
            _ => Self::Maze,
        })
    }
}

/// A save can be huge, so one as the game writes it is known without being parsed.
fn is_own_save(text: &str) -> bool {
    let after_number = text
        .strip_prefix(save::format::START)
        .map(|rest| rest.trim_start_matches(|c: char| c.is_ascii_digit()));
    after_number
        .is_some_and(|rest| rest.starts_with(",\"campaign\"") || rest.starts_with(",\"id\""))
}

/// Whether this is the `format = …` line that every mission file has.
fn sets_format(line: &str) -> bool {
    let Some((key, _)) = line.split_once('=') else { return false };
    key.trim().trim_matches(['"', '\'']).eq_ignore_ascii_case("format")
}

/// The name of a picture's format, if it is one that is not read.
pub(crate) fn other_picture(bytes: &[u8]) -> Option<&'static str> {
    let is_bitmap = bytes.starts_with(b"BM") && bytes.get(6..10) == Some(&[0; 4]);
    let known = OTHER_PICTURES.iter().find(|(start, _)| bytes.starts_with(start));
    known.map(|(_, name)| *name).or(is_bitmap.then_some("BMP"))
}
