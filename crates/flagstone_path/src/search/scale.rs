//! Distances as small whole numbers, which vectors hold many of.

use super::job::Job;
use crate::{
    simd::lanes::Lane,
    tables::blocks::Blocks,
    values::{cost::Cost, kinds::Moves},
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Width {
    Bits16,
    Bits32,
}

/// How a number stands for a [`Cost`]. Nothing is rounded: every cost is a whole number of units.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Scale {
    pub(super) width: Width,
    /// A unit is this power of two of a cost's own.
    pub(super) shift: u32,
    /// The units in a step over plain ground.
    pub(super) straight: u32,
    pub(super) diagonal: u32,
}

impl Scale {
    pub(super) const WHOLE_STEPS: Self =
        Self { width: Width::Bits16, shift: Cost::STEP.trailing_zeros(), straight: 1, diagonal: 1 };

    /// Those that can hold the job's steps and head starts, narrowest first.
    pub(super) fn that_suit(job: Job<'_>) -> impl Iterator<Item = Self> {
        let is_octile = job.grid.moves() == Moves::Octile;
        let diagonal = if is_octile { Cost::ROOT_TWO } else { Cost::STEP };
        let all_bits =
            job.sources.iter().fold(diagonal | Cost::STEP, |bits, source| bits | source.1.0);
        let shift = all_bits.trailing_zeros();
        let [straight, diagonal] = [Cost::STEP, diagonal].map(|length| (length >> shift) as u32);
        let widths: &[Width] = match job.grid.blocks() {
            None => &[],
            Some(_) if straight == 1 => &[Width::Bits16, Width::Bits32],
            Some(_) if shift > 0 => &[Width::Bits32],
            Some(_) => &[],
        };
        widths.iter().map(move |&width| Self { width, shift, straight, diagonal })
    }

    /// Rounded down.
    #[inline(always)]
    pub(super) fn units(self, cost: Cost) -> u64 {
        cost.0 >> self.shift
    }

    /// From this distance on, one more step might not fit in `T`.
    #[inline(always)]
    pub(super) fn brink<T: Lane>(self) -> u32 {
        T::FAR.into() - self.diagonal * u32::from(Blocks::MAX_COST) - 1
    }
}
