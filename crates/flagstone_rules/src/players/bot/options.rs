//! The few deeds that are worth a forecast, picked by rules of thumb.

use std::collections::BTreeMap;

use flagstone_path::{DistanceMap, Pos};

use crate::{
    mission::{
        ability::Ability,
        goal::Objective,
        hazard::Hazard,
        kind::Talent,
        side::{PieceId, Side},
    },
    rules::{
        abilities::{check_ability, ready_ability},
        barriers::check_shut,
        combat::{has_attack_left, odds, targets},
        command::Command,
        movement::Way,
        sight::{beside, span, tiles_in_range},
    },
    table::{Table, occupants::Occupant},
};

/// Rules of thumb look at this many of the nearest enemies.
const NEAREST: usize = 16;

/// A tile to stand on, and what to do from it.
pub(super) type Deed = (Pos, Command);

/// Each tile and target that `hero` could attack with, the most promising first.
pub(super) fn attacks(table: &Table, hero: PieceId, stands: &[Pos]) -> Vec<(Pos, PieceId)> {
    let Some(at) = table.piece(hero).filter(|_| has_attack_left(table, hero)).map(|hero| hero.at)
    else {
        return Vec::new();
    };
    let stats = table.stats(hero);
    let worth = |from, target| {
        let odds = odds(table, hero, from, target);
        let is_wanted = table.mission().goal() == Some(Objective::Defeat(target));
        odds.wound + 2.0 * odds.defeat + f64::from(u8::from(is_wanted))
    };
    let mut scored = Vec::new();
    for &from in stands {
        for target in targets(table, hero, from) {
            let gain = match stats.talent {
                Some(Talent::Sweep) => {
                    targets(table, hero, from).map(|other| worth(from, other)).sum()
                }
                _ => worth(from, target),
            };
            let distance = table.piece(target).map_or(0, |target| span(table, from, target.at));
            let place = 0.1 * f64::from(distance) - 0.05 * exposure(table, from, at) as f64;
            // Staying put wins ties, so that it never shuffles between equal tiles.
            scored.push((gain + place + if from == at { 0.01 } else { 0.0 }, (from, target)));
        }
    }
    best_first(scored)
}

/// The sides of `pos` that no friend and no wall covers. The tile that a hero leaves gives no cover.
pub(super) fn exposure(table: &Table, pos: Pos, left: Pos) -> usize {
    let is_open = |&side: &Pos| match table.occupant(side) {
        Occupant::Piece(other) => side == left || other.side() == Side::Enemies,
        Occupant::Free => table.is_clear(side),
        Occupant::Furniture => false,
    };
    beside(table, pos).filter(is_open).count()
}

pub(super) fn best_first<T>(mut scored: Vec<(f64, T)>) -> Vec<T> {
    scored.sort_by(|a, b| b.0.total_cmp(&a.0));
    scored.into_iter().map(|(_, option)| option).collect()
}

/// The nearest enemies, and the tiles that their ways to the heroes share.
pub(super) struct Onslaught {
    foes: Vec<(PieceId, Pos)>,
    /// A step counts for more the more enemies take it, and the nearer the heroes it is.
    traffic: BTreeMap<[Pos; 2], f64>,
}

impl Onslaught {
    pub(super) fn survey(table: &Table, approach: &DistanceMap) -> Self {
        let mut foes: Vec<_> =
            table.visible_pieces(Side::Enemies).map(|(id, foe)| (id, foe.at)).collect();
        foes.sort_by_key(|&(_, at)| table.hero_tiles().map(|hero| span(table, at, hero)).min());
        foes.truncate(NEAREST);
        let mut traffic = BTreeMap::new();
        for &(_, mut pos) in &foes {
            while let Some(next) = approach.downhill(table.grid(Side::Enemies), pos) {
                let steps = approach.get(next).map_or(0, |cost| cost.whole());
                *traffic.entry([pos, next]).or_default() += 1.0 + 1.0 / (1.0 + steps as f64);
                pos = next;
            }
        }
        Self { foes, traffic }
    }

