//! Checking a walk, and what happens along it.

use flagstone_path::Pos;

use super::{
    gait::{Footing, can_afford, price},
    way::Way,
};
use crate::{
    mission::side::{PieceId, Side},
    rules::{
        behaviours::way_of,
        command::{Refusal, actor},
        exploring::{is_threshold, lift_fog},
        hazards::tread,
        items::{pick_up, stop_on},
        ledger::Ledger,
        wounds::fall_if_beaten,
    },
    table::{event::Event, state::Table},
};

pub(crate) fn walk(
    ledger: &mut dyn Ledger,
    id: PieceId,
    mut path: Vec<Pos>,
) -> Result<(), Refusal> {
    let table = ledger.table();
    let piece = actor(table, id)?;
    let steps = path.len().saturating_sub(1);
    if steps == 0 || path[0] != piece.at {
        return Err(Refusal::NotARoute);
    }
    let is_hero = id.side() == Side::Heroes;
    let beyond = (is_hero && is_threshold(table, path[steps - 1], path[steps]))
        .then(|| path.pop())
        .flatten();
    let cost = cost_of_walk(table, id, &path)?;
    let end = path[path.len() - 1];
    if !way_of(table, id).can_stop(table, piece.at, end) {
        return Err(Refusal::CannotStop);
    }
    if !can_afford(&piece, steps, cost.saturating_add(u32::from(beyond.is_some()))) {
        return Err(Refusal::NotEnoughSteps);
    }
    if !is_hero {
        return walk_enemy(ledger, id, path);
    }

    let has_walked = path.len() > 1;
    if has_walked {
        ledger.emit(Event::Moved { piece: id, path: path.clone(), cost });
    }
    for step in path.windows(2) {
        open_door_between(ledger, step[0], step[1]);
        pick_up(ledger, id, step[1]);
        tread(ledger, id, step[1]);
    }
    if let Some(beyond) = beyond {
        open_door_between(ledger, end, beyond);
    }
    if has_walked && !fall_if_beaten(ledger, id) {
        stop_on(ledger, id, end);
    }
    lift_fog(ledger);
    Ok(())
}

/// The heedless get no farther than the first pit.
fn walk_enemy(ledger: &mut dyn Ledger, id: PieceId, mut path: Vec<Pos>) -> Result<(), Refusal> {
    let table = ledger.table();
    if way_of(table, id) == Way::Heedless
        && let Some(pit) = path.iter().position(|&pos| table.is_hole(pos))
    {
        path.truncate(pit + 1);
    }
    let cost = cost_of_walk(table, id, &path)?;
    ledger.emit(Event::Moved { piece: id, path: path.clone(), cost });
    for &pos in &path[1..] {
        tread(ledger, id, pos);
    }
    fall_if_beaten(ledger, id);
    Ok(())
}

fn cost_of_walk(table: &Table, id: PieceId, path: &[Pos]) -> Result<u32, Refusal> {
    let way = way_of(table, id);
    let mut total = 0u32;
    for step in path.windows(2) {
        let cost = price(way.grid(table), step[0], step[1]);
        total = total.saturating_add(cost.ok_or(Refusal::NoStep(step[0], step[1]))?);
        if way.footing(table, step[1]) == Footing::Blocked {
            return Err(Refusal::Blocked);
        }
    }
    Ok(total)
}

fn open_door_between(ledger: &mut dyn Ledger, a: Pos, b: Pos) {
    let table = ledger.table();
    if let Some(door) = table.door_between(a, b).filter(|&door| !table.is_open(door)) {
        ledger.emit(Event::DoorOpened { door });
    }
}

/// Whether a hero has the steps left for `route`. A step into the fog costs one.
pub(crate) fn can_pay(table: &Table, hero: PieceId, route: &[Pos]) -> bool {
    let grid = Way::Hero.grid(table);
    let cost = route.windows(2).map(|step| price(grid, step[0], step[1]).unwrap_or(1)).sum();
    table.piece(hero).is_some_and(|piece| can_afford(piece, route.len() - 1, cost))
}
