//! The Files screen: backups, and the files that a browser keeps out of the player's sight.

use std::path::{Path, PathBuf};

use flagstone_files::{disk, previous_copy};
use flagstone_text::{MessageId, Phrase, phrase};

use super::backups;
use crate::{
    base::folders::Folders,
    ui::{
        callback::Callback,
        dialog::Dialog,
        notice::Notice,
        row::{Choice, Row},
        sharing::{download, has_transfers, pick_files},
    },
};

const NOTE: MessageId = MessageId::new("this-browser-keeps-these");

pub(super) fn show(back: Callback) -> Callback {
    Dialog::show(move |world| {
        let (folders, here) = (world.resource::<Folders>(), show(back.clone()));
        let backup = Row::Buttons(vec![
            Choice::new(phrase!("back-up-everything"), backups::back_up(here.clone())),
            Choice::new(phrase!("restore-menu"), backups::choose_backup(here.clone())),
        ]);
        if !has_transfers(world) {
            let note = phrase!("your-games-missions-and-progress", path = folders.data().display());
            return Dialog::new([Row::title(phrase!("files")), Row::note(note), backup])
                .wide()
                .back(back.clone());
        }
        let mut rows = vec![Row::note(NOTE), backup];
        for path in listed(folders.home(), folders) {
            let name = path.strip_prefix(folders.home()).unwrap_or(&path).display().to_string();
            let size =
                disk::length(&path).map(|bytes| phrase!("kilobytes", size = bytes.div_ceil(1000)));
            let choices = vec![
                Choice::new(phrase!("download"), download(path.clone())).enabled(size.is_some()),
                Choice::new(phrase!("delete"), ask_to_delete(path, name.clone(), here.clone())),
            ];
            rows.push(Row::Field(Phrase::verbatim(name), size.unwrap_or_default(), choices));
        }
        let answers = vec![
            Choice::new(phrase!("open-a-file"), pick_files()),
            Choice::new(phrase!("back"), back.clone()),
        ];
        Dialog::new([Row::title(phrase!("files"))])
            .list(rows)
            .with([Row::Buttons(answers)])
            .wide()
            .on_escape(back.clone())
    })
}

/// A campaign counts as one thing. Previous copies go with their files.
fn listed(folder: &Path, folders: &Folders) -> Vec<PathBuf> {
    let mut all = Vec::new();
    for path in disk::entries(folder) {
        if disk::is_folder(&path) && folder != folders.campaigns() {
            all.extend(listed(&path, folders));
        } else if !path.extension().is_some_and(|it| it == "bak" || it == "lock") {
            all.push(path);
        }
    }
    all
}

pub(super) fn ask_to_delete(path: PathBuf, name: String, back: Callback) -> Callback {
    let delete = Callback::new(move |world| {
        // The game would read the previous copy in place of a missing file.
        for file in [previous_copy(&path), path.clone()] {
            if disk::exists(&file)
                && let Err(error) = disk::remove(&file)
            {
                world.write_message(Notice::problem(phrase!("it-cannot-be-deleted", error)));
            }
        }
        backups::read_files_again(world);
    });
    let answers = [
        Choice::new(phrase!("keep"), back.clone()),
        Choice::new(phrase!("delete"), delete.then(back.clone())),
    ];
    let dialog =
        Dialog::question(phrase!("delete-it"), phrase!("cannot-be-brought-back", name), answers)
            .on_escape(back);
    Dialog::show(move |_| dialog.clone())
}
