//! What a hero can do in place of an attack, the upgrades to it, and where it can be done.

use flagstone_path::Pos;

use super::command::Refusal;
use crate::{
    mission::{
        ability::{Ability, Upgrade},
        hazard::Hazard,
        side::{PieceId, Side},
        things::Lock,
    },
    table::{Table, event::Barrier, occupants::Occupant},
};

/// How far off the furniture for a barricade may stand.
const HEAVE_REACH: u32 = 2;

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
