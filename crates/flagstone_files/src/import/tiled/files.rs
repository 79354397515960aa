//! Reading a Tiled file, and the tilesets and templates that it names.

use std::{collections::HashMap, path::PathBuf, rc::Rc};

use flagstone_text::cause;

use super::{from_json, node::Node, xml};
use crate::io::{
    error::FileError,
    source::{MAX_BYTES, Source},
};

const MAX_FILES: usize = 1000;

/// A file with its tree.
#[derive(Debug)]
pub(super) struct Document {
    pub(super) source: Source,
    pub(super) root: Node,
}

/// The tree of a file, whose root must be `expected`.
pub(super) fn parse(source: &Source, expected: &str) -> Result<Node, FileError> {
    let root = match source.text.trim_start().starts_with('{') {
        true => from_json::parse(source, expected)?,
        false => xml::parse(source)?,
    };
    match root.name.as_str() {
        name if name == expected => Ok(root),
        name @ ("map" | "tileset" | "template") => Err(source.error(cause!(
            "this-is-tiled-not",
            "this is a Tiled {name}, not a {expected}",
            name,
            expected
        ))),
        _ => Err(source.error(cause!(
            "this-is-not-tiled",
            "this is not a Tiled {expected}: it has no <{expected}> element",
            expected
        ))),
    }
}

/// The files that one map names. Each is read once, and together they keep to a file's limit.
#[derive(Debug, Default)]
pub(super) struct Library {
    read: HashMap<PathBuf, Rc<Document>>,
    bytes: u64,
}

impl Library {
    pub(super) fn get(
        &mut self,
        from: &Source,
        name: &str,
        expected: &str,
    ) -> Result<Rc<Document>, FileError> {
        let path = from.path_of(name);
        if let Some(document) = self.read.get(&path) {
            return Ok(document.clone());
        }
        let source = from.read_named(name)?;
        self.bytes += source.text.len() as u64;
        if self.read.len() >= MAX_FILES || self.bytes > MAX_BYTES {
            return Err(from.error(cause!("its-tilesets-and-templates-are", "its tilesets and templates are over the limit of {limit} files or {other_limit} MB", limit = MAX_FILES, other_limit = MAX_BYTES >> 20)));
        }
        let document = Rc::new(Document { root: parse(&source, expected)?, source });
        self.read.insert(path, document.clone());
        Ok(document)
    }
}
