//! What play has done to the board: caltrops, fire, barricades, battered doors and noises.

use std::{
    collections::{BTreeMap, BTreeSet},
    sync::Arc,
};

use flagstone_path::Pos;

use super::{Table, event::Barrier, occupants::Occupant};
use crate::mission::{hazard::Hazard, things::Furniture};

/// The wounds that break a door.
const DOOR_STRENGTH: u32 = 4;

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Terrain {
    /// Oldest first.
    pub(super) caltrops: Vec<Pos>,
    /// The straw that has caught fire.
    pub(super) burning: BTreeSet<Pos>,
    /// The furniture that is no longer where the mission put it.
    pub(super) heaved: BTreeSet<usize>,
    pub(super) barricades: BTreeMap<Pos, Barricade>,
    /// The doors that a hero has shut, which any enemy may batter.
    pub(super) held_doors: BTreeSet<usize>,
    pub(super) door_wounds: BTreeMap<usize, u32>,
    pub(super) broken_doors: BTreeSet<usize>,
    /// Each with the last round in which it is heard.
    pub(super) noises: Vec<(Pos, u32)>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Barricade {
    pub(super) furniture: usize,
    pub(super) strength: u32,
}

impl Terrain {
    /// Every tile that it makes a difference to walk on.
    pub(super) fn tiles(&self) -> impl Iterator<Item = Pos> + '_ {
        self.caltrops.iter().chain(&self.burning).chain(self.barricades.keys()).copied()
    }
}

impl Table {
    /// The hazard on `pos` now, fog or no fog.
    pub fn hazard(&self, pos: Pos) -> Option<Hazard> {
        if self.terrain.burning.contains(&pos) {
            Some(Hazard::Fire)
        } else if self.terrain.caltrops.contains(&pos) {
            Some(Hazard::Caltrops)
        } else {
            self.board().hazard(pos)
        }
    }

    /// Every hazard that no fog covers.
    pub fn visible_hazards(&self) -> impl Iterator<Item = (Pos, Hazard)> + '_ {
        let on_bare_floor =
            self.terrain.caltrops.iter().filter(|&&pos| self.board().hazard(pos).is_none());
        let tiles = self.board().hazards().map(|(pos, _)| pos).chain(on_bare_floor.copied());
        tiles.filter(|&pos| self.is_visible(pos)).filter_map(|pos| Some((pos, self.hazard(pos)?)))
    }

    /// The furniture that still stands where the mission put it, fog or no fog.
    pub fn loose_furniture(&self) -> impl Iterator<Item = &Furniture> {
        let numbered = self.mission().furniture.iter().enumerate();
        numbered
            .filter(|(index, _)| !self.terrain.heaved.contains(index))
            .map(|(_, furniture)| furniture)
    }

    /// The barricades, each as the furniture that it is made of, on its new tile.
    pub fn barricades(&self) -> impl Iterator<Item = Furniture> + '_ {
        let barricades = self.terrain.barricades.iter();
        barricades.map(|(&at, barricade)| {
            Furniture::new(self.mission().furniture[barricade.furniture].kind, at)
        })
    }

    /// The tiles on which a lure is making its noise.
    pub fn noises(&self) -> impl Iterator<Item = Pos> + '_ {
        self.terrain.noises.iter().map(|&(at, _)| at)
    }

    /// The wounds that it takes to break `barrier`. None if it is not there, or cannot be broken:
    /// an open door, one that is still locked, or one that leads into the fog.
    pub fn strength(&self, barrier: Barrier) -> Option<u32> {
        match barrier {
            Barrier::Barricade(at) => {
                self.terrain.barricades.get(&at).map(|barricade| barricade.strength)
            }
            Barrier::Door(door) => {
                let hung = self.mission().doors.get(door)?;
                let is_in_sight = hung.between.iter().all(|&side| self.is_visible(side));
                let can_give = !self.is_open(door) && (hung.lock.is_none() || self.is_held(door));
                let wounds = self.terrain.door_wounds.get(&door).copied().unwrap_or(0);
                (is_in_sight && can_give).then(|| DOOR_STRENGTH.saturating_sub(wounds))
            }
        }
    }

    /// Whether a door is off its hinges, and so open for good.
    pub fn is_broken(&self, door: usize) -> bool {
        self.terrain.broken_doors.contains(&door)
            || self.mission().doors.get(door).is_some_and(|door| door.broken)
    }

    /// Whether a hero has ever shut this door.
    pub(crate) fn is_held(&self, door: usize) -> bool {
        self.terrain.held_doors.contains(&door)
    }

    /// Whether heroes have put anything in the enemies' way.
    pub(crate) fn is_fortified(&self) -> bool {
        !self.terrain.barricades.is_empty() || !self.terrain.held_doors.is_empty()
    }

    pub(crate) fn is_barricaded(&self, pos: Pos) -> bool {
        self.terrain.barricades.contains_key(&pos)
    }

    /// The heroes' caltrops, oldest first.
    pub(crate) fn caltrops(&self) -> &[Pos] {
        &self.terrain.caltrops
    }

    pub(crate) fn loose_furniture_at(&self, pos: Pos) -> Option<usize> {
        if self.occupant(pos) != Occupant::Furniture || self.is_barricaded(pos) {
            return None;
        }
        self.setup.furniture_on_tile.get(&pos).copied()
    }

    /// Puts the board back to an earlier `terrain`. The pieces must be off it.
    pub(super) fn restore_terrain(&mut self, terrain: Arc<Terrain>) {
        let later = std::mem::replace(&mut self.terrain, terrain.clone());
        if later == terrain {
            return;
        }
        for &pos in later.barricades.keys() {
            self.set_occupant(pos, Occupant::Free);
        }
        for &furniture in later.heaved.difference(&terrain.heaved) {
            self.set_occupant(self.mission().furniture[furniture].at, Occupant::Furniture);
        }
        for &pos in terrain.barricades.keys() {
            self.set_occupant(pos, Occupant::Furniture);
        }
        for pos in later.tiles().chain(terrain.tiles()) {
            self.lay_tile(pos);
        }
        self.board_revision += 1;
    }
}
