//! The moves that behaviours choose from, and what comes before any behaviour.

use flagstone_path::Pos;

use super::{
    aims::{Aim, SAFE_DISTANCE},
    steering::Steering,
};
use crate::{
    mission::side::PieceId,
    rules::{
        abilities::lure::EARSHOT,
        behaviours::contract::{Legs, Move, THIS_MOVE},
        combat::targets,
        movement::way::Way,
    },
    table::state::Table,
};

const ANY_DISTANCE: u32 = u32::MAX;

pub(super) fn choose_route(enemy: &Steering) -> Move {
    if enemy.table.noises().next().is_some()
        && let Some(steps) = enemy.height(Aim::Noise, enemy.at, EARSHOT)
    {
        return enemy.descend(Aim::Noise, steps);
    }
    let is_at_blows = enemy.stats.range == 1 && enemy.stats.attack > 0 && enemy.is_engaged();
    if is_at_blows && !enemy.rules.breaks_off(enemy) {
        return None;
    }
    enemy.rules.choose_move(enemy)
}

impl Legs for Steering<'_> {
    fn table(&self) -> &Table {
        self.table
    }

    fn id(&self) -> PieceId {
        self.id
    }

    fn at(&self) -> Pos {
        self.at
    }

    fn steps_to_a_hero(&self, pos: Pos) -> Option<u64> {
        self.approach(pos)
    }

    fn has_target_from(&self, pos: Pos) -> bool {
        targets(self.table, self.id, pos).next().is_some()
    }

    fn hunt(&self) -> Move {
        hunt(self)
    }

    fn flee(&self) -> Move {
        head_for(self, Aim::Refuge, SAFE_DISTANCE * 3)
    }

    fn head_for_tile(&self, tile: Pos, limit: u32) -> Move {
        head_for(self, Aim::Post(tile), limit)
    }

    fn seek_lowest(&self, lookahead: u32, height: &dyn Fn(Pos) -> Option<u32>) -> Move {
        self.step(lookahead, height)
    }
}

fn head_for(enemy: &Steering, aim: Aim, limit: u32) -> Move {
    enemy.descend(aim, enemy.height(aim, enemy.at, limit)?)
}

/// Closes in, and goes the long way round a queue that does not move.
fn hunt(enemy: &Steering) -> Move {
    if let Some(daring) = enemy.daring() {
        return head_for(enemy, Aim::Breach(daring), ANY_DISTANCE);
    }
    // Where walkers have no way, a ghost or a blow across a pit may have.
    if enemy.way == Way::Walking && !enemy.table.has_terrain() {
        enemy.steps_to_a_hero(enemy.at)?;
    }
    let mood = enemy.table.mood(enemy.id);
    if enemy.stats.attack == 0 || !mood.is_impatient() {
        return close_in(enemy);
    }
    let way_round = Aim::WayRound { range: enemy.stats.range };
    if mood.stood_still() {
        // Its own tile is part of the queue, so any tile with a way on from it is better.
        let height = |pos| enemy.height(way_round, pos, ANY_DISTANCE).filter(|_| pos != enemy.at);
        return close_in(enemy).or_else(|| enemy.step(THIS_MOVE, height));
    }
    match enemy.height(way_round, enemy.at, ANY_DISTANCE) {
        Some(height) => enemy.descend(way_round, height),
        None => close_in(enemy),
    }
}

fn close_in(enemy: &Steering) -> Move {
    let (range, keeps_its_range) = (enemy.stats.range, enemy.rules.keeps_its_range());
    // From afar all head the same way, which spares a wide map for each range.
    let shot_nearby = keeps_its_range.then_some((Aim::Strike { range }, SAFE_DISTANCE + range * 3));
    let contact = if enemy.stats.attack == 0 { Aim::Follow } else { Aim::Strike { range: 1 } };
    let shot_anywhere = (range > 1).then_some((Aim::Strike { range }, ANY_DISTANCE));
    for (aim, limit) in
        [shot_nearby, Some((contact, ANY_DISTANCE)), shot_anywhere].into_iter().flatten()
    {
        if let Some(height) = enemy.height(aim, enemy.at, limit) {
            return enemy.descend(aim, height);
        }
    }
    None
}
