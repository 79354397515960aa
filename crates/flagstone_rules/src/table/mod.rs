//! The state of play: a mission, and what events have done to it.

pub(crate) mod die;
pub(crate) mod event;
mod fog;
pub(crate) mod grids;
mod moods;
pub(crate) mod occupants;
pub(crate) mod piece;
pub(crate) mod record;
mod record_verbs;
pub(crate) mod setup;
mod terrain;

use std::{collections::HashMap, sync::Arc};

use flagstone_path::{Grid, Pos};
use serde::{Deserialize, Serialize};

use self::{
    event::Outcome,
    moods::Mood,
    occupants::{Occupant, Occupants},
    piece::{Piece, Status},
    terrain::Terrain,
};
use crate::mission::{
    ability::Upgrade,
    board::{Board, Regions},
    contents::{Mission, Placement},
    kind::{Kind, Stats, Steps},
    side::{PieceId, Side},
    things::{Item, Lock, Loot, edge},
};

/// What a save holds of a table. The rest follows from the events.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct State {
    pub(crate) round: u32,
    pub(crate) turn: Side,
    pub(crate) outcome: Option<Outcome>,
    pub(crate) heroes: Vec<Piece>,
    pub(crate) enemies: Vec<Piece>,
    pub(crate) doors_open: Vec<bool>,
    /// How often each item was taken or pulled.
    pub(crate) item_uses: Vec<u32>,
    pub(crate) keys: Vec<String>,
    /// By room, in reading order of their first tiles. Empty without fog.
    pub(crate) revealed: Vec<bool>,
}

/// What optional goals are judged by.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Feats {
    pub(crate) wounds_taken: u32,
    pub(crate) slain: u32,
    /// Of those, the ones that no attack finished.
    pub(crate) trapped: u32,
}

/// All that an undo puts back.
#[derive(Clone, Debug)]
pub(crate) struct Checkpoint {
    state: State,
    terrain: Arc<Terrain>,
    moods: Vec<Mood>,
    ready_in_round: Vec<u32>,
    feats: Feats,
}

/// What is worked out once from a mission.
#[derive(Debug)]
pub(super) struct Setup {
    mission: Arc<Mission>,
    door_on_edge: HashMap<[Pos; 2], usize>,
    item_on_tile: HashMap<Pos, usize>,
    furniture_on_tile: HashMap<Pos, usize>,
    /// The enemies that rise when another falls, each after that other.
    successions: Vec<[PieceId; 2]>,
    /// Only with a ghost.
    ether: Option<Grid>,
    /// Only with fog.
    rooms: Option<Regions>,
    has_rough_ground: bool,
}

/// A mission in play. It changes only by [recording](Table::record) events, so a view or a replay
/// can keep a copy that lags behind the game.
#[derive(Clone, Debug)]
pub struct Table {
    setup: Arc<Setup>,
    state: State,
    occupants: Occupants,
    terrain: Arc<Terrain>,
    moods: Vec<Mood>,
    /// For each hero's ability.
    ready_in_round: Vec<u32>,
    feats: Feats,
    hero_grid: Arc<Grid>,
    enemy_grid: Arc<Grid>,
    /// None while it is the same as the enemies' grid.
    bare_grid: Option<Arc<Grid>>,
    board_revision: u64,
}

impl Table {
    pub(crate) fn has(&self, upgrade: Upgrade) -> bool {
        self.mission().upgrades.contains(&upgrade)
    }

    /// The mission being played.
    pub fn mission(&self) -> &Mission {
        &self.setup.mission
    }

    /// The mission, to share with another thread.
    pub fn shared_mission(&self) -> Arc<Mission> {
        self.setup.mission.clone()
    }

    /// Its ground.
    pub fn board(&self) -> &Board {
        &self.setup.mission.board
    }

    /// The round, counted from one.
    pub fn round(&self) -> u32 {
        self.state.round
    }

