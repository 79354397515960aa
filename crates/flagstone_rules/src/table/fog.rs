//! Which rooms the heroes have seen.

use std::{collections::HashMap, sync::Arc};

use flagstone_path::Pos;

use super::Table;
use crate::mission::board::Tile;

impl Table {
    /// Whether no fog covers `pos`. Under fog, rock shows only beside known floor, and the void
    /// never does, so that its shape gives no room away.
    pub fn is_visible(&self, pos: Pos) -> bool {
        let is_known_floor = |pos| self.room(pos).is_some_and(|room| self.state.revealed[room]);
        self.setup.rooms.is_none()
            || match self.board().tile(pos) {
                Tile::Walkable(_) => is_known_floor(pos),
                Tile::NonWalkable => {
                    (0..9).any(|n| is_known_floor(pos.offset(n % 3 - 1, n / 3 - 1)))
                }
                Tile::None => false,
            }
    }

    /// The tile at `pos` as the heroes know it.
    pub fn visible_tile(&self, pos: Pos) -> Tile {
        if self.is_visible(pos) { self.board().tile(pos) } else { Tile::None }
    }

    /// Whether the heroes can see a door from either side.
    pub fn is_door_visible(&self, door: usize) -> bool {
        let door = self.mission().doors.get(door);
        door.is_some_and(|door| door.between.iter().any(|&pos| self.is_visible(pos)))
    }

    /// The top-left and bottom-right corners of what the heroes know of the board.
    pub fn known_corners(&self) -> [Pos; 2] {
        let last = Pos::new(self.board().width() as i32 - 1, self.board().height() as i32 - 1);
        let whole = [Pos::default(), last];
        let Some(rooms) = &self.setup.rooms else { return whole };
        let known = (0..rooms.count()).filter(|&room| self.state.revealed[room]);
        let tiles = known.flat_map(|room| rooms.tiles(room)).map(|&pos| [pos; 2]);
        let around = |[low, high]: [Pos; 2], [pos, _]: [Pos; 2]| {
            [
                Pos::new(low.x.min(pos.x), low.y.min(pos.y)),
                Pos::new(high.x.max(pos.x), high.y.max(pos.y)),
            ]
        };
        tiles.reduce(around).unwrap_or(whole)
    }

    pub(crate) fn rooms_known(&self) -> usize {
        self.state.revealed.iter().filter(|&&is_revealed| is_revealed).count()
    }

    /// A tile of each hidden room that open doors or links join to a known one.
    pub(crate) fn rooms_in_view(&self) -> Vec<Pos> {
        if self.setup.rooms.is_none() {
            return Vec::new();
        }
        let doors = self.mission().doors.iter().enumerate().filter(|&(door, _)| self.is_open(door));
        let mut ways_out: HashMap<_, Vec<Pos>> = HashMap::new();
        let mut open = Vec::new();
        for [a, b] in
            doors.map(|(_, door)| door.between).chain(self.mission().links.iter().copied())
        {
            for (near, far) in [(a, b), (b, a)] {
                if self.is_visible(near) {
                    open.push(far);
                } else {
                    ways_out.entry(self.room(near)).or_default().push(far);
                }
            }
        }
        let mut known = self.state.revealed.clone();
        let mut found = Vec::new();
        while let Some(pos) = open.pop() {
            if let Some(room) = self.room(pos).filter(|&room| !known[room]) {
                known[room] = true;
                found.push(pos);
                open.extend(ways_out.remove(&Some(room)).unwrap_or_default());
            }
        }
        found
    }

    pub(super) fn spread_fog(&mut self) {
        let setup = self.setup.clone();
        let Some(rooms) = &setup.rooms else { return };
        (0..rooms.count()).for_each(|room| self.set_revealed(room, false));
        for hero in &setup.mission.heroes {
            self.reveal(hero.at);
        }
        for pos in self.rooms_in_view() {
            self.reveal(pos);
        }
    }

    /// None if `pos` is in no room.
    pub(super) fn reveal(&mut self, pos: Pos) -> Option<()> {
        self.room(pos).map(|room| self.set_revealed(room, true))
    }

    fn set_revealed(&mut self, room: usize, is_revealed: bool) {
        self.state.revealed[room] = is_revealed;
        self.board_revision += 1;
        for &pos in self.setup.rooms.iter().flat_map(|rooms| rooms.tiles(room)) {
            let is_open = is_revealed && self.is_clear(pos);
            _ = Arc::make_mut(&mut self.hero_grid).set_open(pos, is_open);
        }
    }

    fn room(&self, pos: Pos) -> Option<usize> {
        self.setup.rooms.as_ref()?.at(self.board(), pos)
    }
}
