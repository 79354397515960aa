//! Typed access to TOML values, with errors that point at them.

use std::ops::Range;

use flagstone_rules::{PieceId, Pos};
use flagstone_text::{Cause, cause, phrase};
use toml_edit::{Item, Table, TableLike, Value};

use super::excerpt::Excerpt;
use crate::io::{error::FileError, source::Source};

#[derive(Clone, Copy)]
enum Node<'a> {
    Item(&'a Item),
    Value(&'a Value),
    Table(&'a Table),
}

/// A value, and the key that it stands under.
#[derive(Clone, Copy)]
pub(super) struct Field<'a> {
    excerpt: &'a Excerpt<'a>,
    key: &'a str,
    node: Node<'a>,
}

impl<'a> Field<'a> {
    pub(super) fn root(excerpt: &'a Excerpt<'a>, table: &'a Table) -> Self {
        Self { excerpt, key: "mission", node: Node::Table(table) }
    }

    pub(super) fn source(self) -> &'a Source {
        self.excerpt.source
    }

    pub(super) fn span(self) -> Range<usize> {
        let span = match self.node {
            Node::Item(item) => item.span(),
            Node::Value(value) => value.span(),
            Node::Table(table) => table.span(),
        };
        self.excerpt.span_in_file(span.unwrap_or_default())
    }

    pub(super) fn error(self, cause: Cause) -> FileError {
        self.source().error_at(self.span(), cause)
    }

    pub(super) fn must_be(self, what: Cause) -> FileError {
        self.error(cause!("must-be", "`{key}` must be {what}", key = self.key, what))
    }

    fn value(self) -> Option<&'a Value> {
        match self.node {
            Node::Item(item) => item.as_value(),
            Node::Value(value) => Some(value),
            Node::Table(_) => None,
        }
    }

    pub(super) fn text(self) -> Result<&'a str, FileError> {
        self.value()
            .and_then(Value::as_str)
            .ok_or_else(|| self.must_be(cause!("text-in-quotes", "text in quotes")))
    }

    pub(super) fn flag(self) -> Result<bool, FileError> {
        self.value()
            .and_then(Value::as_bool)
            .ok_or_else(|| self.must_be(cause!("true-or-false", "true or false")))
    }

    pub(super) fn integer(self) -> Result<i64, FileError> {
        self.value()
            .and_then(Value::as_integer)
            .ok_or_else(|| self.must_be(cause!("a-whole-number", "a whole number")))
    }

    pub(super) fn count(self) -> Result<u32, FileError> {
        let number = self.integer()?;
        number.try_into().map_err(|_| {
            self.must_be(if number < 0 {
                cause!("zero-or-more", "0 or more")
            } else {
                cause!("far-smaller", "far smaller")
            })
        })
    }

    pub(super) fn pos(self) -> Result<Pos, FileError> {
        let coordinate = |value: &Value| i32::try_from(value.as_integer()?).ok();
        let pair = self.value().and_then(Value::as_array).filter(|pair| pair.len() == 2);
        let pos = pair
            .and_then(|pair| Some(Pos::new(coordinate(pair.get(0)?)?, coordinate(pair.get(1)?)?)));
        pos.ok_or_else(|| {
            self.error(cause!(
                "in-expected-two-whole-numbers",
                "in `{key}`, expected two whole numbers like [3, 1]",
                key = self.key
            ))
        })
    }

    /// A list of tiles, or one alone.
    pub(super) fn tiles(self) -> Result<Vec<Pos>, FileError> {
        if let Ok(tile) = self.pos() {
            return Ok(vec![tile]);
        }
        let list = self.list().map_err(|_| {
            self.must_be(cause!("tiles-like-3-1-4", "tiles, like [[3, 1], [4, 1]]"))
        })?;
        list.into_iter().map(Self::pos).collect()
    }

    pub(super) fn two_tiles(self) -> Result<[Pos; 2], FileError> {
        match self.list()?[..] {
            [a, b] => Ok([a.pos()?, b.pos()?]),
            _ => {
                Err(self.must_be(cause!("two-tiles-like-3-1", "two tiles, like [[3, 1], [4, 1]]")))
            }
        }
    }

    /// The elements of an array, or of a run of `[[tables]]`.
    pub(super) fn list(self) -> Result<Vec<Self>, FileError> {
        if let Node::Item(Item::ArrayOfTables(tables)) = self.node {
            return Ok(tables
                .iter()
                .map(|table| Self { node: Node::Table(table), ..self })
                .collect());
        }
        let array = self
            .value()
            .and_then(Value::as_array)
            .ok_or_else(|| self.must_be(cause!("a-list-in-brackets", "a list in [brackets]")))?;
        Ok(array.iter().map(|value| Self { node: Node::Value(value), ..self }).collect())
    }

    /// The value that goes with this text, in any letter case.
    pub(super) fn choice<T: Clone>(
        self,
        what: &str,
        choices: &[(&str, T)],
    ) -> Result<T, FileError> {
        let found = self.text()?.trim();
        let choice = choices.iter().find(|(name, _)| name.eq_ignore_ascii_case(found));
        choice.map(|(_, value)| value.clone()).ok_or_else(|| {
            self.error(Cause::new(
                format!("unknown {what} `{found}`"),
                phrase!("is-not-known-as-value", found, key = self.key),
            ))
            .suggest(found, choices.iter().map(|choice| choice.0))
        })
    }

    /// A table whose keys are yet to be checked.
    pub(super) fn loose_table(self) -> Result<Fields<'a>, FileError> {
        let table = match self.node {
            Node::Item(item) => item.as_table_like(),
            Node::Value(value) => value.as_inline_table().map(|table| table as &dyn TableLike),
            Node::Table(table) => Some(table as &dyn TableLike),
        };
        let cause = || {
            cause!(
                "in-expected-table-like-key",
                "in `{key}`, expected a table like {{ key = value }}",
                key = self.key
            )
        };
        Ok(Fields { owner: self, table: table.ok_or_else(|| self.error(cause()))? })
    }

    /// A table with no keys but `known`, in any letter case.
    pub(super) fn table(self, known: &[&str]) -> Result<Fields<'a>, FileError> {
        let fields = self.loose_table()?;
        let mut is_seen = vec![false; known.len()];
        for (key, _) in fields.table.iter() {
            let span = match fields.table.key(key).and_then(|key| key.span()) {
                Some(span) => self.excerpt.span_in_file(span),
                None => self.span(),
            };
            let Some(index) = known.iter().position(|name| name.eq_ignore_ascii_case(key)) else {
                let error =
                    self.source().error_at(span, cause!("unknown-key", "unknown key `{key}`", key));
                return Err(error.suggest(key, known.iter().copied()));
            };
            if std::mem::replace(&mut is_seen[index], true) {
                return Err(self.source().error_at(
                    span,
                    cause!("is-given-twice", "`{index}` is given twice", index = known[index]),
                ));
            }
        }
        Ok(fields)
    }
}

