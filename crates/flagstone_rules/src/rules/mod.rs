//! What may be done, and what follows. All of it is functions of a table.

mod abilities;
pub(crate) mod combat;
pub(crate) mod command;
pub(crate) mod flaws;
pub(crate) mod goals;
pub(crate) mod movement;
