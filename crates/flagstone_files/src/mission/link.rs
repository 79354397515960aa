//! A mission as a word that fits in a link: its file, deflated, in base64 for URLs.

use base64::{Engine, prelude::BASE64_URL_SAFE_NO_PAD};
use flagstone_rules::Mission;
use flagstone_text::{Cause, cause};

use super::{kinds::kinds, read, write::mission_text};
use crate::io::{error::FileError, source::Source, zlib};

/// In characters. Browsers take far more, but many chat and mail programs do not.
const LONGEST_WORD: usize = 8000;
const MOST_BYTES: u64 = 1 << 20;
const NAME: &str = "the link";

/// The word that carries `mission`. A map's own art stays behind.
pub fn mission_for_link(mission: &Mission) -> Result<String, FileError> {
    let mut bare = mission.clone();
    bare.scenery.art = None;
    let text = mission_text(&bare, None);
    let packed = zlib::pack(text.as_bytes(), 9);
    let word = BASE64_URL_SAFE_NO_PAD.encode(packed.map_err(|error| FileError::new(NAME, error))?);
    if word.len() > LONGEST_WORD || text.len() as u64 > MOST_BYTES {
        let cause = cause!(
            "mission-does-not-fit",
            "the mission does not fit in {length} characters, which unpack to {limit} MB",
            length = LONGEST_WORD,
            limit = MOST_BYTES >> 20
        );
        return Err(FileError::because(NAME, cause)
            .advise(cause!("share-its-file-instead", "share its file instead")));
    }
    Ok(word)
}

/// The mission that `word` carries, read and checked as its file would be.
pub fn mission_in_link(word: &str) -> Result<Mission, FileError> {
    let damaged = || {
        FileError::because(NAME, cause!("it-is-damaged-or-cut", "it is damaged or cut short"))
            .advise(cause!("copy-all-of-it", "copy all of it"))
    };
    let packed = BASE64_URL_SAFE_NO_PAD.decode(word).map_err(|_| damaged())?;
    let bytes = zlib::unpack(&packed, MOST_BYTES).map_err(|_| damaged())?;
    if bytes.len() as u64 > MOST_BYTES {
        let cause = cause!(
            "it-unpacks-to-more-than",
            "it unpacks to more than the limit of {limit} MB",
            limit = MOST_BYTES >> 20
        );
        return Err(FileError::because(NAME, cause));
    }
    if bytes.is_empty() {
        return Err(damaged());
    }
    let (mut mission, _) = read::read(&Source::decode(NAME.as_ref(), &bytes)?, kinds())?;
    // A stranger's link has no business naming the player's files.
    mission.scenery.art = None;
    match mission.flaws().first() {
        Some(flaw) => Err(FileError::because(NAME, Cause::of(flaw))),
        None => Ok(mission),
    }
}