#[derive(Clone, Copy)]
pub(super) struct Fields<'a> {
    owner: Field<'a>,
    table: &'a dyn TableLike,
}

impl<'a> Fields<'a> {
    pub(super) fn get(self, key: &'a str) -> Option<Field<'a>> {
        let (_, item) = self.table.iter().find(|(found, _)| found.eq_ignore_ascii_case(key))?;
        Some(Field { excerpt: self.owner.excerpt, key, node: Node::Item(item) })
    }

    pub(super) fn need(self, key: &'a str) -> Result<Field<'a>, FileError> {
        self.get(key).ok_or_else(|| {
            self.owner.error(cause!("the-key-is-missing", "the key `{key}` is missing", key))
        })
    }

    pub(super) fn optional<T>(
        self,
        key: &'a str,
        read: impl FnOnce(Field<'a>) -> Result<T, FileError>,
    ) -> Result<Option<T>, FileError> {
        self.get(key).map(read).transpose()
    }

    /// The elements of a list that may be left out.
    pub(super) fn list(self, key: &'a str) -> Result<Vec<Field<'a>>, FileError> {
        Ok(self.optional(key, Field::list)?.unwrap_or_default())
    }
}

/// Names of keys, levers and flags match in any letter case.
pub(super) fn read_name(field: Field<'_>) -> Result<String, FileError> {
    Ok(field.text()?.trim().to_lowercase())
}

pub(super) fn read_piece_name(field: Field<'_>) -> Result<PieceId, FileError> {
    let name = field.text().map_err(|_| {
        field.must_be(cause!("pieces-name-in-quotes-like", "a piece's name in quotes, like \"e0\""))
    })?;
    parse_piece_name(field, name)
}

pub(crate) fn parse_piece_name(field: Field<'_>, name: &str) -> Result<PieceId, FileError> {
    name.parse().map_err(|english| {
        field.error(Cause::new(english, phrase!("is-not-pieces-name-such", name)))
    })
}
