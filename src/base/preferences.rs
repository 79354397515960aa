//! The player's settings, saved whenever they change.

use bevy::prelude::*;
use flagstone_files::{Profile, Settings};

use super::{folders::Folders, problem::Problem, stage::Stage};

pub(crate) fn plugin(app: &mut App) {
    let (settings, error) = Settings::load(&app.world().resource::<Folders>().settings());
    app.insert_resource(Preferences(settings));
    if let Some(error) = error {
        app.world_mut().write_message(Problem(error.to_string()));
    }
    app.add_systems(Update, save.run_if(resource_changed::<Preferences>).in_set(Stage::Describe));
}

#[derive(Resource, Deref, DerefMut)]
pub(crate) struct Preferences(Settings);

fn save(
    preferences: Res<Preferences>,
    folders: Res<Folders>,
    mut problems: MessageWriter<Problem>,
) {
    if preferences.is_added() {
        return;
    }
    if let Err(error) = preferences.save(&folders.settings()) {
        problems.write(Problem(error.to_string()));
    }
}
