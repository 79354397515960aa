//! Harm that no attack does: hazards underfoot, and fire that spreads.

use std::collections::BTreeSet;

use flagstone_path::Pos;

use super::Game;
use crate::{
    mission::{
        ability::Upgrade,
        hazard::{Cause, Hazard},
        side::{PieceId, Side},
    },
    rules::{combat::can_be_fought, movement::Way, sight::beside},
    table::event::Event,
};

impl Game {
    /// Wounds a piece by the hazard on `pos`. One that this finishes falls where its walk ends.
    pub(super) fn tread(&mut self, id: PieceId, pos: Pos) {
        let Some((damage, cause)) = self.table.hazard(pos).and_then(Hazard::harm) else { return };
        if self.table.way(id) == Way::Phasing && cause != Cause::Pit
            || !can_be_fought(&self.table, id)
        {
            return;
        }
        match cause {
            Cause::Caltrops if id.side() == Side::Heroes => {}
            Cause::Caltrops if self.table.has(Upgrade::Barbs) => self.hurt(id, damage * 2, cause),
            Cause::Pit if self.table.piece(id).is_some_and(|piece| piece.at != pos) => {}
            _ => self.hurt(id, damage, cause),
        }
    }

    pub(super) fn hurt(&mut self, id: PieceId, damage: u32, cause: Cause) {
        let damage = damage.min(self.table.piece(id).map_or(0, |piece| piece.health));
        if damage > 0 && can_be_fought(&self.table, id) {
            self.emit(Event::Hurt { piece: id, damage, cause });
        }
    }

    /// Takes a piece with no health off the board, and says whether it has.
    pub(super) fn fall_if_beaten(&mut self, id: PieceId) -> bool {
        let is_beaten = self.table.piece(id).is_some_and(|piece| piece.health == 0);
        if is_beaten {
            self.emit(Event::Defeated { piece: id });
        }
        is_beaten
    }

    /// Fire takes the straw beside it, and burns whoever stands in it. Under fog it waits.
    pub(super) fn spread_fire(&mut self) {
        let table = &self.table;
        let fires = table.visible_hazards().filter(|&(_, hazard)| hazard == Hazard::Fire);
        let mut fires: Vec<_> = fires.map(|(pos, _)| pos).collect();
        let beside = fires.iter().flat_map(|&pos| beside(table, pos));
        let is_unlit_straw = |&pos: &Pos| {
            table.board().hazard(pos) == Some(Hazard::Straw)
                && table.hazard(pos) != Some(Hazard::Fire)
        };
        let caught: BTreeSet<_> = beside.filter(is_unlit_straw).collect();
        fires.extend(&caught);
        if !caught.is_empty() {
            self.emit(Event::FireSpread { tiles: caught.into_iter().collect() });
        }
        for pos in fires {
            if let Some(id) = self.table.visible_piece_at(pos) {
                self.tread(id, pos);
                self.fall_if_beaten(id);
            }
        }
    }
}