    /// Whose turn it is.
    pub fn turn(&self) -> Side {
        self.state.turn
    }

    /// How the game ended, if it has.
    pub fn outcome(&self) -> Option<Outcome> {
        self.state.outcome
    }

    /// The piece `id`, while it is on the board.
    pub fn piece(&self, id: PieceId) -> Option<&Piece> {
        self.roster(id.side()).get(id.index()).filter(|piece| piece.status == Status::OnBoard)
    }

    /// One side's pieces on the board, hidden ones too, in the mission's order.
    pub fn pieces(&self, side: Side) -> impl Iterator<Item = (PieceId, &Piece)> {
        let all = self.roster(side).iter().enumerate();
        all.filter(|(_, piece)| piece.status == Status::OnBoard)
            .map(move |(index, piece)| (PieceId::new(side, index), piece))
    }

    /// Where each of one side's defeated pieces fell.
    pub fn fallen(&self, side: Side) -> impl Iterator<Item = Pos> {
        self.roster(side).iter().filter(|piece| piece.status == Status::Defeated).map(Piece::at)
    }

    /// One side's pieces that no fog covers. The others are asleep.
    pub fn visible_pieces(&self, side: Side) -> impl Iterator<Item = (PieceId, &Piece)> {
        self.pieces(side).filter(|(_, piece)| self.is_visible(piece.at))
    }

    /// Whether `id` has fallen.
    pub fn is_defeated(&self, id: PieceId) -> bool {
        self.roster(id.side()).get(id.index()).is_some_and(|piece| piece.status == Status::Defeated)
    }

    /// The kind of a piece of this mission.
    pub fn kind(&self, id: PieceId) -> &Kind {
        &self.placement(id).kind
    }

    /// The statistics of a piece of this mission.
    pub fn stats(&self, id: PieceId) -> Stats {
        self.placement(id).stats()
    }

    /// What stands on `pos`, fog or no fog.
    pub fn occupant(&self, pos: Pos) -> Occupant {
        self.board().index(pos).map_or(Occupant::Free, |index| self.occupants.get(index))
    }

    /// The piece on `pos`, unless fog covers it.
    pub fn visible_piece_at(&self, pos: Pos) -> Option<PieceId> {
        match self.occupant(pos) {
            Occupant::Piece(id) if self.is_visible(pos) => Some(id),
            _ => None,
        }
    }

    /// The items still on the floor that no fog covers, with their places in the mission's list.
    pub fn visible_items(&self) -> impl Iterator<Item = (usize, &Item)> {
        let items = self.mission().items.iter().enumerate();
        items.filter(|&(index, item)| self.is_lying(index) && self.is_visible(item.at))
    }

    /// The item still lying on `pos`, unless fog covers it.
    pub fn visible_item_at(&self, pos: Pos) -> Option<(usize, &Item)> {
        let index = *self.setup.item_on_tile.get(&pos)?;
        (self.is_lying(index) && self.is_visible(pos))
            .then(|| (index, &self.mission().items[index]))
    }

    /// How often an item was taken or pulled.
    pub fn uses(&self, item: usize) -> u32 {
        self.state.item_uses.get(item).copied().unwrap_or(0)
    }

    /// The names of the keys that the party holds.
    pub fn keys(&self) -> &[String] {
        &self.state.keys
    }

    /// The door on the edge between two tiles.
    pub fn door_between(&self, a: Pos, b: Pos) -> Option<usize> {
        self.setup.door_on_edge.get(&edge(a, b)).copied()
    }

    /// Whether a door stands open.
    pub fn is_open(&self, door: usize) -> bool {
        self.state.doors_open.get(door) == Some(&true)
    }

    /// Where one side can walk, pieces aside. The heroes' grid holds nothing that fog covers.
    pub fn grid(&self, side: Side) -> &Grid {
        match side {
            Side::Heroes => &self.hero_grid,
            Side::Enemies => &self.enemy_grid,
        }
    }

