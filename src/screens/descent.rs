//! Beginning a Descent.

use std::sync::Arc;

use bevy::prelude::*;
use flagstone_files::kinds;
use flagstone_rules::{DescentData, Game, Kind, Mission, Side};
use flagstone_text::{MessageId, Phrase, Separator, ToPhrase, phrase};

use super::{difficulty, past_runs};
use crate::{
    base::seeds::{SHORT_SEEDS, Seeds},
    platform::clock,
    play::{
        campaign::CurrentCampaign, link::Link, loading::StartGame, origin::Origin, run::RunSetup,
    },
    ui::{
        callback::Callback,
        dialog::Dialog,
        notice::Notice,
        row::{Card, Choice, Row},
    },
    view::{catalogue, looks::card_of},
};

const SEED_HELP: MessageId = MessageId::new("number-or-whole-line");

pub(super) fn prepare(back: Callback) -> Callback {
    Callback::new(move |world| {
        let seed = (world.resource::<Seeds>().draw() % SHORT_SEEDS) as u32;
        show(RunSetup::new(seed, difficulty::chosen(world)), back.clone()).run(world);
    })
}

pub(super) fn show(setup: RunSetup, back: Callback) -> Callback {
    Dialog::show(move |world| {
        let here = show(setup.clone(), back.clone());
        let aim = phrase!(
            "floors-with-boss-on-every",
            floors = DescentData::LAST_FLOOR,
            heroes = DescentData::PARTY_SIZE
        );
        let best = world
            .resource::<CurrentCampaign>()
            .best_descent()
            .map(|best| phrase!("your-best-score-is", best));
        let aim = Phrase::list([aim].into_iter().chain(best), Separator::Sentence);
        let mut rows: Vec<_> = DescentData::recruits(kinds())
            .iter()
            .map(|kind| recruit(kind, &setup, &back))
            .collect();
        rows.push(difficulty::row(setup.difficulty, |difficulty| {
            show(RunSetup { difficulty, ..setup.clone() }, back.clone())
        }));
        let seed = Choice::new(setup.seed.to_phrase(), ask_for_seed(setup.clone(), back.clone()));
        rows.push(Row::Field(phrase!("seed"), Phrase::EMPTY, vec![seed]));
        let answers = vec![
            Choice::new(phrase!("begin"), begin(setup.clone()))
                .enabled(setup.party.len() == DescentData::PARTY_SIZE),
            Choice::new(
                phrase!("daily-run"),
                Callback::new(|world| begin(RunSetup::daily(clock::now())).run(world)),
            )
            .tip(phrase!("same-for-everyone-today")),
            Choice::new(phrase!("history"), past_runs::show(here)),
            Choice::new(phrase!("back"), back.clone()),
        ];
        Dialog::new([Row::title(phrase!("descent")), Row::note(aim)])
            .list(rows)
            .with([Row::Buttons(answers)])
            .wide()
            .on_escape(back.clone())
    })
}

fn recruit(kind: &Arc<Kind>, setup: &RunSetup, back: &Callback) -> Row {
    let is_in = setup.party.contains(kind);
    let mut party = DescentData::recruits(kinds());
    party.retain(|other| setup.party.contains(other) != (other == kind));
    let aside = if is_in { phrase!("in-the-party") } else { phrase!("not-chosen") };
    let ability =
        kind.stats.ability.map_or(Phrase::EMPTY, |ability| catalogue::ability(ability).name.into());
    let health = phrase!("stat-health", health = kind.stats.health);
    let steps = phrase!("stat-steps", steps = kind.stats.steps.to_string());
    let detail = Phrase::list([ability, health, steps], Separator::Dot);
    Card { aside, detail, ..card_of(kind, Side::Heroes) }
        .button(show(RunSetup { party, ..setup.clone() }, back.clone()), is_in)
}

fn ask_for_seed(setup: RunSetup, back: Callback) -> Callback {
    Dialog::show(move |_| {
        let (old, back) = (setup.clone(), back.clone());
        Dialog::prompt(
            phrase!("seed"),
            SEED_HELP.into(),
            &setup.seed.to_string(),
            show(old.clone(), back.clone()),
            move |world, typed| {
                let setup = match typed.contains('#').then(|| Link::read(typed)).transpose()? {
                    Some(Link::Descent(setup)) => setup,
                    _ => old.read(typed)?,
                };
                show(setup, back.clone()).run(world);
                Ok(())
            },
        )
    })
}

fn begin(setup: RunSetup) -> Callback {
    Callback::new(move |world| match setup.first_floor() {
        Ok(floor) => enter(floor).run(world),
        Err(cause) => _ = world.write_message(Notice::problem(cause)),
    })
}

pub(crate) fn enter(floor: Mission) -> Callback {
    Callback::new(move |world| {
        let seed = floor.descent.map_or(0, |descent| descent.dice_seed());
        match Game::new(floor.clone(), seed) {
            Ok(game) => StartGame::new(game, Origin::Other).with_same_seats(world),
            Err(flaw) => _ = world.write_message(Notice::problem(flaw)),
        }
    })
}
