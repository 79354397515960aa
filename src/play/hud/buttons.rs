//! The sidebar's buttons in play.

use bevy::prelude::*;
use flagstone_rules::{PieceId, Refusal, Seat, Side, Table};
use flagstone_text::phrase;

use super::{seats, status};
use crate::{
    base::{actions::table::Action, stage::Stage},
    play::{
        aim::Aim,
        forecast::ShowThreats,
        preview::{Preview, ReadyHero, Suggestion},
        room::joining::CurrentRoom,
        selection::Selected,
        session::Session,
        walk_on,
    },
    ui::{
        key_bar::Toolbar,
        layout::WindowLayout,
        row::{Choice, Row},
    },
    view::{catalogue, shown::Shown},
};

/// With more buttons than this in End Turn's row, their words would break in the middle.
const MOST_BESIDE_END_TURN: usize = 2;

pub(crate) fn plugin(app: &mut App) {
    app.init_resource::<SidebarButtons>();
    app.add_systems(Update, offer.run_if(resource_exists::<Session>).in_set(Stage::Describe));
}

/// The buttons under the party. A replay puts its own here.
#[derive(Resource, Default)]
pub(crate) struct SidebarButtons(pub(crate) Vec<Row>);

fn button(action: Action) -> Choice {
    Choice::action(action.entry().button.unwrap_or(action.entry().name), action)
}

pub(super) fn offer(
    shown: Res<Shown>,
    (session, room): (Res<Session>, Option<Res<CurrentRoom>>),
    (selected, ready): (Res<Selected>, Res<ReadyHero>),
    (aim, suggestion, preview): (Res<Aim>, Res<Suggestion>, Res<Preview>),
    threats: Res<ShowThreats>,
    layout: Res<WindowLayout>,
    (mut buttons, mut toolbar): (ResMut<SidebarButtons>, ResMut<Toolbar>),
) {
    let is_ours = session.plays_for(shown.turn()) && shown.outcome().is_none();
    let is_dungeons_turn = is_ours && shown.turn() == Side::Enemies;
    let has_no_steps = |&id: &PieceId| shown.piece(id).is_none_or(|piece| piece.steps_left() == 0);
    let is_spent = session.own_pieces(&shown).iter().all(has_no_steps);
    let mut first = match selected.on(&shown) {
        _ if is_dungeons_turn => vec![seats::hand_over()],
        Some((hero, _)) => verbs(&shown, hero, *aim, is_ours),
        None => Vec::new(),
    };
    let end_turn = match session.is_ready() {
        true => seats::not_ready(),
        false => button(Action::EndTurn).enabled(is_ours).on(is_ours && is_spent),
    };
    let is_quiet_in_fog =
        shown.mission().fog && shown.visible_pieces(Side::Enemies).next().is_none();
    let undo = button(Action::Undo).enabled(session.can_undo());
    let help = if walk_on::is_offered(&suggestion, &shown) {
        button(Action::WalkOn).on(true)
    } else {
        button(if is_quiet_in_fog { Action::Explore } else { Action::Hint })
            .enabled(is_ours && !is_dungeons_turn)
    };
    let (threats, menu) = (button(Action::Threats).on(threats.0), button(Action::Menu));
    if layout.has_toolbar() {
        let ability = first.drain(..first.len().min(1));
        // A finger has no key to go through the sides of a shove with.
        let help = if preview.sides > 1 {
            Choice::action(phrase!("other-side"), Action::OtherRoute)
        } else {
            help
        };
        toolbar.0 = ability.chain([undo, help, end_turn]).collect();
        first.push(threats);
        first.extend(layout.is_upright.then(|| Choice::new(phrase!("status"), status::show())));
        first.push(menu);
        buttons.0 = vec![Row::Buttons(first)];
    } else {
        let mut rows = Vec::new();
        if first.len() > MOST_BESIDE_END_TURN {
            rows.push(Row::ButtonLine(std::mem::take(&mut first)));
        }
        first.push(end_turn);
        rows.extend([Row::ButtonLine(first), Row::ButtonLine(vec![undo, threats, help, menu])]);
        buttons.0 = rows;
    }

    if let Some(enemy) = ready.0.filter(|piece| piece.side() == Side::Enemies) {
        buttons.0.extend(seats::deeds(&shown, enemy));
    }
    let room = room.filter(|_| session.room().is_some());
    if room.is_some() || session.computer_seats() != [Seat::ENEMIES] {
        // A mouse would leave the tile on its way to a Ping button.
        let ping = (room.is_some() && layout.has_toolbar()).then(|| button(Action::Ping));
        buttons.0.push(Row::Buttons([button(Action::Seats)].into_iter().chain(ping).collect()));
        buttons.0.extend(seats::notes(&session, room.as_deref()));
    }
}

/// Only those that this hero could ever use on this board.
fn verbs(table: &Table, id: PieceId, aim: Aim, is_ours: bool) -> Vec<Choice> {
    let (stats, mut verbs) = (table.stats(id), Vec::new());
    let Some(hero) = table.piece(id) else { return verbs };
    let readiness = table.ready_ability(id);
    if let Some(ability) = stats.ability.filter(|_| readiness != Err(Refusal::NoAbility)) {
        let label = match table.rounds_until_ability(id) {
            0 => catalogue::ability(ability).name.into(),
            1 => phrase!("next-round"),
            rounds => phrase!("in-rounds", rounds),
        };
        verbs.push(
            Choice::action(label, Action::Ability)
                .enabled(is_ours && readiness.is_ok())
                .on(aim == Aim::Ability),
        );
    }
    let mut doors = table.mission().doors.iter().enumerate();
    if doors.any(|(index, door)| !door.secret || table.is_door_visible(index)) {
        verbs.push(
            button(Action::ShutDoor).enabled(is_ours && !hero.has_attacked()).on(aim == Aim::Shut),
        );
    }
    if table.mission().has_secrets() {
        verbs.push(button(Action::FindSecrets).enabled(is_ours && !hero.has_attacked()));
    }
    if stats.teleports > 0 {
        verbs.push(button(Action::Teleport).enabled(is_ours && hero.teleports_left() > 0));
    }
    verbs
}
