//! The board that searches run on.

mod steps;

use std::{error::Error, fmt, num::NonZeroU16};

use crate::{
    Pos,
    layout::{Cell, Layout},
    search::{Bitboard, BlockCosts},
};

/// The directions that a mover may step in. A diagonal step never cuts a corner.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Moves {
    /// North, east, south and west.
    #[default]
    Four,
    /// Diagonals too, at the price of a straight step.
    Eight,
    /// Diagonals too, at √2 times the price of a straight step.
    Octile,
}

/// What stands between two tiles that share a side.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Edge {
    /// Nothing.
    #[default]
    Open,
    /// Lets a straight step through but no diagonal one past, like a door that is pushed open.
    Door,
    /// Stops every step.
    Wall,
}

/// Why a grid could not be made or changed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum GridError {
    /// The grid, with its padding, would hold more than 2²⁹ tiles.
    TooLarge,
    /// The tile lies off the grid.
    Outside(Pos),
    /// The tiles do not share a side.
    NotNeighbours(Pos, Pos),
    /// A link must join tiles that do not touch.
    TooNearToLink(Pos, Pos),
    /// Entering a tile must cost at least one step.
    ZeroCost(Pos),
}

impl fmt::Display for GridError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::TooLarge => write!(f, "the grid would hold more than 2^29 tiles"),
            Self::Outside(pos) => write!(f, "{pos} lies off the grid"),
            Self::NotNeighbours(a, b) => write!(f, "{a} and {b} do not share a side"),
            Self::TooNearToLink(a, b) => write!(f, "{a} and {b} touch, so cannot be linked"),
            Self::ZeroCost(pos) => write!(f, "entering {pos} must cost at least one step"),
        }
    }
}

impl Error for GridError {}

#[derive(Clone, Copy, Debug, Default)]
struct Tile {
    is_open: bool,
    east: Edge,
    south: Edge,
}

/// A rectangle of open and blocked tiles, with walls on edges, entry costs and links.
///
/// A change updates only the tiles around it, so a door opens as fast on any size of grid.
#[derive(Clone)]
pub struct Grid {
    layout: Layout,
    moves: Moves,
    tiles: Vec<Tile>,
    costs: Vec<NonZeroU16>,
    /// Both directions of every link, sorted.
    links: Vec<(Cell, Cell)>,
    // Everything below is derived, and kept current by `refresh`.
    offsets: [u32; 8],
    exits: Vec<u8>,
    census: steps::Census,
    block_costs: Option<BlockCosts>,
    bitboard: Option<Box<Bitboard>>,
}

impl Grid {
    /// A grid whose tiles are all open.
    ///
    /// ```
    /// # use flagstone_path::*;
    /// let grid = Grid::new(4, 3, Moves::Four)?;
    /// assert_eq!((grid.width(), grid.height(), grid.moves()), (4, 3, Moves::Four));
    /// # Ok::<(), GridError>(())
    /// ```
    pub fn new(width: u32, height: u32, moves: Moves) -> Result<Self, GridError> {
        Self::from_fn(width, height, moves, |_| true)
    }

    /// A grid whose tiles are open where `is_open` says so.
    ///
    /// ```
    /// # use flagstone_path::*;
    /// let rows = [b".#", b".."];
    /// let grid = Grid::from_fn(2, 2, Moves::Four, |p| rows[p.y as usize][p.x as usize] == b'.')?;
    /// assert!(grid.is_open(Pos::new(0, 0)) && !grid.is_open(Pos::new(1, 0)));
    /// # Ok::<(), GridError>(())
    /// ```
    pub fn from_fn(
        width: u32,
        height: u32,
        moves: Moves,
        mut is_open: impl FnMut(Pos) -> bool,
    ) -> Result<Self, GridError> {
        let layout = Layout::new(width, height).ok_or(GridError::TooLarge)?;
        let mut grid = Self {
            layout,
            moves,
            tiles: vec![Tile::default(); layout.cells()],
            costs: vec![NonZeroU16::MIN; layout.cells()],
            links: Vec::new(),
            offsets: layout.offsets(),
            exits: vec![0; layout.cells()],
            census: steps::Census::default(),
            block_costs: (moves == Moves::Four).then(|| BlockCosts::new(layout)).flatten(),
            bitboard: (moves == Moves::Four).then(|| Bitboard::new(layout)).flatten(),
        };
        let positions =
            (0..height as i32).flat_map(|y| (0..width as i32).map(move |x| Pos::new(x, y)));
        for pos in positions.clone().filter(|&pos| is_open(pos)) {
            grid.tiles[layout.cell_at(pos.x as u32, pos.y as u32) as usize].is_open = true;
            grid.census.open_tiles += 1;
        }
        positions.for_each(|pos| grid.refresh(pos));
        Ok(grid)
    }

