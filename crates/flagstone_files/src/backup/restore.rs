//! Adding a backup to the player's files. Only settings are replaced: all else is merged, or kept beside.

use std::path::Path;

use super::file::{Backup, entries_of, files_below, has_extension};
use crate::{
    io::{
        archive::Entry,
        disk,
        error::FileError,
        folders::PlayerFiles,
        source::read_bytes,
        store::{self, file_stem, first_free_name},
    },
    mission::{draft::DraftFile, write::mission_text},
    profile::{file::Profile, progress::Progress, settings::Settings},
    save::{auto::Autosave, file::SavedGame},
};

/// What came of restoring a backup.
#[derive(Debug, Default)]
pub struct Restored {
    changed: usize,
    problems: Vec<FileError>,
}

impl Restored {
    /// How many games, drafts, sets of missions, campaigns and files of progress or settings were added or changed.
    pub fn changed(&self) -> usize {
        self.changed
    }

    /// Why anything could not be restored. The rest has been.
    pub fn problems(&self) -> &[FileError] {
        &self.problems
    }

    fn count(&mut self, has_changed: Result<bool, FileError>) {
        match has_changed {
            Ok(has_changed) => self.changed += usize::from(has_changed),
            Err(problem) => self.problems.push(problem),
        }
    }
}

impl Backup {
    /// Adds all that it holds to `ours`. Restoring it a second time changes nothing.
    pub fn restore(&self, ours: &PlayerFiles) -> Restored {
        let (theirs, mut restored) = (self.files(), Restored::default());
        restored.count(take_settings(&theirs.settings(), &ours.settings()));
        restored.count(merge_progress(&theirs.progress(), &ours.progress()));
        restored.count(add_autosave(&theirs.autosave(), ours));
        for save in files_below(&theirs.saves()) {
            let place = ours.saves().join(save.file_name().unwrap_or_default());
            restored
                .count(read_bytes(&save, u64::MAX).and_then(|bytes| store::add(&place, &bytes)));
        }
        restored.count(add_folder(
            &theirs.missions(),
            &ours.missions(),
            &ours.missions().join("Restored"),
        ));
        for path in disk::entries(&theirs.campaigns()) {
            let name = path.file_name().unwrap_or_default();
            let place = ours.campaigns().join(name);
            restored.count(match disk::is_folder(&path) {
                true => add_folder(&path, &place, &ours.missions().join(name)),
                false => merge_progress(&path, &place),
            });
        }
        restored.count(add_folder(
            &theirs.languages(),
            &ours.languages(),
            &ours.data().join("restored-languages"),
        ));
        for draft in
            files_below(&theirs.drafts()).iter().filter(|path| has_extension(path, "draft"))
        {
            restored.count(add_draft(draft, &ours.drafts()));
        }
        restored
    }
}

fn read_whole<P: Profile>(path: &Path) -> Result<P, FileError> {
    let (value, error) = P::load(path);
    error.map_or(Ok(value), Err)
}

fn take_settings(from: &Path, to: &Path) -> Result<bool, FileError> {
    if !disk::exists(from) {
        return Ok(false);
    }
    let (mut settings, (before, _)) = (read_whole::<Settings>(from)?, Settings::load(to));
    // Recent files and full screen are about the machine, and not about the player.
    (settings.recent_files, settings.full_screen) =
        (before.recent_files.clone(), before.full_screen);
    if settings == before {
        return Ok(false);
    }
    settings.save(to).map(|()| true)
}

fn merge_progress(from: &Path, to: &Path) -> Result<bool, FileError> {
    let (theirs, (before, _)) = (read_whole::<Progress>(from)?, Progress::load(to));
    let mut merged = before.clone();
    merged.absorb(&theirs);
    if before.upgrades().is_empty() {
        theirs.upgrades().into_iter().for_each(|upgrade| merged.toggle_upgrade(upgrade));
    }
    if merged == before {
        return Ok(false);
    }
    merged.save(to).map(|()| true)
}

/// Restores an autosave. It becomes the game to continue if there is none, and else a named save.
fn add_autosave(from: &Path, ours: &PlayerFiles) -> Result<bool, FileError> {
    if !disk::exists(from) {
        return Ok(false);
    }
    let save = SavedGame::read(from)?;
    if !disk::exists(&ours.autosave()) {
        let (game, campaign) = save.into_parts();
        let mut file = Autosave::new(ours.autosave(), ours.saves(), &game, campaign.as_deref());
        return file.write(game.snapshot()).map(|()| true);
    }
    let (game, mission) = (save.game(), save.game().table().mission());
    let is_same = |own: SavedGame| {
        own.game().seed() == game.seed()
            && own.game().history().eq(game.history())
            && own.game().table().mission().board == mission.board
    };
    if SavedGame::read(&ours.autosave()).is_ok_and(is_same) {
        return Ok(false);
    }
    save.add_as(&ours.saves().join(format!("{} (restored).save", file_stem(&mission.name))))
}

/// A mission names its art, and a manifest its missions. So if any name in `to` is taken by something
/// else, the whole folder goes to `aside`, where they still find each other.
fn add_folder(from: &Path, to: &Path, aside: &Path) -> Result<bool, FileError> {
    let entries = entries_of(from)?;
    let fits_in = |folder: &Path| {
        let fits = |(name, contents): &Entry| {
            let path = folder.join(name);
            !disk::exists(&path) || disk::read(&path).is_ok_and(|there| there == *contents)
        };
        !disk::is_file(folder) && entries.iter().all(fits)
    };
    let folder = if fits_in(to) { to.to_owned() } else { first_free_name(aside, fits_in) };
    let mut has_changed = false;
    for (name, contents) in &entries {
        has_changed |= store::add(&folder.join(name), contents)?;
    }
    Ok(has_changed)
}

fn add_draft(from: &Path, drafts: &Path) -> Result<bool, FileError> {
    let mut work = DraftFile::at(from.to_owned()).read()?;
    // A path of another machine is no place to save to.
    work.file.take_if(|file| !disk::is_file(file));
    let is_same = |path: &Path| {
        let there = DraftFile::at(path.to_owned()).read();
        there.is_ok_and(|there| {
            mission_text(&there.mission, None) == mission_text(&work.mission, None)
        })
    };
    let path = first_free_name(&drafts.join(from.file_name().unwrap_or_default()), |path| {
        !disk::exists(path) || is_same(path)
    });
    if disk::exists(&path) {
        return Ok(false);
    }
    DraftFile::at(path).write(&work).map(|()| true)
}
