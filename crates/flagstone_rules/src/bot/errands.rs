//! Where the bot goes when there is nothing to hit.

use flagstone_path::{Cost, Pos, Query};
use rand_pcg::Pcg32;

use super::Bot;
use crate::{Command, ItemKind, Loot, Objective, PieceId, Side, Table};

impl Bot {
    /// Follows the most pressing errand that has a way to it.
    pub(super) fn run_errand(
        &mut self,
        table: &Table,
        hero: PieceId,
        reach: &[Pos],
        rng: &mut Pcg32,
    ) -> Option<Command> {
        let piece = table.piece(hero).filter(|piece| piece.steps_left > 0)?;
        let goal = table.mission().goal();
        let is_hurt = piece.health + 2 < table.stats(hero).health;
        let foes = table.visible_pieces(Side::Enemies).map(|(_, foe)| foe.at);
        let pressing = match goal {
            Some(Objective::Exit) => items(table, |kind| *kind == ItemKind::Exit),
            Some(Objective::Collect) => {
                // By the walk: going round a wall to a foe behind it would lead out of range.
                let near = Query::new().within(Cost::steps(6));
                self.map.fill_from(table.grid(Side::Heroes), [piece.at], near);
                foes.filter(|&foe| self.map.get(foe).is_some()).collect()
            }
            _ => foes.collect(),
        };
        let is_useful = |kind: &ItemKind| match kind {
            ItemKind::Loose(Loot::Potion) => is_hurt,
            ItemKind::Chest(_) | ItemKind::Loose(Loot::Key(_)) => true,
            _ => kind.is_prize() && goal == Some(Objective::Collect),
        };
        for goals in [pressing, items(table, is_useful)] {
            if let Some(command) = self.head_for(table, hero, &goals, reach, rng) {
                return command;
            }
        }
        if let Some(far) =
            piece.at.sides().into_iter().find(|&far| table.is_threshold(piece.at, far))
        {
            return Some(Command::Move { piece: hero, route: vec![piece.at, far] });
        }
        let doors = table
            .mission()
            .doors
            .iter()
            .flat_map(|door| [door.between, [door.between[1], door.between[0]]]);
        let thresholds: Vec<_> = doors
            .filter(|&[near, far]| table.is_threshold(near, far))
            .map(|[near, _]| near)
            .collect();
        if let Some(command) = self.head_for(table, hero, &thresholds, reach, rng) {
            return command;
        }
        self.try_levers(table, hero, piece.at, reach, rng)
    }

    /// With nothing else to do, pulls the lever that has been pulled least.
    fn try_levers(
        &mut self,
        table: &Table,
        hero: PieceId,
        at: Pos,
        reach: &[Pos],
        rng: &mut Pcg32,
    ) -> Option<Command> {
        let levers =
            table.visible_items().filter(|(_, item)| matches!(item.kind, ItemKind::Lever(_)));
        let mut levers: Vec<_> = levers.map(|(index, item)| (table.uses(index), item.at)).collect();
        levers.sort_unstable();
        for equals in levers.chunk_by(|a, b| a.0 == b.0) {
            let goals: Vec<_> =
                equals.iter().map(|&(_, pos)| pos).filter(|&pos| pos != at).collect();
            if let Some(command) = self.head_for(table, hero, &goals, reach, rng) {
                return command;
            }
            if goals.len() < equals.len() {
                // It stands on the lever, and must step off to pull it again.
                let &aside = reach.iter().find(|&&pos| table.span(pos, at) == 1)?;
                return self.walk(table, hero, aside, rng);
            }
        }
        None
    }
}

pub(super) fn items(table: &Table, is_wanted: impl Fn(&ItemKind) -> bool) -> Vec<Pos> {
    table
        .visible_items()
        .filter(|(_, item)| is_wanted(&item.kind))
        .map(|(_, item)| item.at)
        .collect()
}
