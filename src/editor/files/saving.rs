//! Saving the draft, and asking before unsaved work is dropped.

use crate::base::folders::shown_path;
use std::{
    path::{Path, PathBuf},
    sync::Arc,
};

use bevy::prelude::*;
use flagstone_files::{FileError, Opened, ReadOptions, disk, first_free_name};
use flagstone_text::phrase;

use super::chooser::{
    browser::{Chosen, Request},
    recent, system,
};
use crate::{
    base::folders::Folders,
    editor::draft::document::Draft,
    platform::offers::Purpose,
    ui::{
        callback::Callback,
        dialog::Dialog,
        notice::Notice,
        row::{Choice, Row},
    },
};

/// Runs `then` at once if nothing would be lost, and otherwise asks first.
pub(crate) fn once_work_is_safe(then: Callback) -> Callback {
    Callback::new(move |world| {
        if !world.get_resource::<Draft>().is_some_and(Draft::is_unsaved) {
            return then.run(world);
        }
        let answers = [
            Choice::new(phrase!("save"), save(then.clone())),
            Choice::new(phrase!("discard"), then.clone()),
            Choice::new(phrase!("cancel"), Dialog::close()),
        ];
        let text = phrase!("mission-in-editor-has-changes");
        world.insert_resource(
            Dialog::question(phrase!("save-your-changes"), text, answers)
                .on_escape(Dialog::close()),
        );
    })
}

pub(in crate::editor) fn save(then: Callback) -> Callback {
    Callback::new(move |world| match world.resource::<Draft>().path().map(Path::to_owned) {
        Some(path) => save_to(path, then.clone()).run(world),
        None => save_as(then.clone()).run(world),
    })
}

fn save_to(path: PathBuf, then: Callback) -> Callback {
    Callback::new(move |world| {
        if world.resource::<Draft>().conflicts_with(&path) {
            world.insert_resource(conflict(&path, &then));
        } else {
            write(path.clone(), Draft::save, then.clone()).run(world);
        }
    })
}

type Write = fn(&mut Draft, &Path) -> Result<(), FileError>;

fn write(path: PathBuf, how: Write, then: Callback) -> Callback {
    Callback::new(move |world| match how(&mut world.resource_mut::<Draft>(), &path) {
        Ok(()) => {
            world.write_message(Notice::brief(phrase!("saved-to", path = shown_path(&path))));
            recent::remember(world, &path);
            then.run(world);
        }
        Err(error) => world.insert_resource(Dialog::message(
            phrase!("not-saved"),
            error,
            save_as(then.clone()),
        )),
    })
}

fn conflict(path: &Path, then: &Callback) -> Dialog {
    let copy = first_free_name(path, |other| other != path && !disk::exists(other));
    let copy_name = copy.file_name().unwrap_or_default().display();
    Dialog::new([
        Row::title(phrase!("the-file-has-changed")),
        Row::text(phrase!("is-no-longer-what-editor", path = shown_path(path))),
        Row::note(phrase!("keep-both-saves-your-version", copy_name)),
        Row::Buttons(vec![
            Choice::new(phrase!("keep-both"), write(copy.clone(), Draft::save, then.clone())),
            Choice::new(phrase!("reload"), reload(path.to_owned())),
            Choice::new(
                phrase!("overwrite"),
                write(path.to_owned(), Draft::overwrite, then.clone()),
            ),
            Choice::new(phrase!("cancel"), Dialog::close()),
        ]),
    ])
    .wide()
    .on_escape(Dialog::close())
}

fn reload(path: PathBuf) -> Callback {
    Callback::new(move |world| match read(&path) {
        Ok(opened) => {
            world.resource_mut::<Draft>().reload(opened, &path);
            Dialog::close().run(world);
        }
        Err(error) => {
            world.insert_resource(Dialog::message(phrase!("not-reloaded"), error, Dialog::close()))
        }
    })
}

/// The draft's own folder, or the player's missions folder, where mission select looks.
pub(in crate::editor) fn starting_folder(world: &World) -> PathBuf {
    let file = world.resource::<Draft>().path().and_then(disk::absolute);
    let folder = file.as_deref().and_then(Path::parent).map(Path::to_owned);
    folder.unwrap_or_else(|| world.resource::<Folders>().missions())
}

pub(in crate::editor) fn save_as(then: Callback) -> Callback {
    Callback::new(move |world| {
        let name = world.resource::<Draft>().file_name();
        let then = then.clone();
        let accept = Arc::new(move |world: &mut World, chosen| {
            save_chosen(world, chosen, then.clone());
            Ok(())
        });
        system::ask(
            world,
            Request {
                purpose: Purpose::Save,
                extensions: &["toml"],
                folder: starting_folder(world),
                name,
                accept,
            },
        );
    })
}

fn save_chosen(world: &mut World, Chosen { mut path, mut is_confirmed }: Chosen, then: Callback) {
    if !path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("toml")) {
        path.add_extension("toml");
        is_confirmed = false;
    }
    let write = save_to(path.clone(), then.clone());
    if disk::exists(&path) && !is_confirmed && !world.resource::<Draft>().is_own_file(&path) {
        let again = save_as(then);
        let answers = [
            Choice::new(phrase!("choose-another-name"), again.clone()),
            Choice::new(phrase!("replace"), write),
        ];
        let text = phrase!("path-exists", path = shown_path(&path));
        world.insert_resource(
            Dialog::question(phrase!("replace-it"), text, answers).on_escape(again),
        );
    } else {
        write.run(world);
    }
}

pub(super) fn read(path: &Path) -> Result<Opened, FileError> {
    let mut options = ReadOptions::default();
    options.allow_flaws = true;
    flagstone_files::open(path, &options)
}
