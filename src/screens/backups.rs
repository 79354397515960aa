//! Making a backup of all the player's files, and restoring one.

use std::path::{Path, PathBuf};

use bevy::prelude::*;
use flagstone_files::{Backup, disk, first_free_name};
use flagstone_text::{Phrase, Separator, ToPhrase, phrase};

use crate::{
    base::{folders::Folders, preferences},
    play::campaign,
    ui::{
        callback::Callback,
        dialog::Dialog,
        row::Choice,
        sharing::{download_new, has_transfers, pick_files},
    },
};

const FILE_NAME: &str = "flagstone-backup.zip";

/// Makes a backup: a download in a browser, and elsewhere a new file in the home folder.
pub(super) fn back_up(back: Callback) -> Callback {
    Callback::new(move |world| {
        if has_transfers(world) {
            let write = |world: &World, folder: &Path| {
                Backup::write(world.resource::<Folders>(), &folder.join(FILE_NAME)).map(drop)
            };
            return download_new(write).run(world);
        }
        let folders = world.resource::<Folders>();
        let path = first_free_name(&folders.home().join(FILE_NAME), |path| !disk::exists(path));
        let dialog = match Backup::write(folders, &path) {
            Ok(count) => {
                let text = phrase!("backup-holds", path = path.display(), files = count);
                Dialog::message(phrase!("backed-up"), text, back.clone())
            }
            Err(error) => Dialog::message(phrase!("not-backed-up"), error, back.clone()),
        };
        world.insert_resource(dialog);
    })
}

pub(super) fn choose_backup(back: Callback) -> Callback {
    Callback::new(move |world| {
        if has_transfers(world) {
            return pick_files().run(world);
        }
        let usual = world.resource::<Folders>().home().join(FILE_NAME).display().to_string();
        let after = back.clone();
        let submit = move |world: &mut World, path: &str| {
            Backup::open(Path::new(path)).map_err(|error| error.to_phrase())?;
            restore(path.into(), after.clone()).run(world);
            Ok(())
        };
        let help = phrase!("backups-path-you-can-also");
        world.insert_resource(Dialog::prompt(
            phrase!("restore"),
            help,
            &usual,
            back.clone(),
            submit,
        ));
    })
}

pub(super) fn ask_to_restore(path: PathBuf, back: Callback) -> Callback {
    Dialog::show(move |_| {
        let text = phrase!("its-games-missions-and-progress");
        let answers = [
            Choice::new(phrase!("restore"), restore(path.clone(), back.clone())),
            Choice::new(phrase!("cancel"), back.clone()),
        ];
        Dialog::question(phrase!("restore-this-backup"), text, answers).on_escape(back.clone())
    })
}

fn restore(path: PathBuf, then: Callback) -> Callback {
    Callback::new(move |world| {
        let restored = match Backup::open(&path) {
            Ok(backup) => backup.restore(world.resource::<Folders>()),
            Err(error) => {
                return world.insert_resource(Dialog::message(
                    phrase!("not-restored"),
                    error,
                    then.clone(),
                ));
            }
        };
        read_files_again(world);
        let mut lines = vec![phrase!("items-added-or-changed", items = restored.changed())];
        lines.extend(restored.problems().iter().map(ToPhrase::to_phrase));
        let text = Phrase::list(lines, Separator::Line);
        let title = if restored.problems().is_empty() {
            phrase!("restored")
        } else {
            phrase!("not-all-restored")
        };
        world.insert_resource(Dialog::message(title, text, then.clone()));
    })
}

/// The game holds its settings and progress in memory, and would write the old ones back.
pub(super) fn read_files_again(world: &mut World) {
    preferences::read(world);
    campaign::read_progress_again(world);
}
