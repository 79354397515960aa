//! A player of modest skill, for testing missions. It sees only what a person would.

mod errands;
mod evade;
mod mind;
mod options;
mod puzzle;
mod rushing;
mod shelter;
mod tactics;
mod turn;
mod walking;

use self::{
    mind::{Mind, Style},
    rushing::act,
    tactics::fight,
};
use crate::{
    game::play::Game,
    mission::side::Side,
    rules::{combat::can_be_fought, command::Command},
};

/// Gives the heroes' commands, one at a time. It remembers nothing from one round to the next, so
/// it plays a resumed game just as it would have played on.
#[derive(Clone, Debug, Default)]
pub struct Bot {
    mind: Mind,
}

impl Bot {
    pub(crate) fn rushing() -> Self {
        Self { mind: Mind { style: Style::Rushing, ..Mind::default() } }
    }

    /// The next command of the heroes' turn.
    pub fn decide(&mut self, game: &Game) -> Command {
        let table = game.table();
        let rng = &mut game.rng_for(Side::Heroes);
        let mind = &mut self.mind;
        mind.turn.catch_up(game);
        let mut foes = table.visible_pieces(Side::Enemies).peekable();
        let is_a_fight =
            foes.peek().is_some() && foes.all(|(enemy, _)| can_be_fought(table, enemy));
        let command = if mind.style == Style::Careful && is_a_fight {
            fight(mind, table, rng)
        } else {
            table
                .pieces(Side::Heroes)
                .find_map(|(hero, piece)| act(mind, table, hero, piece.at, rng))
        };
        command.unwrap_or(Command::EndTurn)
    }
}
