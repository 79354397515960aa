//! The round, the objective, the party, the buttons and the log.

use bevy::{ecs::system::SystemParam, prelude::*};
use flagstone_rules::{Outcome, PieceId, Side, Table};

use super::log::{self, Log};
use crate::{
    base::{screen::Screen, stage::Stage},
    play::{
        overlays::Overlays,
        picking::{Intent, Selected},
        session::Session,
    },
    screens::{pause, replay},
    ui::{
        callback::Callback,
        dialog::Dialog,
        frame::spawn_frame,
        row::{Card, Choice, Row},
        theme::{self, Palette},
        widgets::Panel,
    },
    view::{
        animation::{pace::Pace, playback::Playback},
        looks::{card_of, with_health},
        narration::{self, counted},
        shown::Shown,
    },
};

const PLAY_KEYS: &[(&str, &str)] = &[
    ("Click", "walk or attack"),
    ("Space", "end turn"),
    ("Tab", "next hero"),
    ("R", "other route"),
    ("Shift-click", "waypoint"),
    ("Z", "undo"),
    ("T", "threats"),
    ("F", "fast"),
    ("F1", "help"),
];

pub(crate) fn plugin(app: &mut App) {
    for (screen, keys) in [(Screen::Play, PLAY_KEYS), (Screen::Replay, replay::KEYS)] {
        app.add_systems(OnEnter(screen), move |mut commands: Commands| {
            spawn_frame(&mut commands, screen, Sidebar, keys)
        });
    }
    app.add_systems(Update, describe.after(log::follow).in_set(Stage::Describe));
}

#[derive(Component)]
struct Sidebar;

#[derive(SystemParam)]
struct Controls<'w> {
    session: Option<Res<'w, Session>>,
    playback: Res<'w, Playback>,
    pace: Res<'w, Pace>,
    overlays: Res<'w, Overlays>,
    selected: Res<'w, Selected>,
}

/// Cheap enough for every frame; the panel is rebuilt only when the rows differ.
fn describe(
    mut panel: Single<&mut Panel, With<Sidebar>>,
    shown: Res<Shown>,
    controls: Controls,
    palette: Res<Palette>,
    log: Res<Log>,
    mut objective: Local<String>,
) {
    if shown.is_changed() {
        *objective = narration::objective(&shown);
    }
    let (turn, colour) = match (shown.outcome(), shown.turn()) {
        (Some(Outcome::Won), _) => ("Victory", theme::GOLD),
        (Some(Outcome::Lost), _) => ("Defeat", theme::DIM),
        (None, Side::Heroes) => ("Heroes' turn", theme::HERO.lighter(0.1)),
        (None, Side::Enemies) => ("Enemies' turn", theme::ENEMY.lighter(0.15)),
    };
    let mut rows = vec![
        Row::Heading(shown.mission().name.chars().take(60).collect()),
        Row::Text(format!("Round {} · {turn}", shown.round().max(1)), colour),
        Row::Note(objective.clone(), theme::TEXT),
    ];
    rows.extend(
        (!shown.keys().is_empty())
            .then(|| Row::Note(format!("Keys: {}", shown.keys().join(", ")), theme::GOLD)),
    );
    let selected = controls.selected.0.filter(|_| controls.session.is_some());
    let party = shown.mission().pieces().take_while(|(id, _)| id.side() == Side::Heroes);
    rows.extend(party.map(|(id, _)| {
        Row::Card(Card { is_on: selected == Some(id), ..hero_card(&shown, id, &palette) })
    }));
    match &controls.session {
        Some(session) => rows.extend(buttons(&shown, session, &controls)),
        None => rows.extend(replay::buttons(&controls.playback, &controls.pace)),
    }
    rows.push(log.row());
    panel.set_if_neq(Panel(rows));
}

fn hero_card(table: &Table, id: PieceId, palette: &Palette) -> Card {
    let (card, stats) = (card_of(table.kind(id), Side::Heroes), table.stats(id));
    let Some(hero) = table.piece(id) else {
        return Card {
            detail: if table.is_defeated(id) { "Fallen" } else { "Got away" }.to_owned(),
            ..card
        };
    };
    let attack = match stats.attack {
        0 => "",
        _ if table.has_attack_left(id) => " · can attack",
        _ => " · has attacked",
    };
    let detail = format!("{} left{attack}", counted(hero.steps_left(), "step"));
    Card {
        detail,
        action: Some(Callback::send(Intent::Select(id))),
        ..with_health(card, hero.health(), &stats, palette.good)
    }
}

fn buttons(table: &Table, session: &Session, controls: &Controls) -> Vec<Row> {
    let is_ours = table.turn() == Side::Heroes && table.outcome().is_none();
    let is_spent = table.pieces(Side::Heroes).all(|(_, hero)| hero.steps_left() == 0);
    let mut first = vec![
        Choice::new("End Turn", Callback::send(Intent::EndTurn)).enabled(is_ours).on(is_spent),
    ];
    if let Some(id) =
        controls.selected.0.filter(|&id| table.piece(id).is_some() && table.stats(id).teleports > 0)
    {
        let has_one = table.piece(id).is_some_and(|hero| hero.teleports_left() > 0);
        first.push(
            Choice::new("Teleport (X)", Callback::send(Intent::Teleport))
                .enabled(is_ours && has_one),
        );
    }
    let second = vec![
        Choice::new("Undo", Callback::send(Intent::Undo)).enabled(session.game().can_undo()),
        Choice::new(
            "Threats",
            Callback::update(|overlays: &mut Overlays| overlays.threats ^= true),
        )
        .on(controls.overlays.threats),
        Choice::new("Menu", Dialog::show(pause::menu)),
    ];
    vec![Row::Buttons(first), Row::Buttons(second)]
}
