//! Keeping each side's grid in step with the board.
//!
//! A grid refuses only what [`Mission::flaws`] reports, so its refusals are dropped here: that is
//! how a draft leaves out what does not fit.

use std::sync::Arc;

use flagstone_path::{Edge, Grid};

use super::Table;
use crate::Mission;

const ROUGH_COST: u16 = 2;

/// The floor, its rough patches and the walls between rooms.
pub(crate) fn ground(mission: &Mission) -> Grid {
    let board = &mission.board;
    let mut grid =
        Grid::from_fn(board.width(), board.height(), mission.moves, |pos| board.is_floor(pos))
            .expect("the largest board is far smaller than the largest grid");
    for pos in board.positions() {
        if board.is_rough(pos) {
            _ = grid.set_cost(pos, ROUGH_COST);
        }
        for next in [pos.offset(1, 0), pos.offset(0, 1)] {
            if board.is_room_border(pos, next) {
                _ = grid.set_edge(pos, next, Edge::Wall);
            }
        }
    }
    grid
}

impl Table {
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
        self.board_revision += 1;
    }

    pub(super) fn lay_links(&mut self) {
        for &[a, b] in &self.setup.mission.links {
            _ = Arc::make_mut(&mut self.hero_grid).set_linked(a, b, true);
        }
    }
}
