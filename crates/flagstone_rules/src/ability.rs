//! What a hero can do in place of an attack, the upgrades to it, and where it can be done.

use flagstone_path::Pos;
use serde::{Deserialize, Serialize};

use crate::{Barrier, Hazard, Lock, Occupant, PieceId, Refusal, Side, Table};

/// How far off the furniture for a barricade may stand.
const HEAVE_REACH: u32 = 2;

/// A hero's own verb. It takes the place of the attack, and then needs a round's rest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Ability {
    /// Pushes a piece one tile.
    Shove,
    /// Lays a tile that wounds and slows enemies.
    Caltrops,
    /// Makes a noise that enemies head for as they would for a hero.
    Lure,
    /// Heaves furniture onto a tile, which it blocks until it is broken.
    Barricade,
}

impl Ability {
    /// Every one.
    pub const ALL: &[Self] = &[Self::Shove, Self::Caltrops, Self::Lure, Self::Barricade];

    /// What a file calls it.
    pub fn id(self) -> &'static str {
        match self {
            Self::Shove => "shove",
            Self::Caltrops => "caltrops",
            Self::Lure => "lure",
            Self::Barricade => "barricade",
        }
    }

    /// How many tiles off it can be used, along a line of sight.
    pub fn reach(self) -> u32 {
        match self {
            Self::Shove => 1,
            Self::Caltrops => 4,
            Self::Lure => 6,
            Self::Barricade => 2,
        }
    }
}

/// A change to how one ability plays, for the whole party.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Upgrade {
    /// A shove carries two tiles.
    Hurl,
    /// A shove needs no rest.
    Momentum,
    /// Caltrops cover three tiles in a row.
    Scatter,
    /// Caltrops can be thrown under an enemy's feet, and wound twice as much.
    Barbs,
    /// A lure lasts two rounds.
    Echo,
    /// A lure leaves the attack unspent.
    Sleight,
    /// Furniture can be thrown at an enemy.
    Crush,
    /// A barricade wounds the enemy who batters it.
    Stakes,
}

impl Upgrade {
    /// Every one, those of each ability together.
    pub const ALL: &[Self] = &[
        Self::Hurl,
        Self::Momentum,
        Self::Scatter,
        Self::Barbs,
        Self::Echo,
        Self::Sleight,
        Self::Crush,
        Self::Stakes,
    ];

    /// What a file calls it.
    pub fn id(self) -> &'static str {
        match self {
            Self::Hurl => "hurl",
            Self::Momentum => "momentum",
            Self::Scatter => "scatter",
            Self::Barbs => "barbs",
            Self::Echo => "echo",
            Self::Sleight => "sleight",
            Self::Crush => "crush",
            Self::Stakes => "stakes",
        }
    }

    /// The one that a file calls `id`, in any letter case.
    pub fn named(id: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|upgrade| upgrade.id().eq_ignore_ascii_case(id))
    }

    /// The ability that it changes.
    pub fn ability(self) -> Ability {
        match self {
            Self::Hurl | Self::Momentum => Ability::Shove,
            Self::Scatter | Self::Barbs => Ability::Caltrops,
            Self::Echo | Self::Sleight => Ability::Lure,
            Self::Crush | Self::Stakes => Ability::Barricade,
        }
    }
}

impl Table {
    /// The ability that `hero` could use this turn, or why it cannot.
    pub fn ready_ability(&self, hero: PieceId) -> Result<Ability, Refusal> {
        // With no enemy, a mission is a puzzle whose furniture must stay where it is.
        let has_a_use = hero.side() == Side::Heroes && !self.mission().enemies.is_empty();
        let piece = self.piece(hero).ok_or(Refusal::NoSuchPiece)?;
        let ability = self.stats(hero).ability.filter(|_| has_a_use).ok_or(Refusal::NoAbility)?;
        if self.ready_in_round(hero) > self.round() {
            return Err(Refusal::Resting);
        }
        if piece.has_attacked && !self.is_free(ability) {
            return Err(Refusal::NoAttackLeft);
        }
        Ok(ability)
    }

