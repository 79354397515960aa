use super::{cost::Cost, pos::Pos};

/// What holds for one search only: the pieces in the way, and how far to look.
///
/// A search never minds an obstacle on the tile that it starts from.
#[derive(Clone, Copy, Debug, Default)]
#[must_use]
pub struct Query<'a> {
    pub(crate) blocked: &'a [Pos],
    pub(crate) no_stop: &'a [Pos],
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
        Self { blocked: tiles, ..self }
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
        Self { no_stop: tiles, ..self }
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
