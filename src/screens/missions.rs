//! Choosing a mission, and its briefing.

use std::path::PathBuf;

use bevy::{math::UVec2, prelude::*};
use flagstone_files::{BuiltIn, built_in_missions, kinds};
use flagstone_rules::{Mission, Side, Stats, generate_dungeon};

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
        let mut cards = Vec::new();
        for (number, &built_in) in (1..).zip(built_in_missions()) {
            let card = mission_card(number, &built_in.mission(), campaign.best(built_in.id()));
            cards.push(card.button(brief_built_in(built_in, here.clone()), false));
        }
        let own = format!("Your missions ({})", own_missions(world.resource()).len());
        let buttons = vec![Choice::new(own, select_own(here)), Choice::new("Back", back.clone())];
        let next =
            built_in_missions().iter().position(|built_in| campaign.best(built_in.id()).is_none());
        Dialog::new([Row::title("Missions")])
            .list(cards)
            .with([Row::Buttons(buttons)])
            .wide()
            .on_escape(back.clone())
            .focus_on(next.unwrap_or(0))
    })
}

fn mission_card(number: u32, mission: &Mission, best: Option<u32>) -> Card {
    let mut card = Card {
        title: format!("{number}. {}", mission.name),
        detail: narration::aim(mission),
        ..default()
    };
    if let Some(enemy) = mission.enemies.first() {
        card.pictures = vec![Picture::EnemyBase, picture_of_kind(&enemy.kind)];
    }
    if let Some(rounds) = best {
        card.aside = format!("✔ Won in {}", counted(rounds, "round"));
    }
    card
}

fn select_own(back: Callback) -> Callback {
    Dialog::show(move |world| {
        let folders = world.resource::<Folders>();
        let mut rows = Vec::new();
        for path in own_missions(folders) {
            let name = path.file_name().unwrap_or_default().to_string_lossy().into_owned();
            rows.push(Row::button(name, brief_file(path, select_own(back.clone()))));
        }
        let note = format!("Boards in {} appear here.", folders.missions().display());
        Dialog::new([Row::title("Your missions"), Row::note(note)])
            .list(rows)
            .wide()
            .back(back.clone())
    })
}

fn brief_file(path: PathBuf, back: Callback) -> Callback {
    let file = BoardFile { path, ..default() };
    Dialog::show(move |world| {
        brief(StartGame::from_file(&file, world.resource::<Seeds>().draw()), back.clone())
    })
}

pub(super) fn brief_built_in(built_in: BuiltIn, back: Callback) -> Callback {
    Dialog::show(move |world| {
        let origin = Origin::Campaign(built_in.id().to_owned());
        brief(StartGame::fresh(built_in.mission(), origin, world.resource()), back.clone())
    })
}

pub(super) fn random_dungeon(back: Callback) -> Callback {
    Dialog::show(move |world| {
        let seeds = world.resource::<Seeds>();
        // The seed is in the dungeon's name, so it is kept short.
        match generate_dungeon(DUNGEON_SIZE.x, DUNGEON_SIZE.y, seeds.draw() % 1_000_000, kinds()) {
            Ok(mission) => brief(StartGame::fresh(mission, Origin::Other, seeds), back.clone()),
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
pub(super) fn about(mission: &Mission) -> Dialog {
    let mut rows = vec![Row::Title(mission.name.chars().take(120).collect())];
    if !mission.briefing.is_empty() {
        rows.push(Row::text(&mission.briefing));
    }
    rows.push(Row::Text(format!("Objective: {}", narration::aim(mission)), theme::GOLD));
    for hero in &mission.heroes {
        let Stats { steps, health, attack, defence, .. } = hero.stats();
        let aside =
            format!("Steps {steps} · Health {health} · Attack {attack} · Defence {defence}");
        rows.push(Row::Card(Card { aside, ..card_of(&hero.kind, Side::Heroes) }));
    }
    Dialog::new(rows).wide()
}
