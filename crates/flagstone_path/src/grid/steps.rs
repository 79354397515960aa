//! Which steps a grid allows, and the tables that let searches look them up.

use super::{Edge, Grid, Moves};
use crate::{
    Cost, Pos,
    layout::{Cell, Layout},
    search::{Bitboard, BlockCosts},
};

const STRAIGHT_EXITS: u8 = 0b1111;

/// Running totals from which a search picks its method.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Census {
    pub(super) open_tiles: usize,
    straight_exits: usize,
    costly_tiles: usize,
    too_costly_for_blocks: usize,
}

impl Census {
    pub(super) fn replace_cost(&mut self, before: u16, after: u16) {
        self.costly_tiles += usize::from(after > 1);
        self.costly_tiles -= usize::from(before > 1);
        self.too_costly_for_blocks += usize::from(after > BlockCosts::MAX_COST);
        self.too_costly_for_blocks -= usize::from(before > BlockCosts::MAX_COST);
    }
}

impl Grid {
    /// The tiles one step from `pos`.
    ///
    /// ```
    /// # use flagstone_path::*;
    /// let grid = Grid::new(3, 3, Moves::Eight)?;
    /// assert_eq!(grid.neighbours(Pos::new(0, 0)).count(), 3);
    /// # Ok::<(), GridError>(())
    /// ```
    pub fn neighbours(&self, pos: Pos) -> impl Iterator<Item = Pos> + '_ {
        let steps = self.open_cell(pos).into_iter().flat_map(|cell| self.steps(cell));
        steps.map(|(next, _)| self.layout.pos(next))
    }

    /// What the single step from `from` to `to` costs, if there is such a step.
    ///
    /// ```
    /// # use flagstone_path::*;
    /// let grid = Grid::new(3, 3, Moves::Eight)?;
    /// assert_eq!(grid.step_cost(Pos::new(0, 0), Pos::new(1, 1)), Some(Cost::steps(1)));
    /// assert_eq!(grid.step_cost(Pos::new(0, 0), Pos::new(2, 2)), None);
    /// # Ok::<(), GridError>(())
    /// ```
    pub fn step_cost(&self, from: Pos, to: Pos) -> Option<Cost> {
        let (from, to) = (self.open_cell(from)?, self.open_cell(to)?);
        let (_, length) = self.steps(from).find(|&(next, _)| next == to)?;
        Some(self.price(to, length))
    }

    /// Each cell one step from `cell`, with the step's length. Every step can be taken both ways.
    #[inline]
    pub(crate) fn steps(&self, cell: Cell) -> Steps<'_> {
        let links = if self.links.is_empty() { &[] } else { self.links_from(cell) };
        Steps { grid: self, cell, exits: self.exits[cell as usize], links }
    }

    fn links_from(&self, cell: Cell) -> &[(Cell, Cell)] {
        let rest = &self.links[self.links.partition_point(|link| link.0 < cell)..];
        &rest[..rest.partition_point(|link| link.0 == cell)]
    }

    #[inline]
    pub(crate) fn price(&self, entered: Cell, length: Cost) -> Cost {
        Cost(u64::from(self.costs[entered as usize].get()) * length.0)
    }

    #[inline]
    pub(crate) fn open_cell(&self, pos: Pos) -> Option<Cell> {
        self.layout.cell(pos).filter(|&cell| self.tiles[cell as usize].is_open)
    }

    pub(crate) fn layout(&self) -> Layout {
        self.layout
    }

    pub(crate) fn exits(&self) -> &[u8] {
        &self.exits
    }

    pub(crate) fn open_tiles(&self) -> usize {
        self.census.open_tiles
    }

    pub(crate) fn has_links(&self) -> bool {
        !self.links.is_empty()
    }

    /// Whether every step costs the same, so that a plain queue visits tiles nearest first.
    pub(crate) fn is_uniform(&self) -> bool {
        self.census.costly_tiles == 0 && self.moves != Moves::Octile
    }

    /// A maze has two exits a tile and open ground four.
    pub(crate) fn is_mazy(&self) -> bool {
        self.census.straight_exits * 10 < self.census.open_tiles * 27
    }

    pub(crate) fn block_costs(&self) -> Option<&BlockCosts> {
        let is_exact = self.census.too_costly_for_blocks == 0 && !self.has_links();
        self.block_costs.as_ref().filter(|_| is_exact)
    }

    pub(crate) fn bitboard(&self) -> Option<&Bitboard> {
        self.bitboard.as_deref().filter(|_| self.is_uniform() && !self.has_links())
    }

    pub(super) fn refresh_around(&mut self, pos: Pos) {
        for dy in -1..=1 {
            for dx in -1..=1 {
                self.refresh(pos.offset(dx, dy));
            }
        }
    }

    /// Brings every derived table up to date with the steps that leave `pos`.
    pub(super) fn refresh(&mut self, pos: Pos) {
        let Some(cell) = self.layout.cell(pos) else { return };
        let exits = self.find_exits(cell);
        let before = std::mem::replace(&mut self.exits[cell as usize], exits);
        self.census.straight_exits += (exits & STRAIGHT_EXITS).count_ones() as usize;
        self.census.straight_exits -= (before & STRAIGHT_EXITS).count_ones() as usize;
        if let Some(block_costs) = &mut self.block_costs {
            block_costs.set_entries(pos, exits, self.costs[cell as usize].get());
        }
        if let Some(bitboard) = &mut self.bitboard {
            bitboard.set_exits(pos, exits);
        }
    }

    fn find_exits(&self, cell: Cell) -> u8 {
        if !self.tiles[cell as usize].is_open {
            return 0;
        }
        let mut exits = 0;
        for side in 0..4 {
            exits |= u8::from(self.crossing(cell, side) != Edge::Wall) << side;
            if self.moves != Moves::Four {
                let turn = (side + 1) % 4;
                let is_free = |first: usize, second: usize| {
                    self.crossing(cell, first) == Edge::Open
                        && self.crossing(cell.wrapping_add(self.offsets[first]), second)
                            == Edge::Open
                };
                exits |= u8::from(is_free(side, turn) && is_free(turn, side)) << (4 + side);
            }
        }
        exits
    }

    /// The edge on one side of a cell; a blocked tile behind it counts as a wall.
    #[inline]
    fn crossing(&self, cell: Cell, side: usize) -> Edge {
        let next = cell.wrapping_add(self.offsets[side]);
        let owner = self.tiles[cell.min(next) as usize];
        match side {
            _ if !self.tiles[next as usize].is_open => Edge::Wall,
            0 | 2 => owner.east,
            _ => owner.south,
        }
    }
}

pub(crate) struct Steps<'a> {
    grid: &'a Grid,
    cell: Cell,
    exits: u8,
    links: &'a [(Cell, Cell)],
}

impl Iterator for Steps<'_> {
    type Item = (Cell, Cost);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        if self.exits != 0 {
            let direction = self.exits.trailing_zeros() as usize & 7;
            self.exits &= self.exits - 1;
            let is_long = direction >= 4 && self.grid.moves == Moves::Octile;
            let length = Cost(if is_long { Cost::ROOT_TWO } else { Cost::STEP });
            return Some((self.cell.wrapping_add(self.grid.offsets[direction]), length));
        }
        while let Some(&(_, far_end)) = self.links.split_off_first() {
            if self.grid.tiles[far_end as usize].is_open {
                return Some((far_end, Cost(Cost::STEP)));
            }
        }
        None
    }
}
