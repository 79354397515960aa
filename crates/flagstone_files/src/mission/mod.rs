//! The mission format.

mod excerpt;
mod fields;
mod merge;
mod outline;
pub(crate) mod read;
mod tidy;
pub(crate) mod write;

use flagstone_rules::Cue;

const FORMAT: i64 = 1;

const CUES: [(&str, Cue); 5] = [
    ("move", Cue::Move),
    ("end-turn", Cue::EndTurn),
    ("door", Cue::Door),
    ("attack", Cue::Attack),
    ("take", Cue::Take),
];
