//! The one model of movement: what a piece with so many steps can do on this table.
//!
//! A piece crosses furniture and friends only within one move, so where it can get to depends on
//! its steps. Rubble costs more to enter than to leave, so a crossing may even work one way only.

pub(crate) mod map;
mod patches;
pub(crate) mod strides;
pub(crate) mod teleport;
pub(crate) mod walk;

use flagstone_path::{Grid, Pos};

use crate::{
    mission::{
        kind::{Behaviour, Stats},
        side::{PieceId, Side},
    },
    table::{occupants::Occupant, piece::Piece, state::Table},
};

/// What a tile offers a walker.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Footing {
    /// A move may end here.
    Stand,
    /// It can be crossed within a move.
    Pass,
    Blocked,
}

/// What a piece takes the board to be.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Way {
    Walking,
    /// It sees no hazard.
    Heedless,
    /// Nothing but the edge of the board, a hero and the fog stops it.
    Phasing,
}

/// The steps of a whole turn. For dice it is the best roll, which a piece can wait for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Gait(u32);

impl Gait {
    /// Crosses any amount of furniture.
    pub(crate) const BOUNDLESS: Self = Self(u32::MAX);

    pub(crate) fn new(steps: u32) -> Self {
        Self(steps)
    }

    pub(crate) fn of(stats: &Stats) -> Self {
        Self(stats.steps.most())
    }

    pub(crate) fn steps(self) -> u32 {
        self.0
    }

    /// What a move has spent since it left a tile to stand on, once it has taken one more step of
    /// `price`. None if it cannot pay. A lone step between two such tiles can always be paid for.
    pub(crate) fn spend(self, spent: u32, price: u32, onto: Footing) -> Option<u32> {
        let total = spent.saturating_add(price);
        match onto {
            Footing::Blocked => None,
            Footing::Stand if spent == 0 && self.0 > 0 => Some(total.min(self.0)),
            Footing::Stand | Footing::Pass => (total <= self.0).then_some(total),
        }
    }
}

/// The steps that it takes to go from a tile to its neighbour.
pub(crate) fn price(grid: &Grid, from: Pos, to: Pos) -> Option<u32> {
    grid.step_cost(from, to).map(|cost| cost.whole() as u32)
}

pub(crate) fn can_afford(piece: &Piece, steps: usize, cost: u32) -> bool {
    let is_first_step = steps == 1 && !piece.has_moved;
    let onto = if is_first_step { Footing::Stand } else { Footing::Pass };
    Gait::new(piece.steps_left).spend(0, cost, onto).is_some()
}

impl Piece {
    /// Whether it can pay for a walk of `steps` tiles that costs `cost`. A piece that has not
    /// moved can always take one step.
    pub fn can_afford(&self, steps: usize, cost: u32) -> bool {
        can_afford(self, steps, cost)
    }
}

impl Table {
    /// Whether a piece that starts on `start` may end a move on `pos`.
    pub(crate) fn can_stop(&self, start: Pos, pos: Pos) -> bool {
        pos == start || self.occupant(pos) == Occupant::Free
    }

    pub(crate) fn way(&self, id: PieceId) -> Way {
        match (id.side(), self.stats(id).behaviour) {
            (Side::Enemies, Behaviour::Ghost) => Way::Phasing,
            (Side::Enemies, Behaviour::Heedless) => Way::Heedless,
            _ => Way::Walking,
        }
    }

    pub(crate) fn grid_for(&self, side: Side, way: Way) -> &Grid {
        match way {
            Way::Walking => self.grid(side),
            Way::Heedless => self.bare_grid(),
            Way::Phasing => self.ether(),
        }
    }

    /// What becomes of a tile's `footing` by what the grid of `way` leaves out.
    pub(crate) fn footing_by(&self, way: Way, pos: Pos, footing: Footing) -> Footing {
        match way {
            Way::Heedless if self.is_barricaded(pos) => Footing::Blocked,
            Way::Phasing if !self.is_visible(pos) => Footing::Blocked,
            Way::Phasing if !self.is_clear(pos) => Footing::Pass,
            Way::Walking | Way::Heedless | Way::Phasing => footing,
        }
    }

    /// What `pos` offers a piece of `side` right now.
    pub(crate) fn footing(&self, side: Side, pos: Pos) -> Footing {
        match self.occupant(pos) {
            Occupant::Free => Footing::Stand,
            Occupant::Piece(other) if other.side() != side => Footing::Blocked,
            Occupant::Piece(_) | Occupant::Furniture => Footing::Pass,
        }
    }

    /// What `pos` offers a piece of `side` once its friends have moved on.
    pub(crate) fn lasting_footing(&self, side: Side, pos: Pos) -> Footing {
        match self.occupant(pos) {
            Occupant::Piece(other) if other.side() == side => Footing::Stand,
            _ => self.footing(side, pos),
        }
    }

    /// Whether `id` has the steps left for `route`. A step into the fog costs one.
    pub(crate) fn can_pay(&self, id: PieceId, route: &[Pos]) -> bool {
        let grid = self.grid(id.side());
        let cost = route.windows(2).map(|step| price(grid, step[0], step[1]).unwrap_or(1)).sum();
        self.piece(id).is_some_and(|piece| can_afford(piece, route.len() - 1, cost))
    }
}
