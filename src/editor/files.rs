//! New, open, save, and asking before unsaved work is dropped.

use std::path::{Path, PathBuf};

use bevy::prelude::*;
use flagstone_files::{FileError, Opened, ReadOptions, file_stem};

use super::draft::Draft;
use crate::{
    base::{
        folders::{Folders, own_missions},
        screen::Screen,
    },
    ui::{
        callback::Callback,
        dialog::{Dialog, go_to},
        notice::Notice,
        row::{Choice, Row},
    },
};

pub(super) fn menu(world: &World) -> Dialog {
    let place = world
        .resource::<Draft>()
        .path()
        .map_or("Not saved to a file yet.".to_owned(), |path| path.display().to_string());
    let new = Callback::new(|world| world.insert_resource(Draft::blank())).then(Dialog::close());
    Dialog::new([
        Row::title("File"),
        Row::note(place),
        Row::Buttons(vec![
            Choice::new("Save", save(Dialog::close())),
            Choice::new("Save as…", save_as(Dialog::close())),
        ]),
        Row::Buttons(vec![
            Choice::new("New", once_work_is_safe(new)),
            Choice::new("Open…", once_work_is_safe(choose_file())),
        ]),
        Row::button("Title screen", once_work_is_safe(go_to(Screen::Title))),
    ])
    .back(Dialog::close())
}

/// Runs `then` at once if nothing would be lost, and otherwise asks first.
pub(crate) fn once_work_is_safe(then: Callback) -> Callback {
    Callback::new(move |world| {
        if !world.get_resource::<Draft>().is_some_and(Draft::is_unsaved) {
            return then.run(world);
        }
        let answers = [
            Choice::new("Save", save(then.clone())),
            Choice::new("Discard", then.clone()),
            Choice::new("Cancel", Dialog::close()),
        ];
        let text = "The mission in the editor has changes that are not saved.";
        world.insert_resource(
            Dialog::question("Save your changes?", text, answers).on_escape(Dialog::close()),
        );
    })
}

pub(super) fn save(then: Callback) -> Callback {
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
            world.write_message(Notice::brief(format!("Saved {}", path.display())));
            then.run(world);
        }
        Err(error) => {
            world.insert_resource(Dialog::message("Not saved", error, save_as(then.clone())))
        }
    })
}

fn conflict(path: &Path, then: &Callback) -> Dialog {
    let copy = free_name_beside(path);
    let copy_name = copy.file_name().unwrap_or_default().display();
    Dialog::new([
        Row::title("The file has changed"),
        Row::text(format!("{} is no longer what the editor read.", path.display())),
        Row::note(format!(
            "Keep both saves your version as {copy_name}. Reload takes the file's, and undo brings \
             yours back. Overwrite keeps the file's as a backup."
        )),
        Row::Buttons(vec![
            Choice::new("Keep both", write(copy.clone(), Draft::save, then.clone())),
            Choice::new("Reload", reload(path.to_owned())),
            Choice::new("Overwrite", write(path.to_owned(), Draft::overwrite, then.clone())),
            Choice::new("Cancel", Dialog::close()),
        ]),
    ])
    .wide()
    .on_escape(Dialog::close())
}

/// `keep (2).toml` beside `keep.toml`, or the first such name that is not taken.
fn free_name_beside(path: &Path) -> PathBuf {
    let mut number = 2;
    loop {
        let mut name = path.file_stem().unwrap_or_default().to_owned();
        name.push(format!(" ({number}).toml"));
        let candidate = path.with_file_name(name);
        if candidate.symlink_metadata().is_err() {
            return candidate;
        }
        number += 1;
    }
}

fn reload(path: PathBuf) -> Callback {
    Callback::new(move |world| match read(&path) {
        Ok(opened) => {
            world.resource_mut::<Draft>().reload(opened, &path);
            Dialog::close().run(world);
        }
        Err(error) => {
            world.insert_resource(Dialog::message("Not reloaded", error, Dialog::close()))
        }
    })
}

/// A bare name goes in the player's missions folder, where mission select finds it.
fn resolve(world: &World, typed: &str) -> PathBuf {
    let (path, folders) = (Path::new(typed), world.resource::<Folders>());
    if path.components().count() == 1 {
        return folders.missions().join(path);
    }
    match path.strip_prefix("~") {
        Ok(rest) => folders.home().join(rest),
        Err(_) => path.to_owned(),
    }
}

pub(super) fn save_as(then: Callback) -> Callback {
    Dialog::show(move |world| {
        let draft = world.resource::<Draft>();
        let suggestion = match draft.path().map(std::path::absolute) {
            Some(Ok(path)) => path.display().to_string(),
            _ => file_stem(&draft.mission().name),
        };
        let folder = world.resource::<Folders>().missions();
        let help = format!("A path, or just a name to save in {}", folder.display());
        let then = then.clone();
        let submit = move |world: &mut World, typed: &str| save_named(world, typed, then.clone());
        Dialog::prompt("Save as", &help, &suggestion, Dialog::close(), submit)
    })
}

fn save_named(world: &mut World, typed: &str, then: Callback) -> Result<(), String> {
    if typed.is_empty() {
        return Err("A file needs a name.".to_owned());
    }
    let mut path = resolve(world, typed);
    if !path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("toml")) {
        path.add_extension("toml");
    }
    let write = save_to(path.clone(), then.clone());
    if path.exists() && !world.resource::<Draft>().is_own_file(&path) {
        let again = save_as(then);
        let answers =
            [Choice::new("Choose another name", again.clone()), Choice::new("Replace", write)];
        let text = format!("{} exists.", path.display());
        world.insert_resource(Dialog::question("Replace it?", text, answers).on_escape(again));
    } else {
        write.run(world);
    }
    Ok(())
}

pub(super) fn choose_file() -> Callback {
    Dialog::show(|world| {
        let help = "A path or a built-in mission's id, or one of your missions below. You can also \
                    drop a file on the window.";
        let mut rows = Vec::new();
        for path in own_missions(world.resource()) {
            let name = path.file_name().unwrap_or_default().to_string_lossy().into_owned();
            rows.push(Row::button(name, open_file(path)));
        }
        Dialog::prompt("Open", help, "", Dialog::close(), open_named).list(rows)
    })
}

fn open_named(world: &mut World, typed: &str) -> Result<(), String> {
    let own = resolve(world, typed);
    let path = if own.is_file() { own } else { typed.into() };
    load(world, &path).map_err(|error| error.to_string())
}

pub(crate) fn open_file(path: PathBuf) -> Callback {
    Callback::new(move |world| {
        if let Err(error) = load(world, &path) {
            world.insert_resource(Dialog::message(
                "That board cannot be opened",
                error,
                Dialog::close(),
            ));
        }
    })
}

fn read(path: &Path) -> Result<Opened, FileError> {
    let mut options = ReadOptions::default();
    options.allow_flaws = true;
    flagstone_files::open(path, &options)
}

fn load(world: &mut World, path: &Path) -> Result<(), FileError> {
    let opened = read(path)?;
    let warnings: Vec<_> = opened.warnings().iter().take(4).map(ToString::to_string).collect();
    if !warnings.is_empty() {
        world.write_message(Notice::problem(warnings.join("\n")));
    }
    world.insert_resource(Draft::opened(opened, path));
    go_to(Screen::Editor).run(world);
    Ok(())
}
