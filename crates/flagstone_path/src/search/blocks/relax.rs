//! Settling the distances inside one block.

use super::costs::{Axis, Block, Crossings};
use crate::{
    layout::BLOCK,
    search::{Flow, lanes::Simd},
};

/// One axis of a block as a search sees it: a map toward the sources pays for each step backward.
#[derive(Clone, Copy)]
pub(super) struct Prices<'a> {
    pub(super) forward: &'a Crossings,
    pub(super) backward: &'a Crossings,
}

impl<'a> Prices<'a> {
    #[inline(always)]
    pub(super) fn new(axis: &'a Axis, flow: Flow) -> Self {
        match flow {
            Flow::FromSources => Self { forward: &axis.forward, backward: &axis.backward },
            Flow::ToSources => Self { forward: &axis.backward, backward: &axis.forward },
        }
    }
}

/// A block's distances both ways round, so that each axis is swept a whole line at a time.
pub(super) struct Distances<S: Simd> {
    pub(super) rows: [S::Lanes; BLOCK],
    pub(super) columns: [S::Lanes; BLOCK],
}

impl<S: Simd> Distances<S> {
    /// Sweeps `rows` until nothing changes, leaves `columns` to match, and returns the rounds taken.
    /// `borders` are the lines just outside the block: north, south, west and east.
    #[inline(always)]
    pub(super) fn settle(
        &mut self,
        simd: S,
        block: &Block,
        flow: Flow,
        borders: [S::Lanes; 4],
    ) -> usize {
        let [north, south, west, east] = borders;
        let vertical = Prices::new(&block.vertical, flow);
        let horizontal = Prices::new(&block.horizontal, flow);
        let mut rounds = 0;
        while sweep(simd, &mut self.rows, vertical, north, south) || rounds == 0 {
            rounds += 1;
            simd.transpose(&self.rows, &mut self.columns);
            if !sweep(simd, &mut self.columns, horizontal, west, east) {
                break;
            }
            simd.transpose(&self.columns, &mut self.rows);
        }
        rounds
    }
}

/// Carries distances forward through the lines and back again; true if any fell.
#[inline(always)]
fn sweep<S: Simd>(
    simd: S,
    lines: &mut [S::Lanes; BLOCK],
    prices: Prices<'_>,
    before: S::Lanes,
    after: S::Lanes,
) -> bool {
    // The two directions are independent chains, which the processor overlaps.
    let mut forward = [before; BLOCK];
    let mut carried = before;
    for n in 0..BLOCK {
        carried = simd.min(lines[n], simd.saturating_add(carried, simd.widen(&prices.forward[n])));
        forward[n] = carried;
    }
    let mut changes = simd.load(&[0; BLOCK]);
    let mut carried = after;
    for n in (0..BLOCK).rev() {
        let entering = simd.saturating_add(carried, simd.widen(&prices.backward[n + 1]));
        carried = simd.min(lines[n], entering);
        let settled = simd.min(carried, forward[n]);
        changes = simd.or(changes, simd.xor(settled, lines[n]));
        lines[n] = settled;
    }
    !simd.is_zero(changes)
}
