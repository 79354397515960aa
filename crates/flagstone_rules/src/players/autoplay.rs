//! Playing both sides without a person.

use super::{
    bot::Bot,
    enemies::{maps::EnemyMaps, turn::EnemyAi},
};
use crate::{
    game::play::Game,
    mission::side::Side,
    rules::command::{Command, Refusal},
    table::event::Event,
};

/// Who plays the heroes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Heroes {
    /// They end every turn at once.
    Idle,
    /// The [`Bot`].
    Bot,
    /// They head for the objective, hit whatever is in reach, and use no ability.
    Rush,
}

/// Gives the commands of both sides. Use a new one for each game.
#[derive(Clone, Debug)]
pub struct Autoplay {
    heroes: Heroes,
    bot: Bot,
    enemies: EnemyAi,
    maps: EnemyMaps,
}

impl Autoplay {
    /// Players for a game that is at the start of a turn.
    pub fn new(heroes: Heroes) -> Self {
        Self {
            heroes,
            bot: if heroes == Heroes::Rush { Bot::rushing() } else { Bot::default() },
            enemies: EnemyAi::default(),
            maps: EnemyMaps::default(),
        }
    }

    /// Applies one command for the side whose turn it is.
    pub fn step(&mut self, game: &mut Game) -> Result<Vec<Event>, Refusal> {
        let command = match (game.table().turn(), self.heroes) {
            (Side::Enemies, _) => self.enemies.decide(game, &mut self.maps),
            (Side::Heroes, Heroes::Bot | Heroes::Rush) => self.bot.decide(game),
            (Side::Heroes, Heroes::Idle) => Command::EndTurn,
        };
        game.apply(command)
    }
}
