//! A table, the events that led to it, and the dice.

use rand::SeedableRng;
use rand_pcg::Pcg32;

use super::history::History;
use crate::{
    rules::ledger::Ledger,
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

    fn emit(&mut self, event: Event) {
        self.table.record(&event).expect("a checked command gives only events that fit");
        self.history.push(event);
    }
}
