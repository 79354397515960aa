//! What a mission asks: its objective, and the goals beyond it.

use super::side::PieceId;

/// What the heroes must do.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Objective {
    /// Defeat every enemy that can be fought, reinforcements included.
    DefeatAll,
    /// Defeat this enemy.
    Defeat(PieceId),
    /// Bring every hero still standing to an exit.
    Exit,
    /// Take all the treasure and cheese, and open every chest.
    Collect,
    /// Have a hero standing after this many rounds.
    Survive(u32),
}

/// Something optional, which counts only in a game that is won.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Goal {
    /// Win in this many rounds or fewer.
    Within(u32),
    /// Let no hero fall.
    NoneFall,
    /// Take this many wounds or fewer, all told.
    Wounds(u32),
    /// Have this many enemies fall to shoves and hazards.
    Traps(u32),
    /// Have this many enemies fall in any way.
    Slay(u32),
    /// Take all the treasure and cheese, and open every chest.
    Loot,
}
