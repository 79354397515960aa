//! The two sides, and the names of their pieces.

use std::{fmt, str::FromStr};

use flagstone_text::{Phrase, ToPhrase};
use serde::{Deserialize, Serialize};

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

/// The first hero.
impl Default for PieceId {
    fn default() -> Self {
        Self::new(Side::Heroes, 0)
    }
}

impl PieceId {
    /// The piece at `index` in one side's list.
    pub const fn new(side: Side, index: usize) -> Self {
        Self { side, index: index as u32 }
    }

    /// The piece's side.
    pub fn side(self) -> Side {
        self.side
    }

    /// The piece's place in its side's list.
    pub fn index(self) -> usize {
        self.index as usize
    }
}

impl fmt::Display for PieceId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}", if self.side == Side::Heroes { 'h' } else { 'e' }, self.index)
    }
}

impl ToPhrase for PieceId {
    fn to_phrase(&self) -> Phrase {
        Phrase::verbatim(self)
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
