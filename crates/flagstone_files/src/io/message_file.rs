//! The `.ftl` files of a `languages` folder, as text. Only the game parses them.

use std::{ops::Range, path::Path};

use flagstone_text::Cause;

use super::{
    disk,
    error::FileError,
    source::{Source, check_confined, read_bytes},
};

pub(crate) const FOLDER: &str = "languages";
pub(crate) const EXTENSION: &str = "ftl";
/// Twenty times the largest of the game's own.
const MOST_BYTES: u64 = 2 << 20;

/// One file of a language's messages: `de.ftl`, or any in the folder `de`.
#[derive(Clone, Debug)]
pub struct MessageFile {
    language: String,
    source: Source,
}

impl MessageFile {
    /// A file that is already in memory. Its name is for errors.
    pub fn from_bytes(language: &str, name: &Path, bytes: &[u8]) -> Result<Self, FileError> {
        Ok(Self { language: language.to_owned(), source: Source::decode(name, bytes)? })
    }

    /// Every file in a `languages` folder, in the order of their names. There need be no such folder.
    pub fn all_in(folder: &Path) -> Vec<Result<Self, FileError>> {
        Self::all_within(folder, None)
    }

    pub(crate) fn all_within(folder: &Path, bounds: Option<&Path>) -> Vec<Result<Self, FileError>> {
        let mut all = Vec::new();
        for entry in disk::entries(folder) {
            let (language, paths) = match disk::is_folder(&entry) {
                true => (entry.file_name(), disk::entries(&entry)),
                false => (entry.file_stem(), vec![entry.clone()]),
            };
            let language = language.unwrap_or_default().to_string_lossy();
            for path in paths.into_iter().filter(|path| is_a_message_file(path)) {
                let bytes =
                    check_confined(&path, bounds).and_then(|()| read_bytes(&path, MOST_BYTES));
                all.push(bytes.and_then(|bytes| Self::from_bytes(&language, &path, &bytes)));
            }
        }
        all
    }

    /// The language's tag, as the file or its folder spells it.
    pub fn language(&self) -> &str {
        &self.language
    }

    /// Where it was read from.
    pub fn path(&self) -> &Path {
        &self.source.path
    }

    /// Its text, with Unix line ends.
    pub fn text(&self) -> &str {
        &self.source.text
    }

    /// An error that names the line of these bytes of the text.
    pub fn error_at(&self, span: Range<usize>, cause: Cause) -> FileError {
        self.source.error_at(span, cause)
    }
}

/// macOS leaves a hidden `._de.ftl` beside each file on some disks.
fn is_a_message_file(path: &Path) -> bool {
    let is_hidden = path.file_name().is_some_and(|name| name.to_string_lossy().starts_with('.'));
    let has_extension = path.extension().is_some_and(|own| own.eq_ignore_ascii_case(EXTENSION));
    has_extension && !is_hidden && disk::is_file(path)
}
