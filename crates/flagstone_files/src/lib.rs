//! Flagstone's files: missions, imported boards, saves, progress and settings.
//!
//! [`open`] reads a board in any format. Whatever the bytes, the answer is a board or a
//! [`FileError`] that names the cause. Everything is written through one atomic path.

mod builtin;
mod draft;
mod error;
mod format;
mod import;
mod mission;
pub mod moving_ai;
mod open;
mod options;
mod profile;
mod save;
mod source;
mod store;

pub use builtin::{BuiltIn, acts, built_in_missions, kinds};
pub use draft::{DraftFile, Unsaved};
pub use error::{FileError, printable};
pub use format::BOARD_EXTENSIONS;
pub use import::marks::{Mark, MarkKind};
pub use mission::{
    words,
    write::{has_changed, mission_text, overwrite_mission, save_mission},
};
pub use open::{Opened, open, open_bytes};
pub use options::ReadOptions;
pub use profile::{Profile, Progress, Settings};
pub use save::{Autosave, SavedGame};
pub use store::{Existing, file_stem, previous_copy};
