//! A number for each tile, stored only where one has been written.

use flagstone_path::{Grid, Pos};

const SIDE: usize = 32;

#[derive(Clone, Debug)]
pub(super) struct Patches {
    across: usize,
    patches: Vec<Option<Box<[u32; SIDE * SIDE]>>>,
    filled: usize,
}

impl Patches {
    /// What a tile holds until it is written.
    pub(super) const UNSET: u32 = u32::MAX;

    pub(super) fn new(grid: &Grid) -> Self {
        let across = (grid.width() as usize).div_ceil(SIDE);
        let down = (grid.height() as usize).div_ceil(SIDE);
        Self { across, patches: vec![None; across * down], filled: 0 }
    }

    /// `pos` must be on the grid.
    pub(super) fn get(&self, pos: Pos) -> u32 {
        let (patch, place) = self.locate(pos);
        self.patches[patch].as_ref().map_or(Self::UNSET, |numbers| numbers[place])
    }

    pub(super) fn set(&mut self, pos: Pos, number: u32) {
        let (patch, place) = self.locate(pos);
        let numbers = self.patches[patch].get_or_insert_with(|| {
            self.filled += 1;
            Box::new([Self::UNSET; SIDE * SIDE])
        });
        numbers[place] = number;
    }

    pub(super) fn bytes(&self) -> usize {
        size_of_val(&self.patches[..]) + self.filled * size_of::<[u32; SIDE * SIDE]>()
    }

    fn locate(&self, pos: Pos) -> (usize, usize) {
        let (x, y) = (pos.x as usize, pos.y as usize);
        (y / SIDE * self.across + x / SIDE, y % SIDE * SIDE + x % SIDE)
    }
}
