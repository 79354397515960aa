//! From bytes, however they were saved, to text.

use std::{
    io::Read,
    ops::Range,
    path::{Path, PathBuf},
};

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use flagstone_text::{Cause, cause};

use super::{
    disk,
    error::{FileError, Place},
    file_names::is_within,
};

/// The largest file read, and the most that one may decompress to.
pub(crate) const MAX_BYTES: u64 = 64 << 20;

/// A file's text, with `\n` ending each line.
#[derive(Clone, Debug)]
pub(crate) struct Source {
    pub(crate) path: PathBuf,
    pub(crate) text: String,
    /// A campaign's folder, outside which this may name no file.
    pub(crate) confined_to: Option<PathBuf>,
    encoding: &'static Encoding,
}

impl Source {
    pub(crate) fn of_text(name: impl Into<PathBuf>, text: String) -> Self {
        Self { path: name.into(), text, confined_to: None, encoding: UTF_8 }
    }

    pub(crate) fn read(path: &Path) -> Result<Self, FileError> {
        Self::decode(path, &read_bytes(path, MAX_BYTES)?)
    }

    /// Where a file lies that this one names. Maps made on Windows may name it with backslashes.
    pub(crate) fn path_of(&self, name: &str) -> PathBuf {
        self.path.parent().unwrap_or(Path::new("")).join(name.replace('\\', "/"))
    }

    /// Reads a file that this one names.
    pub(crate) fn read_named(&self, name: &str) -> Result<Self, FileError> {
        let path = self.path_of(name);
        if disk::exists(&path) && !disk::is_file(&path) {
            return Err(FileError::because(
                path,
                cause!("what-map-names-must-be", "what a map names must be an ordinary file"),
            ));
        }
        check_confined(&path, self.confined_to.as_deref())?;
        let named = Self::read(&path).map_err(|error| {
            error.advise(cause!("needs-it", "{path} needs it", path = self.path.display()))
        })?;
        Ok(Self { confined_to: self.confined_to.clone(), ..named })
    }

    pub(crate) fn decode(path: &Path, bytes: &[u8]) -> Result<Self, FileError> {
        if bytes.starts_with(&[0xFF, 0xFE, 0, 0]) || bytes.starts_with(&[0, 0, 0xFE, 0xFF]) {
            return Err(FileError::because(path, cause!("file-is-utf-32", "the file is UTF-32"))
                .advise(cause!("save-it-as-utf-8", "save it as UTF-8")));
        }
        let (encoding, mark) =
            Encoding::for_bom(bytes).unwrap_or_else(|| (guess_encoding(bytes), 0));
        let (text, is_damaged) = encoding.decode_without_bom_handling(&bytes[mark..]);
        let mut text = match text.contains('\r') {
            true => text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', "\n"),
            false => text.into_owned(),
        };
        // A DOS end-of-file mark, or a second byte-order mark, is no part of the text.
        text.truncate(text.trim_end_matches('\u{1A}').len());
        text.drain(..text.len() - text.trim_start_matches('\u{FEFF}').len());
        let source = Self { path: path.to_owned(), text, confined_to: None, encoding };
        if source.text.contains('\0') {
            return Err(source
                .error(cause!("file-is-not-text", "the file is not text: it holds a zero byte")));
        }
        match source.text.find(char::REPLACEMENT_CHARACTER).filter(|_| is_damaged) {
            Some(at) => Err(source.error_at(
                at..at + 1,
                cause!("this-is-not-valid", "this is not valid {name}", name = encoding.name()),
            )),
            None => Ok(source),
        }
    }

    pub(crate) fn error(&self, cause: Cause) -> FileError {
        FileError::because(&self.path, cause)
    }

    pub(crate) fn error_at(&self, span: Range<usize>, cause: Cause) -> FileError {
        self.error(cause).at(Place::find(&self.text, span))
    }

    /// A parser's error, with a hint where the cause is a character that is hard to see.
    pub(crate) fn syntax_error(&self, span: Range<usize>, cause: Cause) -> FileError {
        let (before, after) = self.text.split_at(self.text.floor_char_boundary(span.start));
        let line = [before.rsplit('\n').next(), after.lines().next()];
        let mut foreign = line.into_iter().flatten().flat_map(str::chars).filter(|c| !c.is_ascii());
        let error = self.error_at(span, cause);
        match foreign.clone().find(|&c| c.is_whitespace() || "‘’“”".contains(c)) {
            Some(blank) if blank.is_whitespace() => error.advise(cause!(
                "this-line-has-invisible-character",
                "this line has the invisible character U+{code}; use a plain space",
                code = format!("{:04X}", u32::from(blank))
            )),
            Some(_) => error.advise(cause!(
                "this-line-has-curly-quotes",
                "this line has curly quotes; use straight ones round a text"
            )),
            None if self.encoding == WINDOWS_1252 && foreign.next().is_some() => {
                error.advise(cause!(
                    "file-is-not-utf-8",
                    "the file is not UTF-8, so it was read as Windows-1252; save it as UTF-8"
                ))
            }
            None => error,
        }
    }

