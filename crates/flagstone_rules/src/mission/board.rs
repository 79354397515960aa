//! The ground: tiles, rooms, walls, rough patches and hazards.

use std::collections::{BTreeMap, BTreeSet};

use flagstone_path::Pos;
use flagstone_text::{Phrase, ToPhrase, phrase};

use super::hazard::Hazard;

/// A room's symbol: `.` or an ASCII letter. Touching floor tiles with the same one form a room.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Room(u8);

impl Default for Room {
    fn default() -> Self {
        Self::PLAIN
    }
}

impl Room {
    /// The room written `.`.
    pub const PLAIN: Self = Self(b'.');

    /// The room written as `symbol`, if that is a floor symbol.
    pub fn new(symbol: char) -> Option<Self> {
        (symbol == '.' || symbol.is_ascii_alphabetic()).then_some(Self(symbol as u8))
    }

    /// Every room symbol: `.`, the small letters, the capitals.
    pub fn all() -> impl Iterator<Item = Self> + Clone {
        std::iter::once(b'.').chain(b'a'..=b'z').chain(b'A'..=b'Z').map(Self)
    }

    /// How it is written.
    pub fn symbol(self) -> char {
        char::from(self.0)
    }
}

/// What a square of the board is.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Tile {
    /// Not part of the board.
    #[default]
    None,
    /// Solid rock.
    NonWalkable,
    /// Floor.
    Walkable(Room),
}

impl Tile {
    /// The room that a floor tile belongs to.
    pub fn room(self) -> Option<Room> {
        match self {
            Self::Walkable(room) => Some(room),
            _ => None,
        }
    }
}

/// A board was asked to be larger than [`Board::MAX_SIDE`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the board is {width}×{height} tiles, over the limit of {0}×{0}", Board::MAX_SIDE)]
pub struct BoardTooLarge {
    width: u64,
    height: u64,
}

impl ToPhrase for BoardTooLarge {
    fn to_phrase(&self) -> Phrase {
        phrase!(
            "board-is-tiles-over-limit",
            width = self.width,
            height = self.height,
            limit = Board::MAX_SIDE
        )
    }
}

/// A rectangle of tiles. Everything outside it reads as [`Tile::None`].
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Board {
    width: u32,
    height: u32,
    tiles: Vec<Tile>,
    rough: Vec<bool>,
    hazards: BTreeMap<Pos, Hazard>,
    /// Edges inside rooms, the lesser tile first.
    walls: BTreeSet<[Pos; 2]>,
}

impl Board {
    /// The most columns, and the most rows.
    pub const MAX_SIDE: u32 = 4096;

    /// A board of one kind of tile. The size is checked before anything is allocated.
    pub fn filled(width: u64, height: u64, tile: Tile) -> Result<Self, BoardTooLarge> {
        if width.max(height) > u64::from(Self::MAX_SIDE) {
            return Err(BoardTooLarge { width, height });
        }
        let area = (width * height) as usize;
        let (width, height) = (width as u32, height as u32);
        Ok(Self {
            width,
            height,
            tiles: vec![tile; area],
            rough: vec![false; area],
            ..Self::default()
        })
    }

    /// The number of columns.
    pub fn width(&self) -> u32 {
        self.width
    }

    /// The number of rows.
    pub fn height(&self) -> u32 {
        self.height
    }

    /// Every position, row by row.
    pub fn positions(&self) -> impl Iterator<Item = Pos> + use<> {
        let width = self.width as i32;
        (0..self.height as i32).flat_map(move |y| (0..width).map(move |x| Pos::new(x, y)))
    }

    /// The place of `pos` in [`positions`](Self::positions), if it is inside the rectangle.
    pub fn index(&self, pos: Pos) -> Option<usize> {
        let (x, y) = (pos.x as u32, pos.y as u32);
        (x < self.width && y < self.height).then(|| (y * self.width + x) as usize)
    }

    pub(crate) fn area(&self) -> usize {
        self.tiles.len()
    }

    /// The tile at `pos`.
    pub fn tile(&self, pos: Pos) -> Tile {
        self.index(pos).map_or(Tile::None, |index| self.tiles[index])
    }

    /// Whether `pos` can be walked on.
    pub fn is_floor(&self, pos: Pos) -> bool {
        self.tile(pos).room().is_some()
    }

    /// Whether entering `pos` costs two steps.
    pub fn is_rough(&self, pos: Pos) -> bool {
        self.index(pos).is_some_and(|index| self.rough[index])
    }

