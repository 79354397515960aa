//! Victory and defeat.

use bevy::prelude::*;
use flagstone_files::Chapter;
use flagstone_rules::{Event, Game, Moment, Outcome, Scene, Side, Table};
use flagstone_text::{MessageId, Phrase, phrase};

use super::{
    campaign_map, going_back, interludes, keep_mission, pause, replay, saves, stairs,
    stars::{self, StarsToCome},
    upgrades,
};
use crate::{
    base::{preferences::Preferences, screen::Screen, stage::Stage},
    play::{campaign::CurrentCampaign, origin::Origin, session::Session},
    ui::{
        callback::Callback,
        dialog::{Dialog, go_to, no_dialog},
        row::{Choice, Row},
        theme,
    },
    view::{
        animation::playback::Playback,
        narration::{self},
        shown::Shown,
    },
};

const MOST_CLOSING_LINES: usize = 3;
const ALL_WON: MessageId = MessageId::new("you-have-won-every-mission");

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
    preferences: Res<Preferences>,
) {
    if shown.outcome().is_some() && playback.is_idle() && matches!(*next, NextState::Unchanged) {
        stars::begin(&mut commands, &shown, &preferences);
        commands.queue(Dialog::show(results));
    }
}

fn results(world: &World) -> Dialog {
    let Some(session) = world.get_resource::<Session>() else { return pause::menu(world) };
    let (game, here) = (session.game(), Dialog::show(results));
    let (table, current_campaign) = (game.table(), world.resource::<CurrentCampaign>());
    let (mut title, verdict) = verdict(table);
    if session.plays_for(Side::Enemies) {
        title = if table.outcome() == Some(Outcome::Won) {
            phrase!("the-heroes-win")
        } else {
            phrase!("the-dungeon-wins")
        };
    }
    let mut rows = closing_lines(game);
    rows.extend(stars::rows(world, table));
    rows.extend([Row::text(verdict), Row::note(toll(table))]);
    rows.extend(luck(game).map(Row::note));

    let mut next = None;
    if table.outcome() == Some(Outcome::Lost) {
        next = going_back::button(game, here.clone());
    } else if let Some(id) = current_campaign.mission_of(session) {
        if !world.contains_resource::<StarsToCome>() {
            rows.extend(upgrades::offer(current_campaign, &table.mission().heroes, here.clone()));
        }
        next = what_follows(id, current_campaign, here.clone());
        rows.extend(next.is_none().then(|| Row::Text(ALL_WON.into(), theme::GOLD)));
    }

    let mut others = Vec::new();
    match table.mission().descent {
        Some(descent) => {
            rows.extend(stairs::results(game, descent, world.resource(), here.clone()))
        }
        None => others.push(Choice::new(phrase!("restart"), pause::restart())),
    }
    if !matches!(session.origin, Origin::PlayTest) {
        // A replay would take the player out of the room.
        others.push(match session.room() {
            Some(_) => Choice::new(phrase!("save-as"), saves::save_as(here.clone())),
            None => Choice::new(phrase!("watch-the-replay"), replay::watch(game.clone())),
        });
        others.push(Choice::new(phrase!("missions"), campaign_map::show(here.clone())));
    }
    others.push(pause::leave(world));
    rows.extend(keep_mission::button(world));

    let mut dialog = Dialog::new([Row::title(title)]).list(rows).with(next.map(Row::MainButton));
    dialog.refresh = Some(here);
    dialog.with([Row::Buttons(others)]).wide()
}

/// The epilogue after the last mission, and otherwise the next one.
fn what_follows(id: &str, current_campaign: &CurrentCampaign, here: Callback) -> Option<Choice> {
    let next = next_mission(id, current_campaign);
    let is_last = current_campaign.chapters().last().is_some_and(|last| last.id() == id);
    if (is_last || next.is_none())
        && let Some(epilogue) = interludes::epilogue(current_campaign, go_to(Screen::Title))
    {
        return Some(Choice::new(phrase!("epilogue"), epilogue));
    }
    Some(Choice::new(phrase!("next-mission"), interludes::lead_into(next?.clone(), here)))
}

/// The wounds of all attacks against their odds. None for a game with no attack in it.
fn luck(game: &Game) -> Option<Phrase> {
    let [given, taken] = [Side::Heroes, Side::Enemies].map(|side| game.wounds_given_by(side));
    (given.expected + taken.expected > 0.0).then(|| {
        phrase!(
            "luck-you-gave-wounds-where",
            wounds = given.rolled,
            expected = Phrase::decimal(given.expected, 1),
            taken = taken.rolled,
            feared = Phrase::decimal(taken.expected, 1)
        )
    })
}

/// What has been said since anyone last moved or struck.
fn closing_lines(game: &Game) -> Vec<Row> {
    let is_a_deed = |event: &Event| {
        matches!(event, Event::Moved { .. } | Event::Attacked { .. } | Event::TurnBegan { .. })
    };
    let mut rows = Vec::new();
    for event in game.history().rev().take_while(|event| !is_a_deed(event)) {
        if let Event::Told { scene } = *event {
            rows.extend(
                narration::speech(game.table(), scene).map(|line| Row::Text(line, theme::GOLD)),
            );
        }
    }
    rows.truncate(MOST_CLOSING_LINES);
    rows.reverse();
    rows
}

/// A title, and a line on how the game ended.
fn verdict(table: &Table) -> (Phrase, Phrase) {
    let rounds = table.round();
    let (title, line) = match table.outcome() {
        Some(Outcome::Won) => (phrase!("victory"), phrase!("won-in-rounds", rounds)),
        _ if table.pieces(Side::Heroes).next().is_some() && !has_lost_a_vital_hero(table) => {
            (phrase!("defeat"), phrase!("the-mission-has-failed"))
        }
        _ if table.pieces(Side::Heroes).next().is_some() => {
            (phrase!("defeat"), phrase!("one-who-had-to-live", rounds))
        }
        _ => (phrase!("defeat"), phrase!("party-fell-after-rounds", rounds)),
    };
    let is_a_missed_deadline = |scene: &&Scene| {
        scene.loses && scene.when == Moment::Round(table.round()) && !scene.countdown.is_empty()
    };
    let line = match table.mission().story.iter().find(is_a_missed_deadline) {
        Some(scene) if table.outcome() == Some(Outcome::Lost) => {
            phrase!("too-late", what = Phrase::authored(&scene.countdown))
        }
        _ => line,
    };
    (title, line)
}

fn toll(table: &Table) -> Phrase {
    let fallen = |side| {
        table
            .mission()
            .pieces()
            .filter(|&(id, _)| id.side() == side && table.is_defeated(id))
            .count()
    };
    let (enemies, heroes) = (fallen(Side::Enemies), fallen(Side::Heroes));
    phrase!("enemies-killed-heroes-fallen", enemies, heroes)
}

fn has_lost_a_vital_hero(table: &Table) -> bool {
    table.mission().pieces().any(|(id, piece)| piece.vital && table.is_defeated(id))
}

/// The one after `id` if it is open, or else the first that is open and has not been won.
fn next_mission<'a>(id: &str, current_campaign: &'a CurrentCampaign) -> Option<&'a Chapter> {
    let all = current_campaign.chapters();
    let following = all
        .iter()
        .skip_while(|chapter| chapter.id() != id)
        .nth(1)
        .filter(|next| current_campaign.is_open(next));
    following.or(current_campaign.next_to_win())
}
