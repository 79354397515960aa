//! Victory and defeat.

use bevy::prelude::*;
use flagstone_files::built_in_missions;
use flagstone_rules::{Outcome, Side};

use super::{missions, pause, replay};
use crate::{
    base::{screen::Screen, stage::Stage},
    play::{campaign::Campaign, origin::Origin, session::Session},
    ui::{
        dialog::{Dialog, no_dialog},
        row::{Choice, Row},
        theme,
    },
    view::{animation::playback::Playback, narration::counted, shown::Shown},
};

pub(crate) fn plugin(app: &mut App) {
    let is_waiting =
        in_state(Screen::Play).and_then(resource_exists::<Session>).and_then(no_dialog);
    app.add_systems(Update, show_when_over.run_if(is_waiting).in_set(Stage::Settle));
}

fn show_when_over(
    mut commands: Commands,
    shown: Res<Shown>,
    playback: Res<Playback>,
    next: Res<NextState<Screen>>,
) {
    if shown.outcome().is_some() && playback.is_idle() && matches!(*next, NextState::Unchanged) {
        commands.queue(Dialog::show(results));
    }
}

fn results(world: &World) -> Dialog {
    let Some(session) = world.get_resource::<Session>() else { return pause::menu(world) };
    let (table, here) = (session.game().table(), Dialog::show(results));
    let is_won = table.outcome() == Some(Outcome::Won);
    let fallen = |side| {
        table
            .mission()
            .pieces()
            .filter(|&(id, _)| id.side() == side && table.is_defeated(id))
            .count()
    };
    let rounds = counted(table.round(), "round");
    let mut rows = vec![
        Row::Title(if is_won { "Victory" } else { "Defeat" }.to_owned()),
        Row::text(if is_won {
            format!("Won in {rounds}.")
        } else {
            format!("The party fell after {rounds}.")
        }),
        Row::note(format!(
            "Enemies defeated: {} · Heroes fallen: {}",
            fallen(Side::Enemies),
            fallen(Side::Heroes)
        )),
    ];
    let (all, campaign) = (built_in_missions(), world.resource::<Campaign>());
    if let Some(place) =
        all.iter().position(|built_in| Some(built_in.id()) == session.campaign()).filter(|_| is_won)
    {
        let is_unwon =
            |built_in: &&flagstone_files::BuiltIn| campaign.best(built_in.id()).is_none();
        rows.push(match all.get(place + 1).or_else(|| all.iter().find(is_unwon)) {
            Some(&next) => {
                Row::button("Next mission", missions::brief_built_in(next, here.clone()))
            }
            None => Row::Text(
                "You have won every mission. Random dungeons and the editor await.".to_owned(),
                theme::GOLD,
            ),
        });
    }
    rows.push(Row::button("Restart", pause::restart()));
    if !matches!(session.origin, Origin::PlayTest) {
        let watch = Choice::new("Watch the replay", replay::watch(session.game().clone()));
        rows.push(Row::Buttons(vec![watch, Choice::new("Missions", missions::select(here))]));
    }
    Dialog::new(rows).with([Row::Buttons(vec![pause::leave(world)])])
}
