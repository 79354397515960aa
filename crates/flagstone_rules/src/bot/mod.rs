//! A player of modest skill, for testing missions. It sees only what a person would.

mod errands;
mod evade;
mod puzzle;
mod shelter;

use flagstone_path::{DistanceMap, Pos};
use rand::seq::SliceRandom;
use rand_pcg::Pcg32;

use crate::{
    Command, Game, ItemKind, Objective, PieceId, Planner, Side, Table, Talent,
    gait::{Footing, Gait, Measure, MoveMap},
};

/// How a hero gets on with an errand.
enum Progress {
    By(Command),
    /// There is a way, but no nearer tile for this turn.
    NotNow,
    NoWay,
}

impl Progress {
    fn of(command: Option<Command>) -> Self {
        command.map_or(Self::NotNow, Self::By)
    }

    fn or_else(self, other_errand: impl FnOnce() -> Self) -> Self {
        match self {
            Self::NoWay => other_errand(),
            Self::By(_) | Self::NotNow => self,
        }
    }

    fn command(self) -> Option<Command> {
        match self {
            Self::By(command) => Some(command),
            Self::NotNow | Self::NoWay => None,
        }
    }
}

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
        match self.solve_puzzle(table, at, rng) {
            Progress::NoWay => {}
            progress => return progress.command(),
        }
        let mut reach = self.planner.reach(table, hero);
        reach.shuffle(rng);
        let stands: Vec<_> =
            reach.iter().copied().filter(|&pos| pos == at || !is_lever(table, pos)).collect();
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

    /// Walks as near the nearest of `goals` as this turn allows. Where foes block every way, it
    /// walks up to them.
    fn head_for(
        &mut self,
        table: &Table,
        hero: PieceId,
        goals: &[Pos],
        reach: &[Pos],
        rng: &mut Pcg32,
    ) -> Progress {
        let at = table.piece(hero).map(|hero| hero.at);
        let footing_past = |foe, pos| match table.lasting_footing(Side::Heroes, pos) {
            Footing::Blocked => foe,
            Footing::Stand if is_lever(table, pos) && Some(pos) != at && !goals.contains(&pos) => {
                Footing::Pass
            }
            other => other,
        };
        self.close_in(table, hero, goals, reach, |pos| footing_past(Footing::Blocked, pos), rng)
            .or_else(|| {
                self.close_in(
                    table,
                    hero,
                    goals,
                    reach,
                    |pos| footing_past(Footing::Stand, pos),
                    rng,
                )
            })
            // Some levers cannot be stepped over.
            .or_else(|| {
                let footing = |pos| table.lasting_footing(Side::Heroes, pos);
                self.close_in(table, hero, goals, reach, footing, rng)
            })
    }

    fn close_in(
        &mut self,
        table: &Table,
        hero: PieceId,
        goals: &[Pos],
        reach: &[Pos],
        footing: impl Fn(Pos) -> Footing,
        rng: &mut Pcg32,
    ) -> Progress {
        let Some(at) = table.piece(hero).map(|hero| hero.at) else { return Progress::NoWay };
        let (grid, gait) = (table.grid(Side::Heroes), Gait::of(&table.stats(hero)));
        let can_stand = |pos: &&Pos| footing(**pos) == Footing::Stand;
        let goals = goals.iter().filter(can_stand).map(|&pos| (pos, 0));
        let mut map = MoveMap::new(grid, gait, Measure::Time, goals);
        let Some(own) = map.length_within(grid, &footing, at, u32::MAX) else {
            return Progress::NoWay;
        };
        let (mut least, mut best) = (own, None);
        for &pos in reach.iter().filter(can_stand) {
            if let Some(left) = map.length_within(grid, &footing, pos, least)
                && left < least
            {
                (least, best) = (left, Some(pos));
            }
        }
        Progress::of(best.and_then(|pos| self.walk(table, hero, pos, rng)))
    }

    fn walk(&mut self, table: &Table, hero: PieceId, to: Pos, rng: &mut Pcg32) -> Option<Command> {
        self.planner.plan(table, hero, &[], to, rng).ok()?.commands().into_iter().next()
    }
}

fn is_lever(table: &Table, pos: Pos) -> bool {
    table.visible_item_at(pos).is_some_and(|(_, item)| matches!(item.kind, ItemKind::Lever(_)))
}
