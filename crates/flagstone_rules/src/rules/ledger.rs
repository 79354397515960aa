//! How a rule says what follows, without changing a table itself.

use crate::table::{event::Event, state::Table};

/// Takes the events that follow from a deed, one at a time. The game provides it.
pub(crate) trait Ledger {
    /// The table after the events so far.
    fn table(&self) -> &Table;

    fn emit(&mut self, event: Event);
}
