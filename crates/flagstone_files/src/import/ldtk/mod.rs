//! Projects from the LDtk level editor.

pub(crate) mod drawing;
mod level;
mod schema;
pub(crate) mod survey;
