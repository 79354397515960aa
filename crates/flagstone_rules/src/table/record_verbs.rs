//! What the events of abilities, hazards and barriers do to a table.

use std::sync::Arc;

use flagstone_path::Pos;

use super::{
    Table,
    event::{Barrier, Event},
    occupants::Occupant,
    piece::Status,
    terrain::{Barricade, Terrain},
};
use crate::mission::{
    hazard::Hazard,
    side::{PieceId, Side},
};

impl Table {
    pub(super) fn try_record_verb(&mut self, event: &Event) -> Option<()> {
        match *event {
            Event::AbilityUsed { piece, ready, keeps_attack, .. } => {
                self.piece_mut(piece).filter(|_| piece.side() == Side::Heroes)?.has_attacked |=
                    !keeps_attack;
                self.ready_in_round[piece.index()] = ready;
            }
            Event::Pushed { piece, ref path } => {
                (self.piece(piece)?.at == *path.first()?).then_some(())?;
                self.displace(piece, *path.last()?)?;
                self.provoke(piece);
            }
            Event::Hurt { piece, damage, .. } => {
                let has_fallen = self.take_health(piece, damage)? == 0;
                self.feats.trapped += u32::from(has_fallen && piece.side() == Side::Enemies);
            }
            Event::CaltropsLaid { at } => {
                self.is_clear(at).then_some(())?;
                self.terrain_mut().caltrops.push(at);
                self.lay_tile(at);
            }
            Event::CaltropsGathered { at } => {
                let index = self.caltrops().iter().position(|&pos| pos == at)?;
                self.terrain_mut().caltrops.remove(index);
                self.lay_tile(at);
            }
            Event::NoiseMade { at, until } => {
                self.board().is_floor(at).then_some(())?;
                self.terrain_mut().noises.push((at, until));
            }
            Event::Heaved { furniture, to, strength } => self.heave(furniture, to, strength)?,
            Event::DoorPulledShut { piece, door } => {
                self.piece_mut(piece)?.has_attacked = true;
                *self.state.doors_open.get_mut(door)? = false;
                self.terrain_mut().held_doors.insert(door);
                self.hang_door(door);
            }
            Event::Battered { piece, barrier, damage, .. } => {
                self.piece_mut(piece)?.has_attacked = true;
                self.weaken(barrier, damage)?;
            }
            Event::Broken { barrier } => self.knock_down(barrier)?,
            Event::FireSpread { ref tiles } => {
                tiles
                    .iter()
                    .all(|&pos| self.board().hazard(pos) == Some(Hazard::Straw))
                    .then_some(())?;
                self.terrain_mut().burning.extend(tiles);
                tiles.iter().for_each(|&pos| self.lay_tile(pos));
            }
            Event::Called { piece, target, at } => {
                self.piece_mut(piece)?.has_attacked = true;
                self.call_up(target, at)?;
            }
            _ => return None,
        }
        Some(())
    }

    pub(super) fn silence_old_noises(&mut self) {
        let round = self.round();
        if self.terrain.noises.iter().any(|&(_, until)| until < round) {
            self.terrain_mut().noises.retain(|&(_, until)| until >= round);
        }
    }

    fn terrain_mut(&mut self) -> &mut Terrain {
        self.board_revision += 1;
        Arc::make_mut(&mut self.terrain)
    }

    fn heave(&mut self, furniture: usize, to: Pos, strength: u32) -> Option<()> {
        let from = self.mission().furniture.get(furniture)?.at;
        let has_room = strength == 0 || to == from || self.is_vacant(to);
        (has_room && self.terrain_mut().heaved.insert(furniture)).then_some(())?;
        self.set_occupant(from, Occupant::Free);
        if strength > 0 {
            self.terrain_mut().barricades.insert(to, Barricade { furniture, strength });
            self.set_occupant(to, Occupant::Furniture);
            self.lay_tile(to);
        }
        Some(())
    }

    /// The way is the same until it breaks, so the enemies' maps stay as they are.
    fn weaken(&mut self, barrier: Barrier, damage: u32) -> Option<()> {
        let damage = damage.min(self.strength(barrier)?);
        let terrain = Arc::make_mut(&mut self.terrain);
        match barrier {
            Barrier::Door(door) => *terrain.door_wounds.entry(door).or_default() += damage,
            Barrier::Barricade(at) => terrain.barricades.get_mut(&at)?.strength -= damage,
        }
        Some(())
    }

    fn knock_down(&mut self, barrier: Barrier) -> Option<()> {
        match barrier {
            Barrier::Door(door) => {
                *self.state.doors_open.get_mut(door)? = true;
                self.terrain_mut().broken_doors.insert(door);
                self.hang_door(door);
            }
            Barrier::Barricade(at) => {
                self.terrain_mut().barricades.remove(&at)?;
                self.set_occupant(at, Occupant::Free);
                self.lay_tile(at);
            }
        }
        Some(())
    }

    fn call_up(&mut self, id: PieceId, at: Pos) -> Option<()> {
        (id.side() == Side::Enemies && self.is_vacant(at)).then_some(())?;
        let health = self.mission().enemies.get(id.index())?.stats().health;
        let piece = Some(&mut self.state.enemies[id.index()])
            .filter(|piece| piece.status != Status::OnBoard)?;
        (piece.status, piece.at, piece.health) = (Status::OnBoard, at, health);
        self.set_occupant(at, Occupant::Piece(id));
        Some(())
    }
}
