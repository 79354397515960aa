//! Why a server refuses something, and the limits that it keeps.

use std::fmt;

use flagstone_rules::{PlayerId, SeatRefusal};
use flagstone_text::{Phrase, ToPhrase, phrase};
use serde::{Deserialize, Serialize};

/// Why something could not be done in a room. The messages are for players.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, thiserror::Error)]
#[serde(tag = "error", rename_all = "snake_case")]
#[non_exhaustive]
#[expect(missing_docs, reason = "the messages say it")]
pub enum RoomError {
    #[error("{cause}")]
    #[non_exhaustive]
    Refused { cause: SeatRefusal },
    /// `by` is None for the computer.
    #[error("Somebody else moved first. {cause}")]
    #[non_exhaustive]
    Overtaken { by: Option<PlayerId>, cause: SeatRefusal },
    #[error("That turn is over.")]
    TurnIsOver,
    #[error("Take a seat first.")]
    NotSeated,
    #[error("That player is here. Only an absent or idle player's seat can be given away.")]
    PlayerIsHere,
    #[error("Others are still playing this game.")]
    GameIsOn,
    #[error("The game cannot go back to that round.")]
    NoSuchRound,
    #[error("There is no such room on this server. A room lasts 30 days from its last move.")]
    NoSuchRoom,
    #[error("This server needs a newer Flagstone. Update the game, or reload the page.")]
    OldClient,
    #[error("This server is older than your Flagstone. Whoever runs it has to update it.")]
    OldServer,
    #[error("The game cannot be played in a room: {cause}")]
    #[non_exhaustive]
    BadGame { cause: String },
    #[error("A message could not be read: {cause}")]
    #[non_exhaustive]
    Unreadable { cause: String },
    #[error("{limit}")]
    #[non_exhaustive]
    PastLimit { limit: Limit },
    #[error("The server cannot use its database.")]
    Storage,
    #[error("The server met a fault, and took the room back to its last stored move.")]
    Fault,
    #[error("The server cannot be reached: {cause}")]
    #[non_exhaustive]
    Unreachable { cause: String },
    #[error("The server does not answer.")]
    Silent,
    /// A cause that this release does not know, in the server's words.
    #[error("{text}")]
    #[non_exhaustive]
    Other { text: String },
}

impl ToPhrase for RoomError {
    fn to_phrase(&self) -> Phrase {
        match self {
            Self::Refused { cause } => cause.to_phrase(),
            Self::Overtaken { cause, .. } => phrase!("somebody-else-moved-first", cause),
            Self::TurnIsOver => phrase!("that-turn-is-over"),
            Self::NotSeated => phrase!("take-a-seat-first"),
            Self::PlayerIsHere => phrase!("that-player-is-here-only"),
            Self::GameIsOn => phrase!("others-are-still-playing-this"),
            Self::NoSuchRound => phrase!("game-cannot-go-back"),
            Self::NoSuchRoom => phrase!("there-is-no-such-room"),
            Self::OldClient => phrase!("this-server-needs-newer-flagstone"),
            Self::OldServer => phrase!("this-server-is-older-than"),
            Self::BadGame { cause } => phrase!("game-cannot-be-played", cause),
            Self::Unreadable { cause } => phrase!("message-could-not-be-read", cause),
            Self::PastLimit { limit } => limit.to_phrase(),
            Self::Storage => phrase!("server-cannot-use-its-database"),
            Self::Fault => phrase!("server-met-fault-and-took"),
            Self::Unreachable { cause } => phrase!("server-cannot-be-reached", cause),
            Self::Silent => phrase!("server-does-not-answer"),
            Self::Other { text } => Phrase::verbatim(text),
        }
    }
}

impl RoomError {
    /// Whether trying again may help.
    pub fn is_temporary(&self) -> bool {
        matches!(
            self,
            Self::Storage
                | Self::Fault
                | Self::Unreachable { .. }
                | Self::Silent
                | Self::PastLimit {
                    limit: Limit::Rate | Limit::Connections | Limit::RoomConnections
                }
        )
    }

    pub(crate) fn bad_game(cause: impl fmt::Display) -> Self {
        Self::BadGame { cause: cause.to_string() }
    }

    /// A message that is not of the protocol.
    pub fn unreadable(cause: impl fmt::Display) -> Self {
        Self::Unreadable { cause: cause.to_string() }
    }
}

impl From<SeatRefusal> for RoomError {
    fn from(cause: SeatRefusal) -> Self {
        Self::Refused { cause }
    }
}

impl From<Limit> for RoomError {
    fn from(limit: Limit) -> Self {
        Self::PastLimit { limit }
    }
}

/// Something that a server allows only so much of.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, thiserror::Error)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
#[expect(missing_docs, reason = "the messages say it")]
pub enum Limit {
    #[error("A message may have {} MiB at most, with a mission's art.", Self::MESSAGE_BYTES >> 20)]
    MessageSize,
    #[error("A connection may send {} messages a second at most.", Self::MESSAGES_A_SECOND)]
    Rate,
    #[error("A board in a room may have {0} by {0} tiles at most.", Self::BOARD_SIDE)]
    BoardSize,
    #[error("A game in a room may have {} enemies at most.", Self::ENEMIES)]
    Pieces,
    #[error("This game is too long for a room. Save it, and play on alone.")]
    GameLength,
    #[error("A room holds {} players at most.", Self::PLAYERS)]
    Players,
    #[error("This room has as many connections as it can take.")]
    RoomConnections,
    #[error("This server has as many connections as it can take.")]
    Connections,
    #[error("This server has no space for another room or mission.")]
    Rooms,
}

impl ToPhrase for Limit {
    fn to_phrase(&self) -> Phrase {
        match self {
            Self::MessageSize => phrase!("message-may-have-mib", limit = Self::MESSAGE_BYTES >> 20),
            Self::Rate => {
                phrase!("connection-may-send-messages-second", limit = Self::MESSAGES_A_SECOND)
            }
            Self::BoardSize => phrase!("board-in-room-may-have", limit = Self::BOARD_SIDE),
            Self::Pieces => phrase!("game-in-room-may-have", limit = Self::ENEMIES),
            Self::GameLength => phrase!("this-game-is-too-long"),
            Self::Players => phrase!("room-holds-players-at-most", limit = Self::PLAYERS),
            Self::RoomConnections => phrase!("this-room-has-as-many"),
            Self::Connections => phrase!("this-server-has-as-many"),
            Self::Rooms => phrase!("this-server-has-no-space"),
        }
    }
}

impl Limit {
    /// The size of a message to the server.
    pub const MESSAGE_BYTES: usize = 16 << 20;
    /// How many messages a connection may send each second, over time.
    pub const MESSAGES_A_SECOND: u32 = 60;
    /// The side of the largest square board. A board of another shape may have as many tiles.
    pub const BOARD_SIDE: u32 = 256;
    /// The enemies of a mission.
    pub const ENEMIES: usize = 1000;
    /// The players of a room, with or without seats.
    pub const PLAYERS: usize = 16;
    /// The characters of a player's name. A longer one is cut.
    pub const NAME_CHARACTERS: usize = 24;
    pub(crate) const MISSION_BYTES: usize = 2_000_000;
    pub(crate) const ROOM_CONNECTIONS: usize = 32;
    pub(crate) const UPDATES: usize = 20_000;
    pub(crate) const EVENTS: usize = 200_000;
    pub(crate) const ACTIONS: usize = 64;
    pub(crate) const ROUTE_TILES: usize = 256;
}
