//! The missions that have been won, their goals, the upgrades chosen and the best Descent.

use bevy::prelude::*;
use flagstone_files::{FileError, Profile, Progress};
use flagstone_rules::{Outcome, Standing};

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
        record_result.run_if(resource_exists_and_changed::<Session>).in_set(Stage::Describe),
    );
}

#[derive(Resource, Deref)]
pub(crate) struct Campaign(Progress);

impl Campaign {
    /// Changes the progress, and saves it if that made a difference.
    pub(crate) fn update(
        &mut self,
        folders: &Folders,
        change: impl FnOnce(&mut Progress),
    ) -> Result<(), FileError> {
        let mut changed = self.0.clone();
        change(&mut changed);
        if changed == self.0 {
            return Ok(());
        }
        // Another window may have won something since this one read the file.
        if let (on_disk, None) = Progress::load(&folders.progress()) {
            changed.absorb(&on_disk);
        }
        self.0 = changed;
        self.save(&folders.progress())
    }
}

fn record_result(
    session: Res<Session>,
    mut campaign: ResMut<Campaign>,
    folders: Res<Folders>,
    mut problems: MessageWriter<Problem>,
) {
    let table = session.game().table();
    let Some(outcome) = table.outcome() else { return };
    let saved = campaign.update(&folders, |progress| {
        if let Some(score) = table.score() {
            progress.record_descent(score);
        }
        let Some(id) = session.campaign().filter(|_| outcome == Outcome::Won) else { return };
        progress.record_win(id, table.round());
        for (index, &goal) in table.mission().goals.iter().enumerate() {
            if table.standing(goal) == Standing::Met {
                progress.record_goal(id, index);
            }
        }
    });
    if let Err(error) = saved {
        problems.write(Problem(error.to_string()));
    }
}
