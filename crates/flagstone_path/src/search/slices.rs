//! A search that stops when its budget is spent, and goes on later.

use super::{
    blocks::BlockSearch,
    choice::Search,
    guide::Guide,
    heap,
    job::{GaveWay, Job},
    scale::Scale,
};

/// How far a search in slices has come. It tries the blocks at each width, and then the heap.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Stage {
    methods_tried: usize,
    has_begun: bool,
}

impl Search {
    /// Works on `job`, the same each time, for about `budget` tiles. True once the field is filled.
    pub(crate) fn take_slice(&mut self, job: Job<'_>, stage: &mut Stage, budget: usize) -> bool {
        let has_begun = std::mem::replace(&mut stage.has_begun, true);
        let outcome = match Scale::that_suit(job).nth(stage.methods_tried) {
            Some(scale) => self.slice_of_blocks(job, scale, has_begun, budget),
            None => self.slice_of_heap(job, has_begun, budget),
        };
        if matches!(outcome, Err(GaveWay::TooFar | GaveWay::TooSlow)) {
            *stage = Stage { methods_tried: stage.methods_tried + 1, has_begun: false };
        }
        outcome.is_ok()
    }

    fn slice_of_blocks(
        &mut self,
        job: Job<'_>,
        scale: Scale,
        has_begun: bool,
        budget: usize,
    ) -> Result<(), GaveWay> {
        if !has_begun {
            self.guide.aim(job, Guide::MANY_LINKS);
            self.block_search(job, scale).begin()?;
        }
        let budget = self.field.work().saturating_add(budget);
        BlockSearch { budget, ..self.block_search(job, scale) }.go_on()
    }

    fn slice_of_heap(
        &mut self,
        job: Job<'_>,
        has_begun: bool,
        budget: usize,
    ) -> Result<(), GaveWay> {
        /// A tile takes the heap about as long as this many take the blocks.
        const SLOWNESS: usize = 16;
        if !has_begun {
            self.guide.aim(job, Guide::FEW_LINKS);
            heap::begin(&mut self.field, &mut self.heap, &self.guide, job);
        }
        heap::go_on(&mut self.field, &mut self.heap, &self.guide, job, budget / SLOWNESS)
    }
}
