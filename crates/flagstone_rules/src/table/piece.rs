//! Heroes and enemies during a game.

use flagstone_path::Pos;
use serde::{Deserialize, Serialize};

use crate::mission::{
    contents::Placement,
    kind::{Stats, Steps},
};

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
    pub(super) fn starting(placement: &Placement) -> Self {
        let stats = placement.stats();
        Self {
            status: if placement.comes_later() { Status::Expected } else { Status::OnBoard },
            at: placement.at,
            health: stats.health.saturating_sub(placement.wounds),
            steps_left: fixed_steps(&stats),
            teleports_left: stats.teleports,
            has_moved: false,
            has_attacked: false,
        }
    }

    pub(super) fn begin_turn(&mut self, stats: &Stats) {
        self.steps_left = fixed_steps(stats);
        (self.has_moved, self.has_attacked) = (false, false);
    }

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
}

/// A piece that rolls for its steps has none until it does.
fn fixed_steps(stats: &Stats) -> u32 {
    match stats.steps {
        Steps::Fixed(steps) => steps,
        Steps::Dice { .. } => 0,
    }
}
