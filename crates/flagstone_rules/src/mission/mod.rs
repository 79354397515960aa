//! A mission: everything that is on the table before the first move.

mod flaws;
mod populate;
mod winnable;
mod zones;

use std::sync::Arc;

use flagstone_path::{Moves, Pos};
pub use flaws::{Flaw, Part};
pub use populate::NoRoom;
pub use winnable::Review;

use crate::{Board, Kind, Overrides, PieceId, Side, Stats};

/// The set-up of a game. It is plain data that may be mid-edit: see [`Mission::flaws`].
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Mission {
    /// Its title.
    pub name: String,
    /// What the player reads before it starts.
    pub briefing: String,
    /// Four directions or eight.
    pub moves: Moves,
    /// Whether rooms are hidden until a door to them opens.
    pub fog: bool,
    /// Whether the heroes' turn ends by itself once their steps and attacks are spent.
    pub brisk: bool,
    /// What wins. With none, defeating every enemy does, or the board is for roaming.
    pub objective: Option<Objective>,
    /// The ground.
    pub board: Board,
    /// Doors, and walls that levers move.
    pub doors: Vec<Door>,
    /// Pairs of distant tiles that are one step apart for heroes.
    pub links: Vec<[Pos; 2]>,
    /// What can be climbed over but not stood on.
    pub furniture: Vec<Furniture>,
    /// What lies on the floor.
    pub items: Vec<Item>,
    /// The party.
    pub heroes: Vec<Placement>,
    /// Its foes, reinforcements included.
    pub enemies: Vec<Placement>,
    /// Advice, shown one piece at a time.
    pub hints: Vec<Hint>,
}

impl Mission {
    /// The most heroes.
    pub const MAX_HEROES: usize = 4;
    /// The most heroes, enemies and pieces of furniture together.
    pub const MAX_PIECES: usize = 100_000;

    /// A mission with nothing on its board yet.
    pub fn new(name: impl Into<String>, board: Board) -> Self {
        Self { name: name.into(), board, ..Self::default() }
    }

    /// One side's pieces.
    pub fn placements(&self, side: Side) -> &[Placement] {
        match side {
            Side::Heroes => &self.heroes,
            Side::Enemies => &self.enemies,
        }
    }

    /// One side's pieces, to change.
    pub fn placements_mut(&mut self, side: Side) -> &mut Vec<Placement> {
        match side {
            Side::Heroes => &mut self.heroes,
            Side::Enemies => &mut self.enemies,
        }
    }

    /// Every piece with its name, heroes first.
    pub fn pieces(&self) -> impl Iterator<Item = (PieceId, &Placement)> {
        [Side::Heroes, Side::Enemies].into_iter().flat_map(move |side| {
            let placements = self.placements(side).iter().enumerate();
            placements.map(move |(index, placement)| (PieceId::new(side, index), placement))
        })
    }

    /// The objective in force; None on a board for roaming.
    pub fn goal(&self) -> Option<Objective> {
        self.objective.or((!self.enemies.is_empty()).then_some(Objective::DefeatAll))
    }
}

/// What the heroes must do.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Objective {
    /// Defeat every enemy that can be fought, reinforcements included.
    DefeatAll,
    /// Defeat this enemy.
    Defeat(PieceId),
    /// Bring every hero still standing to an exit.
    Exit,
    /// Take all the treasure and cheese, and open every chest.
    Collect,
    /// Have a hero standing after this many rounds.
    Survive(u32),
}

/// A hero or an enemy in a mission.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Placement {
    /// What it is.
    pub kind: Arc<Kind>,
    /// Where it starts, or near where it arrives.
    pub at: Pos,
    /// Where it differs from its kind.
    pub overrides: Overrides,
    /// The round in which a reinforcement comes.
    pub arrives: Option<u32>,
}

impl Placement {
    /// A plain piece of its kind, there from the start.
    pub fn new(kind: &Arc<Kind>, at: Pos) -> Self {
        Self { kind: kind.clone(), at, overrides: Overrides::default(), arrives: None }
    }

    /// Its kind's statistics with its overrides applied.
    pub fn stats(&self) -> Stats {
        self.overrides.over(self.kind.stats)
    }
}

