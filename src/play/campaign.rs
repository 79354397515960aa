//! The missions that have been won.

use bevy::prelude::*;
use flagstone_files::{Profile, Progress};
use flagstone_rules::Outcome;

use super::session::Session;
use crate::base::{folders::Folders, problem::Problem, stage::Stage};

pub(crate) fn plugin(app: &mut App) {
    let (progress, error) = Progress::load(&app.world().resource::<Folders>().progress());
    app.insert_resource(Campaign(progress));
    if let Some(error) = error {
        app.world_mut().write_message(Problem(error.to_string()));
    }
    app.add_systems(
        Update,
        record_win.run_if(resource_exists_and_changed::<Session>).in_set(Stage::Describe),
    );
}

#[derive(Resource, Deref)]
pub(crate) struct Campaign(Progress);

fn record_win(
    session: Res<Session>,
    mut campaign: ResMut<Campaign>,
    folders: Res<Folders>,
    mut problems: MessageWriter<Problem>,
) {
    let Some(id) = session.campaign() else { return };
    let table = session.game().table();
    let is_best = campaign.best(id).is_none_or(|best| table.round() < best);
    if table.outcome() != Some(Outcome::Won) || !is_best {
        return;
    }
    // Another window may have won something since this one read the file.
    if let (on_disk, None) = Progress::load(&folders.progress()) {
        campaign.0.absorb(&on_disk);
    }
    campaign.0.record_win(id, table.round());
    if let Err(error) = campaign.save(&folders.progress()) {
        problems.write(Problem(error.to_string()));
    }
}
