//! Decoding, limits, errors, and storing whole files.

pub(crate) mod archive;
pub mod disk;
pub(crate) mod error;
pub(crate) mod file_names;
pub(crate) mod folders;
pub(crate) mod message_file;
pub(crate) mod source;
pub(crate) mod store;
pub(crate) mod zlib;
