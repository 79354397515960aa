//! What a hero can do in place of an attack, the upgrades to it, and where it can be done.

use flagstone_path::Pos;

use super::{
    combat::can_be_fought,
    command::Refusal,
    sight::{reaches, tiles_in_range},
};
use crate::{
    mission::{
        ability::{Ability, Upgrade},
        hazard::Hazard,
        side::{PieceId, Side},
    },
    table::{Table, occupants::Occupant},
};

/// How far off the furniture for a barricade may stand.
const HEAVE_REACH: u32 = 2;

pub(crate) fn ready_ability(table: &Table, hero: PieceId) -> Result<Ability, Refusal> {
    // With no enemy, a mission is a puzzle whose furniture must stay where it is.
    let has_a_use = hero.side() == Side::Heroes && !table.mission().enemies.is_empty();
    let piece = table.piece(hero).ok_or(Refusal::NoSuchPiece)?;
    let ability = table.stats(hero).ability.filter(|_| has_a_use).ok_or(Refusal::NoAbility)?;
    if table.ready_in_round(hero) > table.round() {
        return Err(Refusal::Resting);
    }
    if piece.has_attacked && !is_free(table, ability) {
        return Err(Refusal::NoAttackLeft);
    }
    Ok(ability)
}

pub(crate) fn check_ability(
    table: &Table,
    hero: PieceId,
    from: Pos,
    at: Pos,
) -> Result<Ability, Refusal> {
    let ability = ready_ability(table, hero)?;
    if !table.is_visible(at) || !reaches(table, from, at, ability.reach()) {
        return Err(Refusal::OutOfReach);
    }
    let other = table.visible_piece_at(at).filter(|&other| other != hero);
    let is_on_a_foe =
        other.is_some_and(|other| other.side() == Side::Enemies && can_be_fought(table, other));
    match ability {
        Ability::Shove => match other {
            None => return Err(Refusal::NobodyThere),
            Some(other) if !can_be_fought(table, other) => return Err(Refusal::CannotBeFought),
            Some(other) if table.stats(other).heavy => return Err(Refusal::TooHeavy),
            Some(_) => {}
        },
        Ability::Caltrops
            if is_on_a_foe && table.has(Upgrade::Barbs) && table.hazard(at).is_none() => {}
        Ability::Caltrops if !is_bare_floor(table, at, hero) => return Err(Refusal::NoRoomThere),
        Ability::Caltrops | Ability::Lure => {}
        Ability::Barricade => {
            let furniture = furniture_in_reach(table, from, at).ok_or(Refusal::NoFurniture)?;
            let is_in_place = table.mission().furniture[furniture].at == at;
            let is_thrown = is_on_a_foe && table.has(Upgrade::Crush);
            if !is_in_place && !is_thrown && !is_bare_floor(table, at, hero) {
                return Err(Refusal::NoRoomThere);
            }
        }
    }
    Ok(ability)
}

/// Whether it leaves the attack unspent.
pub(crate) fn is_free(table: &Table, ability: Ability) -> bool {
    ability == Ability::Lure && table.has(Upgrade::Sleight)
}

/// Floor with nothing on it, but perhaps `hero`, who is about to step off.
pub(crate) fn is_bare_floor(table: &Table, pos: Pos, hero: PieceId) -> bool {
    table.board().is_floor(pos)
        && matches!(table.hazard(pos), None | Some(Hazard::Straw))
        && table.visible_item_at(pos).is_none()
        && [Occupant::Free, Occupant::Piece(hero)].contains(&table.occupant(pos))
}

/// Of the furniture that can be heaved from `from`, the piece nearest to `target`.
pub(crate) fn furniture_in_reach(table: &Table, from: Pos, target: Pos) -> Option<usize> {
    let tiles = tiles_in_range(table, from, HEAVE_REACH);
    let loose =
        tiles.filter_map(|pos| Some((pos.manhattan(target), table.loose_furniture_at(pos)?)));
    loose.min().map(|(_, furniture)| furniture)
}

impl Table {
    /// The ability that `hero` could use this turn, or why it cannot.
    pub fn ready_ability(&self, hero: PieceId) -> Result<Ability, Refusal> {
        ready_ability(self, hero)
    }

    /// Whether `hero`, if it stood on `from`, could use its ability on `at`.
    pub fn check_ability(&self, hero: PieceId, from: Pos, at: Pos) -> Result<Ability, Refusal> {
        check_ability(self, hero, from, at)
    }
}