    /// A number that changes whenever a door, the fog, a hazard, a barricade or a noise does.
    pub fn board_revision(&self) -> u64 {
        self.board_revision
    }

    pub(crate) fn hero_tiles(&self) -> impl Iterator<Item = Pos> + '_ {
        self.pieces(Side::Heroes).map(|(_, hero)| hero.at)
    }

    pub(crate) fn has_rough_ground(&self) -> bool {
        self.setup.has_rough_ground
    }

    pub(crate) fn ether(&self) -> &Grid {
        self.setup.ether.as_ref().unwrap_or(&self.enemy_grid)
    }

    pub(crate) fn successions(&self) -> &[[PieceId; 2]] {
        &self.setup.successions
    }

    pub(crate) fn feats(&self) -> Feats {
        self.feats
    }

    pub(crate) fn ready_in_round(&self, hero: PieceId) -> u32 {
        self.ready_in_round[hero.index()]
    }

    /// Whether a piece that starts on `start` may end a move on `pos`.
    pub(crate) fn can_stop(&self, start: Pos, pos: Pos) -> bool {
        pos == start || self.occupant(pos) == Occupant::Free
    }

    /// Whether a hero who walks into a closed door opens it.
    pub(crate) fn heroes_can_open(&self, door: usize) -> bool {
        match &self.mission().doors[door].lock {
            None => true,
            Some(Lock::Key(name)) => self.state.keys.contains(name),
            Some(Lock::Lever(_)) => false,
        }
    }

    pub(crate) fn roster(&self, side: Side) -> &[Piece] {
        match side {
            Side::Heroes => &self.state.heroes,
            Side::Enemies => &self.state.enemies,
        }
    }

    pub(crate) fn placement(&self, id: PieceId) -> &Placement {
        &self.mission().placements(id.side())[id.index()]
    }

    pub(crate) fn state(&self) -> &State {
        &self.state
    }

    pub(crate) fn checkpoint(&self) -> Checkpoint {
        Checkpoint {
            state: self.state.clone(),
            terrain: self.terrain.clone(),
            moods: self.moods.clone(),
            ready_in_round: self.ready_in_round.clone(),
            feats: self.feats,
        }
    }

    /// Goes back to an earlier moment with the same rooms revealed.
    pub(crate) fn restore(&mut self, earlier: Checkpoint) {
        self.mark_pieces(|_| Occupant::Free);
        self.restore_terrain(earlier.terrain);
        self.state = earlier.state;
        self.moods = earlier.moods;
        self.ready_in_round = earlier.ready_in_round;
        self.feats = earlier.feats;
        self.mark_pieces(Occupant::Piece);
        self.hang_doors();
    }

    fn is_lying(&self, item: usize) -> bool {
        self.uses(item) == 0 || self.mission().items[item].kind.loot().is_none()
    }

    fn gain(&mut self, loot: &Loot) {
        if let Loot::Key(name) = loot
            && !self.state.keys.contains(name)
        {
            self.state.keys.push(name.clone());
            self.hang_doors();
        }
    }

    fn mark_pieces(&mut self, occupant: impl Fn(PieceId) -> Occupant) {
        let pieces = self.pieces(Side::Heroes).chain(self.pieces(Side::Enemies));
        for (id, pos) in pieces.map(|(id, piece)| (id, piece.at)).collect::<Vec<_>>() {
            self.set_occupant(pos, occupant(id));
        }
    }

    fn set_occupant(&mut self, pos: Pos, occupant: Occupant) {
        if let Some(index) = self.board().index(pos) {
            self.occupants.set(index, occupant);
        }
    }
}

/// A piece that rolls for its steps has none until it does.
pub(super) fn fixed_steps(stats: &Stats) -> u32 {
    match stats.steps {
        Steps::Fixed(steps) => steps,
        Steps::Dice { .. } => 0,
    }
}
