//! Where each kind of enemy chooses to go. None is a choice to stay.

use flagstone_path::Pos;

use super::{
    aims::{Aim, SAFE_DISTANCE},
    steering::{Steering, THIS_MOVE},
};
use crate::{
    mission::{kind::Behaviour, side::Side},
    rules::{
        abilities::lure::EARSHOT,
        combat::targets,
        movement::Way,
        sight::{reaches, span},
    },
};

/// A guard fights while a hero is within this many steps of its post.
const WATCH_STEPS: u32 = 6;
/// A guard that has been drawn farther off than this gives its post up.
const LONGEST_WAY_HOME: u32 = 256;
/// A summoner backs away from a hero within this many steps.
const ARMS_LENGTH: u64 = 5;
const ANY_DISTANCE: u32 = u32::MAX;

pub(super) fn choose_route(enemy: &Steering) -> Option<Vec<Pos>> {
    if enemy.table.noises().next().is_some()
        && let Some(steps) = enemy.height(Aim::Noise, enemy.at, EARSHOT)
    {
        return enemy.descend(Aim::Noise, steps);
    }
    let is_hurt = enemy.table.piece(enemy.id)?.health < enemy.stats.health;
    match enemy.stats.behaviour {
        Behaviour::Coward if is_hurt => head_for(enemy, Aim::Refuge, SAFE_DISTANCE * 3),
        _ if enemy.stats.range == 1 && enemy.stats.attack > 0 && is_engaged(enemy) => None,
        Behaviour::Pack if is_engaged(enemy) => None,
        Behaviour::Archer => find_a_shot(enemy),
        Behaviour::Guard => stand_guard(enemy),
        Behaviour::Summoner => keep_away(enemy),
        Behaviour::Brute
        | Behaviour::Pack
        | Behaviour::Coward
        | Behaviour::Catcher
        | Behaviour::Breaker
        | Behaviour::Ghost
        | Behaviour::Heedless => hunt(enemy),
    }
}

fn is_engaged(enemy: &Steering) -> bool {
    has_target_from(enemy, enemy.at)
}

fn has_target_from(enemy: &Steering, pos: Pos) -> bool {
    targets(enemy.table, enemy.id, pos).next().is_some()
}

fn head_for(enemy: &Steering, aim: Aim, limit: u32) -> Option<Vec<Pos>> {
    enemy.descend(aim, enemy.height(aim, enemy.at, limit)?)
}

/// Closes in, and goes the long way round a queue that does not move.
fn hunt(enemy: &Steering) -> Option<Vec<Pos>> {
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

fn close_in(enemy: &Steering) -> Option<Vec<Pos>> {
    let (range, is_archer) = (enemy.stats.range, enemy.stats.behaviour == Behaviour::Archer);
    // From afar all head the same way, which spares a wide map for each range.
    let shot_nearby = is_archer.then_some((Aim::Strike { range }, SAFE_DISTANCE + range * 3));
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

/// Of the tiles with a shot that it can get to now, it takes the farthest from the heroes.
fn find_a_shot(archer: &Steering) -> Option<Vec<Pos>> {
    let table = archer.table;
    let closeness = |pos| {
        let nearest = table.hero_tiles().map(|hero| span(table, pos, hero)).min()?;
        has_target_from(archer, pos).then(|| archer.stats.range - nearest)
    };
    match archer.step(THIS_MOVE, closeness) {
        None if !is_engaged(archer) => hunt(archer),
        route => route,
    }
}

fn keep_away(enemy: &Steering) -> Option<Vec<Pos>> {
    if enemy.steps_to_a_hero(enemy.at)? > ARMS_LENGTH {
        return None;
    }
    head_for(enemy, Aim::Refuge, SAFE_DISTANCE * 3)
}

fn stand_guard(guard: &Steering) -> Option<Vec<Pos>> {
    let post = guard.table.placement(guard.id).at;
    if guard.table.mood(guard.id).is_provoked() {
        return match hunt(guard) {
            None if !is_engaged(guard) => take_cover(guard),
            route => route,
        };
    }
    match guard.steps_to_a_hero(post) {
        Some(steps) if steps <= u64::from(WATCH_STEPS) => hunt(guard),
        _ if guard.at == post => None,
        _ => head_for(guard, Aim::Post(post), LONGEST_WAY_HOME),
    }
}

fn take_cover(enemy: &Steering) -> Option<Vec<Pos>> {
    let table = enemy.table;
    let is_exposed = |pos| {
        let mut heroes = table.pieces(Side::Heroes);
        heroes.any(|(id, hero)| reaches(table, hero.at, pos, table.stats(id).range))
    };
    enemy.step(WATCH_STEPS * 3, |pos| Some(is_exposed(pos)))
}
