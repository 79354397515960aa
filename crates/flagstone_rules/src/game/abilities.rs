//! Carrying out abilities, shutting doors, battering barriers and calling enemies up.

use flagstone_path::Pos;

use super::Game;
use crate::{
    mission::{
        ability::{Ability, Upgrade},
        hazard::{Cause, Hazard},
        side::{PieceId, Side},
    },
    rules::{
        abilities::{check_ability, furniture_in_reach, is_bare_floor, is_free},
        barriers::{check_batter, check_shut},
        command::Refusal,
        entrances::next_call,
        sight::reaches,
    },
    table::{
        die::Die,
        event::{Barrier, Event},
        occupants::Occupant,
    },
};

/// The wounds for being shoved into something, and for being what a piece is shoved into.
const SLAM: u32 = 2;
const JOSTLE: u32 = 1;
const CRUSH: u32 = 3;
const SPLINTERS: u32 = 1;
/// The party has this many handfuls of caltrops. One more gathers up the oldest.
const HANDFULS: usize = 3;
const BARRICADE_STRENGTH: u32 = 6;

impl Game {
    pub(super) fn use_ability(&mut self, id: PieceId, at: Pos) -> Result<(), Refusal> {
        let from = self.actor(id)?.at;
        let ability = check_ability(&self.table, id, from, at)?;
        let is_tireless = ability == Ability::Shove && self.table.has(Upgrade::Momentum);
        let ready = self.table.round() + if is_tireless { 1 } else { 2 };
        self.emit(Event::AbilityUsed {
            piece: id,
            ability,
            at,
            ready,
            keeps_attack: is_free(&self.table, ability),
        });
        match ability {
            Ability::Shove => self.shove(from, at),
            Ability::Caltrops => self.strew(id, from, at),
            Ability::Lure => {
                let until = self.table.round() + u32::from(self.table.has(Upgrade::Echo));
                self.emit(Event::NoiseMade { at, until });
            }
            Ability::Barricade => self.heave(from, at),
        }
        Ok(())
    }

    fn shove(&mut self, from: Pos, at: Pos) {
        let Some(target) = self.table.visible_piece_at(at) else { return };
        let distance = if self.table.has(Upgrade::Hurl) { 2 } else { 1 };
        let (mut path, mut obstacle) = (vec![at], Occupant::Free);
        while path.len() <= distance && self.table.hazard(path[path.len() - 1]) != Some(Hazard::Pit)
        {
            let last = path[path.len() - 1];
            let next = last.offset(at.x - from.x, at.y - from.y);
            // A wall is as hard as furniture.
            let has_way = self.table.bare_grid().step_cost(last, next).is_some();
            obstacle = if has_way { self.table.occupant(next) } else { Occupant::Furniture };
            if obstacle != Occupant::Free {
                break;
            }
            path.push(next);
        }
        self.emit(Event::Pushed { piece: target, path: path.clone() });
        path[1..].iter().for_each(|&pos| self.tread(target, pos));
        if obstacle != Occupant::Free {
            self.hurt(target, SLAM, Cause::Slam);
        }
        if let Occupant::Piece(other) = obstacle {
            self.hurt(other, JOSTLE, Cause::Slam);
            self.fall_if_beaten(other);
        }
        self.fall_if_beaten(target);
    }

    fn strew(&mut self, id: PieceId, from: Pos, at: Pos) {
        let (mut tiles, mut most) = (vec![at], HANDFULS);
        if self.table.has(Upgrade::Scatter) {
            // The row lies across the throw.
            let is_thrown_across = from.x.abs_diff(at.x) >= from.y.abs_diff(at.y);
            let sides = if is_thrown_across {
                [at.offset(0, -1), at.offset(0, 1)]
            } else {
                [at.offset(-1, 0), at.offset(1, 0)]
            };
            tiles.extend(sides.into_iter().filter(|&side| {
                reaches(&self.table, at, side, 1) && is_bare_floor(&self.table, side, id)
            }));
            most *= 3;
        }
        for pos in tiles {
            self.emit(Event::CaltropsLaid { at: pos });
        }
        while self.table.caltrops().len() > most {
            self.emit(Event::CaltropsGathered { at: self.table.caltrops()[0] });
        }
        if let Some(underfoot) = self.table.visible_piece_at(at) {
            self.tread(underfoot, at);
            self.fall_if_beaten(underfoot);
        }
    }

    fn heave(&mut self, from: Pos, to: Pos) {
        let Some(furniture) = furniture_in_reach(&self.table, from, to) else { return };
        let victim = self.table.visible_piece_at(to);
        let strength = if victim.is_some() { 0 } else { BARRICADE_STRENGTH };
        self.emit(Event::Heaved { furniture, to, strength });
        if let Some(victim) = victim {
            self.hurt(victim, CRUSH, Cause::Slam);
            self.fall_if_beaten(victim);
        }
    }

    pub(super) fn shut(&mut self, id: PieceId, door: usize) -> Result<(), Refusal> {
        check_shut(&self.table, id, self.actor(id)?.at, door)?;
        self.emit(Event::DoorPulledShut { piece: id, door });
        Ok(())
    }

    pub(super) fn batter(&mut self, id: PieceId, barrier: Barrier) -> Result<(), Refusal> {
        check_batter(&self.table, id, self.actor(id)?.at, barrier)?;
        let attack = Die::roll(self.table.stats(id).attack, &mut self.dice);
        let damage = attack.iter().filter(|die| die.hits()).count() as u32;
        self.emit(Event::Battered { piece: id, barrier, attack, damage });
        if self.table.strength(barrier) == Some(0) {
            self.emit(Event::Broken { barrier });
        }
        if matches!(barrier, Barrier::Barricade(_))
            && id.side() == Side::Enemies
            && self.table.has(Upgrade::Stakes)
        {
            self.hurt(id, SPLINTERS, Cause::Splinters);
            self.fall_if_beaten(id);
        }
        Ok(())
    }

    pub(super) fn call(&mut self, id: PieceId) -> Result<(), Refusal> {
        self.actor(id)?;
        let (target, at) = next_call(&self.table, id).ok_or(Refusal::NobodyToCall)?;
        self.emit(Event::Called { piece: id, target, at });
        Ok(())
    }
}
