//! Kinds of mover, and the kinds of ground that they take differently.

use super::{area::Area, pos::Pos};

/// A kind of ground, such as water or forest. What each number stands for is up to the game.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Ground(u8);

impl Ground {
    /// What every tile is until it is set.
    pub const PLAIN: Self = Self(0);

    /// The kind with this number.
    pub const fn new(number: u8) -> Self {
        Self(number)
    }
}

/// How large one kind of mover is, and what each ground costs it.
/// [`Grid::add_kind`](crate::Grid::add_kind) has examples.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[must_use]
pub struct MoverKind {
    pub(crate) body: Body,
    /// The last word on each ground counts. None bars it.
    costs: Vec<(Ground, Option<u16>)>,
}

impl MoverKind {
    /// A mover of one tile, to which all ground is alike.
    pub fn new() -> Self {
        Self::default()
    }

    /// It covers `side` × `side` tiles, and at least one. Its position is the top-left one.
    pub fn size(self, side: u8) -> Self {
        Self { body: Body { overhang: side.saturating_sub(1) }, ..self }
    }

    /// Entering `ground` costs it `times` the tile's own cost, and at least once that.
    pub fn cost(mut self, ground: Ground, times: u16) -> Self {
        self.costs.push((ground, Some(times.max(1))));
        self
    }

    /// It cannot enter `ground`.
    pub fn barred_from(mut self, ground: Ground) -> Self {
        self.costs.push((ground, None));
        self
    }

    pub(crate) fn cost_of(&self, ground: Ground) -> Option<u16> {
        self.costs.iter().rfind(|&&(known, _)| known == ground).map_or(Some(1), |&(_, times)| times)
    }
}

/// A kind of mover that has been added to a grid.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct KindId(pub(crate) usize);

/// The square that a mover covers.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Body {
    /// The tiles beyond its first, along each side.
    overhang: u8,
}

impl Body {
    pub(crate) fn is_large(self) -> bool {
        self.overhang > 0
    }

    pub(crate) fn overhang(self) -> i32 {
        self.overhang.into()
    }

    /// The tiles under it when it stands at `place`.
    pub(crate) fn at(self, place: Pos) -> Area {
        Area { first: place, last: place.offset(self.overhang(), self.overhang()) }
    }

    /// The places at which it would cover `tile`.
    pub(crate) fn over(self, tile: Pos) -> Area {
        Area { first: tile.offset(-self.overhang(), -self.overhang()), last: tile }
    }
}
