//! Flagstone's files: missions, imported maps, campaigns, saves, progress and settings. This crate turns
//! them into the types of `flagstone_rules`, and back.
//!
//! [`open()`] reads a board in any format. Whatever the bytes, the answer is a board or a [`FileError`] that
//! names the cause. Every write is atomic, so a crash never leaves half a file.
//!
//! This program loads a built-in mission, makes a move, reads its events and asks for the forecast. Then it
//! saves the game and reads it back.
//!
//! ```
//! use std::path::Path;
//!
//! use flagstone_files::{Existing, ReadOptions, SavedGame, open};
//! use flagstone_rules::{Command, Coverage, Forecaster, Game, PieceId, Side};
//!
//! // A path to any file would do in place of the mission's id.
//! let mission = open(Path::new("first-steps"), &ReadOptions::default())?.into_mission();
//! let start = mission.heroes[0].at;
//! let mut game = Game::new(mission, 7)?;
//!
//! let hero = PieceId::new(Side::Heroes, 0);
//! let route = vec![start, flagstone_rules::Pos::new(start.x + 1, start.y)];
//! for event in game.apply(Command::Move { piece: hero, route })? {
//!     println!("{event:?}");
//! }
//!
//! let mut forecaster = Forecaster::new(game.table(), &[], Coverage::All);
//! forecaster.play();
//! println!("{:?}", forecaster.forecast().peril(hero));
//!
//! let folder = tempfile::tempdir()?;
//! let path = folder.path().join("mine.save");
//! SavedGame::write(&path, game.table().mission(), game.snapshot(), None, Existing::Protect)?;
//! assert!(SavedGame::read(&path)?.game().history().eq(game.history()));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! | To | See |
//! | --- | --- |
//! | Read a mission or import a map | [`open()`], [`Opened`], [`ReadOptions`] |
//! | Write a mission | [`mission_text`], [`save_mission`] |
//! | Use what is compiled in | [`built_in_missions`], [`kinds`], [`descent_data`] |
//! | Read or pack a campaign | [`Campaign`] |
//! | Keep a player's games and preferences | [`SavedGame`], [`Autosave`], [`Progress`], [`Settings`], [`Backup`] |

mod art;
mod backup;
mod campaign;
mod import;
mod io;
mod mission;
mod open;
mod orders;
mod profile;
mod save;

pub use art::{
    artwork::{Artwork, Plane},
    bitmap::Bitmap,
    kind_image::{kind_image_pixels, read_kind_image},
};
pub use backup::{file::Backup, restore::Restored};
pub use campaign::read::Campaign;
pub use import::{
    legend::Legend,
    marks::{Mark, MarkKind},
    moving_ai,
    options::ReadOptions,
};
pub use io::message_file::MessageFile;
pub use io::{
    disk,
    error::{FileError, printable},
    folders::PlayerFiles,
    store::{Existing, file_stem, first_free_name, previous_copy},
};
#[expect(deprecated, reason = "a released name stays")]
pub use mission::kinds::depths;
pub use mission::{
    campaign::{BuiltIn, acts, built_in_missions},
    draft::{DraftFile, Unsaved},
    kinds::{descent_data, kinds},
    link::{mission_for_link, mission_in_link},
    manifest::{Chapter, Manifest},
    words,
    write::{has_changed, mission_text, overwrite_mission, save_mission},
};
pub use open::{
    format::BOARD_EXTENSIONS,
    opened::{Opened, open, open_bytes},
    own_art::{carried_art, keep_art, load_art},
};
pub use orders::OrdersFile;
pub use profile::{
    file::Profile, joined_room::JoinedRoom, progress::Progress, run::PastRun, settings::Settings,
};
pub use save::{
    auto::Autosave,
    file::SavedGame,
    packed_mission::{pack_mission, unpack_mission},
};
