//! Shove: push a piece a tile, into whatever is there.

use flagstone_path::Pos;

use super::{contract::AbilityRules, onslaught::Onslaught, usage::Usage};
use crate::{
    mission::{ability::Upgrade, hazard::Cause, side::PieceId},
    rules::{
        combat::can_be_fought,
        command::Refusal,
        exploring::lift_fog,
        hazards::harm_at,
        items::stop_on,
        ledger::Ledger,
        movement::passage::{enter, passage_along},
        sight::beside,
        wounds::hurt,
    },
    table::{event::Event, occupants::Occupant, state::Table},
};

/// The wounds for being shoved into something, and for being what a piece is shoved into.
const SLAM: u32 = 2;
const JOSTLE: u32 = 1;

pub(super) struct Shove;

impl AbilityRules for Shove {
    fn reach(&self) -> u32 {
        1
    }

    fn upgrades(&self) -> &'static [Upgrade] {
        &[Upgrade::Hurl, Upgrade::Momentum]
    }

    fn rounds_of_rest(&self, table: &Table) -> u32 {
        if table.has(Upgrade::Momentum) { 0 } else { 1 }
    }

    fn moves_pieces(&self) -> bool {
        true
    }

    fn check(&self, table: &Table, usage: Usage) -> Result<(), Refusal> {
        match usage.target(table) {
            None => Err(Refusal::NobodyThere),
            Some(other) if !can_be_fought(table, other) => Err(Refusal::CannotBeFought),
            Some(other) if table.stats(other).heavy => Err(Refusal::TooHeavy),
            Some(_) => Ok(()),
        }
    }

    fn carry_out(&self, ledger: &mut dyn Ledger, usage: Usage) {
        let Some(target) = usage.target(ledger.table()) else { return };
        let (mut path, mut obstacle) = flight(ledger.table(), usage);
        if let Some(fatal) = passage_along(ledger.table(), target, &path).fatal {
            path.truncate(fatal + 1);
            obstacle = Occupant::Free;
        }
        ledger.emit(Event::Pushed { piece: target, path: path.clone() });
        for &pos in &path[1..] {
            enter(ledger, target, pos);
        }
        if obstacle != Occupant::Free {
            hurt(ledger, target, SLAM, Cause::Slam);
        }
        if let Occupant::Piece(other) = obstacle {
            hurt(ledger, other, JOSTLE, Cause::Slam);
        }
        if let [_, .., end] = path[..] {
            stop_on(ledger, target, end);
            lift_fog(ledger);
        }
    }

    fn ideas(
        &self,
        table: &Table,
        onslaught: &Onslaught,
        hero: PieceId,
        stands: &[Pos],
    ) -> Vec<(f64, Usage)> {
        let mut scored = Vec::new();
        for &(id, at) in onslaught.foes() {
            for from in beside(table, at).filter(|from| stands.contains(from)) {
                let behind = at.offset(at.x - from.x, at.y - from.y);
                let has_way = table.bare_grid().step_cost(at, behind).is_some();
                let promise = match table.hazard(behind) {
                    Some(_) if has_way && table.is_hole(behind) => {
                        2.0 + f64::from(table.stats(id).health)
                    }
                    Some(_) if has_way && harm_at(table, hero, behind).is_some() => 2.5,
                    _ if !has_way || !table.is_vacant(behind) => 2.0,
                    _ => continue,
                };
                scored.push((
                    promise + 0.1 * f64::from(table.stats(id).defence),
                    Usage { hero, from, at },
                ));
            }
        }
        scored
    }
}

/// The tiles that the shoved piece passes, its own first, and what stops it short.
fn flight(table: &Table, Usage { from, at, .. }: Usage) -> (Vec<Pos>, Occupant) {
    let distance = if table.has(Upgrade::Hurl) { 2 } else { 1 };
    let (mut path, mut last) = (vec![at], at);
    while path.len() <= distance && !table.is_hole(last) {
        let next = last.offset(at.x - from.x, at.y - from.y);
        // A wall is as hard as furniture.
        let has_way = table.bare_grid().step_cost(last, next).is_some();
        let obstacle = if has_way { table.occupant(next) } else { Occupant::Furniture };
        if obstacle != Occupant::Free {
            return (path, obstacle);
        }
        path.push(next);
        last = next;
    }
    (path, Occupant::Free)
}
