//! A player of modest skill, for testing missions. It sees only what a person would.

mod errands;
mod evade;
mod options;
mod puzzle;
mod shelter;
mod tactics;

use flagstone_path::{DistanceMap, Pos};
use rand::seq::SliceRandom;
use rand_pcg::Pcg32;

use self::tactics::Turn;
use super::planning::planner::Planner;
use crate::{
    game::play::Game,
    mission::{
        goal::Objective,
        side::{PieceId, Side},
        things::ItemKind,
    },
    rules::{
        combat::can_be_fought,
        command::Command,
        movement::{
            gait::{Footing, Gait},
            map::{Measure, MoveMap},
            way::Way,
        },
        sight::span,
    },
    table::state::Table,
};

/// How a hero gets on with an errand.
pub(super) enum Progress {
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

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Style {
    /// It weighs its options by the forecast, abilities among them, and keeps the party together.
    #[default]
    Careful,
    Rushing,
}

/// Gives the heroes' commands, one at a time. It remembers nothing from one round to the next, so
/// it plays a resumed game just as it would have played on.
#[derive(Clone, Debug, Default)]
pub struct Bot {
    style: Style,
    planner: Planner,
    map: DistanceMap,
    turn: Turn,
}

impl Bot {
    pub(crate) fn rushing() -> Self {
        Self { style: Style::Rushing, ..Self::default() }
    }

    /// The next command of the heroes' turn.
    pub fn decide(&mut self, game: &Game) -> Command {
        let table = game.table();
        let rng = &mut game.rng_for(Side::Heroes);
        self.turn.catch_up(game);
        let mut foes = table.visible_pieces(Side::Enemies).peekable();
        let is_a_fight =
            foes.peek().is_some() && foes.all(|(enemy, _)| can_be_fought(table, enemy));
        let command = if self.style == Style::Careful && is_a_fight {
            self.fight(table, rng)
        } else {
            table
                .pieces(Side::Heroes)
                .find_map(|(hero, piece)| self.act(table, hero, piece.at, rng))
        };
        command.unwrap_or(Command::EndTurn)
    }

    fn act(&mut self, table: &Table, hero: PieceId, at: Pos, rng: &mut Pcg32) -> Option<Command> {
        if table.visible_pieces(Side::Enemies).any(|(enemy, _)| !can_be_fought(table, enemy)) {
            return self.attack(table, hero, &[at], rng).or_else(|| self.evade(table, hero, rng));
        }
        match self.solve_puzzle(table, at, rng) {
            Progress::NoWay => {}
            progress => return progress.command(),
        }
        let reach = self.shuffled_reach(table, hero, rng);
        let stands = stands_among(table, &reach, at);
        if table.mission().goal() == Some(Objective::Exit) {
            return self
                .attack(table, hero, &[at], rng)
                .or_else(|| self.run_errand(table, hero, &reach, rng))
                .or_else(|| self.attack(table, hero, &stands, rng));
        }
        if let Some(command) = self.attack(table, hero, &stands, rng) {
            return Some(command);
        }
        let is_holding_out = matches!(table.mission().goal(), Some(Objective::Survive(_)));
        let has_fought = table.piece(hero)?.has_attacked;
        let is_under_threat =
            || table.visible_pieces(Side::Enemies).any(|(_, foe)| span(table, at, foe.at) <= 6);
        if is_holding_out || (has_fought && is_under_threat()) {
            None
        } else {
            self.run_errand(table, hero, &reach, rng)
        }
    }

    fn shuffled_reach(&mut self, table: &Table, hero: PieceId, rng: &mut Pcg32) -> Vec<Pos> {
        let mut reach = self.planner.reach(table, hero);
        reach.shuffle(rng);
        reach
    }

    /// The best attack from any of `stands`, or the walk toward it.
    fn attack(
        &mut self,
        table: &Table,
        hero: PieceId,
        stands: &[Pos],
        rng: &mut Pcg32,
    ) -> Option<Command> {
        let at = table.piece(hero)?.at;
        let &(from, target) = options::attacks(table, hero, stands).first()?;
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
        let footing_past = |foe, pos| match Way::Hero.lasting_footing(table, pos) {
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
                let footing = |pos| Way::Hero.lasting_footing(table, pos);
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

pub(super) fn is_lever(table: &Table, pos: Pos) -> bool {
    table.visible_item_at(pos).is_some_and(|(_, item)| matches!(item.kind, ItemKind::Lever(_)))
}

/// The tiles that a hero on `at` can stop on without pulling a lever.
pub(super) fn stands_among(table: &Table, reach: &[Pos], at: Pos) -> Vec<Pos> {
    reach.iter().copied().filter(|&pos| pos == at || !is_lever(table, pos)).collect()
}
