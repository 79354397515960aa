//! Carrying out an attack.

use super::Game;
use crate::{
    mission::{
        kind::{Behaviour, Talent},
        side::PieceId,
    },
    rules::{
        combat::{attack_dice, can_be_fought, has_attack_left, targets},
        command::Refusal,
        sight::reaches,
    },
    table::{die::Die, event::Event},
};

impl Game {
    pub(super) fn attack(&mut self, id: PieceId, target: PieceId) -> Result<(), Refusal> {
        let (from, to) = (self.actor(id)?.at, self.visible(target)?.at);
        let stats = self.table.stats(id);
        if target.side() == id.side() || !can_be_fought(&self.table, target) {
            return Err(Refusal::CannotBeFought);
        }
        if !has_attack_left(&self.table, id) {
            return Err(Refusal::NoAttackLeft);
        }
        if !reaches(&self.table, from, to, stats.range) {
            return Err(Refusal::OutOfReach);
        }
        if stats.behaviour == Behaviour::Catcher {
            self.emit(Event::Caught { piece: id, target });
            self.emit(Event::Defeated { piece: target });
            return Ok(());
        }
        let mut struck = vec![target];
        if stats.talent == Some(Talent::Sweep) {
            struck.extend(targets(&self.table, id, from).filter(|&other| other != target));
        }
        for target in struck {
            let attack = Die::roll(attack_dice(&self.table, id, from, target), &mut self.dice);
            let defence = Die::roll(self.table.stats(target).defence, &mut self.dice);
            let hits = attack.iter().filter(|die| die.hits()).count();
            let damage = hits.saturating_sub(defence.iter().filter(|die| die.blocks()).count());
            self.emit(Event::Attacked {
                piece: id,
                target,
                attack,
                defence,
                damage: damage as u32,
            });
            self.fall_if_beaten(target);
        }
        Ok(())
    }
}