    /// Ways to use the ability of `hero`, the most promising first.
    pub(super) fn abilities(&self, table: &Table, hero: PieceId, stands: &[Pos]) -> Vec<Deed> {
        let (Ok(ability), Some(piece)) = (ready_ability(table, hero), table.piece(hero)) else {
            return Vec::new();
        };
        let aims = match ability {
            Ability::Shove => self.shoves(table, stands),
            Ability::Lure => self.lures(table, piece.at),
            Ability::Caltrops => self.chokepoints(table, &[piece.at], ability),
            Ability::Barricade => self.chokepoints(table, stands, ability),
        };
        let mut deeds = best_first(aims);
        deeds.retain(|&(from, at)| check_ability(table, hero, from, at).is_ok());
        deeds.dedup_by_key(|&mut (_, at)| at);
        deeds
            .into_iter()
            .map(|(from, at)| (from, Command::UseAbility { piece: hero, at }))
            .collect()
    }

    /// The doors that enemies are coming through, each to be shut from the inside.
    pub(super) fn doors(&self, table: &Table, hero: PieceId, stands: &[Pos]) -> Vec<Deed> {
        let mut scored = Vec::new();
        for (&[outside, inside], &traffic) in &self.traffic {
            if let Some(door) = table.door_between(outside, inside)
                && stands.contains(&inside)
                && check_shut(table, hero, inside, door).is_ok()
            {
                scored.push((traffic, (inside, Command::Shut { piece: hero, door })));
            }
        }
        best_first(scored)
    }

    fn shoves(&self, table: &Table, stands: &[Pos]) -> Vec<(f64, (Pos, Pos))> {
        let mut scored = Vec::new();
        for &(id, at) in &self.foes {
            for from in beside(table, at).filter(|from| stands.contains(from)) {
                let behind = at.offset(at.x - from.x, at.y - from.y);
                let has_way = table.bare_grid().step_cost(at, behind).is_some();
                let promise = match table.hazard(behind) {
                    Some(Hazard::Pit) if has_way => 2.0 + f64::from(table.stats(id).health),
                    Some(Hazard::Spikes | Hazard::Fire) if has_way => 2.5,
                    _ if !has_way || !table.is_vacant(behind) => 2.0,
                    _ => continue,
                };
                scored.push((promise + 0.1 * f64::from(table.stats(id).defence), (from, at)));
            }
        }
        scored
    }

    /// A lure is good where it is nearer than the heroes to many enemies, and far from the heroes.
    fn lures(&self, table: &Table, from: Pos) -> Vec<(f64, (Pos, Pos))> {
        let to_heroes =
            |pos| table.hero_tiles().map(|hero| span(table, pos, hero)).min().unwrap_or(0);
        let promise = |at: Pos| {
            let drawn =
                self.foes.iter().filter(|&&(_, foe)| span(table, foe, at) < to_heroes(foe).max(3));
            let is_pit = table.hazard(at) == Some(Hazard::Pit);
            let worth = |&(id, foe): &(PieceId, Pos)| {
                let falls_in = is_pit
                    && table.way(id) == Way::Heedless
                    && span(table, foe, at) <= table.stats(id).steps.most();
                let is_about_to_strike = to_heroes(foe) <= table.stats(id).steps.most() + 1;
                f64::from(u8::from(falls_in) * 2 + u8::from(is_about_to_strike)) + 0.2
            };
            drawn.map(worth).sum::<f64>() + 0.1 * f64::from(to_heroes(at))
        };
        let tiles =
            tiles_in_range(table, from, Ability::Lure.reach()).filter(|&at| to_heroes(at) > 1);
        tiles.map(|at| (promise(at), (from, at))).collect()
    }

    fn chokepoints(
        &self,
        table: &Table,
        stands: &[Pos],
        ability: Ability,
    ) -> Vec<(f64, (Pos, Pos))> {
        let mut scored = Vec::new();
        for (&[before, at], &traffic) in &self.traffic {
            let ways = table.grid(Side::Enemies).neighbours(at).count();
            let is_narrow = ways <= 2 || table.door_between(before, at).is_some();
            let promise = traffic * if is_narrow { 3.0 } else { 1.0 };
            // It stands on the heroes' side, as near to them as it can.
            for &from in stands.iter().filter(|&&from| span(table, from, at) <= ability.reach()) {
                let to_heroes: u32 = table.hero_tiles().map(|hero| span(table, from, hero)).sum();
                scored.push((promise - 0.01 * f64::from(to_heroes), (from, at)));
            }
        }
        scored
    }
}
