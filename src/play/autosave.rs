//! Saving the game as it begins, and after every command.

use std::sync::{Arc, Mutex};

use bevy::prelude::*;
use flagstone_files::{Autosave, FileError, carried_art};
use flagstone_rules::{OwnArt, Snapshot};
use flagstone_text::cause;

use super::{origin::Origin, session::Session};
use crate::base::{file_writer::FileWriter, folders::Folders, stage::Stage};

pub(crate) fn plugin(app: &mut App) {
    app.init_resource::<Slot>().add_observer(open_slot);
    app.add_systems(Update, save.run_if(resource_exists::<Session>).in_set(Stage::Describe));
    // A game can be replaced in the very frame of its last command.
    app.add_observer(
        |_: On<Discard, Session>,
         session: Res<Session>,
         slot: ResMut<Slot>,
         file_writer: Res<FileWriter>| save(session, slot, file_writer),
    );
}

/// Where the game in play is saved. A play-test has none, and nor has a room's game, which its server keeps.
#[derive(Resource, Default)]
struct Slot {
    file: Option<Arc<Mutex<SaveFile>>>,
    /// How many of the session's changes have been saved. None before the first save.
    changes_saved: Option<u64>,
}

struct SaveFile {
    autosave: Autosave,
    /// Reading it is slow, so the first write does that, off the frame.
    unread_art: Option<OwnArt>,
}

impl SaveFile {
    fn write(&mut self, game: Snapshot) -> Result<(), FileError> {
        // The board has already told of art that cannot be read.
        if let Some(Ok(art)) = self.unread_art.take().as_ref().map(carried_art) {
            self.autosave.set_art(art);
        }
        self.autosave.write(game)
    }
}

fn open_slot(
    _: On<Insert, Session>,
    session: Res<Session>,
    folders: Res<Folders>,
    mut slot: ResMut<Slot>,
) {
    *slot = Slot::default();
    if !matches!(session.origin, Origin::PlayTest) && session.room().is_none() {
        let game = session.game();
        let autosave = Autosave::new(folders.autosave(), folders.saves(), game, session.campaign());
        let unread_art = game.table().mission().scenery.art.clone();
        slot.file = Some(Arc::new(Mutex::new(SaveFile { autosave, unread_art })));
    }
}

fn save(session: Res<Session>, mut slot: ResMut<Slot>, file_writer: Res<FileWriter>) {
    if slot.changes_saved == Some(session.changes()) {
        return;
    }
    slot.changes_saved = Some(session.changes());
    if let Some(file) = &slot.file {
        let (game, computer_seats) = (session.game().snapshot(), session.computer_seats());
        file_writer.write(file, move |file| {
            file.autosave.set_computer_seats(&computer_seats);
            file.write(game).map_err(|error| {
                cause!("game-is-not-being-saved", "The game is not being saved. {error}", error)
            })
        });
    }
}
