//! Heroes and enemies during a game.

use std::{fmt, str::FromStr};

use flagstone_path::Pos;
use serde::{Deserialize, Serialize};

use crate::gait::{Footing, Gait};

/// Who a piece fights for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Side {
    /// The player's party.
    Heroes,
    /// Everyone else.
    Enemies,
}

impl Side {
    /// The opposing side.
    #[must_use]
    pub fn other(self) -> Self {
        match self {
            Self::Heroes => Self::Enemies,
            Self::Enemies => Self::Heroes,
        }
    }
}

/// A piece's name: `h0, h1…` and `e0, e1…` in the mission's order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(into = "String", try_from = "String")]
pub struct PieceId {
    side: Side,
    index: u32,
}

impl PieceId {
    /// The piece at `index` in one side's list.
    pub const fn new(side: Side, index: usize) -> Self {
        Self { side, index: index as u32 }
    }

    /// Its side.
    pub fn side(self) -> Side {
        self.side
    }

    /// Its place in that side's list.
    pub fn index(self) -> usize {
        self.index as usize
    }
}

impl fmt::Display for PieceId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}", if self.side == Side::Heroes { 'h' } else { 'e' }, self.index)
    }
}

impl FromStr for PieceId {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let id = text.split_at_checked(1).and_then(|(letter, digits)| {
            let side = match letter {
                "h" | "H" => Side::Heroes,
                "e" | "E" => Side::Enemies,
                _ => return None,
            };
            Some(Self { side, index: digits.parse().ok()? })
        });
        id.ok_or_else(|| format!("`{text}` is not a piece's name, such as `e0`"))
    }
}

impl From<PieceId> for String {
    fn from(id: PieceId) -> Self {
        id.to_string()
    }
}

impl TryFrom<String> for PieceId {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        text.parse()
    }
}

/// Where a piece is in its life.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Status {
    /// A reinforcement that has yet to arrive.
    Expected,
    /// In play.
    OnBoard,
    /// Beaten.
    Defeated,
    /// Gone by an exit.
    Escaped,
}

/// What changes about a piece.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Piece {
    pub(crate) status: Status,
    pub(crate) at: Pos,
    pub(crate) health: u32,
    pub(crate) steps_left: u32,
    pub(crate) teleports_left: u32,
    pub(crate) has_moved: bool,
    pub(crate) has_attacked: bool,
}

impl Piece {
    /// Where it stands.
    pub fn at(&self) -> Pos {
        self.at
    }

    /// The wounds that it can still take.
    pub fn health(&self) -> u32 {
        self.health
    }

    /// The steps left to it this turn.
    pub fn steps_left(&self) -> u32 {
        self.steps_left
    }

    /// The teleports left to it this game.
    pub fn teleports_left(&self) -> u32 {
        self.teleports_left
    }

    /// Whether it is in play.
    pub fn status(&self) -> Status {
        self.status
    }

    /// Whether it has moved in its side's latest turn.
    pub fn has_moved(&self) -> bool {
        self.has_moved
    }

    /// Whether it has attacked in its side's latest turn.
    pub fn has_attacked(&self) -> bool {
        self.has_attacked
    }

    /// Whether it can pay for a walk of `steps` tiles that costs `cost`. A piece that has not
    /// moved can always take one step.
    pub fn can_afford(&self, steps: usize, cost: u32) -> bool {
        let is_first_step = steps == 1 && !self.has_moved;
        let onto = if is_first_step { Footing::Stand } else { Footing::Pass };
        Gait::new(self.steps_left).spend(0, cost, onto).is_some()
    }
}
