//! A Tiled file as a tree, the same whether it was written as XML or as JSON.

use std::collections::HashSet;

use flagstone_text::{Cause, cause};

use crate::io::{error::FileError, source::Source};

pub(super) const MAX_DEPTH: usize = 32;
/// Objects, tiles with properties and chunks together, in one file.
pub(super) const MAX_NODES: usize = 1_000_000;

/// An element, under the names that the XML form gives it and its attributes.
#[derive(Clone, Debug, Default)]
pub(super) struct Node {
    pub(super) name: String,
    /// Where it starts in its file.
    pub(super) at: usize,
    pub(super) attributes: Vec<(String, String)>,
    pub(super) properties: Vec<(String, String)>,
    pub(super) children: Vec<Node>,
    /// The tiles of a `data` or a `chunk`.
    pub(super) text: String,
}

impl Node {
    pub(super) fn new(name: &str, at: usize) -> Self {
        Self { name: name.to_owned(), at, ..Self::default() }
    }

    pub(super) fn get(&self, key: &str) -> Option<&str> {
        self.attributes.iter().find(|(name, _)| name == key).map(|(_, value)| value.as_str())
    }

    pub(super) fn label(&self) -> &str {
        self.get("name").unwrap_or_default()
    }

    /// Tiled 1.9 wrote `class` where every other version writes `type`.
    pub(super) fn class(&self) -> &str {
        let mut given = ["class", "type"].into_iter().filter_map(|key| self.get(key));
        given.find(|class| !class.is_empty()).unwrap_or_default()
    }

    pub(super) fn is_visible(&self) -> bool {
        !matches!(self.get("visible"), Some("0" | "false"))
    }

    pub(super) fn is_set(&self, key: &str) -> bool {
        matches!(self.get(key), Some("1" | "true"))
    }

    pub(super) fn child(&self, name: &str) -> Option<&Self> {
        self.children.iter().find(|child| child.name == name)
    }

    pub(super) fn all<'a>(&'a self, name: &'a str) -> impl Iterator<Item = &'a Self> {
        self.children.iter().filter(move |child| child.name == name)
    }

    pub(super) fn error(&self, source: &Source, cause: Cause) -> FileError {
        source.error_at(self.at..self.at + 1, cause)
    }

    pub(super) fn whole(&self, key: &str, source: &Source) -> Result<i64, FileError> {
        let number = self.get(key).and_then(|text| text.trim().parse().ok());
        let cause = || {
            cause!(
                "this-needs-whole-number",
                "this {name} needs a whole number as its `{key}`",
                name = self.name,
                key
            )
        };
        number.ok_or_else(|| self.error(source, cause()))
    }

    /// A number that is zero where it is left out.
    pub(super) fn number(&self, key: &str, source: &Source) -> Result<f64, FileError> {
        let Some(text) = self.get(key) else { return Ok(0.0) };
        let number = text.trim().parse().ok().filter(|number: &f64| number.is_finite());
        number.ok_or_else(|| {
            self.error(
                source,
                cause!(
                    "is-not-number-as-must",
                    "`{text}` is not a number, as `{key}` must be",
                    text,
                    key
                ),
            )
        })
    }

    pub(super) fn pair(&self, keys: [&str; 2], source: &Source) -> Result<[f64; 2], FileError> {
        Ok([self.number(keys[0], source)?, self.number(keys[1], source)?])
    }
}

/// Adds those of `inherited` whose names are not there yet.
pub(super) fn inherit(properties: &mut Vec<(String, String)>, inherited: &[(String, String)]) {
    if inherited.is_empty() {
        return;
    }
    let own: HashSet<&String> = properties.iter().map(|(name, _)| name).collect();
    let new: Vec<_> = inherited.iter().filter(|(name, _)| !own.contains(name)).cloned().collect();
    properties.extend(new);
}

/// Whether a property of this type can say what its owner is. A reference to the object 1 is no "yes".
pub(super) fn can_be_a_mark(kind: Option<&str>) -> bool {
    !matches!(kind, Some("list" | "object" | "file" | "color"))
}
