//! Keeping each side's grid in step with the board.
//!
//! A grid refuses only what [`Mission::flaws`] reports, so its refusals are dropped here: that is
//! how a draft leaves out what does not fit.

use std::sync::Arc;

use flagstone_path::{Edge, Grid, Pos};

use super::Table;
use crate::mission::{
    board::{Board, Tile},
    contents::Mission,
    hazard::Hazard,
    side::Side,
};

const ROUGH_COST: u16 = 2;

/// The floor, its rough patches and the walls between rooms.
pub(super) fn ground(mission: &Mission) -> Grid {
    let board = &mission.board;
    let mut grid =
        Grid::from_fn(board.width(), board.height(), mission.moves, |pos| board.is_floor(pos))
            .expect("the largest board is far smaller than the largest grid");
    for pos in board.positions() {
        if board.is_rough(pos) {
            _ = grid.set_cost(pos, ROUGH_COST);
        }
        for next in [pos.offset(1, 0), pos.offset(0, 1)] {
            if board.has_wall(pos, next) {
                _ = grid.set_edge(pos, next, Edge::Wall);
            }
        }
    }
    grid
}

/// The same, with the hazards as heroes find them at the start.
pub(crate) fn heroes_ground(mission: &Mission) -> Grid {
    let mut grid = ground(mission);
    for (pos, hazard) in mission.board.hazards() {
        _ = grid.set_cost(pos, cost_of(&mission.board, pos, Some(hazard), Side::Heroes));
        _ = grid.set_open(pos, hazard != Hazard::Pit);
    }
    grid
}

/// What a ghost moves through: every tile there is, at the same cost.
pub(super) fn ether(mission: &Mission) -> Grid {
    let board = &mission.board;
    Grid::from_fn(board.width(), board.height(), mission.moves, |pos| board.tile(pos) != Tile::None)
        .expect("the largest board is far smaller than the largest grid")
}

fn cost_of(board: &Board, pos: Pos, hazard: Option<Hazard>, side: Side) -> u16 {
    match hazard {
        Some(Hazard::Spikes | Hazard::Fire) => Hazard::STEPS,
        Some(Hazard::Caltrops) if side == Side::Enemies => Hazard::STEPS,
        _ if board.is_rough(pos) => ROUGH_COST,
        _ => 1,
    }
}

impl Table {
    /// Brings both sides' grids in line with the hazard or the barricade on `pos`.
    pub(super) fn lay_tile(&mut self, pos: Pos) {
        self.bare_grid.get_or_insert_with(|| self.enemy_grid.clone());
        let (hazard, is_clear) = (self.hazard(pos), self.is_clear(pos));
        let [for_heroes, for_enemies] =
            [Side::Heroes, Side::Enemies].map(|side| cost_of(self.board(), pos, hazard, side));
        let is_known = self.is_visible(pos);
        let (heroes, enemies) =
            (Arc::make_mut(&mut self.hero_grid), Arc::make_mut(&mut self.enemy_grid));
        _ = heroes.set_cost(pos, for_heroes);
        _ = heroes.set_open(pos, is_clear && is_known);
        _ = enemies.set_cost(pos, for_enemies);
        _ = enemies.set_open(pos, is_clear);
        self.board_revision += 1;
    }

    /// Floor that no pit and no barricade closes.
    pub(crate) fn is_clear(&self, pos: Pos) -> bool {
        self.board().is_floor(pos)
            && self.board().hazard(pos) != Some(Hazard::Pit)
            && !self.is_barricaded(pos)
    }

    /// The enemies' grid without hazards and barricades, which stop no shot.
    pub(crate) fn bare_grid(&self) -> &Grid {
        self.bare_grid.as_ref().unwrap_or(&self.enemy_grid)
    }

    /// Whether a hazard or a barricade has ever been on the board.
    pub(crate) fn has_terrain(&self) -> bool {
        self.bare_grid.is_some()
    }

    pub(super) fn hang_doors(&mut self) {
        (0..self.state.doors_open.len()).for_each(|door| self.hang_door(door));
    }

    pub(super) fn hang_door(&mut self, door: usize) {
        let (for_heroes, for_enemies) = if self.is_open(door) {
            (Edge::Open, Edge::Open)
        } else if self.heroes_can_open(door) {
            (Edge::Door, Edge::Wall)
        } else {
            (Edge::Wall, Edge::Wall)
        };
        let [a, b] = self.mission().doors[door].between;
        _ = Arc::make_mut(&mut self.hero_grid).set_edge(a, b, for_heroes);
        _ = Arc::make_mut(&mut self.enemy_grid).set_edge(a, b, for_enemies);
        if let Some(bare) = &mut self.bare_grid {
            _ = Arc::make_mut(bare).set_edge(a, b, for_enemies);
        }
        self.board_revision += 1;
    }

    pub(super) fn lay_links(&mut self) {
        for &[a, b] in &self.setup.mission.links {
            _ = Arc::make_mut(&mut self.hero_grid).set_linked(a, b, true);
        }
    }
}
