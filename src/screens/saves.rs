//! Named saves, and going on from one.

use std::path::{Path, PathBuf};

use bevy::prelude::*;
use flagstone_files::{Existing, SavedGame, file_stem};

use super::replay;
use crate::{
    base::folders::{Folders, files_in},
    play::{loading::StartGame, session::Session},
    ui::{
        callback::Callback,
        dialog::Dialog,
        notice::Notice,
        paged::paged,
        row::{Choice, Row},
    },
    view::shown::Shown,
};

const EXTENSION: &str = "save";

/// Reads a save, or the copy before it, and says so if the save itself would not do.
fn load(path: PathBuf, back: Callback, then: fn(SavedGame) -> Callback) -> Callback {
    Callback::new(move |world| match SavedGame::read_or_previous(&path) {
        (Some(save), error) => {
            then(save).run(world);
            world.write_message_batch(error.map(Notice::problem));
        }
        (None, error) => {
            let (text, back) =
                (error.map(|error| error.to_string()).unwrap_or_default(), back.clone());
            Dialog::show(move |_| {
                Dialog::message("That save cannot be opened", &text, back.clone())
            })
            .run(world);
        }
    })
}

pub(super) fn resume(path: PathBuf, back: Callback) -> Callback {
    load(path, back, |save| {
        Callback::new(move |world| world.trigger(StartGame::resumed(save.clone())))
    })
}

pub(super) fn list(page: usize, back: Callback) -> Callback {
    Dialog::show(move |world| {
        let folder = world.resource::<Folders>().saves();
        let mut files = files_in(&folder, &[EXTENSION]);
        files.sort_by_key(|path| {
            std::cmp::Reverse(path.metadata().and_then(|file| file.modified()).ok())
        });
        let row = |path: &PathBuf| {
            let here = list(page, back.clone());
            let watch = load(path.clone(), here.clone(), |save| replay::watch(save.into_parts().0));
            let choices =
                vec![Choice::new("Load", resume(path.clone(), here)), Choice::new("Replay", watch)];
            Row::Setting(
                path.file_stem().unwrap_or_default().to_string_lossy().into_owned(),
                String::new(),
                choices,
            )
        };
        let note = match files.is_empty() {
            true => "None yet. During a game, press Esc and choose Save as.".to_owned(),
            false => format!("Newest first, from {}", folder.display()),
        };
        Dialog::new([Row::Title("Saved games".to_owned()), Row::note(note)])
            .with(paged(&files, page, row, |page| list(page, back.clone())))
            .wide()
            .back(back.clone())
    })
}

pub(super) fn save_as(back: Callback) -> Callback {
    Dialog::show(move |world| {
        let table = world.resource::<Shown>();
        let suggestion = file_stem(&format!("{}, round {}", table.mission().name, table.round()));
        let here = save_as(back.clone());
        Dialog::prompt(
            "Save as",
            "A name for this save.",
            &suggestion,
            back.clone(),
            move |world, name| {
                if name.is_empty() {
                    return Err("A save needs a name.".to_owned());
                }
                let path = world
                    .resource::<Folders>()
                    .saves()
                    .join(file_stem(name))
                    .with_added_extension(EXTENSION);
                let is_taken = path.exists();
                let write = Dialog::close().then(Callback::new(move |world| {
                    let notice = write(world, &path);
                    world.write_message_batch(notice);
                }));
                let choices = vec![
                    Choice::new("Choose another name", here.clone()),
                    Choice::new("Replace", write.clone()),
                ];
                let question = [
                    Row::Title("Replace it?".to_owned()),
                    Row::text(format!("There is already a save named {}.", file_stem(name))),
                    Row::Buttons(choices),
                ];
                if is_taken {
                    world.insert_resource(Dialog::new(question).on_escape(here.clone()))
                } else {
                    write.run(world)
                }
                Ok(())
            },
        )
    })
}

fn write(world: &World, path: &Path) -> Option<Notice> {
    let session = world.get_resource::<Session>()?;
    let game = session.game();
    let written = SavedGame::write(
        path,
        game.table().mission(),
        game.snapshot(),
        session.campaign(),
        Existing::Protect,
    );
    Some(written.map_or_else(Notice::problem, |()| Notice::brief("Saved.")))
}
