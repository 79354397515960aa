//! Laying a mission out.

use std::sync::Arc;

use super::{
    Feats, Setup, State, Table, fixed_steps, grids,
    moods::Mood,
    occupants::{Occupant, Occupants},
    piece::{Piece, Status},
};
use crate::{
    mission::{
        board::Regions,
        contents::{Entrance, Mission, Placement},
        kind::Behaviour,
        side::{PieceId, Side},
    },
    rules::flaws::Flaw,
};

impl Table {
    /// The table as a mission lays it out, before the first turn.
    pub fn new(mission: Mission) -> Result<Self, Flaw> {
        checked_table(mission)
    }

    /// Lays out a mission that may have flaws, leaving out what does not fit. It is for looking at.
    pub fn draft(mission: Mission) -> Self {
        let board = &mission.board;
        let rooms = mission.fog.then(|| board.regions(|a, b| !board.has_wall(a, b)));
        let state = State {
            round: 0,
            turn: Side::Enemies,
            outcome: None,
            heroes: mission.heroes.iter().map(starting_piece).collect(),
            enemies: mission.enemies.iter().map(starting_piece).collect(),
            doors_open: mission.doors.iter().map(|door| door.open || door.broken).collect(),
            item_uses: vec![0; mission.items.len()],
            keys: Vec::new(),
            revealed: vec![false; rooms.as_ref().map_or(0, Regions::count)],
        };
        let ground = Arc::new(grids::ground(&mission));
        let mut table = Self {
            state,
            occupants: Occupants::new(board.area()),
            moods: vec![Mood::default(); mission.enemies.len()],
            terrain: Arc::default(),
            ready_in_round: vec![0; mission.heroes.len()],
            feats: Feats::default(),
            bare_grid: None,
            hero_grid: ground.clone(),
            enemy_grid: ground,
            board_revision: 0,
            setup: Arc::new(Setup {
                door_on_edge: mission.doors.iter().map(|door| door.edge()).zip(0..).collect(),
                item_on_tile: mission.items.iter().map(|item| item.at).zip(0..).collect(),
                furniture_on_tile: mission
                    .furniture
                    .iter()
                    .map(|furniture| furniture.at)
                    .zip(0..)
                    .collect(),
                successions: mission.pieces().filter_map(succession).collect(),
                ether: mission.enemies.iter().any(is_ghost).then(|| grids::ether(&mission)),
                rooms,
                has_rough_ground: board.positions().any(|pos| board.is_rough(pos)),
                mission: Arc::new(mission),
            }),
        };
        for furniture in &table.setup.clone().mission.furniture {
            table.set_occupant(furniture.at, Occupant::Furniture);
        }
        table.mark_pieces(Occupant::Piece);
        table.hang_doors();
        table.lay_links();
        table.spread_fog();
        for (pos, _) in table.setup.clone().mission.board.hazards() {
            table.lay_tile(pos);
        }
        table
    }
}

fn starting_piece(placement: &Placement) -> Piece {
    let stats = placement.stats();
    Piece {
        status: if placement.comes_later() { Status::Expected } else { Status::OnBoard },
        at: placement.at,
        health: stats.health.saturating_sub(placement.wounds),
        steps_left: fixed_steps(&stats),
        teleports_left: stats.teleports,
        has_moved: false,
        has_attacked: false,
    }
}

fn is_ghost(placement: &Placement) -> bool {
    placement.stats().behaviour == Behaviour::Ghost
}

fn succession((id, placement): (PieceId, &Placement)) -> Option<[PieceId; 2]> {
    match placement.entrance? {
        Entrance::After(other) => Some([other, id]),
        Entrance::Called => None,
    }
}

pub(crate) fn checked_table(mission: Mission) -> Result<Table, Flaw> {
    match mission.flaws().into_iter().next() {
        Some(flaw) => Err(flaw),
        None => Ok(Table::draft(mission)),
    }
}
