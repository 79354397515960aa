//! Queueing all of a tile's steps at once, with no branch on which they are.

use crate::values::layout::{Cell, each_bit, opposite};

/// The cell that a step enters, above three bits for its direction.
pub(super) type Step = u32;

/// For each direction of arrival, every exit but the one straight back.
pub(super) const ONWARD: [u8; 8] = {
    let (mut masks, mut direction) = ([0; 8], 0);
    while direction < 8 {
        masks[direction] = !(1 << opposite(direction));
        direction += 1;
    }
    masks
};

/// For each set of exits, what to add to a cell to make its steps, and how many they are.
#[derive(Clone, Debug, Default)]
pub(super) struct Fans {
    fans: Vec<Fan>,
    offsets: [u32; 8],
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Fan {
    steps: [Step; 8],
    pub(super) count: u32,
}

impl Fans {
    pub(super) fn fit(&mut self, offsets: &[u32; 8]) -> &[Fan; 256] {
        if self.offsets != *offsets {
            self.offsets = *offsets;
            self.fans.clear();
            self.fans.extend((0..=u8::MAX).map(|exits| {
                let mut steps = [0; 8];
                for (step, direction) in steps.iter_mut().zip(each_bit(exits)) {
                    *step = offsets[direction] << 3 | direction as Step;
                }
                Fan { steps, count: exits.count_ones() }
            }));
        }
        self.fans.first_chunk().expect("there is a fan for every byte")
    }
}

impl Fan {
    /// Writes `N` steps from `cell`, of which the first `count` are real.
    #[inline(always)]
    pub(super) fn write<const N: usize>(&self, cell: Cell, room: &mut [Step]) {
        let steps: [Step; N] = std::array::from_fn(|n| self.steps[n].wrapping_add(cell << 3));
        room[..N].copy_from_slice(&steps);
    }
}
