//! Where missions take place: the settings, and pictures made from them.

pub(crate) mod setting;
pub(crate) mod site;
pub(crate) mod vignette;
