//! A table, the events that led to it, and the dice.

use rand::SeedableRng;
use rand_pcg::Pcg32;

use super::history::History;
use crate::{
    rules::{ledger::Ledger, objectives::verdict},
    table::{event::Event, state::Table},
};

#[derive(Clone, Debug)]
pub(super) struct Record {
    pub(super) table: Table,
    pub(super) dice: Pcg32,
    pub(super) history: History,
}

impl Record {
    pub(super) fn new(table: Table, seed: u64) -> Self {
        Self { table, dice: Pcg32::seed_from_u64(seed), history: History::default() }
    }
}

impl Ledger for Record {
    fn table(&self) -> &Table {
        &self.table
    }

    /// The first event that decides the game ends it, and nothing that would have followed happens.
    fn emit(&mut self, event: Event) {
        if self.table.outcome().is_some() {
            return;
        }
        self.table.record(&event).expect("a checked command gives only events that fit");
        let may_decide =
            matches!(event, Event::Defeated { .. } | Event::Escaped { .. } | Event::Took { .. });
        self.history.push(event);
        if may_decide && let Some(outcome) = verdict(&self.table) {
            self.emit(Event::Ended { outcome });
        }
    }
}
