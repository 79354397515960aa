//! The sidebar's lines about the other players, and the dungeon's buttons.

use flagstone_rooms::Presence;
use flagstone_rules::{Barrier, Command, PieceId, Seat, Side, Table};
use flagstone_text::{Phrase, Separator, ToPhrase, phrase};

use crate::view::names::name_of;
use crate::{
    play::{
        room::{
            joining::CurrentRoom,
            names::{player_name, seat_name},
        },
        session::{Order, SeatChange, Session},
    },
    ui::{
        callback::Callback,
        row::{Choice, Row},
    },
};

/// A crowd could give one enemy dozens of allies to change places with. The nearest come first.
const MOST_DEEDS: usize = 6;

/// What holds the game up, and what the forecast is worth. Nothing in a game against the computer alone.
pub(super) fn notes(session: &Session, room: Option<&CurrentRoom>) -> Vec<Row> {
    let (table, seating) = (session.game().table(), session.seating());
    let mut rows = Vec::new();
    match room.and_then(|room| room.trouble.as_ref()) {
        Some(cause) if cause.is_temporary() => {
            rows.push(Row::warning(phrase!("no-connection-to-server-trying")));
        }
        Some(cause) => rows.push(Row::warning(cause.to_phrase())),
        None => rows.extend(room.and_then(|room| waiting_for(session, room))),
    }
    let is_heroes_turn = table.turn() == Side::Heroes && table.outcome().is_none();
    if is_heroes_turn && session.plays_for(Side::Heroes) && !seating.is_computers(Seat::ENEMIES) {
        rows.push(Row::note(phrase!("person-plays-dungeon-forecast-shows")));
    }
    rows
}

fn waiting_for(session: &Session, room: &CurrentRoom) -> Option<Row> {
    let (table, seating) = (session.game().table(), session.seating());
    let (mut names, mut is_stuck) = (Vec::new(), false);
    for seat in seating.awaited(table) {
        let name = match seating.player(seat) {
            _ if seating.is_computers(seat) || session.plays(seat) => continue,
            Some(player) if room.presence(player) == Presence::Here => player_name(session, player),
            Some(player) => {
                is_stuck = true;
                phrase!("player-away", player = player_name(session, player))
            }
            None => {
                is_stuck = true;
                phrase!("no-player", seat = seat_name(table, seat))
            }
        };
        if !names.contains(&name) {
            names.push(name);
        }
    }
    match (Phrase::list(names, Separator::Comma), is_stuck) {
        (names, _) if names.is_empty() => None,
        (names, true) => Some(Row::warning(phrase!("yet-to-finish-seats-can", names))),
        (names, false) => Some(Row::note(phrase!("yet-to-finish", names))),
    }
}

pub(super) fn hand_over() -> Choice {
    Choice::new(phrase!("hand-over"), Callback::send(SeatChange::HandOver))
        .tip(phrase!("computer-plays-rest-of-this"))
}

pub(super) fn not_ready() -> Choice {
    Choice::new(phrase!("not-ready"), Callback::send(SeatChange::NotReady))
        .tip(phrase!("go-on-with-your-turn"))
}

/// What `enemy` can do besides walking and attacking, two to a row.
pub(super) fn deeds(table: &Table, enemy: PieceId) -> Vec<Row> {
    let mut buttons = Vec::new();
    for command in table.other_deeds(enemy).into_iter().take(MOST_DEEDS) {
        let label = match &command {
            Command::Call { .. } => phrase!("summon"),
            Command::Back { ally, .. } => phrase!("back-ally", ally = name_of(table, *ally)),
            Command::Swap { route, .. } => {
                match route.last().and_then(|&end| table.visible_piece_at(end)) {
                    Some(ally) => phrase!("swap-with", ally = name_of(table, ally)),
                    None => continue,
                }
            }
            Command::Batter { barrier: Barrier::Door(_), .. } => phrase!("batter-the-door"),
            Command::Batter {
                barrier: Barrier::Barricade(at) | Barrier::Furniture(at), ..
            } => {
                let Some(from) = table.piece(enemy).map(|piece| piece.at()) else { continue };
                phrase!("smash-arrow", arrow = arrow(at.x - from.x, at.y - from.y))
            }
            _ => continue,
        };
        buttons.push(Choice::new(label, Callback::send(Order(command))));
    }
    buttons.chunks(2).map(|pair| Row::Buttons(pair.to_vec())).collect()
}

fn arrow(across: i32, down: i32) -> char {
    let arrows = [['↖', '↑', '↗'], ['←', '·', '→'], ['↙', '↓', '↘']];
    arrows[(down.signum() + 1) as usize][(across.signum() + 1) as usize]
}
