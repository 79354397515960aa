//! A mission as one text that needs no other file, to send to another machine.

use flagstone_rules::Mission;
use flagstone_text::{Cause, cause};
use serde::{Deserialize, Serialize};

use super::{
    format::{Format, art_contents, decode_art, encode_art, kinds_in, read_mission},
    kinds::Kind,
};
use crate::{
    io::{error::FileError, source::check_format},
    mission::write::mission_text,
};

const NAME: &str = "the mission";

/// The fields of a save that are about its mission.
#[derive(Serialize, Deserialize)]
struct PackedMission {
    /// That of the saves which can hold the same.
    format: i64,
    mission: String,
    kinds: Vec<Kind>,
    #[serde(skip_serializing_if = "Option::is_none")]
    art: Option<String>,
}

/// `mission` with its pieces' statistics, and with its art if it [carries](crate::carried_art) that.
/// The text names no file of this machine.
pub fn pack_mission(mission: &Mission) -> Result<String, FileError> {
    let art = art_contents(mission).map(|contents| encode_art(contents));
    let mut bare = mission.clone();
    bare.scenery.art = bare.scenery.art.filter(|_| art.is_some());
    if let Some(art) = &mut bare.scenery.art {
        (art.file, art.level) = ("mission.art".to_owned(), None);
    }
    let packed = PackedMission {
        format: Format::LATEST as i64,
        mission: mission_text(&bare, None),
        kinds: kinds_in(mission).map_err(|error| FileError::new(NAME, error.0))?,
        art,
    };
    serde_json::to_string(&packed).map_err(|error| FileError::new(NAME, error))
}

/// The mission that [`pack_mission`] made `text` of. One whose own file, without its art, has more than
/// `most_bytes` is refused before it is read. Nothing is read from the disk, now or when it is drawn.
pub fn unpack_mission(text: &str, most_bytes: usize) -> Result<Mission, FileError> {
    let fail = |cause: Cause| FileError::because(NAME, cause);
    let packed: PackedMission =
        serde_json::from_str(text).map_err(|error| fail(Cause::verbatim(error)))?;
    check_format(packed.format, Format::LATEST as i64).map_err(fail)?;
    if packed.mission.len() > most_bytes {
        return Err(fail(cause!(
            "its-file-is-longer-than",
            "its file is longer than the limit of {most_bytes} bytes",
            most_bytes
        )));
    }
    let mut mission = read_mission(packed.mission, packed.kinds).map_err(fail)?;
    match (&mut mission.scenery.art, &packed.art) {
        (Some(art), Some(text)) => art.contents = Some(decode_art(text).map_err(fail)?.into()),
        (art, _) => *art = None,
    }
    Ok(mission)
}
