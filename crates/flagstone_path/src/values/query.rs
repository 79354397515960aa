use super::{cost::Cost, pos::Pos, tile_set::TileSet};

/// Tiles in either form that a user may give them, or in both.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Tiles<'a> {
    pub(crate) list: &'a [Pos],
    pub(crate) set: Option<&'a TileSet>,
}

impl Tiles<'_> {
    pub(crate) fn count(self) -> usize {
        self.list.len() + self.set.map_or(0, TileSet::len)
    }
}

/// What holds for one search only: the pieces in the way, and how far to look.
///
/// A search never minds an obstacle on the tile that it starts from.
#[derive(Clone, Copy, Debug, Default)]
#[must_use]
pub struct Query<'a> {
    pub(crate) blocked: Tiles<'a>,
    pub(crate) no_stop: Tiles<'a>,
    pub(crate) range: Option<Cost>,
}

impl<'a> Query<'a> {
    /// No obstacles and no limit.
    pub fn new() -> Self {
        Self::default()
    }

    /// Tiles that can be neither passed nor stopped on. A diagonal step may still brush past them.
    ///
    /// ```
    /// # use flagstone_path::*;
    /// let grid = Grid::new(3, 1, Moves::Four)?;
    /// let foes = [Pos::new(1, 0)];
    /// let query = Query::new().blocked(&foes);
    /// assert!(Pathfinder::new().route(&grid, Pos::new(0, 0), Pos::new(2, 0), query).is_none());
    /// # Ok::<(), GridError>(())
    /// ```
    pub fn blocked(self, tiles: &'a [Pos]) -> Self {
        Self { blocked: Tiles { list: tiles, ..self.blocked }, ..self }
    }

    /// Like [`blocked`](Self::blocked), and as well as it, for tiles that are many and are kept.
    /// [`TileSet`] has an example.
    pub fn blocked_set(self, tiles: &'a TileSet) -> Self {
        Self { blocked: Tiles { set: Some(tiles), ..self.blocked }, ..self }
    }

    /// Tiles that can be passed but not stopped on. They change no distance.
    ///
    /// ```
    /// # use flagstone_path::*;
    /// let grid = Grid::new(3, 1, Moves::Four)?;
    /// let friends = [Pos::new(1, 0)];
    /// let query = Query::new().no_stop(&friends);
    /// let mut finder = Pathfinder::new();
    /// assert!(finder.route(&grid, Pos::new(0, 0), Pos::new(2, 0), query).is_some());
    /// assert!(finder.route(&grid, Pos::new(0, 0), Pos::new(1, 0), query).is_none());
    /// # Ok::<(), GridError>(())
    /// ```
    pub fn no_stop(self, tiles: &'a [Pos]) -> Self {
        Self { no_stop: Tiles { list: tiles, ..self.no_stop }, ..self }
    }

    /// Like [`no_stop`](Self::no_stop), and as well as it, for tiles that are many and are kept.
    pub fn no_stop_set(self, tiles: &'a TileSet) -> Self {
        Self { no_stop: Tiles { set: Some(tiles), ..self.no_stop }, ..self }
    }

    /// Looks no farther than `range`, so the search costs by the area within it.
    ///
    /// ```
    /// # use flagstone_path::*;
    /// let grid = Grid::new(9, 1, Moves::Four)?;
    /// let query = Query::new().within(Cost::steps(7));
    /// assert!(Pathfinder::new().route(&grid, Pos::new(0, 0), Pos::new(8, 0), query).is_none());
    /// # Ok::<(), GridError>(())
    /// ```
    pub fn within(self, range: Cost) -> Self {
        Self { range: Some(range), ..self }
    }
}
