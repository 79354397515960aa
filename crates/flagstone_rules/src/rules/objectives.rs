//! When a game is won or lost.

use super::combat::can_be_fought;
use crate::{
    mission::{
        contents::Entrance,
        goal::Objective,
        side::{PieceId, Side},
    },
    table::{event::Outcome, piece::Status, state::Table},
};

/// The outcome that the table has come to, if any.
pub(crate) fn verdict(table: &Table) -> Option<Outcome> {
    let mut party = table.mission().heroes.iter().zip(table.roster(Side::Heroes));
    if party.any(|(placement, hero)| placement.vital && hero.status == Status::Defeated) {
        return Some(Outcome::Lost);
    }
    if table.pieces(Side::Heroes).next().is_none() {
        let has_escaped =
            table.roster(Side::Heroes).iter().any(|hero| hero.status == Status::Escaped);
        return Some(if has_escaped { Outcome::Won } else { Outcome::Lost });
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

/// Whether the turn that is ending is the last that the heroes had to outlast.
pub(crate) fn has_survived(table: &Table) -> bool {
    let Some(Objective::Survive(rounds)) = table.mission().goal() else { return false };
    table.turn() == Side::Enemies && table.round() >= rounds
}

/// Like `all`, but an objective with nothing in it is never met.
fn all_of_some<T>(things: impl Iterator<Item = T>, is_done: impl FnMut(T) -> bool) -> bool {
    let mut things = things.peekable();
    things.peek().is_some() && things.all(is_done)
}

pub(crate) fn must_fall(table: &Table, enemy: PieceId) -> bool {
    let is_waiting =
        table.placement(enemy).entrance == Some(Entrance::Called) && table.piece(enemy).is_none();
    can_be_fought(table, enemy) && !is_waiting
}

impl Table {
    /// Whether defeating every enemy means this one too. One that waits to be called does not count.
    pub fn must_fall(&self, enemy: PieceId) -> bool {
        must_fall(self, enemy)
    }
}
