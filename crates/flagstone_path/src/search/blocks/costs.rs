//! The price of every step, laid out for the block search to load sixteen at a time.

use crate::{
    Pos,
    layout::{BLOCK, Layout},
};

/// Widens to the largest distance, which no sum gets back under.
const WALL: i8 = -1;

/// Prices for crossing the 17 lines that bound a block's rows, or its columns.
pub(super) type Crossings = [[i8; BLOCK]; BLOCK + 1];

/// Line `n` lies before row (or column) `n`.
#[derive(Clone, Copy, Debug)]
pub(super) struct Axis {
    /// Southward or eastward.
    pub(super) forward: Crossings,
    pub(super) backward: Crossings,
}

#[derive(Clone, Copy, Debug)]
#[repr(align(64))]
pub(super) struct Block {
    pub(super) vertical: Axis,
    pub(super) horizontal: Axis,
}

impl Axis {
    pub(super) fn wall_off(&mut self, line: usize, lane: usize) {
        self.forward[line][lane] = WALL;
        self.backward[line][lane] = WALL;
    }
}

#[derive(Clone, Debug)]
pub(crate) struct BlockCosts {
    /// Row by row, inside a ring of solid blocks.
    pub(super) blocks: Vec<Block>,
    pub(super) across: usize,
}

impl BlockCosts {
    pub(crate) const MAX_COST: u16 = i8::MAX as u16;

    /// None where an estimate of the way to a goal might not fit in 15 bits.
    pub(crate) fn new(layout: Layout) -> Option<Self> {
        let walls = [[WALL; BLOCK]; BLOCK + 1];
        let axis = Axis { forward: walls, backward: walls };
        let solid = Block { vertical: axis, horizontal: axis };
        let across = layout.blocks_across() + 2;
        (layout.width + layout.height < 32_000)
            .then(|| Self { blocks: vec![solid; across * (layout.blocks_down() + 2)], across })
    }

    /// The block that holds `pos`, and the tile's column and row in it.
    #[inline]
    pub(super) fn locate(&self, pos: Pos) -> (usize, usize, usize) {
        let (x, y) = (pos.x as usize, pos.y as usize);
        ((y / BLOCK + 1) * self.across + x / BLOCK + 1, x % BLOCK, y % BLOCK)
    }

    /// Records the four steps into `pos`. A line between two blocks is stored in both.
    pub(crate) fn set_entries(&mut self, pos: Pos, exits: u8, cost: u16) {
        let price = cost.min(Self::MAX_COST) as i8;
        let [east, south, west, north] =
            [0, 1, 2, 3].map(|side| if exits >> side & 1 == 1 { price } else { WALL });
        let (block, x, y) = self.locate(pos);
        let own = &mut self.blocks[block];
        own.vertical.forward[y][x] = north;
        own.vertical.backward[y + 1][x] = south;
        own.horizontal.forward[x][y] = west;
        own.horizontal.backward[x + 1][y] = east;
        if y == 0 {
            self.blocks[block - self.across].vertical.forward[BLOCK][x] = north;
        } else if y == BLOCK - 1 {
            self.blocks[block + self.across].vertical.backward[0][x] = south;
        }
        if x == 0 {
            self.blocks[block - 1].horizontal.forward[BLOCK][y] = west;
        } else if x == BLOCK - 1 {
            self.blocks[block + 1].horizontal.backward[0][y] = east;
        }
    }
}
