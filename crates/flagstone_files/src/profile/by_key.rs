//! Reading and writing a profile a key at a time, so that one bad value, another window or a later
//! release costs no other key.

use std::path::Path;

use flagstone_text::{Cause, Separator, cause};
use toml::{Table, Value};
use toml_edit::{DocumentMut, Item, TableLike};

use super::file::{Profile, read_source};
use crate::io::{
    disk::{self, Lock},
    error::FileError,
    store::{self, Existing, cannot_write},
};

/// A value that cannot be used takes its default, and the error names it.
pub(super) fn load<P: Profile>(path: &Path) -> (P, Option<FileError>) {
    if disk::is_missing(path) {
        return (P::default(), None);
    }
    let (table, error) = store::read_or_previous(path, read_table::<P>);
    let mut faults = Vec::new();
    let usable = keep_usable::<P>(table.unwrap_or_default(), &mut faults);
    let complaint = (!faults.is_empty()).then(|| {
        FileError::because(path, Cause::list(faults, Separator::Semicolon))
            .advise(cause!("rest-of-file-is-used", "the rest of the file is used"))
    });
    (usable.try_into().unwrap_or_default(), error.or(complaint))
}

fn read_table<P: Profile>(path: &Path) -> Result<Table, FileError> {
    let source = read_source::<P>(path)?;
    source
        .text
        .parse()
        .map_err(|error: toml::de::Error| source.error(Cause::verbatim(error.message())))
}

fn keep_usable<P: Profile>(table: Table, faults: &mut Vec<Cause>) -> Table {
    let alone = |key: &str, value: Value| Table::from_iter([(key.to_owned(), value)]);
    let mut is_usable = |name: &str, trial: Table| {
        let fault = match trial.try_into::<P>() {
            Ok(profile) => profile.fault(),
            Err(error) => {
                Some(cause!("has-an", "`{name}` has an {message}", name, message = error.message()))
            }
        };
        let is_usable = fault.is_none();
        faults.extend(fault);
        is_usable
    };
    let mut usable = Table::new();
    for (key, mut value) in table {
        if let Value::Table(inner) = &mut value {
            inner.retain(|name, item| {
                is_usable(&format!("{key}.{name}"), alone(&key, alone(name, item.clone()).into()))
            });
        }
        if is_usable(&key, alone(&key, value.clone())) {
            usable.insert(key, value);
        }
    }
    usable
}

/// Writes the keys in which `now` differs from `before`, and leaves all else in the file as it is.
/// A file that is missing or cannot be read gets every key.
pub(super) fn save_changes<P: Profile>(path: &Path, before: &P, now: &P) -> Result<(), FileError> {
    let _lock =
        Lock::wait_for(&store::lock_path(path)).map_err(|error| cannot_write(path, error))?;
    let table_of = |profile| Table::try_from(profile).map_err(|error| FileError::new(path, error));
    let stored = read_source::<P>(path).ok().and_then(|source| source.text.parse().ok());
    let before = if stored.is_some() { table_of(before)? } else { Table::new() };
    let mut document: DocumentMut = stored.unwrap_or_default();
    document.entry("format").or_insert(toml_edit::value(P::FORMAT));
    apply(document.as_table_mut(), &before, &table_of(now)?);
    let check = |path: &Path| read_source::<P>(path).map(drop);
    store::write(path, document.to_string().as_bytes(), Existing::SetAside, check)
}

fn apply(stored: &mut dyn TableLike, before: &Table, now: &Table) {
    let empty = Table::new();
    for key in before.keys().chain(now.keys()) {
        let (old, new) = (before.get(key), now.get(key));
        if old == new {
            continue;
        }
        if new.or(old).is_some_and(Value::is_table) {
            if !stored.get(key).is_some_and(Item::is_table_like) {
                stored.insert(key, toml_edit::table());
            }
            if let Some(inner) = stored.get_mut(key).and_then(Item::as_table_like_mut) {
                let [old, new] =
                    [old, new].map(|it| it.and_then(Value::as_table).unwrap_or(&empty));
                apply(inner, old, new);
            }
        } else if let Some(value) = new.and_then(|value| value.to_string().parse().ok()) {
            set(stored, key, value);
        } else {
            stored.remove(key);
        }
    }
}

/// The comments round an old value stay.
fn set(stored: &mut dyn TableLike, key: &str, mut value: toml_edit::Value) {
    match stored.get_mut(key).and_then(Item::as_value_mut) {
        Some(old) => {
            *value.decor_mut() = old.decor().clone();
            *old = value;
        }
        None => _ = stored.insert(key, value.into()),
    }
}
