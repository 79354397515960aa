//! Why a seat may not do what it asked.

use flagstone_text::{Phrase, ToPhrase, phrase};
use serde::{Deserialize, Serialize};

use crate::rules::command::Refusal;

/// Why a seat's command, or a change of seats, was not carried out. The messages are for players.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, thiserror::Error)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
#[expect(missing_docs, reason = "the messages say it")]
pub enum SeatRefusal {
    #[error("{cause}")]
    #[non_exhaustive]
    Rules { cause: Refusal },
    #[error("This game has no such seat.")]
    NoSuchSeat,
    #[error("That seat is not yours.")]
    NotYourSeat,
    #[error("That piece is not this seat's to move.")]
    NotYourPiece,
    #[error("Somebody else has that seat.")]
    SeatTaken,
    #[error("Only your own last move can be taken back, while nobody has acted since.")]
    NotYourMove,
}

impl ToPhrase for SeatRefusal {
    fn to_phrase(&self) -> Phrase {
        match self {
            Self::Rules { cause } => cause.to_phrase(),
            Self::NoSuchSeat => phrase!("this-game-has-no-such"),
            Self::NotYourSeat => phrase!("that-seat-is-not-yours"),
            Self::NotYourPiece => phrase!("that-piece-is-not-this"),
            Self::SeatTaken => phrase!("somebody-else-has-that-seat"),
            Self::NotYourMove => phrase!("only-your-own-last-move"),
        }
    }
}

impl From<Refusal> for SeatRefusal {
    fn from(cause: Refusal) -> Self {
        Self::Rules { cause }
    }
}
