//! What an enemy could do on its next turn.

use flagstone_path::Pos;

use super::planning::planner::{FreeStep, Planner};
use crate::{
    mission::{kind::Behaviour, side::PieceId},
    rules::sight::tiles_in_range,
    table::{occupants::Occupant, state::Table},
};

/// The most that one enemy could do next turn: with its best roll, and with its friends out of
/// its way.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Threat {
    moves: Vec<Pos>,
    attacks: Vec<Pos>,
}

impl Threat {
    /// The tiles that it could end its move on, sorted.
    pub fn moves(&self) -> &[Pos] {
        &self.moves
    }

    /// The tiles that it could attack, sorted.
    pub fn attacks(&self) -> &[Pos] {
        &self.attacks
    }
}

impl Planner {
    /// What `enemy` threatens; nothing while it sleeps in the fog.
    pub fn threat(&mut self, table: &Table, enemy: PieceId) -> Threat {
        let at = table.piece(enemy).map(|piece| piece.at).filter(|&at| table.is_visible(at));
        let Some(at) = at else { return Threat::default() };
        let stats = table.stats(enemy);
        let moves: Vec<_> = self
            .reach_with(table, enemy, stats.steps.most(), FreeStep::Unused)
            .filter(|&pos| {
                table.occupant(pos) != Occupant::Furniture
                    && table.is_clear(pos)
                    && table.is_visible(pos)
            })
            .collect();
        let stands = match stats.behaviour {
            _ if stats.attack == 0 => &[],
            Behaviour::Catcher => std::slice::from_ref(&at),
            _ => &moves[..],
        };
        let mut attacks: Vec<_> =
            stands.iter().flat_map(|&pos| tiles_in_range(table, pos, stats.range)).collect();
        attacks.sort_unstable();
        attacks.dedup();
        Threat { moves, attacks }
    }
}