    /// Whether `hero`, if it stood on `from`, could use its ability on `at`.
    pub fn check_ability(&self, hero: PieceId, from: Pos, at: Pos) -> Result<Ability, Refusal> {
        let ability = self.ready_ability(hero)?;
        if !self.is_visible(at) || !self.reaches(from, at, ability.reach()) {
            return Err(Refusal::OutOfReach);
        }
        let other = self.visible_piece_at(at).filter(|&other| other != hero);
        let is_on_a_foe =
            other.is_some_and(|other| other.side() == Side::Enemies && self.can_be_fought(other));
        match ability {
            Ability::Shove => match other {
                None => return Err(Refusal::NobodyThere),
                Some(other) if !self.can_be_fought(other) => return Err(Refusal::CannotBeFought),
                Some(other) if self.stats(other).heavy => return Err(Refusal::TooHeavy),
                Some(_) => {}
            },
            Ability::Caltrops
                if is_on_a_foe && self.has(Upgrade::Barbs) && self.hazard(at).is_none() => {}
            Ability::Caltrops if !self.is_bare_floor(at, hero) => return Err(Refusal::NoRoomThere),
            Ability::Caltrops | Ability::Lure => {}
            Ability::Barricade => {
                let furniture = self.furniture_in_reach(from, at).ok_or(Refusal::NoFurniture)?;
                let is_in_place = self.mission().furniture[furniture].at == at;
                let is_thrown = is_on_a_foe && self.has(Upgrade::Crush);
                if !is_in_place && !is_thrown && !self.is_bare_floor(at, hero) {
                    return Err(Refusal::NoRoomThere);
                }
            }
        }
        Ok(ability)
    }

    /// Whether `hero`, if it stood on `from`, could shut this door.
    pub fn check_shut(&self, hero: PieceId, from: Pos, door: usize) -> Result<(), Refusal> {
        let piece = self.piece(hero).ok_or(Refusal::NoSuchPiece)?;
        let hung = self.mission().doors.get(door).ok_or(Refusal::CannotBeShut)?;
        let is_a_gate = matches!(hung.lock, Some(Lock::Lever(_)));
        if hero.side() != Side::Heroes || is_a_gate || !self.is_open(door) || self.is_broken(door) {
            Err(Refusal::CannotBeShut)
        } else if piece.has_attacked {
            Err(Refusal::NoAttackLeft)
        } else if !hung.between.contains(&from) {
            Err(Refusal::OutOfReach)
        } else {
            Ok(())
        }
    }

    /// Whether `id`, if it stood on `from`, could strike at `barrier`.
    pub fn check_batter(&self, id: PieceId, from: Pos, barrier: Barrier) -> Result<(), Refusal> {
        if self.strength(barrier).is_none() {
            return Err(Refusal::CannotBeFought);
        }
        if !self.has_attack_left(id) {
            return Err(Refusal::NoAttackLeft);
        }
        let is_in_reach = match barrier {
            Barrier::Door(door) => {
                id.side() == Side::Enemies && self.mission().doors[door].between.contains(&from)
            }
            Barrier::Barricade(at) => self.reaches(from, at, 1),
        };
        if is_in_reach { Ok(()) } else { Err(Refusal::OutOfReach) }
    }

    pub(crate) fn has(&self, upgrade: Upgrade) -> bool {
        self.mission().upgrades.contains(&upgrade)
    }

    /// Whether it leaves the attack unspent.
    pub(crate) fn is_free(&self, ability: Ability) -> bool {
        ability == Ability::Lure && self.has(Upgrade::Sleight)
    }

    /// Floor with nothing on it, but perhaps `hero`, who is about to step off.
    pub(crate) fn is_bare_floor(&self, pos: Pos, hero: PieceId) -> bool {
        self.board().is_floor(pos)
            && matches!(self.hazard(pos), None | Some(Hazard::Straw))
            && self.visible_item_at(pos).is_none()
            && [Occupant::Free, Occupant::Piece(hero)].contains(&self.occupant(pos))
    }

    /// Of the furniture that can be heaved from `from`, the piece nearest to `target`.
    pub(crate) fn furniture_in_reach(&self, from: Pos, target: Pos) -> Option<usize> {
        let tiles = self.tiles_in_range(from, HEAVE_REACH);
        let loose =
            tiles.filter_map(|pos| Some((pos.manhattan(target), self.loose_furniture_at(pos)?)));
        loose.min().map(|(_, furniture)| furniture)
    }
}
