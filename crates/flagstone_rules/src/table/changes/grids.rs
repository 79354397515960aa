//! Keeping each side's grid in step with the board.

use std::sync::Arc;

use flagstone_path::{Edge, Pos};

use crate::{
    mission::side::{PieceId, Side},
    table::{occupants::Occupant, state::Table},
};

/// Brings both sides' grids in line with the hazard or the barricade on `pos`.
pub(super) fn lay_tile(table: &mut Table, pos: Pos) {
    table.bare_grid.get_or_insert_with(|| table.enemy_grid.clone());
    let (hazard, is_clear) = (table.hazard(pos), table.is_clear(pos));
    let [for_heroes, for_enemies] = [Side::Heroes, Side::Enemies]
        .map(|side| table.setup.physics.cost(table.board(), pos, hazard, side));
    let is_known = table.is_visible(pos);
    let (heroes, enemies) =
        (Arc::make_mut(&mut table.hero_grid), Arc::make_mut(&mut table.enemy_grid));
    _ = heroes.set_cost(pos, for_heroes);
    _ = heroes.set_open(pos, is_clear && is_known);
    _ = enemies.set_cost(pos, for_enemies);
    _ = enemies.set_open(pos, is_clear);
    table.board_revision += 1;
}

pub(super) fn hang_doors(table: &mut Table) {
    for door in 0..table.state.doors_open.len() {
        hang_door(table, door);
    }
}

pub(super) fn hang_door(table: &mut Table, door: usize) {
    let (for_heroes, for_enemies) = if table.is_open(door) {
        (Edge::Open, Edge::Open)
    } else if table.heroes_can_open(door) {
        (Edge::Door, Edge::Wall)
    } else {
        (Edge::Wall, Edge::Wall)
    };
    let [a, b] = table.mission().doors[door].between;
    _ = Arc::make_mut(&mut table.hero_grid).set_edge(a, b, for_heroes);
    _ = Arc::make_mut(&mut table.enemy_grid).set_edge(a, b, for_enemies);
    if let Some(bare) = &mut table.bare_grid {
        _ = Arc::make_mut(bare).set_edge(a, b, for_enemies);
    }
    table.board_revision += 1;
}

/// The heroes' grid holds a room only while it is revealed.
pub(super) fn set_revealed(table: &mut Table, room: usize, is_revealed: bool) {
    table.state.revealed[room] = is_revealed;
    table.board_revision += 1;
    for &pos in table.setup.rooms.iter().flat_map(|rooms| rooms.tiles(room)) {
        let is_open = is_revealed && table.is_clear(pos);
        _ = Arc::make_mut(&mut table.hero_grid).set_open(pos, is_open);
    }
}

pub(super) fn set_occupant(table: &mut Table, pos: Pos, occupant: Occupant) {
    if let Some(index) = table.board().index(pos) {
        table.occupants.set(index, occupant);
    }
}

/// Gives the tile of every piece on the board an occupant.
pub(super) fn mark_pieces(table: &mut Table, occupant: impl Fn(PieceId) -> Occupant) {
    let pieces = table.pieces(Side::Heroes).chain(table.pieces(Side::Enemies));
    for (id, pos) in pieces.map(|(id, piece)| (id, piece.at)).collect::<Vec<_>>() {
        set_occupant(table, pos, occupant(id));
    }
}
