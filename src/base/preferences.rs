//! The player's settings, saved whenever they change.

use bevy::prelude::*;
use flagstone_files::{Profile, Settings};

use super::{folders::Folders, problem::Problem, stage::Stage};

pub(crate) fn plugin(app: &mut App) {
    read(app.world_mut());
    app.add_systems(Update, save.run_if(resource_changed::<Preferences>).in_set(Stage::Describe));
}

/// Takes the settings from their file.
pub(crate) fn read(world: &mut World) {
    let (settings, error) = Settings::load(&world.resource::<Folders>().settings());
    world.insert_resource(Saved(settings.clone()));
    world.insert_resource(Preferences(settings));
    if let Some(error) = error {
        world.write_message(Problem::of(&error));
    }
}

#[derive(Resource, Deref, DerefMut)]
pub(crate) struct Preferences(Settings);

/// The settings as this window last read or wrote them. Only what differs from these is written.
#[derive(Resource)]
struct Saved(Settings);

fn save(
    preferences: Res<Preferences>,
    folders: Res<Folders>,
    mut saved: ResMut<Saved>,
    mut problems: MessageWriter<Problem>,
) {
    if preferences.0 == saved.0 {
        return;
    }
    match preferences.save_changes(&saved.0, &folders.settings()) {
        Ok(()) => saved.0 = preferences.0.clone(),
        Err(error) => _ = problems.write(Problem::of(&error)),
    }
}
