//! The waiting jump points, in buckets by their bound.
//!
//! Within a bucket the newest comes first, and one whose bound lies past the last bucket comes too
//! early. Neither changes a result, since a point that is reached more cheaply is left again.

use crate::values::cost::Cost;

const WORD: usize = u64::BITS as usize;
const BUCKETS: usize = WORD * WORD;
/// A bucket is a quarter of a step wide.
const SHIFT: u32 = Cost::STEP.trailing_zeros() - 2;
const END: u32 = u32::MAX;

#[derive(Clone, Copy, Debug)]
struct Entry {
    node: u32,
    next: u32,
}

/// The buckets form a ring.
#[derive(Clone, Debug, Default)]
pub(super) struct Queue {
    entries: Vec<Entry>,
    /// The newest entry of each bucket.
    heads: Vec<u32>,
    /// A bit for each bucket that may have entries.
    filled: Vec<u64>,
    waiting: usize,
    /// The bucket that is being emptied, counted from a bound of zero.
    current: u64,
}

impl Queue {
    pub(super) fn reset(&mut self, least_bound: Cost) {
        self.heads.resize(BUCKETS, END);
        self.filled.resize(BUCKETS / WORD, 0);
        for (word, bits) in self.filled.iter_mut().enumerate() {
            while *bits != 0 {
                self.heads[word * WORD + bits.trailing_zeros() as usize] = END;
                *bits &= *bits - 1;
            }
        }
        self.entries.clear();
        (self.waiting, self.current) = (0, least_bound.0 >> SHIFT);
    }

    #[inline(always)]
    pub(super) fn push(&mut self, node: u32, bound: Cost) {
        let ahead = (bound.0 >> SHIFT).saturating_sub(self.current).min(BUCKETS as u64 - 1);
        let bucket = (self.current + ahead) as usize % BUCKETS;
        let next = std::mem::replace(&mut self.heads[bucket], self.entries.len() as u32);
        self.entries.push(Entry { node, next });
        self.filled[bucket / WORD] |= 1 << (bucket % WORD);
        self.waiting += 1;
    }

    /// None once every bound that is left is over `limit`.
    #[inline(always)]
    pub(super) fn pop(&mut self, limit: Cost) -> Option<u32> {
        self.waiting = self.waiting.checked_sub(1)?;
        loop {
            let bucket = self.current as usize % BUCKETS;
            if let Some(entry) = self.entries.get(self.heads[bucket] as usize) {
                self.heads[bucket] = entry.next;
                return Some(entry.node);
            }
            let (word, bit) = (&mut self.filled[bucket / WORD], bucket % WORD);
            *word &= !(1 << bit);
            self.current += u64::from((*word >> bit).trailing_zeros()).min((WORD - bit) as u64);
            if self.current > limit.0 >> SHIFT {
                return None;
            }
        }
    }
}
