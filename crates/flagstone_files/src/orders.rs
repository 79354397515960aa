//! A file of orders.

use std::{ops::Range, path::Path};

use flagstone_rules::{Order, Script};
use flagstone_text::Cause;

use crate::io::{error::FileError, source::Source};

/// Orders, parted by `;` or by lines. A `#` begins a comment.
#[derive(Debug)]
pub struct OrdersFile {
    source: Source,
    orders: Vec<(Order, Range<usize>)>,
}

impl OrdersFile {
    /// Reads all of it, so that a misspelt order is found before any is given.
    pub fn read(path: &Path) -> Result<Self, FileError> {
        let source = Source::read(path)?;
        let lines = source.text.lines().map(|line| line.split('#').next().unwrap_or_default());
        let mut orders = Vec::new();
        for text in
            lines.flat_map(|line| line.split(';')).map(str::trim).filter(|text| !text.is_empty())
        {
            let order = text
                .parse()
                .map_err(|cause: String| source.error_on(text, Cause::verbatim(cause)))?;
            let start = source.offset_of(text);
            orders.push((order, start..start + text.len()));
        }
        Ok(Self { source, orders })
    }

    /// A script that gives them.
    pub fn script(&self) -> Script {
        Script::new(self.orders.iter().map(|(order, _)| order.clone()).collect())
    }

    /// The error, on its line, for the order that `script` has come to.
    pub fn refusal(&self, script: &Script, cause: impl std::fmt::Display) -> FileError {
        match self.orders.get(script.place()) {
            Some((order, span)) => self
                .source
                .error_at(span.clone(), Cause::verbatim(format!("`{order}` is refused: {cause}"))),
            None => self.source.error(Cause::verbatim(cause)),
        }
    }
}
