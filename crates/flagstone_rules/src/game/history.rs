//! The events so far, kept so that a copy for an autosave costs little however long the game.

use std::sync::Arc;

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::table::event::Event;

const CHUNK: usize = 1024;

#[derive(Clone, Debug, Default)]
pub(super) struct History {
    sealed: Vec<Arc<[Event]>>,
    sealed_len: usize,
    recent: Vec<Event>,
}

impl History {
    pub(super) fn len(&self) -> usize {
        self.sealed_len + self.recent.len()
    }

    pub(super) fn iter(&self) -> impl DoubleEndedIterator<Item = &Event> {
        self.sealed.iter().flat_map(|chunk| chunk.iter()).chain(&self.recent)
    }

    /// How many events both begin with. A chunk that both hold is not looked into.
    pub(super) fn shared_with(&self, other: &Self) -> usize {
        let chunks = self.sealed.iter().zip(&other.sealed);
        let known: usize =
            chunks.take_while(|(a, b)| Arc::ptr_eq(a, b)).map(|(a, _)| a.len()).sum();
        let rest = self.iter().skip(known).zip(other.iter().skip(known));
        known + rest.take_while(|(a, b)| a == b).count()
    }

    pub(super) fn push(&mut self, event: Event) {
        self.recent.push(event);
    }

    pub(super) fn seal_if_long(&mut self) {
        if self.recent.len() >= CHUNK {
            self.sealed_len = self.len();
            self.sealed.push(std::mem::take(&mut self.recent).into());
        }
    }

    /// `start` must not lie before the last sealing.
    pub(super) fn since(&self, start: usize) -> &[Event] {
        &self.recent[start - self.sealed_len..]
    }

    pub(super) fn truncate(&mut self, len: usize) {
        while len < self.sealed_len
            && let Some(chunk) = self.sealed.pop()
        {
            self.sealed_len -= chunk.len();
            self.recent = chunk.to_vec();
        }
        self.recent.truncate(len - self.sealed_len);
    }
}

impl Serialize for History {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.iter())
    }
}

impl<'de> Deserialize<'de> for History {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Vec::deserialize(deserializer).map(Self::from)
    }
}

impl From<Vec<Event>> for History {
    fn from(events: Vec<Event>) -> Self {
        let mut history = Self { recent: events, ..Self::default() };
        history.seal_if_long();
        history
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn truncating_reaches_into_sealed_chunks() {
        let event = |door| Event::DoorOpened { door };
        let mut history = History::default();
        for door in 0..CHUNK * 3 + 5 {
            history.seal_if_long();
            history.push(event(door));
        }
        history.truncate(CHUNK + 7);
        assert!(history.iter().cloned().eq((0..CHUNK + 7).map(event)));
        assert_eq!(history.len(), CHUNK + 7);
    }
}
