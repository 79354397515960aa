//! Projects from the LDtk level editor.

mod schema;
mod survey;

pub(crate) use survey::read;
