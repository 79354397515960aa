//! Choosing a mission, and its briefing.

use std::path::PathBuf;

use bevy::{math::UVec2, prelude::*};
use flagstone_files::{BuiltIn, built_in_missions, kinds};
use flagstone_rules::{Side, generate_dungeon};

use crate::{
    base::{
        folders::{Folders, own_missions},
        seeds::Seeds,
    },
    play::{
        campaign::Campaign,
        loading::StartGame,
        origin::{BoardFile, Origin},
    },
    ui::{
        art::picture::Picture,
        callback::Callback,
        dialog::Dialog,
        notice::Notice,
        paged::paged,
        row::{Card, Choice, Row},
        theme,
    },
    view::{
        looks::{card_of, picture_of_kind},
        narration::{self, counted},
    },
};

pub(crate) const DUNGEON_SIZE: UVec2 = UVec2::new(24, 16);

/// The campaign, with the first mission not yet won under the keyboard.
pub(super) fn select(back: Callback) -> Callback {
    Dialog::show(move |world| {
        let (campaign, here) = (world.resource::<Campaign>(), select(back.clone()));
        let cards = (1..).zip(built_in_missions()).map(|(number, built_in)| {
            let mission = built_in.mission();
            let star = mission
                .enemies
                .first()
                .map(|enemy| vec![Picture::EnemyBase, picture_of_kind(&enemy.kind)]);
            Row::Card(Card {
                pictures: star.unwrap_or_default(),
                title: format!("{number}. {}", mission.name),
                aside: campaign
                    .best(built_in.id())
                    .map(|rounds| format!("✔ Won in {}", counted(rounds, "round")))
                    .unwrap_or_default(),
                detail: narration::aim(&mission),
                action: Some(brief_built_in(*built_in, here.clone())),
                ..default()
            })
        });
        let next =
            built_in_missions().iter().position(|built_in| campaign.best(built_in.id()).is_none());
        let own = own_missions(world.resource()).len();
        let last = Row::Buttons(vec![
            Choice::new(format!("Your missions ({own})"), select_own(0, here.clone())),
            Choice::new("Back", back.clone()),
        ]);
        Dialog::new([Row::Title("Missions".to_owned())])
            .with(cards)
            .with([last])
            .wide()
            .on_escape(back.clone())
            .focus_on(next.unwrap_or(0))
    })
}

fn select_own(page: usize, back: Callback) -> Callback {
    Dialog::show(move |world| {
        let folder = world.resource::<Folders>().missions();
        let row = |path: &PathBuf| {
            let (file, here) =
                (BoardFile { path: path.clone(), ..default() }, select_own(page, back.clone()));
            Row::button(
                path.file_name().unwrap_or_default().to_string_lossy(),
                Dialog::show(move |world| {
                    match StartGame::from_file(&file, world.resource::<Seeds>().draw()) {
                        Ok(start) => briefing(start, here.clone()),
                        Err(error) => {
                            Dialog::message("That board cannot be played", error, here.clone())
                        }
                    }
                }),
            )
        };
        Dialog::new([
            Row::Title("Your missions".to_owned()),
            Row::note(format!("Boards in {} appear here.", folder.display())),
        ])
        .with(paged(&own_missions(world.resource()), page, row, |page| {
            select_own(page, back.clone())
        }))
        .wide()
        .back(back.clone())
    })
}

pub(super) fn brief_built_in(built_in: BuiltIn, back: Callback) -> Callback {
    Dialog::show(move |world| {
        brief(
            StartGame::fresh(
                built_in.mission(),
                Origin::Campaign(built_in.id().to_owned()),
                world.resource(),
            ),
            back.clone(),
        )
    })
}

pub(super) fn random_dungeon(back: Callback) -> Callback {
    Dialog::show(move |world| {
        match generate_dungeon(
            DUNGEON_SIZE.x,
            DUNGEON_SIZE.y,
            world.resource::<Seeds>().draw() % 1_000_000,
            kinds(),
        ) {
            Ok(mission) => {
                brief(StartGame::fresh(mission, Origin::Other, world.resource()), back.clone())
            }
            Err(error) => Dialog::message("No dungeon", error, back.clone()),
        }
    })
}

pub(super) fn play_file(file: BoardFile) -> Callback {
    Callback::new(move |world| {
        match StartGame::from_file(&file, world.resource::<Seeds>().draw()) {
            Ok(start) => world.trigger(start),
            Err(error) => _ = world.write_message(Notice::problem(error)),
        }
    })
}

fn brief(start: Result<StartGame, impl ToString>, back: Callback) -> Dialog {
    match start {
        Ok(start) => briefing(start, back),
        Err(error) => Dialog::message("That board cannot be played", error, back),
    }
}

fn briefing(start: StartGame, back: Callback) -> Dialog {
    let dialog = about(start.game.table().mission());
    let begin = Callback::new(move |world| world.trigger(start.clone()));
    dialog
        .with([Row::Buttons(vec![Choice::new("Begin", begin), Choice::new("Back", back.clone())])])
        .on_escape(back)
}

/// The briefing's text and the party, with no buttons yet.
pub(super) fn about(mission: &flagstone_rules::Mission) -> Dialog {
    let party = mission.heroes.iter().map(|hero| {
        let stats = hero.stats();
        let aside = format!(
            "Steps {} · Health {} · Attack {} · Defence {}",
            stats.steps, stats.health, stats.attack, stats.defence
        );
        Row::Card(Card { aside, ..card_of(&hero.kind, Side::Heroes) })
    });
    Dialog::new([Row::Title(mission.name.chars().take(120).collect())])
        .with((!mission.briefing.is_empty()).then(|| Row::text(&mission.briefing)))
        .with([Row::Text(format!("Objective: {}", narration::aim(mission)), theme::GOLD)])
        .with(party)
        .wide()
}
