//! What a reader finds on a map, and what it warns of.

use flagstone_rules::{Pos, Side};
use flagstone_text::{Cause, Separator, cause};

use super::names::Role;
use crate::io::{
    error::{FileError, Flags},
    source::Source,
};

/// Of one kind of warning.
const MOST_EXAMPLES: usize = 8;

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
    pub(super) label: Cause,
}

impl Find {
    pub(super) fn new(role: Role, at: Pos, label: Cause) -> Self {
        Self { role, at, evidence: Evidence::Class, label }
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
pub(super) struct Tally(Vec<Counted>);

#[derive(Debug)]
struct Counted {
    what: Cause,
    flags: Option<Flags>,
    examples: Vec<Example>,
    count: usize,
}

impl Tally {
    /// `what` is the kind of warning. Of examples that differ only in their place, the first is kept.
    pub(super) fn add(&mut self, what: Cause, example: impl FnOnce() -> Example) {
        let counted = self.counted(what);
        counted.count += 1;
        if counted.examples.len() < MOST_EXAMPLES {
            let example = example();
            if counted.examples.iter().all(|other| other.subject != example.subject) {
                counted.examples.push(example);
            }
        }
    }

    pub(super) fn add_with_flags(
        &mut self,
        what: Cause,
        flags: Flags,
        example: impl FnOnce() -> Example,
    ) {
        self.add(what.clone(), example);
        self.counted(what).flags.get_or_insert(flags);
    }

    fn counted(&mut self, what: Cause) -> &mut Counted {
        let index = self.0.iter().position(|counted| counted.what == what).unwrap_or(self.0.len());
        if index == self.0.len() {
            self.0.push(Counted { what, flags: None, examples: Vec::new(), count: 0 });
        }
        &mut self.0[index]
    }

    pub(super) fn into_warnings(self, source: &Source) -> Vec<FileError> {
        let mut warnings = Vec::new();
        for Counted { what, flags, examples, count } in self.0 {
            let more = count - examples.len();
            let examples =
                Cause::list(examples.into_iter().map(|it| it.text), Separator::Semicolon);
            let cause = match more {
                0 => cause!("import-note", "{what}: {examples}", what, examples),
                _ => cause!(
                    "import-note-with-more",
                    "{what}: {examples}, and {more} more",
                    what,
                    examples,
                    more
                ),
            };
            warnings.push(match flags {
                Some(flags) => source.error(cause).flags(flags),
                None => source.error(cause),
            });
        }
        warnings
    }
}

/// One case of what a tally counts. Only the first of each subject is listed.
#[derive(Debug)]
pub(crate) struct Example {
    subject: String,
    text: Cause,
}

impl Example {
    pub(crate) fn of(text: Cause) -> Self {
        Self { subject: text.to_string(), text }
    }

    pub(crate) fn at(label: &Cause, at: Pos) -> Self {
        Self { subject: label.to_string(), text: cause!("thing-at", "{label} at {at}", label, at) }
    }

    pub(crate) fn moved(label: &Cause, from: Pos, to: Pos) -> Self {
        Self {
            subject: label.to_string(),
            text: cause!("thing-moved", "{label} at {from} to {to}", label, from, to),
        }
    }
}

/// A name from the file, in its language's quotation marks.
pub(crate) fn quoted(name: impl std::fmt::Display) -> Cause {
    cause!("quoted", "`{name}`", name = name.to_string())
}
