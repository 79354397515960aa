//! The enemies' turn.

mod maps;

use flagstone_path::{Cost, Crowd, Mover, Obstacle, Pos};
pub use maps::EnemyMaps;
use rand_pcg::Pcg32;

use crate::{Behaviour, Command, Game, Occupant, PieceId, Side, Table};

/// A guard fights while a hero is within this many steps of its post.
const WATCH_STEPS: u32 = 6;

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
            let order = maps.turn_order(table).into_iter().rev();
            order.flat_map(|id| [Task::Attack(id), Task::Move(id)]).collect()
        });
        let mut rng = game.rng_for(Side::Enemies);
        while let Some(task) = tasks.pop() {
            let command = match task {
                Task::Move(piece) => walk(&mut self.crowd, table, maps, piece, &mut rng)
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

/// Every behaviour is the same look-ahead step, down a different shared map.
fn walk(
    crowd: &mut Crowd,
    table: &Table,
    maps: &EnemyMaps,
    id: PieceId,
    rng: &mut Pcg32,
) -> Option<Vec<Pos>> {
    let (piece, stats) = (table.piece(id)?, table.stats(id));
    let mover = Mover::new(piece.at, piece.steps_left).lookahead(stats.lookahead);
    let obstacle = |pos| match table.occupant(pos) {
        Occupant::Free => None,
        Occupant::Piece(other) if other.side() == Side::Heroes => Some(Obstacle::Blocked),
        _ => Some(Obstacle::NoStop),
    };
    // Two numbers: the second breaks ties in the first.
    let mut follow = |mover, height: &dyn Fn(Pos) -> Option<(Cost, Cost)>| {
        let route = crowd.step(table.grid(Side::Enemies), mover, height, obstacle, rng)?;
        Some(route.tiles().to_vec())
    };
    let plainly = |cost| (cost, Cost::ZERO);
    let approach = |pos| maps.approach().get(pos);
    let post = table.placement(id).at;
    let is_engaged = || table.targets(id, piece.at).next().is_some();
    match stats.behaviour {
        Behaviour::Pack if !is_engaged() => follow(mover, &|pos| {
            Some((approach(pos)?, Cost::steps(u32::from(!completes_pincer(table, id, pos)))))
        }),
        Behaviour::Archer
            if let Some(firing) = maps.firing.get(&stats.range)
                && firing.get(piece.at).is_some() =>
        {
            follow(mover, &|pos| firing.get(pos).map(plainly))
        }
        Behaviour::Coward if piece.health < stats.health => {
            maps.flight.get(piece.at)?;
            follow(mover, &|pos| maps.flight.get(pos).map(plainly))
        }
        Behaviour::Guard if approach(post).is_none_or(|steps| steps > Cost::steps(WATCH_STEPS)) => {
            if piece.at == post {
                return None;
            }
            // The shared map leads to any post; looking far enough ahead finds its own.
            let mover = mover.lookahead(stats.lookahead.max(WATCH_STEPS * 3));
            follow(mover, &|pos| Some((Cost::steps(u32::from(pos != post)), maps.posts.get(pos)?)))
        }
        _ => follow(mover, &|pos| approach(pos).map(plainly)),
    }
}

/// Whether `pos` has a hero right between it and another enemy.
fn completes_pincer(table: &Table, id: PieceId, pos: Pos) -> bool {
    table.pieces(Side::Heroes).filter(|(_, hero)| table.span(pos, hero.at) == 1).any(|(_, hero)| {
        let opposite = hero.at.offset(hero.at.x - pos.x, hero.at.y - pos.y);
        matches!(table.occupant(opposite), Occupant::Piece(other) if other != id && other.side() == Side::Enemies)
    })
}
