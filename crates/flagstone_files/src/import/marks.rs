//! Which of a map's layers and properties count as solid, or as its floor.

use std::collections::BTreeMap;

use flagstone_text::{Cause, Separator, cause};

use super::find::quoted;
use super::{
    names::{self, Solidity, same_name},
    options::ReadOptions,
};
use crate::io::{error::FileError, source::Source};

/// A map may have any number of names; this many of those that are not solid are offered.
const MOST_OFFERED: usize = 200;

/// Whether a [`Mark`] is named by a list of layers or by a list of properties.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum MarkKind {
    /// A layer, or a group of them.
    Layer,
    /// A property, class, name or value of tiles or objects.
    Property,
}

/// Something in an imported map that may stand for walls, or for the floor.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Mark {
    kind: MarkKind,
    name: String,
    is_solid: bool,
    is_floor: bool,
}

impl Mark {
    /// Which list of [`ReadOptions`] takes it.
    pub fn kind(&self) -> MarkKind {
        self.kind
    }

    /// Its name for that list.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// Whether this reading took it for walls.
    pub fn is_solid(&self) -> bool {
        self.is_solid
    }

    /// Whether this reading took it for the floor, and all that is no floor for walls.
    pub fn is_floor(&self) -> bool {
        self.is_floor
    }
}

/// The name of a tile by its number in the map.
pub(crate) fn tile_mark(number: u32) -> String {
    format!("tile={number}")
}

/// What a thing's class, name and properties say of it, together.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Verdict {
    Silent,
    /// Only its class or name sounds solid, which a property may deny.
    NamedSolid,
    Open,
    Solid,
}

impl Verdict {
    pub(super) fn is_solid(self) -> bool {
        matches!(self, Self::Solid | Self::NamedSolid)
    }
}

/// Decides for each mark that a reader meets, by the options or else by its name, and keeps count.
#[derive(Debug)]
pub(super) struct Judge<'a> {
    options: &'a ReadOptions,
    seen: BTreeMap<(MarkKind, String), bool>,
}

impl<'a> Judge<'a> {
    pub(super) fn new(options: &'a ReadOptions) -> Self {
        Self { options, seen: BTreeMap::new() }
    }