    /// The number of columns.
    pub fn width(&self) -> u32 {
        self.layout.width
    }

    /// The number of rows.
    pub fn height(&self) -> u32 {
        self.layout.height
    }

    /// The directions that movers step in.
    pub fn moves(&self) -> Moves {
        self.moves
    }

    /// Whether `pos` is on the grid and not blocked.
    pub fn is_open(&self, pos: Pos) -> bool {
        self.open_cell(pos).is_some()
    }

    /// Opens or blocks a tile. Its cost and its edges are kept.
    ///
    /// ```
    /// # use flagstone_path::*;
    /// let mut grid = Grid::new(2, 1, Moves::Four)?;
    /// grid.set_open(Pos::new(1, 0), false)?;
    /// assert_eq!(grid.neighbours(Pos::new(0, 0)).count(), 0);
    /// # Ok::<(), GridError>(())
    /// ```
    pub fn set_open(&mut self, pos: Pos, is_open: bool) -> Result<(), GridError> {
        let cell = self.cell(pos)?;
        let was_open = std::mem::replace(&mut self.tiles[cell].is_open, is_open);
        self.census.open_tiles += usize::from(is_open);
        self.census.open_tiles -= usize::from(was_open);
        self.refresh_around(pos);
        Ok(())
    }

    /// Sets how many steps it takes to enter a tile; one unless set.
    ///
    /// ```
    /// # use flagstone_path::*;
    /// let mut grid = Grid::new(2, 1, Moves::Four)?;
    /// grid.set_cost(Pos::new(1, 0), 3)?;
    /// assert_eq!(grid.step_cost(Pos::new(0, 0), Pos::new(1, 0)), Some(Cost::steps(3)));
    /// assert_eq!(grid.step_cost(Pos::new(1, 0), Pos::new(0, 0)), Some(Cost::steps(1)));
    /// # Ok::<(), GridError>(())
    /// ```
    pub fn set_cost(&mut self, pos: Pos, steps: u16) -> Result<(), GridError> {
        let cell = self.cell(pos)?;
        let steps = NonZeroU16::new(steps).ok_or(GridError::ZeroCost(pos))?;
        let before = std::mem::replace(&mut self.costs[cell], steps);
        self.census.replace_cost(before.get(), steps.get());
        self.refresh_around(pos);
        Ok(())
    }

    /// Puts a wall, a door or nothing between two tiles that share a side.
    ///
    /// ```
    /// # use flagstone_path::*;
    /// let mut grid = Grid::new(2, 1, Moves::Four)?;
    /// grid.set_edge(Pos::new(0, 0), Pos::new(1, 0), Edge::Wall)?;
    /// assert_eq!(grid.step_cost(Pos::new(0, 0), Pos::new(1, 0)), None);
    /// # Ok::<(), GridError>(())
    /// ```
    pub fn set_edge(&mut self, a: Pos, b: Pos, edge: Edge) -> Result<(), GridError> {
        let first = self.cell(a)?.min(self.cell(b)?);
        if a.manhattan(b) != 1 {
            return Err(GridError::NotNeighbours(a, b));
        }
        let tile = &mut self.tiles[first];
        *(if a.y == b.y { &mut tile.east } else { &mut tile.south }) = edge;
        if self.moves == Moves::Four {
            self.refresh(a);
            self.refresh(b);
        } else {
            self.refresh_around(a);
        }
        Ok(())
    }

    /// Joins or parts two distant tiles. Crossing a link, either way, is one straight step.
    ///
    /// ```
    /// # use flagstone_path::*;
    /// let mut grid = Grid::new(9, 1, Moves::Four)?;
    /// grid.set_linked(Pos::new(0, 0), Pos::new(8, 0), true)?;
    /// assert_eq!(grid.step_cost(Pos::new(8, 0), Pos::new(0, 0)), Some(Cost::steps(1)));
    /// # Ok::<(), GridError>(())
    /// ```
    pub fn set_linked(&mut self, a: Pos, b: Pos, is_linked: bool) -> Result<(), GridError> {
        let (one, other) = (self.cell(a)? as Cell, self.cell(b)? as Cell);
        if a.chebyshev(b) < 2 {
            return Err(GridError::TooNearToLink(a, b));
        }
        for link in [(one, other), (other, one)] {
            match self.links.binary_search(&link) {
                Err(place) if is_linked => self.links.insert(place, link),
                Ok(place) if !is_linked => drop(self.links.remove(place)),
                _ => {}
            }
        }
        Ok(())
    }

    fn cell(&self, pos: Pos) -> Result<usize, GridError> {
        self.layout.cell(pos).map(|cell| cell as usize).ok_or(GridError::Outside(pos))
    }
}

impl fmt::Debug for Grid {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Grid({}x{}, {:?})", self.width(), self.height(), self.moves)
    }
}
