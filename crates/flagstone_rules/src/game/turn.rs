//! Turns, reinforcements, and the end of a game.

use flagstone_path::{Cost, DistanceMap, Pos, Query};
use rand::RngExt;

use super::Game;
use crate::{
    mission::{
        goal::Objective,
        kind::Steps,
        side::{PieceId, Side},
    },
    rules::{combat::can_act, objectives::must_fall},
    table::{
        event::{Event, Outcome},
        piece::Status,
    },
};

/// A reinforcement with no free tile this near its place waits for another round.
const ARRIVAL_RANGE: Cost = Cost::steps(4);

impl Game {
    pub(super) fn end_turn(&mut self) {
        let has_survived = self.table.turn() == Side::Enemies
            && matches!(self.table.mission().goal(), Some(Objective::Survive(rounds)) if self.table.round() >= rounds);
        if has_survived {
            self.emit(Event::Ended { outcome: Outcome::Won });
        } else {
            self.begin_turn(self.table.turn().other());
        }
    }

    pub(super) fn begin_turn(&mut self, side: Side) {
        self.emit(Event::TurnBegan { side });
        if side == Side::Heroes {
            if self.table.round() > 1 {
                self.spread_fire();
            }
            self.bring_reinforcements();
        }
        let awake: Vec<_> =
            self.table.visible_pieces(side).map(|(id, piece)| (id, piece.at)).collect();
        for (piece, at) in awake {
            if let Steps::Dice { count, sides } = self.table.stats(piece).steps {
                let dice = (0..count).map(|_| self.dice.random_range(1..=sides)).collect();
                self.emit(Event::StepsRolled { piece, dice });
            }
            if side == Side::Heroes && self.table.round() == 1 {
                self.pick_up(piece, at);
            }
        }
    }

    fn bring_reinforcements(&mut self) {
        let mut map = DistanceMap::new();
        for index in 0..self.table.mission().enemies.len() {
            let piece = PieceId::new(Side::Enemies, index);
            let placement = self.table.placement(piece);
            if self.table.roster(Side::Enemies)[index].status == Status::Expected
                && placement.arrives.is_some_and(|round| round <= self.table.round())
                && let Some(at) = self.vacancy_near(placement.at, &mut map)
            {
                self.emit(Event::Arrived { piece, at });
            }
        }
    }

    fn raise_successors(&mut self) {
        for index in 0..self.table.successions().len() {
            let [fallen, piece] = self.table.successions()[index];
            let roster = self.table.roster(Side::Enemies);
            if self.table.is_defeated(fallen)
                && roster[piece.index()].status == Status::Expected
                && let Some(at) =
                    self.vacancy_near(roster[fallen.index()].at, &mut DistanceMap::new())
            {
                self.emit(Event::Arrived { piece, at });
            }
        }
    }

    fn vacancy_near(&self, pos: Pos, map: &mut DistanceMap) -> Option<Pos> {
        map.fill_from(self.table.bare_grid(), [pos], Query::new().within(ARRIVAL_RANGE));
        let vacant = map.iter().filter(|&(pos, _)| self.table.is_vacant(pos));
        vacant.min_by_key(|&(pos, cost)| (cost, pos)).map(|(pos, _)| pos)
    }

    /// Ends the game, or a brisk turn, if the last command has decided it.
    pub(super) fn settle(&mut self) {
        if self.table.outcome().is_some() {
            return;
        }
        self.raise_successors();
        let is_spent = || self.table.pieces(Side::Heroes).all(|(id, _)| !can_act(&self.table, id));
        let has_just_begun =
            matches!(self.history.iter().next_back(), Some(Event::TurnBegan { .. }));
        if let Some(outcome) = self.verdict() {
            self.emit(Event::Ended { outcome });
        } else if self.table.mission().brisk
            && self.table.turn() == Side::Heroes
            && !has_just_begun
            && is_spent()
        {
            self.end_turn();
        }
    }

    fn verdict(&self) -> Option<Outcome> {
        let table = &self.table;
        let mut party = table.mission().heroes.iter().zip(table.roster(Side::Heroes));
        if party.any(|(placement, hero)| placement.vital && hero.status == Status::Defeated) {
            return Some(Outcome::Lost);
        }
        if table.pieces(Side::Heroes).next().is_none() {
            let has_escaped =
                table.roster(Side::Heroes).iter().any(|hero| hero.status == Status::Escaped);
            return Some(if has_escaped { Outcome::Won } else { Outcome::Lost });
        }
        // A horde gives many commands, so a win by its own folly is judged when its turn is over.
        if table.turn() == Side::Enemies {
            return None;
        }
        let mission = table.mission();
        let is_won = match mission.goal()? {
            Objective::DefeatAll => {
                let enemies =
                    (0..mission.enemies.len()).map(|index| PieceId::new(Side::Enemies, index));
                all_of_some(enemies.filter(|&id| must_fall(table, id)), |id| table.is_defeated(id))
            }
            Objective::Defeat(id) => table.is_defeated(id),
            Objective::Collect => {
                let prizes =
                    (0..mission.items.len()).filter(|&item| mission.items[item].kind.is_prize());
                all_of_some(prizes, |item| table.uses(item) > 0)
            }
            Objective::Exit | Objective::Survive(_) => false,
        };
        is_won.then_some(Outcome::Won)
    }
}

/// Like `all`, but an objective with nothing in it is never met.
fn all_of_some<T>(things: impl Iterator<Item = T>, is_done: impl FnMut(T) -> bool) -> bool {
    let mut things = things.peekable();
    things.peek().is_some() && things.all(is_done)
}