    /// An error on `part`, which is a slice of this source's text.
    pub(crate) fn error_on(&self, part: &str, cause: Cause) -> FileError {
        let start = self.offset_of(part);
        self.error_at(start..start + part.len(), cause)
    }

    pub(crate) fn offset_of(&self, part: &str) -> usize {
        part.as_ptr().addr().saturating_sub(self.text.as_ptr().addr())
    }

    /// An error for a character that has no meaning in a board. `legend` lists those that do.
    pub(crate) fn bad_symbol(&self, at: usize, symbol: char, legend: Cause) -> FileError {
        let cause = match symbol {
            '\t' => {
                cause!(
                    "tab-inside-board-could-stand",
                    "a tab inside a board could stand for any number of tiles; use spaces"
                )
            }
            _ if symbol.is_whitespace() || symbol.is_control() => {
                cause!(
                    "invisible-character-u-is-not",
                    "the invisible character U+{code} is not a tile",
                    code = format!("{:04X}", u32::from(symbol))
                )
            }
            _ => cause!("is-not-a-tile", "`{symbol}` is not a tile", symbol),
        };
        self.error_at(at..at + symbol.len_utf8(), cause).advise(legend)
    }

    pub(crate) fn has_extension(&self, extensions: &[&str]) -> bool {
        let own = self.path.extension().unwrap_or_default();
        extensions.iter().any(|extension| own.eq_ignore_ascii_case(extension))
    }

    /// The file's name without its extension, as a title for a board that has none.
    pub(crate) fn title(&self) -> String {
        self.path.file_stem().unwrap_or_default().to_string_lossy().into_owned()
    }
}

/// Refuses a file that lies outside a campaign's folder.
pub(crate) fn check_confined(path: &Path, folder: Option<&Path>) -> Result<(), FileError> {
    match folder {
        Some(folder) if disk::exists(path) && !is_within(path, folder) => Err(FileError::because(
            path,
            cause!("it-lies-outside-campaigns-folder", "it lies outside the campaign's folder"),
        )),
        _ => Ok(()),
    }
}

/// Without a byte-order mark, UTF-16 shows by the zero bytes of its first ASCII character.
fn guess_encoding(bytes: &[u8]) -> &'static Encoding {
    match bytes {
        [1..=255, 0, ..] => UTF_16LE,
        [0, 1..=255, ..] => UTF_16BE,
        _ if str::from_utf8(bytes).is_ok() => UTF_8,
        _ => WINDOWS_1252,
    }
}

/// Refuses a file over `limit` by its size, and stops reading a stream that passes it.
pub(crate) fn read_bytes(path: &Path, limit: u64) -> Result<Vec<u8>, FileError> {
    let failed = |error| {
        FileError::because(path, cause!("cannot-be-read", "cannot be read: {error}", error))
    };
    let too_large = || {
        FileError::because(
            path,
            cause!(
                "file-is-over-limit-of-mb",
                "the file is over the limit of {limit} MB",
                limit = limit >> 20
            ),
        )
    };
    let file = disk::open(path).map_err(failed)?;
    if disk::length(path).is_some_and(|length| length > limit) {
        return Err(too_large());
    }
    let mut bytes = Vec::new();
    file.take(limit.saturating_add(1)).read_to_end(&mut bytes).map_err(failed)?;
    if bytes.len() as u64 > limit { Err(too_large()) } else { Ok(bytes) }
}

/// Refuses a format number that this release does not know.
pub(crate) fn check_format(found: i64, newest: i64) -> Result<(), Cause> {
    match found {
        _ if found > newest => Err(cause!(
            "format-is-from-newer-flagstone",
            "format {found} is from a newer Flagstone; this one reads up to format {newest}, so please upgrade",
            found,
            newest
        )),
        ..1 => Err(cause!(
            "there-is-no-format-first",
            "there is no format {found}; the first is 1",
            found
        )),
        _ => Ok(()),
    }
}
