//! Imports, random dungeons, and any mission's briefing.

use std::{path::PathBuf, sync::Arc};

use bevy::{math::UVec2, prelude::*};
use flagstone_files::{Chapter, kinds};
use flagstone_rules::{Difficulty, Mission, Side, Stats, generate_dungeon};

use super::{difficulty, saves, seats};
use crate::view::names::story_line;
use crate::{
    base::seeds::{SHORT_SEEDS, Seeds},
    editor::{files::import_preview::ImportPreview, shortcuts::BriefPlayTest},
    play::{
        campaign::CurrentCampaign,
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
        catalogue, goals,
        looks::{card_of, card_of_relic},
        narration,
        places::vignette::vignette,
    },
};
use flagstone_rules::mission_name_phrase;
use flagstone_text::{Phrase, Separator, ToPhrase, phrase};

pub(crate) const DUNGEON_SIZE: UVec2 = UVec2::new(24, 16);
/// In tiles.
const PICTURE_WIDTH: i32 = 17;

pub(crate) fn plugin(app: &mut App) {
    app.add_observer(|test: On<BriefPlayTest>, mut commands: Commands| {
        commands.insert_resource(briefing(test.0.clone(), None, None, Dialog::close()));
    });
}

/// Shows an import's preview, and goes on with the file as it was ticked there.
pub(super) fn preview(
    path: PathBuf,
    cancel: Callback,
    then: impl Fn(BoardFile) -> Callback + Send + Sync + 'static,
) -> Callback {
    let file = BoardFile { path: path.clone(), ..default() };
    let accept = Arc::new(move |world: &mut World, _, options| {
        then(BoardFile { options, ..file.clone() }).run(world)
    });
    let accept_stocked = Arc::new(|world: &mut World, mission| {
        match StartGame::fresh(mission, Origin::Other, world.resource()) {
            Ok(start) => world.trigger(start),
            Err(flaw) => _ = world.write_message(Notice::problem(flaw)),
        }
    });
    ImportPreview { path, options: default(), accept, accept_stocked, cancel }.show()
}

pub(super) fn brief_file(file: BoardFile, back: Callback) -> Callback {
    Dialog::show(move |world| {
        brief(StartGame::from_file(&file, world.resource::<Seeds>().draw()), None, back.clone())
    })
}

pub(super) fn brief_chapter(chapter: Chapter, back: Callback) -> Callback {
    Dialog::show(move |world| {
        let (current_campaign, level) =
            (world.resource::<CurrentCampaign>(), difficulty::chosen(world));
        let mut mission = match current_campaign.campaign.mission(&chapter, &default()) {
            Ok(opened) => opened.into_mission().at_difficulty(level),
            Err(error) => return brief(Err(error), None, back.clone()),
        };
        let bought = current_campaign
            .upgrades()
            .into_iter()
            .filter(|upgrade| !mission.upgrades.contains(upgrade));
        mission.upgrades.extend(bought.collect::<Vec<_>>());
        mission.flags.extend(
            current_campaign.flags_before(current_campaign.campaign.manifest(), chapter.id()),
        );
        let levels = difficulty::row(level, |_| brief_chapter(chapter.clone(), back.clone()));
        match StartGame::fresh(mission, current_campaign.origin_of(&chapter), world.resource()) {
            Ok(start) => briefing(start, Some(levels), None, back.clone()),
            Err(flaw) => brief(Err(flaw), None, back.clone()).with([levels]),
        }
    })
}

pub(super) fn random_dungeon(back: Callback) -> Callback {
    Dialog::show(move |world| {
        let seeds = world.resource::<Seeds>();
        // The seed is in the dungeon's name, so it is kept short.
        match generate_dungeon(DUNGEON_SIZE.x, DUNGEON_SIZE.y, seeds.draw() % SHORT_SEEDS, kinds())
        {
            Ok(mission) => {
                brief(StartGame::fresh(mission, Origin::Other, seeds), None, back.clone())
            }
            Err(error) => Dialog::message(phrase!("no-dungeon"), error, back.clone()),
        }
    })
}

pub(super) fn play_file(file: BoardFile) -> Callback {
    Callback::new(move |world| {
        saves::add_to_list(world, &file.path);
        match StartGame::from_file(&file, world.resource::<Seeds>().draw()) {
            Ok(start) => world.trigger(start),
            Err(error) => _ = world.write_message(Notice::problem(error)),
        }
    })
}

/// `other` is a third answer, beside Begin and Back.
pub(super) fn brief(
    start: Result<StartGame, impl ToPhrase>,
    other: Option<Choice>,
    back: Callback,
) -> Dialog {
    match start {
        Ok(start) => briefing(start, None, other, back),
        Err(error) => Dialog::message(phrase!("that-board-cannot-be-played"), error, back),
    }
}

fn briefing(
    start: StartGame,
    levels: Option<Row>,
    other: Option<Choice>,
    back: Callback,
) -> Dialog {
    let mission = start.game.table().mission();
    let mut dialog = about(mission);
    if levels.is_none() && mission.difficulty != Difficulty::default() {
        let text = phrase!("difficulty-is", difficulty = catalogue::difficulty(mission.difficulty));
        dialog = dialog.with([Row::Text(text, theme::GOLD)]);
    }
    let is_a_test = matches!(start.origin, Origin::PlayTest);
    let begin = Callback::new(move |world| start.clone().with_same_seats(world));
    // The game closes the briefing by a command, which must not close the next dialog instead.
    let together = begin.clone().then(Callback::new(World::flush)).then(seats::show());
    let mut answers = vec![Choice::new(phrase!("begin"), begin)];
    answers.extend((!is_a_test).then(|| Choice::new(phrase!("play-together"), together)));
    answers.extend(other.into_iter().chain([Choice::new(phrase!("back"), back.clone())]));
    // The keyboard starts on Begin, past the levels.
    let focus = if levels.is_some() { Difficulty::ALL.len() } else { 0 };
    dialog.with(levels).with([Row::Buttons(answers)]).on_escape(back).focus_on(focus)
}

/// The briefing's text, the party and its relics, with no buttons yet.
pub(super) fn about(mission: &Mission) -> Dialog {
    let mut rows = vec![Row::Collage(vignette(mission, PICTURE_WIDTH))];
    if !mission.briefing.is_empty() {
        rows.push(Row::text(story_line(&mission.briefing)));
    }
    rows.push(Row::Text(phrase!("objective-is", aim = narration::aim(mission)), theme::GOLD));
    rows.extend(
        mission
            .goals
            .iter()
            .take(6)
            .map(|&goal| Row::Marked(Picture::HollowStar, goals::goal(goal), theme::DIM)),
    );
    for hero in &mission.heroes {
        let Stats { steps, health, attack, defence, .. } = hero.stats();
        let aside = Phrase::list(
            [
                phrase!("stat-steps", steps = steps.to_string()),
                phrase!("stat-health", health),
                phrase!("stat-attack", attack),
                phrase!("stat-defence", defence),
            ],
            Separator::Dot,
        );
        let ability = hero.stats().ability.map(catalogue::ability);
        let remark =
            ability.map(|row| (catalogue::explained((row.name, row.meaning)), theme::TEXT));
        let name = Phrase::authored(hero.shown_name());
        let title = if hero.vital { phrase!("vital-hero", name) } else { name };
        rows.push(Row::Card(Card { title, aside, remark, ..card_of(&hero.kind, Side::Heroes) }));
    }
    rows.extend(mission.relics.iter().map(|&relic| Row::Card(card_of_relic(relic))));
    Dialog::new([Row::Title(mission_name_phrase(&mission.name).shortened(120))]).list(rows).wide()
}
