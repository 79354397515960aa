//! The enemies' turn.

mod aims;
mod behaviours;
mod maps;
mod steering;

use flagstone_path::Crowd;
pub use maps::EnemyMaps;
use steering::Steering;

use crate::{Command, Game, PieceId, Side, Table};

#[derive(Clone, Copy, Debug)]
enum Task {
    Move(PieceId),
    Attack(PieceId),
}

/// Gives the enemies' commands, one at a time. Use a new one for each game.
#[derive(Clone, Debug, Default)]
pub struct EnemyAi {
    crowd: Crowd,
    /// What is left of this turn, last first.
    tasks: Option<Vec<Task>>,
}

impl EnemyAi {
    /// The next command of the enemies' turn, which ends with [`Command::EndTurn`]. It refreshes
    /// `maps` if a hero or the board has changed.
    pub fn decide(&mut self, game: &Game, maps: &mut EnemyMaps) -> Command {
        let table = game.table();
        maps.refresh(table);
        let tasks = self.tasks.get_or_insert_with(|| {
            maps.begin_turn();
            let order = maps.turn_order(table).into_iter().rev();
            order.flat_map(|id| [Task::Attack(id), Task::Move(id)]).collect()
        });
        let mut rng = game.rng_for(Side::Enemies);
        while let Some(task) = tasks.pop() {
            let command = match task {
                Task::Move(piece) => Steering::new(table, piece, maps, &mut self.crowd, &mut rng)
                    .and_then(|enemy| behaviours::choose_route(&enemy))
                    .map(|route| Command::Move { piece, route }),
                Task::Attack(piece) => {
                    victim(table, piece).map(|target| Command::Attack { piece, target })
                }
            };
            if let Some(command) = command {
                return command;
            }
        }
        self.tasks = None;
        Command::EndTurn
    }
}

/// The weakest hero in reach.
fn victim(table: &Table, id: PieceId) -> Option<PieceId> {
    let at = table.piece(id).filter(|_| table.has_attack_left(id))?.at;
    table.targets(id, at).min_by_key(|&hero| table.piece(hero).map(|hero| hero.health))
}
