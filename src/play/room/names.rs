//! What players and seats are called.

use flagstone_rules::{PlayerId, Seat, Table};
use flagstone_text::{Phrase, phrase};

use crate::play::session::Session;
use crate::view::names::name_of;

pub(crate) fn player_name(session: &Session, player: PlayerId) -> Phrase {
    let named = session.room().and_then(|room| room.players().find(|(other, _)| *other == player));
    match named {
        Some((_, name)) if !name.is_empty() => Phrase::verbatim(name),
        _ => phrase!("player-number", number = player.number()),
    }
}

pub(crate) fn seat_name(table: &Table, seat: Seat) -> Phrase {
    seat.hero().map_or(phrase!("the-dungeon"), |hero| name_of(table, hero))
}

/// Who gives the seat's commands.
pub(crate) fn holder_name(session: &Session, seat: Seat) -> Phrase {
    match session.seating().player(seat) {
        _ if session.seating().is_computers(seat) => phrase!("computer"),
        Some(player) if player == session.me() => phrase!("you"),
        Some(player) => player_name(session, player),
        None => phrase!("nobody"),
    }
}
