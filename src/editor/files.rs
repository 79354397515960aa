//! New, open, save, and asking before unsaved work is dropped.

use std::path::{Path, PathBuf};

use bevy::prelude::*;
use flagstone_files::{FileError, ReadOptions};

use super::Draft;
use crate::{
    screens::{Screen, missions::own_missions, paged},
    storage::{Folders, file_stem},
    ui::{Action, Choice, Dialog, Notice, Row},
};

pub(super) fn menu(world: &World) -> Dialog {
    let place = world
        .resource::<Draft>()
        .path()
        .map_or("Not saved to a file yet.".to_owned(), |path| path.display().to_string());
    let new = Action::new(|world| world.insert_resource(Draft::blank())).then(Action::close());
    Dialog::new([
        Row::Title("File".to_owned()),
        Row::note(place),
        Row::Buttons(vec![
            Choice::new("Save", save(Action::close())),
            Choice::new("Save as…", save_as(Action::close())),
        ]),
        Row::Buttons(vec![
            Choice::new("New", once_work_is_safe(new)),
            Choice::new("Open…", once_work_is_safe(choose_file(0))),
        ]),
        Row::button("Title screen", once_work_is_safe(Action::go(Screen::Title))),
    ])
    .back(Action::close())
}

/// Runs `then` at once if nothing would be lost, and otherwise asks first.
pub(crate) fn once_work_is_safe(then: Action) -> Action {
    Action::new(move |world| {
        if !world.get_resource::<Draft>().is_some_and(Draft::is_unsaved) {
            return then.run(world);
        }
        let choices = vec![
            Choice::new("Save", save(then.clone())),
            Choice::new("Discard", then.clone()),
            Choice::new("Cancel", Action::close()),
        ];
        let rows = [
            Row::Title("Save your changes?".to_owned()),
            Row::text("The mission in the editor has changes that are not saved."),
            Row::Buttons(choices),
        ];
        world.insert_resource(Dialog::new(rows).on_escape(Action::close()));
    })
}

pub(super) fn save(then: Action) -> Action {
    Action::new(move |world| match world.resource::<Draft>().path().map(Path::to_owned) {
        Some(path) => save_to(path, then.clone()).run(world),
        None => save_as(then.clone()).run(world),
    })
}

fn save_to(path: PathBuf, then: Action) -> Action {
    Action::new(move |world| match world.resource_mut::<Draft>().save(&path) {
        Ok(()) => {
            world.write_message(Notice::brief(format!("Saved {}", path.display())));
            then.run(world);
        }
        Err(error) => {
            world.insert_resource(Dialog::message("Not saved", error, save_as(then.clone())))
        }
    })
}

/// A bare name goes in the player's missions folder, where mission select finds it.
fn resolve(world: &World, typed: &str) -> PathBuf {
    let path = Path::new(typed);
    if path.components().count() == 1 {
        world.resource::<Folders>().missions().join(path)
    } else {
        path.to_owned()
    }
}

pub(super) fn save_as(then: Action) -> Action {
    Action::show(move |world| {
        let draft = world.resource::<Draft>();
        let current = draft.path().and_then(|path| std::path::absolute(path).ok());
        let suggestion = current
            .map_or_else(|| file_stem(&draft.mission().name), |path| path.display().to_string());
        let help = format!(
            "A path, or just a name to save in {}",
            world.resource::<Folders>().missions().display()
        );
        let then = then.clone();
        Dialog::prompt("Save as", &help, &suggestion, Action::close(), move |world, typed| {
            if typed.is_empty() {
                return Err("A file needs a name.".to_owned());
            }
            let mut path = resolve(world, typed);
            if !path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("toml")) {
                path.add_extension("toml");
            }
            let write = save_to(path.clone(), then.clone());
            if path.exists() && world.resource::<Draft>().path() != Some(&path) {
                let again = save_as(then.clone());
                let choices = vec![
                    Choice::new("Choose another name", again.clone()),
                    Choice::new("Replace", write),
                ];
                let rows = [
                    Row::Title("Replace it?".to_owned()),
                    Row::text(format!("{} exists.", path.display())),
                    Row::Buttons(choices),
                ];
                world.insert_resource(Dialog::new(rows).on_escape(again));
            } else {
                write.run(world);
            }
            Ok(())
        })
    })
}

pub(super) fn choose_file(page: usize) -> Action {
    Action::show(move |world| {
        let help = "A path or a built-in mission's id, or one of your missions below. You can also drop a file on the window.";
        let row = |path: &PathBuf| {
            Row::button(
                path.file_name().unwrap_or_default().to_string_lossy(),
                open_file(path.clone()),
            )
        };
        let prompt = Dialog::prompt("Open", help, "", Action::close(), |world, typed| {
            let own = Some(resolve(world, typed)).filter(|path| path.is_file());
            load(world, &own.unwrap_or_else(|| typed.into())).map_err(|error| error.to_string())
        });
        prompt.with(paged(&own_missions(world), page, row, choose_file))
    })
}

pub(crate) fn open_file(path: PathBuf) -> Action {
    Action::new(move |world| {
        if let Err(error) = load(world, &path) {
            world.insert_resource(Dialog::message(
                "That board cannot be opened",
                error,
                Action::close(),
            ));
        }
    })
}

fn load(world: &mut World, path: &Path) -> Result<(), FileError> {
    let mut options = ReadOptions::default();
    options.allow_flaws = true;
    let opened = flagstone_files::open(path, &options)?;
    let warnings: Vec<_> = opened.warnings().iter().take(4).map(ToString::to_string).collect();
    world.write_message_batch((!warnings.is_empty()).then(|| Notice::problem(warnings.join("\n"))));
    world.insert_resource(Draft::opened(opened, path));
    Action::go(Screen::Editor).run(world);
    Ok(())
}
