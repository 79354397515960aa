//! What a reader found in a map, and how that becomes a mission.

use std::collections::HashSet;

use flagstone_rules::{
    Furniture, Item, ItemKind, Mission, Objective, Placement, Pos, Room, Side, Tile,
};

use super::{
    marks::{self, Mark},
    names::Role,
};
use crate::io::{error::FileError, source::Source};

pub(super) const FLOOR: Tile = Tile::Walkable(Room::PLAIN);
/// How far anything but a hero is moved to find it a tile.
const FARTHEST_MOVE: i32 = 2;

/// How a map says what a thing is, from the weakest way to the strongest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Evidence {
    /// A painted tile. Floor art often has such names, so any object outranks it.
    Tile,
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

    fn lines(self) -> impl Iterator<Item = String> {
        self.0.into_iter().map(|(what, example, count)| match count {
            1 => format!("{what}: {example}"),
            _ => format!("{what}: {example}, and {} more", count - 1),
        })
    }
}

#[derive(Debug)]
pub(crate) struct Survey {
    pub(super) mission: Mission,
    pub(super) finds: Vec<Find>,
    pub(super) tally: Tally,
    /// What was taken for walls, in words.
    pub(super) walls: String,
    pub(super) marks: Vec<Mark>,
    pub(super) levels: Vec<String>,
}

/// How an import was read.
#[derive(Clone, Debug, Default)]
pub(crate) struct Account {
    pub(crate) walls: String,
    pub(crate) start: Option<String>,
    pub(crate) marks: Vec<Mark>,
    pub(crate) levels: Vec<String>,
    pub(crate) warnings: Vec<FileError>,
}

impl Survey {
    pub(crate) fn new(mission: Mission, walls: impl Into<String>) -> Self {
        Self {
            mission,
            finds: Vec::new(),
            tally: Tally::default(),
            walls: walls.into(),
            marks: Vec::new(),
            levels: Vec::new(),
        }
    }

    pub(crate) fn finish(mut self, source: &Source) -> (Mission, Account) {
        let mut start = None;
        let (mut standing, mut exits) = (HashSet::new(), HashSet::new());
        for find in self.best_finds() {
            let taken = if find.role == Role::Exit { &mut exits } else { &mut standing };
            let Some(at) = self.find_a_tile(&find, taken) else { continue };
            if matches!(find.role, Role::Furniture(_)) {
                exits.insert(at);
            }
            if find.is_hero() && start.is_none() {
                start = Some(format!("{} at {at}", find.label));
            }
            self.place(find.role, at);
        }
        let mut warnings: Vec<_> = self.warn_of_no_walls(source).into_iter().collect();
        warnings.extend(self.tally.lines().map(|line| source.error(line)));
        let Self { mission, walls, marks, levels, .. } = self;
        (mission, Account { walls, start, marks, levels, warnings })
    }

    /// Heroes first, so that nothing takes their tiles, and exits last, off the furniture.
    fn best_finds(&mut self) -> Vec<Find> {
        let (mut heroes, mut rest): (Vec<_>, Vec<_>) =
            std::mem::take(&mut self.finds).into_iter().partition(Find::is_hero);
        let best = heroes.iter().map(|find| find.evidence).max();
        let party = if best == Some(Evidence::Class) { Mission::MAX_HEROES } else { 1 };
        heroes.retain(|find| Some(find.evidence) == best);
        for extra in heroes.drain(party.min(heroes.len())..) {
            self.tally
                .add("skipped a further start", || format!("{} at {}", extra.label, extra.at));
        }
        let has_object = |is_exit: bool| {
            let mut objects = rest.iter().filter(|find| find.evidence > Evidence::Tile);
            objects.any(|find| (find.role == Role::Exit) == is_exit)
        };
        let (has_exit_object, has_piece_object) = (has_object(true), has_object(false));
        rest.retain(|find| {
            let is_outranked =
                if find.role == Role::Exit { has_exit_object } else { has_piece_object };
            find.evidence > Evidence::Tile || !is_outranked
        });
        rest.sort_by_key(|find| find.role == Role::Exit);
        heroes.append(&mut rest);
        heroes
    }

    /// The find's own tile or the nearest free one, which is then taken.
    fn find_a_tile(&mut self, find: &Find, taken: &mut HashSet<Pos>) -> Option<Pos> {
        let Mission { board, heroes, enemies, furniture, .. } = &self.mission;
        let describe = || format!("{} at {}", find.label, find.at);
        if heroes.len() + enemies.len() + furniture.len() >= Mission::MAX_PIECES
            && find.role != Role::Exit
        {
            self.tally.add("skipped what is over the limit of pieces", describe);
            return None;
        }
        let is_free = |pos: &Pos| board.is_floor(*pos) && !taken.contains(pos);
        let distance = |pos: &Pos| pos.manhattan(find.at);
        let nearest = if is_free(&find.at) {
            Some(find.at)
        } else if find.is_hero() {
            board.positions().filter(is_free).min_by_key(distance)
        } else {
            let span = || -FARTHEST_MOVE..=FARTHEST_MOVE;
            let around = span().flat_map(|dy| span().map(move |dx| find.at.offset(dx, dy)));
            around.filter(is_free).min_by_key(distance)
        };
        match nearest {
            Some(at) if at == find.at => {}
            Some(at) => self
                .tally
                .add("moved what was not on free floor", || format!("{} to {at}", describe())),
            None => self.tally.add("skipped what is far from any free floor", describe),
        }
        taken.extend(nearest);
        nearest
    }

    fn place(&mut self, role: Role, at: Pos) {
        let mission = &mut self.mission;
        match role {
            Role::Piece(kind) => mission.placements_mut(kind.side).push(Placement::new(&kind, at)),
            Role::Furniture(kind) => mission.furniture.push(Furniture::new(kind, at)),
            Role::Exit => {
                mission.items.push(Item::new(ItemKind::Exit, at));
                mission.objective = Some(Objective::Exit);
            }
        }
    }

    fn warn_of_no_walls(&self, source: &Source) -> Option<FileError> {
        let board = &self.mission.board;
        let is_solid = |pos| board.tile(pos) == Tile::NonWalkable;
        if board.walls().next().is_some() || board.positions().any(is_solid) {
            return None;
        }
        let warning = source.error("no wall was found");
        let candidates = marks::list(&self.marks, false);
        Some(match candidates.is_empty() {
            true => warning,
            false => warning.help(format!(
                "it has {candidates}; name the solid ones with --solid-layer or --solid-property"
            )),
        })
    }
}
