//! The relics that act as a turn begins, mostly on steps. They rest while no enemy is awake.

use super::{effect::Effect, trigger::Trigger};
use crate::{
    mission::side::{PieceId, Side},
    table::piece::Piece,
};

/// As its turn begins, each piece of `side` gets the steps that `change` says, and keeps one at least.
fn repace(
    trigger: &Trigger,
    side: Side,
    change: impl Fn(PieceId, &Piece) -> i32,
) -> Option<Vec<Effect>> {
    let pace = |(id, piece): (PieceId, &Piece)| {
        Effect::Pace(id, piece.steps_left.saturating_add_signed(change(id, piece)).max(1))
    };
    trigger.begins_turn_of(side).then(|| trigger.table.visible_pieces(side).map(pace).collect())
}

/// The heroes who have not moved, once their turn is over.
fn standing_still(trigger: &Trigger) -> Option<Vec<PieceId>> {
    let still = trigger.table.pieces(Side::Heroes).filter(|(_, hero)| !hero.has_moved);
    trigger.begins_turn_of(Side::Enemies).then(|| still.map(|(id, _)| id).collect())
}

/// It lasts one turn, or a foe could be left for ever behind furniture that takes steps to cross.
pub(super) fn hamstring(trigger: &Trigger) -> Option<Vec<Effect>> {
    repace(trigger, Side::Enemies, |id, _| if trigger.table.mood(id).is_shaken() { -3 } else { 0 })
}

pub(super) fn banner(trigger: &Trigger) -> Option<Vec<Effect>> {
    let has_a_friend = |hero: &Piece| trigger.pieces_beside(hero.at, Side::Heroes).next().is_some();
    repace(trigger, Side::Heroes, |_, hero| if has_a_friend(hero) { 2 } else { 0 })
}

pub(super) fn anchor(trigger: &Trigger) -> Option<Vec<Effect>> {
    match standing_still(trigger) {
        Some(heroes) => Some(
            heroes
                .into_iter()
                .flat_map(|hero| trigger.scatter_foes_beside(trigger.place(hero)))
                .collect(),
        ),
        None => repace(trigger, Side::Heroes, |_, _| -1),
    }
}

pub(super) fn quicksilver(trigger: &Trigger) -> Option<Vec<Effect>> {
    match standing_still(trigger) {
        Some(heroes) => Some(heroes.into_iter().map(Effect::Toll).collect()),
        None => repace(trigger, Side::Heroes, |_, _| 3),
    }
}
