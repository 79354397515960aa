//! The campaign in hand, and how far the player has come in it. The built-in one has the best Descent too.

use std::path::PathBuf;

use bevy::prelude::*;
use flagstone_files::{Campaign, Chapter, FileError, Manifest, Profile, Progress};
use flagstone_rules::{Outcome, Seat, Side, Standing};

use super::{loading::StartGame, origin::Origin, run::past_run, session::Session};
use crate::base::{folders::Folders, problem::Problem, stage::Stage};
use crate::language::choice::CampaignMessages;

pub(crate) fn plugin(app: &mut App) {
    switch_campaign(app.world_mut(), None);
    app.add_observer(follow_game);
    app.add_systems(
        Update,
        record_result.run_if(resource_exists_and_changed::<Session>).in_set(Stage::Describe),
    );
}

#[derive(Resource, Deref)]
pub(crate) struct CurrentCampaign {
    #[deref]
    progress: Progress,
    file: PathBuf,
    pub(crate) campaign: Campaign,
    /// None for the built-in one.
    pub(crate) shelved_as: Option<String>,
}

/// Turns to the campaign on the shelf that has this id, or else to the built-in one.
pub(crate) fn switch_campaign(world: &mut World, id: Option<&str>) {
    if id.is_none()
        && world
            .get_resource::<CurrentCampaign>()
            .is_some_and(|current_campaign| current_campaign.shelved_as.is_none())
    {
        return;
    }
    let folders = world.resource::<Folders>();
    // An id may come from a save, so it is made safe again.
    let id = id.map(Manifest::id_for);
    let (campaign, file, shelved_as) =
        match id.as_ref().map(|id| (id, Campaign::open(&folders.campaigns().join(id)))) {
            Some((id, Ok(campaign))) => (campaign, folders.progress_in(id), Some(id.clone())),
            _ => (Campaign::built_in(), folders.progress(), None),
        };
    let (progress, error) = Progress::load(&file);
    take_translations(world, &campaign);
    world.insert_resource(CurrentCampaign { progress, file, campaign, shelved_as });
    if let Some(error) = error {
        world.write_message(Problem::of(&error));
    }
}

/// Forgets the progress that is held in memory, for what the file has now.
pub(crate) fn read_progress_again(world: &mut World) {
    let id = world
        .remove_resource::<CurrentCampaign>()
        .and_then(|current_campaign| current_campaign.shelved_as);
    switch_campaign(world, id.as_deref());
}

fn follow_game(start: On<StartGame>, mut commands: Commands) {
    let id = match &start.origin {
        Origin::Campaign(label) => label.split_once('/').map(|(id, _)| id.to_owned()),
        _ => None,
    };
    commands.queue(move |world: &mut World| switch_campaign(world, id.as_deref()));
}

impl CurrentCampaign {
    pub(crate) fn chapters(&self) -> &[Chapter] {
        &self.campaign.manifest().chapters
    }

    pub(crate) fn is_open(&self, chapter: &Chapter) -> bool {
        chapter.after.iter().all(|id| self.best(id).is_some())
    }

    pub(crate) fn is_all_won(&self) -> bool {
        self.chapters().iter().all(|chapter| self.best(chapter.id()).is_some())
    }

    /// The first mission that is open and has not been won.
    pub(crate) fn next_to_win(&self) -> Option<&Chapter> {
        self.chapters()
            .iter()
            .find(|chapter| self.is_open(chapter) && self.best(chapter.id()).is_none())
    }

    pub(crate) fn origin_of(&self, chapter: &Chapter) -> Origin {
        let campaign = self.shelved_as.as_ref().map_or(String::new(), |id| format!("{id}/"));
        Origin::Campaign(campaign + chapter.id())
    }

    /// The id of the mission in play, if it is one of this campaign's.
    pub(crate) fn mission_of<'a>(&self, session: &'a Session) -> Option<&'a str> {
        match (session.campaign()?.split_once('/'), &self.shelved_as) {
            (None, None) => session.campaign(),
            (Some((campaign, id)), Some(own)) if campaign == own => Some(id),
            _ => None,
        }
    }

    /// Changes the progress, and saves it if that made a difference.
    pub(crate) fn update(&mut self, change: impl FnOnce(&mut Progress)) -> Result<(), FileError> {
        let mut changed = self.progress.clone();
        change(&mut changed);
        if changed == self.progress {
            return Ok(());
        }
        // Another window may have won something since this one read the file.
        if let (on_disk, None) = Progress::load(&self.file) {
            changed.absorb(&on_disk);
        }
        self.progress = changed;
        self.save(&self.file)
    }
}

fn record_result(
    session: Res<Session>,
    mut current_campaign: ResMut<CurrentCampaign>,
    mut problems: MessageWriter<Problem>,
) {
    let table = session.game().table();
    let Some(outcome) = table.outcome() else { return };
    // A win counts only for those who led a hero against the computer.
    if !session.plays_for(Side::Heroes) || !session.seating().is_computers(Seat::ENEMIES) {
        return;
    }
    let id = current_campaign.mission_of(&session);
    let manifest = current_campaign.campaign.manifest().clone();
    let saved = current_campaign.update(|progress| {
        if let Some(score) = table.score() {
            progress.record_descent(score);
        }
        if let Some(run) = past_run(session.game()) {
            progress.record_run(run);
        }
        let Some(id) = id.filter(|_| outcome == Outcome::Won) else { return };
        progress.record_win_on(id, table.round(), table.mission().difficulty);
        progress.record_flags(&manifest, id, table);
        for (index, &goal) in table.mission().goals.iter().enumerate() {
            if table.standing(goal) == Standing::Met {
                progress.record_goal(id, index);
            }
        }
    });
    if let Err(error) = saved {
        problems.write(Problem::of(&error));
    }
}

fn take_translations(world: &mut World, campaign: &Campaign) {
    let mut files = Vec::new();
    for file in campaign.message_files() {
        match file {
            Ok(file) => files.push(file),
            Err(error) => _ = world.write_message(Problem::of(&error)),
        }
    }
    world.insert_resource(CampaignMessages(files));
}
