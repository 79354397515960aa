//! What each event does to a table.

use flagstone_path::Pos;

use super::{
    Table,
    event::Event,
    fixed_steps,
    occupants::Occupant,
    piece::{Piece, Status},
};
use crate::{
    mission::side::{PieceId, Side},
    rules::movement::Way,
};

/// An event that cannot have happened on this table.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the event does not fit the state of the game")]
#[non_exhaustive]
pub struct Inconsistent;

impl Table {
    /// Makes the change that `event` reports. It decides no rule, so a history recorded by one
    /// release reads the same in the next.
    pub fn record(&mut self, event: &Event) -> Result<(), Inconsistent> {
        self.try_record(event).ok_or(Inconsistent)
    }

    fn try_record(&mut self, event: &Event) -> Option<()> {
        match *event {
            Event::TurnBegan { side } => self.begin_turn(side),
            Event::StepsRolled { piece, ref dice } => {
                self.piece_mut(piece)?.steps_left = dice.iter().map(|&die| u32::from(die)).sum();
            }
            Event::Moved { piece, ref path, cost } => {
                path.first().filter(|&&start| self.piece(piece).is_some_and(|p| p.at == start))?;
                let can_cross = |&pos: &Pos| match self.way(piece) {
                    Way::Phasing => self.board().index(pos).is_some(),
                    Way::Walking | Way::Heedless => self.board().is_floor(pos),
                };
                path.iter().all(can_cross).then_some(())?;
                self.relocate(piece, *path.last()?, cost)?;
            }
            Event::Teleported { piece, to } => {
                let left = self.piece(piece)?.teleports_left.checked_sub(1)?;
                self.relocate(piece, to, 1)?.teleports_left = left;
            }
            Event::Arrived { piece, at } => {
                self.is_vacant(at).then_some(())?;
                let arrival = self.roster_mut(piece.side()).get_mut(piece.index());
                let arrival = arrival.filter(|piece| piece.status == Status::Expected)?;
                (arrival.status, arrival.at) = (Status::OnBoard, at);
                self.set_occupant(at, Occupant::Piece(piece));
            }
            Event::Escaped { piece } => self.remove(piece, Status::Escaped)?,
            Event::Defeated { piece } => {
                self.remove(piece, Status::Defeated)?;
                self.feats.slain += u32::from(piece.side() == Side::Enemies);
            }
            Event::DoorOpened { door } | Event::DoorShut { door } => {
                *self.state.doors_open.get_mut(door)? = matches!(event, Event::DoorOpened { .. });
                self.hang_door(door);
            }
            Event::Revealed { at } => self.reveal(at)?,
            Event::Took { piece, item } | Event::LeverPulled { piece, item } => {
                self.piece(piece)?;
                *self.state.item_uses.get_mut(item)? += 1;
                if let Some(loot) = self.setup.clone().mission.items[item].kind.loot() {
                    self.gain(loot);
                }
            }
            Event::Healed { piece, health } => {
                let piece = self.piece_mut(piece)?;
                piece.health = piece.health.checked_add(health)?;
            }
            Event::Attacked { piece, target, damage, .. } => self.wound(piece, target, damage)?,
            Event::Caught { piece, target } => self.wound(piece, target, u32::MAX)?,
            Event::Ended { outcome } => self.state.outcome = Some(outcome),
            Event::Undone => return None,
            _ => self.try_record_verb(event)?,
        }
        Some(())
    }

    fn begin_turn(&mut self, side: Side) {
        if side == Side::Heroes && self.state.round > 0 {
            self.update_moods();
        }
        self.state.turn = side;
        self.state.round += u32::from(side == Side::Heroes);
        self.silence_old_noises();
        let setup = self.setup.clone();
        for (piece, placement) in
            self.roster_mut(side).iter_mut().zip(setup.mission.placements(side))
        {
            piece.steps_left = fixed_steps(&placement.stats());
            (piece.has_moved, piece.has_attacked) = (false, false);
        }
    }

    /// Moves a piece by no event, and gives it a whole turn with its best roll. It is for rehearsals.
    pub(crate) fn refresh_at(&mut self, id: PieceId, pos: Pos) {
        self.state.turn = id.side();
        let steps = self.stats(id).steps.most();
        if let Some(piece) = self.relocate(id, pos, 0) {
            (piece.steps_left, piece.has_moved) = (steps, false);
        }
    }

    fn relocate(&mut self, id: PieceId, to: Pos, cost: u32) -> Option<&mut Piece> {
        let piece = self.displace(id, to)?;
        piece.steps_left = piece.steps_left.saturating_sub(cost);
        piece.has_moved = true;
        Some(piece)
    }

    /// Puts a piece on a free floor tile, which may be a pit.
    pub(super) fn displace(&mut self, id: PieceId, to: Pos) -> Option<&mut Piece> {
        let from = self.piece(id)?.at;
        (to == from || (self.board().is_floor(to) && self.occupant(to) == Occupant::Free))
            .then_some(())?;
        self.set_occupant(from, Occupant::Free);
        self.set_occupant(to, Occupant::Piece(id));
        let piece = self.piece_mut(id)?;
        piece.at = to;
        Some(piece)
    }

    fn wound(&mut self, attacker: PieceId, target: PieceId, damage: u32) -> Option<()> {
        self.piece(target)?;
        self.piece_mut(attacker)?.has_attacked = true;
        self.take_health(target, damage).map(drop)
    }

    /// Returns the health that is left.
    pub(super) fn take_health(&mut self, id: PieceId, damage: u32) -> Option<u32> {
        let piece = self.piece_mut(id)?;
        let lost = damage.min(piece.health);
        piece.health -= lost;
        let left = piece.health;
        self.provoke(id);
        if id.side() == Side::Heroes {
            self.feats.wounds_taken = self.feats.wounds_taken.saturating_add(lost);
        }
        Some(left)
    }

    fn remove(&mut self, id: PieceId, status: Status) -> Option<()> {
        let piece = self.piece_mut(id)?;
        piece.status = status;
        let at = piece.at;
        self.set_occupant(at, Occupant::Free);
        Some(())
    }

    pub(crate) fn is_vacant(&self, pos: Pos) -> bool {
        self.occupant(pos) == Occupant::Free && self.is_clear(pos)
    }

    pub(super) fn piece_mut(&mut self, id: PieceId) -> Option<&mut Piece> {
        self.roster_mut(id.side())
            .get_mut(id.index())
            .filter(|piece| piece.status == Status::OnBoard)
    }

    fn roster_mut(&mut self, side: Side) -> &mut [Piece] {
        match side {
            Side::Heroes => &mut self.state.heroes,
            Side::Enemies => &mut self.state.enemies,
        }
    }
}
