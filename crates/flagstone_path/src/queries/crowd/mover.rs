//! One member of a crowd, and what is in its way.

use crate::values::pos::Pos;

/// What a piece on a tile means to a mover.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Obstacle {
    /// It can be passed but not stopped on, like a friend.
    NoStop,
    /// It can be neither passed nor stopped on, like a foe.
    Blocked,
}

/// One member of a crowd, about to move.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[must_use]
pub struct Mover {
    pub(super) at: Pos,
    pub(super) steps: u32,
    pub(super) lookahead: u32,
}

impl Mover {
    /// A mover with `steps` to spend and a look-ahead of three. With any steps at all, it can
    /// always take one, however costly the tile.
    pub fn new(at: Pos, steps: u32) -> Self {
        Self { at, steps, lookahead: 3 }
    }

    /// Examines the tiles within `steps + lookahead - 1`. One never steps aside to get round a
    /// friend; larger values take longer detours rather than queue.
    pub fn lookahead(self, lookahead: u32) -> Self {
        Self { lookahead: lookahead.max(1), ..self }
    }
}

/// One step that a mover may take.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct StepChance {
    /// The tile that it leaves.
    pub from: Pos,
    /// The tile that it enters.
    pub to: Pos,
    /// The chance that its walk has this step.
    pub taken: f64,
    /// The chance that its walk ends with this step.
    pub last: f64,
}
