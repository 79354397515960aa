//! A die, as an event holds it.

use rand::{Rng, RngExt};
use serde::{Deserialize, Serialize};

/// A rolled six-sided die.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Die(u8);

impl Die {
    pub(crate) const LOWEST_HIT: u8 = 3;
    pub(crate) const LOWEST_BLOCK: u8 = 5;

    pub(crate) fn roll(count: u32, rng: &mut impl Rng) -> Vec<Self> {
        (0..count).map(|_| Self(rng.random_range(1..=6))).collect()
    }

    /// A die that was rolled before.
    pub fn showing(face: u8) -> Self {
        Self(face)
    }

    /// The number shown.
    pub fn face(self) -> u8 {
        self.0
    }

    /// Whether it wounds as an attack die.
    pub fn hits(self) -> bool {
        self.0 >= Self::LOWEST_HIT
    }

    /// Whether it stops a wound as a defence die.
    pub fn blocks(self) -> bool {
        self.0 >= Self::LOWEST_BLOCK
    }
}
