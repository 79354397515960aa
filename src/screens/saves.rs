//! Named saves, and going on from one.

use crate::base::folders::shown_path;
use std::path::{Path, PathBuf};

use bevy::prelude::*;
use flagstone_files::{Existing, FileError, SavedGame, disk, file_stem};

use flagstone_rules::Seat;
use flagstone_text::{Phrase, ToPhrase, cause, phrase};

use super::{replay, stored_files::ask_to_delete};
use crate::{
    base::folders::{Folders, files_in},
    play::{loading::StartGame, mission_art::with_art, session::Session},
    ui::{
        callback::Callback,
        dialog::Dialog,
        notice::Notice,
        row::{Choice, Row},
        sharing::{self, has_transfers, pick_files},
    },
    view::shown::Shown,
};
use crate::{language::translator::Translator, view::names::title_of};

const EXTENSION: &str = "save";

/// Reads a save, or the copy before it, and says so if the save itself would not do.
fn load(path: PathBuf, back: Callback, then: fn(SavedGame) -> Callback) -> Callback {
    Callback::new(move |world| match SavedGame::read_or_previous(&path) {
        (Some(save), error) => {
            then(save).run(world);
            if let Some(error) = error {
                world.write_message(Notice::problem(error));
            }
        }
        (None, error) => {
            let text = error.map(|error| error.to_phrase()).unwrap_or_default();
            world.insert_resource(Dialog::message(
                phrase!("that-save-cannot-be-opened"),
                text,
                back.clone(),
            ));
        }
    })
}

pub(super) fn resume(path: PathBuf, back: Callback) -> Callback {
    load(path, back, |save| {
        Callback::new(move |world| world.trigger(StartGame::resumed(save.clone())))
    })
}

/// Copies a save from elsewhere into the list, so that it can be loaded again and replayed. It does
/// nothing for any other file.
pub(super) fn add_to_list(world: &mut World, path: &Path) {
    let folders = world.resource::<Folders>();
    if path == folders.autosave() || path.starts_with(folders.saves()) {
        return;
    }
    let Ok(save) = SavedGame::read(path) else { return };
    let name = file_stem(&path.file_stem().unwrap_or_default().to_string_lossy());
    if let Err(error) = save.add_as(&folders.saves().join(name).with_added_extension(EXTENSION)) {
        world.write_message(Notice::problem(phrase!("it-is-not-in-list", error)));
    }
}

pub(super) fn list(back: Callback) -> Callback {
    Dialog::show(move |world| {
        let folder = world.resource::<Folders>().saves();
        let mut files = files_in(&folder, &[EXTENSION]);
        files.sort_by_key(|path| disk::changed_at(path));
        let note = if files.is_empty() {
            phrase!("none-yet-during-game-open")
        } else {
            phrase!("newest-first-from", path = shown_path(&folder))
        };
        Dialog::new([Row::title(phrase!("saved-games")), Row::note(note)])
            .with(
                has_transfers(world)
                    .then(|| Row::button(phrase!("from-this-device"), pick_files())),
            )
            .list(files.iter().rev().map(|path| save_row(world, path, list(back.clone()))))
            .wide()
            .back(back.clone())
    })
}

fn save_row(world: &World, path: &Path, back: Callback) -> Row {
    let name = path.file_stem().unwrap_or_default().to_string_lossy().into_owned();
    let watch = load(path.to_owned(), back.clone(), |save| replay::watch(save.into_parts().0));
    let mut choices = vec![
        Choice::new(phrase!("load"), resume(path.to_owned(), back.clone())),
        Choice::new(phrase!("replay"), watch),
    ];
    if has_transfers(world) {
        choices.push(Choice::new(phrase!("download"), sharing::download(path.to_owned())));
    }
    choices
        .push(Choice::new(phrase!("delete"), ask_to_delete(path.to_owned(), name.clone(), back)));
    Row::Field(Phrase::verbatim(name), Phrase::EMPTY, choices)
}

pub(super) fn save_as(back: Callback) -> Callback {
    Dialog::show(move |world| {
        let suggestion = suggested_name(world);
        let here = save_as(back.clone());
        let submit = move |world: &mut World, name: &str| save_named(world, name, here.clone());
        Dialog::prompt(
            phrase!("save-as-label"),
            phrase!("name-for-this-save"),
            &suggestion,
            back.clone(),
            submit,
        )
    })
}

fn suggested_name(world: &World) -> String {
    let table = world.resource::<Shown>();
    let name =
        phrase!("suggested-save-name", mission = title_of(table.mission()), round = table.round());
    file_stem(&world.resource::<Translator>().say(&name))
}

pub(super) fn download() -> Callback {
    sharing::download_new(|world, folder| {
        save_game(world, &folder.join(suggested_name(world)).with_added_extension(EXTENSION))
    })
}

fn save_named(world: &mut World, name: &str, ask_again: Callback) -> Result<(), Phrase> {
    if name.is_empty() {
        return Err(phrase!("save-needs-name"));
    }
    let name = file_stem(name);
    let path = world.resource::<Folders>().saves().join(&name).with_added_extension(EXTENSION);
    if disk::exists(&path) {
        let replace = Dialog::close().then(Callback::new(move |world| write(world, &path)));
        let answers = [
            Choice::new(phrase!("choose-another-name"), ask_again.clone()),
            Choice::new(phrase!("replace"), replace),
        ];
        let text = phrase!("there-is-already-save-named", name);
        world.insert_resource(
            Dialog::question(phrase!("replace-it"), text, answers).on_escape(ask_again),
        );
    } else {
        write(world, &path);
    }
    Ok(())
}

fn write(world: &mut World, path: &Path) {
    let notice =
        save_game(world, path).map_or_else(Notice::problem, |()| Notice::brief(phrase!("saved")));
    world.write_message(notice);
}

fn save_game(world: &World, path: &Path) -> Result<(), FileError> {
    let session = world.get_resource::<Session>();
    let session = session.ok_or_else(|| {
        FileError::because(path, cause!("there-is-no-game-to-save", "there is no game to save"))
    })?;
    let (game, campaign) = (session.game(), session.campaign());
    // Whoever opens a room's save plays the heroes against the computer, and can change that.
    let seats =
        if session.room().is_some() { vec![Seat::ENEMIES] } else { session.computer_seats() };
    let mission = with_art(game.table().mission());
    SavedGame::write_with_seats(
        path,
        &mission,
        game.snapshot(),
        campaign,
        &seats,
        Existing::Protect,
    )
}
