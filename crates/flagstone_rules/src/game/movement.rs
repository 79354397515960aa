//! Walking and teleporting, and what heroes set off on the way.

use flagstone_path::Pos;
use rand::seq::IndexedRandom;

use super::Game;
use crate::{
    mission::{
        goal::Objective,
        hazard::Hazard,
        side::{PieceId, Side},
        things::{ItemKind, Lock, Loot},
    },
    rules::{
        command::Refusal,
        exploring::is_threshold,
        movement::{Footing, Way, teleport::landing_spots},
    },
    table::event::Event,
};

const POTION_HEALTH: u32 = 3;

impl Game {
    pub(super) fn walk(&mut self, id: PieceId, mut path: Vec<Pos>) -> Result<(), Refusal> {
        let piece = self.actor(id)?;
        let steps = path.len().saturating_sub(1);
        if steps == 0 || path[0] != piece.at {
            return Err(Refusal::NotARoute);
        }
        let is_hero = id.side() == Side::Heroes;
        let beyond = (is_hero && is_threshold(&self.table, path[steps - 1], path[steps]))
            .then(|| path.pop())
            .flatten();
        let cost = self.price(id, &path)?;
        let end = path[path.len() - 1];
        let way = self.table.way(id);
        if !self.table.can_stop(piece.at, end)
            || self.table.footing_by(way, end, Footing::Stand) != Footing::Stand
        {
            return Err(Refusal::CannotStop);
        }
        if !piece.can_afford(steps, cost.saturating_add(u32::from(beyond.is_some()))) {
            return Err(Refusal::NotEnoughSteps);
        }
        if !is_hero {
            return self.walk_enemy(id, path);
        }

        let has_walked = path.len() > 1;
        if has_walked {
            self.emit(Event::Moved { piece: id, path: path.clone(), cost });
        }
        for step in path.windows(2) {
            self.open_door_between(step[0], step[1]);
            self.pick_up(id, step[1]);
            self.tread(id, step[1]);
        }
        if let Some(beyond) = beyond {
            self.open_door_between(end, beyond);
        }
        if has_walked && !self.fall_if_beaten(id) {
            self.stop_on(id, end);
        }
        self.lift_fog();
        Ok(())
    }

    /// The heedless get no farther than the first pit.
    fn walk_enemy(&mut self, id: PieceId, mut path: Vec<Pos>) -> Result<(), Refusal> {
        if self.table.way(id) == Way::Heedless
            && let Some(pit) =
                path.iter().position(|&pos| self.table.hazard(pos) == Some(Hazard::Pit))
        {
            path.truncate(pit + 1);
        }
        let cost = self.price(id, &path)?;
        self.emit(Event::Moved { piece: id, path: path.clone(), cost });
        path[1..].iter().for_each(|&pos| self.tread(id, pos));
        self.fall_if_beaten(id);
        Ok(())
    }

    fn price(&self, id: PieceId, path: &[Pos]) -> Result<u32, Refusal> {
        let (side, way) = (id.side(), self.table.way(id));
        path.windows(2).try_fold(0u32, |total, step| {
            let cost = self.table.grid_for(side, way).step_cost(step[0], step[1]);
            let cost = cost.ok_or(Refusal::NoStep(step[0], step[1]))?;
            match self.table.footing_by(way, step[1], self.table.footing(side, step[1])) {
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
        let spots = landing_spots(&self.table, id);
        let &to = spots.choose(&mut self.dice).ok_or(Refusal::NowhereToLand)?;
        self.land(id, to);
        Ok(())
    }

    pub(super) fn land(&mut self, id: PieceId, to: Pos) {
        self.emit(Event::Teleported { piece: id, to });
        self.pick_up(id, to);
        self.tread(id, to);
        if !self.fall_if_beaten(id) {
            self.stop_on(id, to);
        }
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
        if health == 0 {
            return;
        }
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
