//! The searches that fill a field of distances, and the choice between them.

mod blocks;
mod corridors;
mod fans;
pub(crate) mod field;
mod guide;
mod heap;
pub(crate) mod job;
pub(crate) mod jump;
mod scale;
#[cfg(test)]
mod tests;
mod waves;

use self::{
    blocks::agenda::Agenda,
    field::Field,
    guide::Guide,
    job::{GaveWay, Job},
    scale::{Scale, Width},
};
use crate::values::cost::Cost;

/// A field, with the scratch space of every method.
#[derive(Clone, Debug, Default)]
pub(crate) struct Search {
    pub(crate) field: Field,
    guide: Guide,
    blocks: Agenda,
    corridors: corridors::Scratch,
    waves: waves::Scratch,
    heap: heap::Scratch,
}

impl Search {
    /// Below this range, whole blocks are more work than the few tiles wanted.
    const MIN_RANGE_FOR_BLOCKS: Cost = Cost::steps(12);

    /// Tries the fastest method that suits the job, and falls back on more general ones.
    pub(crate) fn run(&mut self, job: Job<'_>) {
        let is_narrow = job.range < Self::MIN_RANGE_FOR_BLOCKS || job.grid.is_mazy();
        if is_narrow
            && waves::suits(job)
            && waves::run(&mut self.field, &mut self.waves, job).is_ok()
        {
            return;
        }
        if is_narrow && self.at_each_width(job, Self::follow_corridors).is_ok() {
            return;
        }
        if self.at_each_width(job, Self::sweep_blocks).is_ok() {
            return;
        }
        // A maze in a corner of open ground, or a dear one, wears the blocks out.
        if !is_narrow && self.at_each_width(job, Self::follow_corridors).is_ok() {
            return;
        }
        self.use_heap(job);
    }

    /// Tries `method` in 16 bits, and in 32 if the distances outgrow that.
    fn at_each_width(
        &mut self,
        job: Job<'_>,
        method: fn(&mut Self, Job<'_>, Scale) -> Result<(), GaveWay>,
    ) -> Result<(), GaveWay> {
        for scale in Scale::that_suit(job) {
            match method(self, job, scale) {
                Err(GaveWay::TooFar) => {}
                outcome => return outcome,
            }
        }
        Err(GaveWay::TooFar)
    }

    fn follow_corridors(&mut self, job: Job<'_>, scale: Scale) -> Result<(), GaveWay> {
        match scale.width {
            Width::Bits16 => {
                corridors::run::<u16>(&mut self.field, &mut self.corridors, job, scale)
            }
            Width::Bits32 => {
                corridors::run::<u32>(&mut self.field, &mut self.corridors, job, scale)
            }
        }
    }

    fn sweep_blocks(&mut self, job: Job<'_>, scale: Scale) -> Result<(), GaveWay> {
        self.guide.aim(job, Guide::MANY_LINKS);
        blocks::run(&mut self.field, &mut self.blocks, &self.guide, job, scale)
    }

    fn use_heap(&mut self, job: Job<'_>) {
        self.guide.aim(job, Guide::FEW_LINKS);
        heap::run(&mut self.field, &mut self.heap, &self.guide, job);
    }
}
