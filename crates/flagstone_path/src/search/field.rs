//! The distances that a search leaves behind.

use super::{Flow, Job};
use crate::{
    Cost, Grid,
    layout::{BLOCK, Cell, Layout},
};

/// A 16-bit distance that has not been reached.
pub(super) const FAR: u16 = u16::MAX;

/// Where the last search wrote, which is all that the next one must clear.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Written {
    /// `touched` lists cells of `narrow`.
    #[default]
    NarrowCells,
    /// `touched` lists the top-left cells of blocks of `narrow`.
    NarrowBlocks,
    /// `touched` lists cells of `wide`.
    WideCells,
}

/// Whole steps in 16 bits where they fit, full costs otherwise.
#[derive(Clone, Debug, Default)]
pub(crate) struct Field {
    pub(super) narrow: Vec<u16>,
    pub(super) wide: Vec<Cost>,
    /// Only the first `touched_len` count: the rest is room for a search to write ahead.
    pub(super) touched: Vec<Cell>,
    pub(super) touched_len: usize,
    written: Written,
    range: Cost,
    pub(crate) layout: Layout,
    pub(crate) flow: Flow,
}

impl Field {
    /// Forgets the last search, at a cost in proportion to what it touched.
    pub(super) fn begin(&mut self, job: Job<'_>, written: Written) {
        self.clear();
        self.layout = job.grid.layout();
        self.flow = job.flow;
        // A range that stops short of the marker lets `get` test for both at once.
        self.range = job.range.min(match written {
            Written::WideCells => Cost(u64::MAX - 1),
            _ => Cost::steps(u32::from(FAR) - 1),
        });
        self.written = written;
        let cells = self.layout.cells();
        match written {
            Written::WideCells if self.wide.len() < cells => {
                self.wide = vec![Cost::INFINITE; cells]
            }
            Written::WideCells => {}
            _ if self.narrow.len() < cells => self.narrow = vec![FAR; cells],
            _ => {}
        }
        let room = job.grid.open_tiles() + 8;
        if self.touched.len() < room {
            self.touched = vec![0; room];
        }
    }

    fn clear(&mut self) {
        let touched = &self.touched[..std::mem::take(&mut self.touched_len)];
        let cells = self.layout.cells();
        match self.written {
            Written::NarrowCells if touched.len() * 32 > cells => self.narrow[..cells].fill(FAR),
            Written::NarrowCells => touched.iter().for_each(|&c| self.narrow[c as usize] = FAR),
            Written::NarrowBlocks if touched.len() * BLOCK * BLOCK * 3 > cells => {
                self.narrow[..cells].fill(FAR);
            }
            Written::NarrowBlocks => {
                for row in touched.iter().flat_map(|&corner| block_rows(corner, self.layout)) {
                    self.narrow[row as usize..][..BLOCK].fill(FAR);
                }
            }
            Written::WideCells => {
                touched.iter().for_each(|&cell| self.wide[cell as usize] = Cost::INFINITE);
            }
        }
    }

    #[inline]
    pub(super) fn touch(&mut self, cell: Cell) {
        self.touched[self.touched_len] = cell;
        self.touched_len += 1;
    }

    #[inline]
    pub(crate) fn get(&self, cell: Cell) -> Option<Cost> {
        let cost = match self.written {
            Written::WideCells => self.wide[cell as usize],
            _ => Cost::steps(u32::from(self.narrow[cell as usize])),
        };
        (cost <= self.range).then_some(cost)
    }

    /// Every cell reached, in no set order.
    pub(crate) fn reached(&self) -> impl Iterator<Item = (Cell, Cost)> + '_ {
        let side = if self.written == Written::NarrowBlocks { BLOCK } else { 1 };
        self.touched[..self.touched_len]
            .iter()
            .flat_map(move |&corner| block_rows(corner, self.layout).take(side))
            .flat_map(move |row| row..row + side as Cell)
            .filter_map(|cell| Some((cell, self.get(cell)?)))
    }

    /// The neighbours through which a shortest route joins `cell` to a source.
    ///
    /// They come from the grid's own steps, because a lower number may lie across a wall.
    #[inline]
    pub(crate) fn downhill<'a>(
        &'a self,
        grid: &'a Grid,
        cell: Cell,
        cost: Cost,
    ) -> impl Iterator<Item = (Cell, Cost)> + 'a {
        grid.steps(cell).filter_map(move |(next, length)| {
            let lower = self.get(next)?;
            (lower + self.flow.price(grid, next, cell, length) == cost).then_some((next, lower))
        })
    }
}

fn block_rows(corner: Cell, layout: Layout) -> impl Iterator<Item = Cell> {
    (0..BLOCK as u32).map(move |row| corner + row * layout.stride)
}