    fn wanted(&self, kind: MarkKind) -> &'a [String] {
        match kind {
            MarkKind::Layer => &self.options.solid_layers,
            MarkKind::Property => &self.options.solid_properties,
        }
    }

    fn wanted_floor(&self, kind: MarkKind) -> &'a [String] {
        match kind {
            MarkKind::Layer => &self.options.floor_layers,
            MarkKind::Property => &self.options.floor_properties,
        }
    }

    fn is_wanted_floor(&self, kind: MarkKind, name: &str) -> bool {
        self.wanted_floor(kind).iter().any(|wanted| same_name(wanted, name))
    }

    /// Whether the user has named the mark as floor.
    pub(super) fn is_floor(&mut self, kind: MarkKind, name: &str) -> bool {
        let is_floor = self.is_wanted_floor(kind, name);
        if is_floor {
            self.seen.entry((kind, name.to_owned())).or_default();
        }
        is_floor
    }

    /// Whether the user has named as floor what a thing is called, or one of its properties.
    pub(super) fn has_floor_mark(
        &mut self,
        called: &[&str],
        properties: &[(String, String)],
    ) -> bool {
        if self.options.floor_properties.is_empty() {
            return false;
        }
        let mut labels: Vec<String> = called.iter().map(|&name| name.to_owned()).collect();
        for (name, value) in properties {
            labels.push(format!("{name}={value}"));
            labels.extend((names::truth(value) != Some(false)).then(|| name.clone()));
        }
        // Each is asked, so that every name in the options is known to be in use.
        labels.iter().filter(|label| self.is_floor(MarkKind::Property, label)).count() > 0
    }

    /// Whether a name like `pit` keeps its meaning. A list of all that is solid, as the command line
    /// gives one, replaces that guess too.
    pub(super) fn may_be_a_pit(&self, name: &str) -> bool {
        let kind = MarkKind::Property;
        (self.wanted(kind).is_empty() || self.options.only_named_are_solid)
            && !self.is_wanted(kind, name)
            && !self.is_wanted_floor(kind, name)
    }

    /// Whether the user has left it to the names.
    pub(super) fn may_guess(&self, kind: MarkKind) -> bool {
        self.wanted(kind).is_empty() && !self.options.only_named_are_solid
    }

    fn is_wanted(&self, kind: MarkKind, name: &str) -> bool {
        self.wanted(kind).iter().any(|wanted| same_name(wanted, name))
    }

    /// Whether the mark is solid. `guess` is the answer if the user has given none.
    pub(super) fn decide(&mut self, kind: MarkKind, name: &str, guess: bool) -> bool {
        let is_guessed = guess && self.may_guess(kind) && !self.is_wanted_floor(kind, name);
        let is_solid = self.is_wanted(kind, name) || is_guessed;
        if !name.trim().is_empty() && (is_solid || self.seen.len() < MOST_OFFERED) {
            *self.seen.entry((kind, name.to_owned())).or_default() |= is_solid;
        }
        is_solid
    }

    /// Whether the user has named this tile by its number. Tiles are too many to offer each.
    pub(super) fn is_named_tile(&mut self, number: u32) -> bool {
        let name = tile_mark(number);
        self.is_wanted(MarkKind::Property, &name) && self.decide(MarkKind::Property, &name, false)
    }

    /// Offers the tiles that line a map with no other wall. `likenesses` is row by row.
    pub(super) fn offer_border_tiles(&mut self, likenesses: &[Option<u32>], width: usize) {
        let mut counts: BTreeMap<u32, usize> = BTreeMap::new();
        let mut border = 0;
        for (index, likeness) in likenesses.iter().enumerate() {
            let is_inner_row = (width..likenesses.len() - width).contains(&index);
            if !is_inner_row || index % width == 0 || index % width == width - 1 {
                border += 1;
                likeness.inspect(|&number| *counts.entry(number).or_default() += 1);
            }
        }
        // One that covers the whole map is its floor.
        let is_all = |number| likenesses.iter().all(|&likeness| likeness == Some(number));
        for (number, _) in
            counts.into_iter().filter(|&(number, count)| count * 8 >= border && !is_all(number))
        {
            self.decide(MarkKind::Property, &tile_mark(number), false);
        }
    }

    /// Judges a tile, an object or a layer by what it is called and by its properties.
    pub(super) fn weigh(&mut self, called: &[&str], properties: &[(String, String)]) -> Verdict {
        let mut verdict = Verdict::Silent;
        for name in called {
            if self.decide(MarkKind::Property, name, names::sounds_solid(name)) {
                verdict = Verdict::NamedSolid;
            }
        }
        for (name, value) in properties {
            verdict = verdict.max(self.weigh_property(name, value));
        }
        verdict
    }

    fn weigh_property(&mut self, name: &str, value: &str) -> Verdict {
        let truth = names::truth(value);
        let is_open_word = names::solidity(name) == Some(Solidity::Passable);
        let is_solid_word = names::sounds_solid(name);
        let (sounds_solid, sounds_open) = match truth {
            Some(true) => (is_solid_word, is_open_word || same_name(name, "sensor")),
            Some(false) => (is_open_word, is_solid_word),
            None => (names::holds_a_name(name) && names::sounds_solid(value), false),
        };
        let label = if truth == Some(true) { name.to_owned() } else { format!("{name}={value}") };
        // `walkable` alone means `walkable=false`, and `water` alone any water that is not false.
        let is_meant_by_its_name = is_open_word == (truth == Some(false));
        let spelt_out = format!("{name}={value}");
        let is_solid = if is_meant_by_its_name && self.is_wanted(MarkKind::Property, name) {
            self.decide(MarkKind::Property, name, true)
        } else if self.is_wanted(MarkKind::Property, &spelt_out) {
            self.decide(MarkKind::Property, &spelt_out, true)
        } else if !sounds_open && (truth.is_some() || names::holds_a_name(name)) {
            self.decide(MarkKind::Property, &label, sounds_solid)
        } else {
            false
        };
        match (is_solid, sounds_open) {
            (true, _) => Verdict::Solid,
            (false, true) => Verdict::Open,
            (false, false) => Verdict::Silent,
        }
    }

    /// The names of the marks that have been taken for walls so far.
    pub(super) fn taken(&self) -> impl Iterator<Item = (MarkKind, &str)> {
        let solid = self.seen.iter().filter(|(_, is_solid)| **is_solid);
        solid.map(|((kind, name), _)| (*kind, name.as_str()))
    }

    /// Every mark met. A name in the options that matched none is an error.
    pub(super) fn finish(self, source: &Source) -> Result<Vec<Mark>, FileError> {
        for kind in [MarkKind::Layer, MarkKind::Property] {
            let of_kind = self.seen.keys().filter(|(other, _)| *other == kind);
            let known: Vec<&str> = of_kind.map(|(_, name)| name.as_str()).collect();
            for wanted in self.wanted(kind).iter().chain(self.wanted_floor(kind)) {
                if !known.iter().any(|name| same_name(name, wanted)) {
                    let error = source.error(match kind {
                        MarkKind::Layer => cause!(
                            "map-has-no-layer-named",
                            "the map has no layer named `{wanted}` in use",
                            wanted
                        ),
                        MarkKind::Property => cause!(
                            "map-has-no-property-named",
                            "the map has no property named `{wanted}` in use",
                            wanted
                        ),
                    });
                    return Err(if known.is_empty() {
                        error
                    } else {
                        error.suggest(wanted, known)
                    });
                }
            }
        }
        let mut marks = Vec::new();
        for ((kind, name), &is_solid) in &self.seen {
            let is_floor = !is_solid && self.is_wanted_floor(*kind, name);
            marks.push(Mark { kind: *kind, name: name.clone(), is_solid, is_floor });
        }
        Ok(marks)
    }
}

