//! What a reader finds on a map, and what it warns of.

use flagstone_rules::{Pos, Side};

use super::names::Role;

/// How a map says what a thing is, from the weakest way to the strongest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Evidence {
    /// A painted tile. Floor art often has such names, so any object outranks it.
    Tile,
    /// A name with a word that is not known, like `spawn_crypt`.
    Qualified,
    Layer,
    Name,
    /// A class or a symbol. Only these make a party of several heroes.
    Class,
}

#[derive(Clone, Debug)]
pub(super) struct Find {
    pub(super) role: Role,
    pub(super) at: Pos,
    pub(super) evidence: Evidence,
    /// How the summary and warnings speak of it.
    pub(super) label: String,
}

impl Find {
    pub(super) fn new(role: Role, at: Pos, label: impl Into<String>) -> Self {
        Self { role, at, evidence: Evidence::Class, label: label.into() }
    }

    pub(super) fn is_painted(&self) -> bool {
        self.evidence == Evidence::Tile
    }

    pub(super) fn is_hero(&self) -> bool {
        matches!(&self.role, Role::Piece(kind) if kind.side == Side::Heroes)
    }
}

/// Warnings, with those of one kind counted.
#[derive(Debug, Default)]
pub(super) struct Tally(Vec<(&'static str, String, usize)>);

impl Tally {
    /// `what` is the kind of warning. Only its first `example` is kept.
    pub(super) fn add(&mut self, what: &'static str, example: impl FnOnce() -> String) {
        match self.0.iter_mut().find(|(kind, ..)| *kind == what) {
            Some((_, _, count)) => *count += 1,
            None => self.0.push((what, example(), 1)),
        }
    }

    pub(super) fn lines(self) -> impl Iterator<Item = String> {
        self.0.into_iter().map(|(what, example, count)| match count {
            1 => format!("{what}: {example}"),
            _ => format!("{what}: {example}, and {} more", count - 1),
        })
    }
}
