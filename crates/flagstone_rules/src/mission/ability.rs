//! The names of the abilities and their upgrades.

use serde::{Deserialize, Serialize};

/// A hero's own verb. It takes the place of the attack, and then needs a round's rest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, strum::VariantArray)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Ability {
    /// Pushes a piece one tile.
    Shove,
    /// Lays a tile that wounds and slows enemies.
    Caltrops,
    /// Makes a noise that enemies head for as they would for a hero.
    Lure,
    /// Heaves furniture onto a tile, which it blocks until it is broken.
    Barricade,
}

impl Ability {
    /// Every one.
    pub const ALL: &[Self] = strum::VariantArray::VARIANTS;

    /// What a file calls it.
    pub fn id(self) -> &'static str {
        match self {
            Self::Shove => "shove",
            Self::Caltrops => "caltrops",
            Self::Lure => "lure",
            Self::Barricade => "barricade",
        }
    }
}

/// A change to how one ability plays, for the whole party.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, strum::VariantArray)]
#[non_exhaustive]
pub enum Upgrade {
    /// A shove carries two tiles.
    Hurl,
    /// A shove needs no rest.
    Momentum,
    /// Caltrops cover three tiles in a row.
    Scatter,
    /// Caltrops can be thrown under an enemy's feet, and wound twice as much.
    Barbs,
    /// A lure lasts two rounds.
    Echo,
    /// A lure leaves the attack unspent.
    Sleight,
    /// Furniture can be thrown at an enemy.
    Crush,
    /// A barricade wounds the enemy who batters it.
    Stakes,
}

impl Upgrade {
    /// Every one, those of each ability together.
    pub const ALL: &[Self] = strum::VariantArray::VARIANTS;

    /// What a file calls it.
    pub fn id(self) -> &'static str {
        match self {
            Self::Hurl => "hurl",
            Self::Momentum => "momentum",
            Self::Scatter => "scatter",
            Self::Barbs => "barbs",
            Self::Echo => "echo",
            Self::Sleight => "sleight",
            Self::Crush => "crush",
            Self::Stakes => "stakes",
        }
    }

    /// The one that a file calls `id`, in any letter case.
    pub fn named(id: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|upgrade| upgrade.id().eq_ignore_ascii_case(id))
    }
}