    /// Whether two neighbours are floor of different rooms, so that a wall or a door parts them.
    pub fn is_room_border(&self, a: Pos, b: Pos) -> bool {
        self.tile(a).room().zip(self.tile(b).room()).is_some_and(|(a, b)| a != b)
    }

    /// Changes a tile inside the rectangle. Only floor keeps its rubble, hazard and walls.
    pub fn set_tile(&mut self, pos: Pos, tile: Tile) {
        if let Some(index) = self.index(pos) {
            self.tiles[index] = tile;
            if tile.room().is_none() {
                self.rough[index] = false;
                self.hazards.remove(&pos);
                pos.sides().into_iter().for_each(|side| self.set_wall(pos, side, false));
            }
        }
    }

    /// Makes a floor tile rough or smooth.
    pub fn set_rough(&mut self, pos: Pos, is_rough: bool) {
        if let Some(index) = self.index(pos) {
            self.rough[index] = is_rough && self.is_floor(pos);
        }
    }

    /// The hazard that a tile starts with.
    pub fn hazard(&self, pos: Pos) -> Option<Hazard> {
        self.hazards.get(&pos).copied()
    }

    /// Every tile that starts with a hazard.
    pub fn hazards(&self) -> impl Iterator<Item = (Pos, Hazard)> + '_ {
        self.hazards.iter().map(|(&pos, &hazard)| (pos, hazard))
    }

    /// Puts a hazard on a floor tile, or takes it off.
    pub fn set_hazard(&mut self, pos: Pos, hazard: Option<Hazard>) {
        match hazard {
            Some(hazard) if self.is_floor(pos) => self.hazards.insert(pos, hazard),
            _ => self.hazards.remove(&pos),
        };
    }

    /// Whether a wall parts two floor tiles, if no door is hung there: one between rooms, or one
    /// that was built.
    pub fn has_wall(&self, a: Pos, b: Pos) -> bool {
        self.is_room_border(a, b) || self.walls.contains(&[a.min(b), a.max(b)])
    }

    /// The walls that were built.
    pub fn walls(&self) -> impl Iterator<Item = [Pos; 2]> + '_ {
        self.walls.iter().copied()
    }

    /// Builds a wall between two floor tiles that share a side, or takes it down.
    pub fn set_wall(&mut self, a: Pos, b: Pos, is_built: bool) {
        let edge = [a.min(b), a.max(b)];
        if is_built && a.manhattan(b) == 1 && self.is_floor(a) && self.is_floor(b) {
            self.walls.insert(edge);
        } else {
            self.walls.remove(&edge);
        }
    }

    /// Numbers the patches of floor that `joins` holds together, from zero in reading order.
    pub(crate) fn regions(&self, joins: impl Fn(Pos, Pos) -> bool) -> Regions {
        let mut regions =
            Regions { of_tile: vec![None; self.area()], tiles: vec![], starts: vec![] };
        for (index, seed) in self.positions().enumerate() {
            if !self.is_floor(seed) || regions.of_tile[index].is_some() {
                continue;
            }
            let region = Some(regions.starts.len() as u32);
            let mut done = regions.tiles.len();
            regions.starts.push(done);
            regions.of_tile[index] = region;
            regions.tiles.push(seed);
            while let Some(&pos) = regions.tiles.get(done) {
                done += 1;
                for next in pos.sides().into_iter().filter(|&next| self.is_floor(next)) {
                    if let Some(index) = self.index(next)
                        && regions.of_tile[index].is_none()
                        && joins(pos, next)
                    {
                        regions.of_tile[index] = region;
                        regions.tiles.push(next);
                    }
                }
            }
        }
        regions
    }
}

#[derive(Debug)]
pub(crate) struct Regions {
    of_tile: Vec<Option<u32>>,
    /// Region by region.
    tiles: Vec<Pos>,
    starts: Vec<usize>,
}

impl Regions {
    pub(crate) fn count(&self) -> usize {
        self.starts.len()
    }

    pub(crate) fn at(&self, board: &Board, pos: Pos) -> Option<usize> {
        self.of_tile[board.index(pos)?].map(|region| region as usize)
    }

    pub(crate) fn tiles(&self, region: usize) -> &[Pos] {
        let end = self.starts.get(region + 1).copied().unwrap_or(self.tiles.len());
        &self.tiles[self.starts[region]..end]
    }
}
