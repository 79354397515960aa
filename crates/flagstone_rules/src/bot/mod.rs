//! A player of modest skill, for testing missions. It sees only what a person would.

mod errands;
mod evade;
mod shelter;

use flagstone_path::{DistanceMap, Pos, Query};
use rand::seq::SliceRandom;
use rand_pcg::Pcg32;

use crate::{Command, Game, ItemKind, Objective, PieceId, Planner, Side, Table, Talent};

/// Gives the heroes' commands, one at a time. It remembers nothing between them, so it plays a
/// resumed game just as it would have played on.
#[derive(Clone, Debug, Default)]
pub struct Bot {
    planner: Planner,
    map: DistanceMap,
}

impl Bot {
    /// The next command of the heroes' turn.
    pub fn decide(&mut self, game: &Game) -> Command {
        let table = game.table();
        let rng = &mut game.rng_for(Side::Heroes);
        let mut heroes = table.pieces(Side::Heroes);
        heroes
            .find_map(|(hero, piece)| self.act(table, hero, piece.at, rng))
            .unwrap_or(Command::EndTurn)
    }

    fn act(&mut self, table: &Table, hero: PieceId, at: Pos, rng: &mut Pcg32) -> Option<Command> {
        if table.visible_pieces(Side::Enemies).any(|(enemy, _)| !table.can_be_fought(enemy)) {
            return self.attack(table, hero, &[at], rng).or_else(|| self.evade(table, hero, rng));
        }
        let mut reach = self.planner.reach(table, hero);
        reach.shuffle(rng);
        let stands: Vec<_> = reach
            .iter()
            .copied()
            .filter(|&pos| pos == at || !sets_something_off(table, pos))
            .collect();
        if let Some(Objective::Survive(_)) = table.mission().goal() {
            return self
                .shelter(table, hero, &reach, rng)
                .or_else(|| self.attack(table, hero, &[at], rng));
        }
        let is_running = table.mission().goal() == Some(Objective::Exit);
        if is_running {
            return self
                .attack(table, hero, &[at], rng)
                .or_else(|| self.run_errand(table, hero, &reach, rng))
                .or_else(|| self.attack(table, hero, &stands, rng));
        }
        if let Some(command) = self.attack(table, hero, &stands, rng) {
            return Some(command);
        }
        let has_fought = table.piece(hero)?.has_attacked;
        let is_under_threat =
            || table.visible_pieces(Side::Enemies).any(|(_, foe)| table.span(at, foe.at) <= 6);
        if has_fought && is_under_threat() {
            None
        } else {
            self.run_errand(table, hero, &reach, rng)
        }
    }

    /// The best attack from any of `stands`, or the walk toward it.
    fn attack(
        &mut self,
        table: &Table,
        hero: PieceId,
        stands: &[Pos],
        rng: &mut Pcg32,
    ) -> Option<Command> {
        let at = table.piece(hero).filter(|_| table.has_attack_left(hero))?.at;
        let stats = table.stats(hero);
        let worth = |from, target| {
            let odds = table.odds(hero, from, target);
            let is_wanted = table.mission().goal() == Some(Objective::Defeat(target));
            odds.wound + 2.0 * odds.defeat + f64::from(u8::from(is_wanted))
        };
        let options = stands
            .iter()
            .flat_map(|&from| table.targets(hero, from).map(move |target| (from, target)));
        let scored = options.map(|(from, target)| {
            let gain = match stats.talent {
                Some(Talent::Sweep) => {
                    table.targets(hero, from).map(|other| worth(from, other)).sum()
                }
                _ => worth(from, target),
            };
            // The tile that it leaves gives no cover.
            let exposure = table.beside(from).filter(|&pos| {
                pos == at
                    || table.visible_piece_at(pos).is_none_or(|other| other.side() == Side::Enemies)
            });
            let distance = table.piece(target).map_or(0, |target| table.span(from, target.at));
            let place = 0.1 * f64::from(distance) - 0.05 * exposure.count() as f64;
            // Staying put wins ties, so that it never shuffles between equal tiles.
            (gain + place + if from == at { 0.01 } else { 0.0 }, from, target)
        });
        let (_, from, target) = scored.max_by(|a, b| a.0.total_cmp(&b.0))?;
        if from == at {
            Some(Command::Attack { piece: hero, target })
        } else {
            self.walk(table, hero, from, rng)
        }
    }

    /// Walks as near the nearest of `goals` as this turn allows. The outer None means that no goal
    /// can be reached at all; the inner, that it can get no nearer for now.
    fn head_for(
        &mut self,
        table: &Table,
        hero: PieceId,
        goals: &[Pos],
        reach: &[Pos],
        rng: &mut Pcg32,
    ) -> Option<Option<Command>> {
        let at = table.piece(hero)?.at;
        let foes: Vec<_> = table.visible_pieces(Side::Enemies).map(|(_, foe)| foe.at).collect();
        let own = [Query::new().blocked(&foes), Query::new()].into_iter().find_map(|query| {
            self.map.fill_toward(table.grid(Side::Heroes), goals.iter().copied(), query);
            self.map.get(at)
        })?;
        let stands =
            reach.iter().filter(|pos| goals.contains(pos) || !sets_something_off(table, **pos));
        let best =
            stands.filter_map(|&pos| Some((self.map.get(pos)?, pos))).min_by_key(|&(left, _)| left);
        Some(
            best.filter(|&(left, _)| left < own)
                .and_then(|(_, pos)| self.walk(table, hero, pos, rng)),
        )
    }

    fn walk(&mut self, table: &Table, hero: PieceId, to: Pos, rng: &mut Pcg32) -> Option<Command> {
        self.planner.plan(table, hero, &[], to, rng).ok()?.commands().into_iter().next()
    }
}

fn sets_something_off(table: &Table, pos: Pos) -> bool {
    table.visible_item_at(pos).is_some_and(|(_, item)| matches!(item.kind, ItemKind::Lever(_)))
}
