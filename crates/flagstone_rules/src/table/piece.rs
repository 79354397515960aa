//! Heroes and enemies during a game.

use flagstone_path::Pos;
use serde::{Deserialize, Serialize};

use crate::rules::movement::{Footing, Gait};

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
