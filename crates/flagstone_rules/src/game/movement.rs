//! Walking and teleporting, and what heroes set off on the way.

use flagstone_path::Pos;
use rand::seq::IndexedRandom;

use super::{Game, Refusal};
use crate::{Event, ItemKind, Lock, Loot, Objective, PieceId, Side, gait::Footing};

const POTION_HEALTH: u32 = 3;

impl Game {
    pub(super) fn walk(&mut self, id: PieceId, mut path: Vec<Pos>) -> Result<(), Refusal> {
        let piece = self.actor(id)?;
        let steps = path.len().saturating_sub(1);
        if steps == 0 || path[0] != piece.at {
            return Err(Refusal::NotARoute);
        }
        let is_hero = id.side() == Side::Heroes;
        let beyond = (is_hero && self.table.is_threshold(path[steps - 1], path[steps]))
            .then(|| path.pop())
            .flatten();
        let cost = self.price(id.side(), &path)?;
        let end = path[path.len() - 1];
        if !self.table.can_stop(piece.at, end) {
            return Err(Refusal::CannotStop);
        }
        if !piece.can_afford(steps, cost.saturating_add(u32::from(beyond.is_some()))) {
            return Err(Refusal::NotEnoughSteps);
        }
        if !is_hero {
            self.emit(Event::Moved { piece: id, path, cost });
            return Ok(());
        }

        let has_walked = path.len() > 1;
        if has_walked {
            self.emit(Event::Moved { piece: id, path: path.clone(), cost });
        }
        for step in path.windows(2) {
            self.open_door_between(step[0], step[1]);
            self.pick_up(id, step[1]);
        }
        if let Some(beyond) = beyond {
            self.open_door_between(end, beyond);
        }
        if has_walked {
            self.stop_on(id, end);
        }
        self.lift_fog();
        Ok(())
    }

    fn price(&self, side: Side, path: &[Pos]) -> Result<u32, Refusal> {
        path.windows(2).try_fold(0u32, |total, step| {
            let cost = self.table.grid(side).step_cost(step[0], step[1]);
            let cost = cost.ok_or(Refusal::NoStep(step[0], step[1]))?;
            match self.table.footing(side, step[1]) {
                Footing::Blocked => Err(Refusal::Blocked),
                Footing::Stand | Footing::Pass => Ok(total.saturating_add(cost.whole() as u32)),
            }
        })
    }

    pub(super) fn teleport(&mut self, id: PieceId) -> Result<(), Refusal> {
        let piece = self.actor(id)?;
        if piece.teleports_left == 0 || id.side() != Side::Heroes {
            return Err(Refusal::NoTeleportLeft);
        }
        if piece.steps_left == 0 {
            return Err(Refusal::NotEnoughSteps);
        }
        let spots = self.table.landing_spots(id);
        let &to = spots.choose(&mut self.dice).ok_or(Refusal::NowhereToLand)?;
        self.land(id, to);
        Ok(())
    }

    pub(super) fn land(&mut self, id: PieceId, to: Pos) {
        self.emit(Event::Teleported { piece: id, to });
        self.pick_up(id, to);
        self.stop_on(id, to);
        self.lift_fog();
    }

    fn open_door_between(&mut self, a: Pos, b: Pos) {
        if let Some(door) = self.table.door_between(a, b).filter(|&door| !self.table.is_open(door))
        {
            self.emit(Event::DoorOpened { door });
        }
    }

    pub(super) fn pick_up(&mut self, id: PieceId, pos: Pos) {
        let Some((item, lying)) = self.table.visible_item_at(pos) else { return };
        let health = self.table.piece(id).map_or(0, |piece| piece.health);
        let wounds = self.table.stats(id).health.saturating_sub(health);
        let is_potion = lying.kind.loot() == Some(&Loot::Potion);
        if lying.kind.loot().is_none()
            || (lying.kind == ItemKind::Loose(Loot::Potion) && wounds == 0)
        {
            return;
        }
        self.emit(Event::Took { piece: id, item });
        if is_potion && wounds > 0 {
            self.emit(Event::Healed { piece: id, health: wounds.min(POTION_HEALTH) });
        }
    }

    fn stop_on(&mut self, id: PieceId, pos: Pos) {
        match self.table.visible_item_at(pos).map(|(index, item)| (index, item.kind.clone())) {
            Some((item, ItemKind::Lever(name))) => {
                self.emit(Event::LeverPulled { piece: id, item });
                let lock = Some(Lock::Lever(name));
                for door in 0..self.table.mission().doors.len() {
                    if self.table.mission().doors[door].lock == lock {
                        self.emit(match self.table.is_open(door) {
                            true => Event::DoorShut { door },
                            false => Event::DoorOpened { door },
                        });
                    }
                }
            }
            Some((_, ItemKind::Exit)) if self.table.mission().goal() == Some(Objective::Exit) => {
                self.emit(Event::Escaped { piece: id });
            }
            _ => {}
        }
    }

    fn lift_fog(&mut self) {
        for at in self.table.rooms_in_view() {
            self.emit(Event::Revealed { at });
        }
    }
}