/// A door on the edge between two floor tiles.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Door {
    /// The tiles on its two sides.
    pub between: [Pos; 2],
    /// Whether it starts open.
    pub open: bool,
    /// What it takes to open it.
    pub lock: Option<Lock>,
}

impl Door {
    /// A closed door.
    pub fn new(between: [Pos; 2], lock: Option<Lock>) -> Self {
        Self { between, open: false, lock }
    }

    /// The edge that it stands on, the same whichever way round it was written.
    pub fn edge(&self) -> [Pos; 2] {
        edge(self.between[0], self.between[1])
    }
}

pub(crate) fn edge(a: Pos, b: Pos) -> [Pos; 2] {
    [a.min(b), a.max(b)]
}

/// What keeps a door shut.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Lock {
    /// It opens for a party that holds the key of this name.
    Key(String),
    /// It is a wall that every lever of this name opens or shuts.
    Lever(String),
}

/// A piece of furniture.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Furniture {
    /// How it looks.
    pub kind: FurnitureKind,
    /// Where it stands.
    pub at: Pos,
}

impl Furniture {
    /// Furniture of `kind` at `at`.
    pub fn new(kind: FurnitureKind, at: Pos) -> Self {
        Self { kind, at }
    }
}

/// The looks of furniture. All play alike.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[expect(missing_docs, reason = "the names say it all")]
pub enum FurnitureKind {
    Table,
    Barrel,
    Bookcase,
    Altar,
}

impl FurnitureKind {
    /// Every kind.
    pub const ALL: &[Self] = &[Self::Table, Self::Barrel, Self::Bookcase, Self::Altar];

    /// What a mission file calls it.
    pub fn id(self) -> &'static str {
        match self {
            Self::Table => "table",
            Self::Barrel => "barrel",
            Self::Bookcase => "bookcase",
            Self::Altar => "altar",
        }
    }
}

/// Something on a floor tile that heroes use by walking onto it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Item {
    /// What it is.
    pub kind: ItemKind,
    /// Where it lies.
    pub at: Pos,
}

impl Item {
    /// An item of `kind` at `at`.
    pub fn new(kind: ItemKind, at: Pos) -> Self {
        Self { kind, at }
    }
}

/// The kinds of item.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ItemKind {
    /// Picked up in passing.
    Loose(Loot),
    /// Opened in passing. What it holds is a secret until then.
    Chest(Loot),
    /// Pulled by a hero who stops on it. It moves the walls that bear its name.
    Lever(String),
    /// Where heroes leave, if that is the objective.
    Exit,
}

impl ItemKind {
    /// What taking it gives.
    pub fn loot(&self) -> Option<&Loot> {
        match self {
            Self::Loose(loot) | Self::Chest(loot) => Some(loot),
            Self::Lever(_) | Self::Exit => None,
        }
    }

    /// Whether [`Objective::Collect`] needs it.
    pub fn is_prize(&self) -> bool {
        matches!(self, Self::Chest(_) | Self::Loose(Loot::Treasure | Loot::Cheese))
    }

    /// The lock that it works.
    pub fn opens(&self) -> Option<Lock> {
        match (self, self.loot()) {
            (Self::Lever(name), _) => Some(Lock::Lever(name.clone())),
            (_, Some(Loot::Key(name))) => Some(Lock::Key(name.clone())),
            _ => None,
        }
    }
}

/// What can be picked up.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Loot {
    /// Gold.
    Treasure,
    /// A mouse's gold.
    Cheese,
    /// Heals the hero who takes it. An unhurt hero leaves a loose one lying.
    Potion,
    /// Opens every door locked with this name, for the whole party.
    Key(String),
}

/// A line of advice, shown until the player has done something.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Hint {
    /// The advice.
    pub text: String,
    /// What dismisses it.
    pub until: Cue,
}

impl Hint {
    /// Shows `text` until `until`.
    pub fn new(text: String, until: Cue) -> Self {
        Self { text, until }
    }
}

/// Something that a player does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Cue {
    /// Walks.
    Move,
    /// Ends the turn.
    EndTurn,
    /// Opens a door.
    Door,
    /// Attacks.
    Attack,
    /// Picks something up.
    Take,
}