/// What a reading took for walls, in words.
pub(super) fn walls_in_words(marks: &[Mark]) -> Cause {
    let (solid, floor) = (list(marks, Mark::is_solid), list(marks, Mark::is_floor));
    match (solid.is_empty(), floor.is_empty()) {
        (_, true) => solid,
        (true, false) => cause!("all-but", "all but {floor}", floor),
        (false, false) => cause!("and-all-but", "{solid}, and all but {floor}", solid, floor),
    }
}

/// "the layers `a`, `b` and the property `c`", of the marks that are wanted.
pub(super) fn list(marks: &[Mark], is_wanted: impl Fn(&Mark) -> bool) -> Cause {
    const MOST_LISTED: usize = 10;
    let mut parts = Vec::new();
    for kind in [MarkKind::Layer, MarkKind::Property] {
        let wanted = marks.iter().filter(|mark| mark.kind == kind && is_wanted(mark));
        let mut names: Vec<_> = wanted.map(|mark| quoted(&mark.name)).collect();
        let count = names.len();
        if count > MOST_LISTED {
            names.splice(
                MOST_LISTED..,
                [cause!("count-more", "{count} more", count = count - MOST_LISTED)],
            );
        }
        let names = Cause::list(names, Separator::Comma);
        parts.push(match (kind, count) {
            (_, 0) => continue,
            (MarkKind::Layer, 1) => cause!("the-layer", "the layer {names}", names),
            (MarkKind::Layer, _) => cause!("the-layers", "the layers {names}", names),
            (MarkKind::Property, 1) => cause!("the-property", "the property {names}", names),
            (MarkKind::Property, _) => cause!("the-properties", "the properties {names}", names),
        });
    }
    Cause::list(parts, Separator::And)
}
