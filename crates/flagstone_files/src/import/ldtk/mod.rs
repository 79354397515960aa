//! Projects from the LDtk level editor.

mod schema;
pub(crate) mod survey;
