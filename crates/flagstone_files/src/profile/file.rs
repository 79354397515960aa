//! Loading and saving a small versioned file.

use std::path::Path;

use flagstone_text::Cause;
use serde::{Deserialize, Serialize, de::DeserializeOwned};

use crate::io::{
    disk,
    error::FileError,
    source::{Source, check_format},
    store::{self, Existing},
};

/// A small versioned TOML file that the game keeps for the player.
pub trait Profile: Default + Serialize + DeserializeOwned {
    /// The format that this release writes.
    const FORMAT: i64;

    /// What is wrong with a value that is well formed.
    fn fault(&self) -> Option<Cause> {
        None
    }

    /// The file's value, else its previous copy's, else the default. A file that is missing is no
    /// error; for one that cannot be read, the error says why.
    fn load(path: &Path) -> (Self, Option<FileError>) {
        if disk::is_missing(path) {
            return (Self::default(), None);
        }
        let (value, error) = store::read_or_previous(path, read::<Self>);
        (value.unwrap_or_default(), error)
    }

    /// Writes atomically. A file there that cannot be read is kept under another name.
    fn save(&self, path: &Path) -> Result<(), FileError> {
        let body = toml::to_string(self).map_err(|error| FileError::new(path, error))?;
        let text = format!("format = {}\n{body}", Self::FORMAT);
        store::write(path, text.as_bytes(), Existing::SetAside, |path| read::<Self>(path).map(drop))
    }
}

fn read<P: Profile>(path: &Path) -> Result<P, FileError> {
    let source = read_source::<P>(path)?;
    let value: P = toml::from_str(&source.text).map_err(|error| invalid(&source, &error))?;
    value.fault().map_or(Ok(value), |fault| Err(source.error(fault)))
}

/// The text of a file that is TOML, in a format that this release knows.
pub(super) fn read_source<P: Profile>(path: &Path) -> Result<Source, FileError> {
    #[derive(Deserialize)]
    struct Header {
        format: i64,
    }
    let source = Source::read(path)?;
    let header: Header = toml::from_str(&source.text).map_err(|error| invalid(&source, &error))?;
    check_format(header.format, P::FORMAT).map_err(|cause| source.error(cause))?;
    Ok(source)
}

fn invalid(source: &Source, error: &toml::de::Error) -> FileError {
    source.syntax_error(error.span().unwrap_or_default(), Cause::verbatim(error.message()))
}
