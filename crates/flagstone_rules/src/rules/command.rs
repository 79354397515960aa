//! What can be asked of a game, and why it may be refused.

use flagstone_path::Pos;
use flagstone_text::{Phrase, ToPhrase, phrase};
use serde::{Deserialize, Serialize};

use crate::{
    mission::side::PieceId,
    table::{event::Barrier, piece::Piece, state::Table},
};

/// What a player or the enemy AI asks for.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(tag = "command", rename_all = "snake_case")]
#[non_exhaustive]
#[expect(missing_docs, reason = "each variant's line covers its fields")]
pub enum Command {
    /// Walk exactly this route, which includes the piece's own tile. A last step through a door
    /// into the fog only opens the door.
    Move { piece: PieceId, route: Vec<Pos> },
    /// Attack from where the piece stands.
    Attack { piece: PieceId, target: PieceId },
    /// Spend a step and a teleport to land on a random free tile.
    Teleport { piece: PieceId },
    /// Hand over to the other side.
    EndTurn,
    /// Take the last move or ability back, unless dice were rolled or something was discovered since.
    Undo,
    /// Use a hero's ability on a tile.
    UseAbility { piece: PieceId, at: Pos },
    /// Shut the door beside a hero, in place of its attack.
    Shut { piece: PieceId, door: usize },
    /// Attack a barricade, or as an enemy a door.
    Batter { piece: PieceId, barrier: Barrier },
    /// Have a summoner call an enemy up, in place of its attack.
    Call { piece: PieceId },
    /// Have an enemy walk this route, which ends on a weaker ally. That one takes the first tile.
    #[non_exhaustive]
    Swap { piece: PieceId, route: Vec<Pos> },
    /// Have an enemy add a die to the next blow of an ally beside it, in place of its own attack.
    #[non_exhaustive]
    Back { piece: PieceId, ally: PieceId },
    /// Have a hero look for secret doors and hidden traps nearby, in place of its attack.
    Search { piece: PieceId },
}

impl Command {
    /// The piece that is to carry it out. None for a command of the whole side.
    pub fn piece(&self) -> Option<PieceId> {
        match *self {
            Self::Move { piece, .. }
            | Self::Attack { piece, .. }
            | Self::Teleport { piece }
            | Self::UseAbility { piece, .. }
            | Self::Shut { piece, .. }
            | Self::Batter { piece, .. }
            | Self::Call { piece }
            | Self::Swap { piece, .. }
            | Self::Back { piece, .. }
            | Self::Search { piece } => Some(piece),
            Self::EndTurn | Self::Undo => None,
        }
    }
}

/// Why a command was not carried out. The messages are for players.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, thiserror::Error)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
#[expect(missing_docs, reason = "the messages say it")]
pub enum Refusal {
    #[error("The game is over.")]
    GameOver,
    #[error("There is no such piece on the board.")]
    NoSuchPiece,
    #[error("It is the other side's turn.")]
    NotItsTurn,
    #[error("A route starts on the piece's own tile and takes at least one step.")]
    NotARoute,
    #[error("There is no way from {0} to {1}.")]
    NoStep(Pos, Pos),
    #[error("An enemy stands in the way.")]
    Blocked,
    #[error("That tile is taken.")]
    CannotStop,
    #[error("Not enough steps left.")]
    NotEnoughSteps,
    #[error("No attack left this turn.")]
    NoAttackLeft,
    #[error("That cannot be fought.")]
    CannotBeFought,
    #[error("That is out of reach.")]
    OutOfReach,
    #[error("No teleport left.")]
    NoTeleportLeft,
    #[error("There is nowhere to land.")]
    NowhereToLand,
    #[error("Nothing to undo since the last roll or discovery.")]
    NothingToUndo,
    #[error("There is no ability to use.")]
    NoAbility,
    #[error("That ability is not ready again yet.")]
    Resting,
    #[error("There is nobody there.")]
    NobodyThere,
    #[error("That is too heavy to shove.")]
    TooHeavy,
    #[error("That takes bare floor.")]
    NoRoomThere,
    #[error("There is no furniture within two tiles.")]
    NoFurniture,
    #[error("There is no door there that can be shut.")]
    CannotBeShut,
    #[error("Nobody can be called up now.")]
    NobodyToCall,
    #[error("Only a weaker ally gives up its place.")]
    NotWeaker,
    #[error("One of the two would be hurt on the way.")]
    HarmfulWay,
    #[error("No more weight can be put behind that.")]
    CannotBeBacked,
}

impl ToPhrase for Refusal {
    fn to_phrase(&self) -> Phrase {
        match self {
            Self::GameOver => phrase!("the-game-is-over"),
            Self::NoSuchPiece => phrase!("there-is-no-such-piece"),
            Self::NotItsTurn => phrase!("it-is-other-sides-turn"),
            Self::NotARoute => phrase!("route-starts-on-pieces-own"),
            Self::NoStep(from, to) => phrase!("there-is-no-way", from, to),
            Self::Blocked => phrase!("enemy-stands-in-way"),
            Self::CannotStop => phrase!("that-tile-is-taken"),
            Self::NotEnoughSteps => phrase!("not-enough-steps-left"),
            Self::NoAttackLeft => phrase!("no-attack-left-this-turn"),
            Self::CannotBeFought => phrase!("that-cannot-be-fought"),
            Self::OutOfReach => phrase!("that-is-out-of-reach"),
            Self::NoTeleportLeft => phrase!("no-teleport-left"),
            Self::NowhereToLand => phrase!("there-is-nowhere-to-land"),
            Self::NothingToUndo => phrase!("nothing-to-undo-since-last"),
            Self::NoAbility => phrase!("there-is-no-ability"),
            Self::Resting => phrase!("that-ability-is-not-ready"),
            Self::NobodyThere => phrase!("there-is-nobody-there"),
            Self::TooHeavy => phrase!("that-is-too-heavy"),
            Self::NoRoomThere => phrase!("that-takes-bare-floor"),
            Self::NoFurniture => phrase!("there-is-no-furniture-within"),
            Self::CannotBeShut => phrase!("there-is-no-door-there"),
            Self::NobodyToCall => phrase!("nobody-can-be-called-up"),
            Self::NotWeaker => phrase!("only-weaker-ally-gives-up"),
            Self::HarmfulWay => phrase!("one-of-two-would-be"),
            Self::CannotBeBacked => phrase!("no-more-weight-can-be"),
        }
    }
}

/// The piece `id`, if it may act now. A hidden one is refused like one that does not exist.
pub(crate) fn actor(table: &Table, id: PieceId) -> Result<Piece, Refusal> {
    let piece = piece_in_sight(table, id)?;
    (id.side() == table.turn()).then_some(piece).ok_or(Refusal::NotItsTurn)
}

pub(crate) fn piece_in_sight(table: &Table, id: PieceId) -> Result<Piece, Refusal> {
    let piece = table.piece(id).filter(|piece| table.is_visible(piece.at));
    piece.copied().ok_or(Refusal::NoSuchPiece)
}
