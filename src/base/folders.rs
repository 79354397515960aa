//! The player's own files: settings, progress, saves and missions.

use std::path::{Path, PathBuf};

use bevy::prelude::*;
use flagstone_files::{Profile, Progress, Settings};
use flagstone_rules::Outcome;

use super::scribe::Scribe;
use crate::{
    Stage,
    play::{autosave, session::Session},
    ui::notice::Notice,
};

pub(crate) fn plugin(app: &mut App) {
    let folders = app.world().resource::<Folders>();
    let (settings, settings_error) = Settings::load(&folders.settings());
    let (progress, progress_error) = Progress::load(&folders.progress());
    app.insert_resource(Preferences(settings))
        .insert_resource(Campaign(progress))
        .init_resource::<Scribe>()
        .add_plugins(autosave::plugin);
    let errors: Vec<_> =
        settings_error.iter().chain(&progress_error).map(ToString::to_string).collect();
    app.add_systems(Startup, move |mut notices: MessageWriter<Notice>| {
        notices.write_batch((!errors.is_empty()).then(|| Notice::problem(errors.join("\n"))));
    });
    app.add_systems(
        Update,
        (
            save_settings,
            report_write_errors,
            record_win.run_if(resource_exists_and_changed::<Session>),
        )
            .in_set(Stage::Describe),
    );
}

#[derive(Resource, Deref, DerefMut)]
pub(crate) struct Preferences(Settings);

#[derive(Resource, Deref)]
pub(crate) struct Campaign(Progress);

#[derive(Resource, Clone, Debug)]
pub(crate) struct Folders {
    home: PathBuf,
    data: PathBuf,
    config: PathBuf,
}

impl Folders {
    /// The platform's own, or a folder here for a user with no home.
    pub(crate) fn of_user() -> Self {
        match directories::ProjectDirs::from("", "", "flagstone") {
            Some(folders) => Self {
                home: std::env::home_dir().unwrap_or_default(),
                data: folders.data_dir().to_owned(),
                config: folders.config_dir().to_owned(),
            },
            None => Self::under(Path::new(".flagstone")),
        }
    }

    pub(crate) fn under(root: &Path) -> Self {
        Self { home: root.to_owned(), data: root.to_owned(), config: root.to_owned() }
    }

    pub(crate) fn home(&self) -> &Path {
        &self.home
    }

    fn settings(&self) -> PathBuf {
        self.config.join("settings.toml")
    }

    fn progress(&self) -> PathBuf {
        self.data.join("progress.toml")
    }

    pub(crate) fn autosave(&self) -> PathBuf {
        self.data.join("autosave.save")
    }

    pub(crate) fn saves(&self) -> PathBuf {
        self.data.join("saves")
    }

    pub(crate) fn drafts(&self) -> PathBuf {
        self.data.join("drafts")
    }

    pub(crate) fn missions(&self) -> PathBuf {
        self.data.join("missions")
    }
}

/// The files in `folder` with one of `extensions`, in any letter case, sorted by name.
pub(crate) fn files_in(folder: &Path, extensions: &[&str]) -> Vec<PathBuf> {
    let is_wanted = |path: &PathBuf| {
        let extension = path.extension().unwrap_or_default();
        extensions.iter().any(|wanted| extension.eq_ignore_ascii_case(wanted)) && path.is_file()
    };
    let entries = folder.read_dir().into_iter().flatten().flatten();
    let mut files: Vec<_> = entries.map(|entry| entry.path()).filter(is_wanted).collect();
    files.sort();
    files
}

fn report_write_errors(scribe: Res<Scribe>, mut notices: MessageWriter<Notice>) {
    if let Some(error) = scribe.next_error() {
        notices.write(Notice::problem(error));
    }
}

fn save_settings(
    preferences: Res<Preferences>,
    folders: Res<Folders>,
    mut notices: MessageWriter<Notice>,
) {
    if preferences.is_changed() && !preferences.is_added() {
        notices.write_batch(preferences.save(&folders.settings()).err().map(Notice::problem));
    }
}

fn record_win(
    session: Res<Session>,
    mut campaign: ResMut<Campaign>,
    folders: Res<Folders>,
    mut notices: MessageWriter<Notice>,
) {
    let table = session.game().table();
    if let Some(id) = session.campaign().filter(|_| table.outcome() == Some(Outcome::Won))
        && campaign.best(id).is_none_or(|best| table.round() < best)
    {
        // Another window may have won something since this one read the file.
        if let (on_disk, None) = Progress::load(&folders.progress()) {
            campaign.0.absorb(&on_disk);
        }
        campaign.0.record_win(id, table.round());
        notices.write_batch(campaign.save(&folders.progress()).err().map(Notice::problem));
    }
}
