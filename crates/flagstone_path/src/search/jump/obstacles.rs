//! A query's obstacles, as extra stops for the runs.

use crate::{
    tables::jumps::BitLines,
    values::{layout::Layout, pos::Pos},
};

#[derive(Clone, Debug, Default)]
pub(super) struct Obstacles {
    tiles: Vec<Pos>,
    pub(super) blocked: BitLines,
    /// For each direction, the tiles that an obstacle is on or beside.
    pub(super) stops: [BitLines; 4],
}

impl Obstacles {
    /// `tiles` must be on the grid.
    pub(super) fn add(&mut self, layout: Layout, tiles: impl Iterator<Item = Pos>) {
        for lines in self.stops.iter_mut().chain([&mut self.blocked]) {
            lines.fit(layout);
        }
        for pos in tiles {
            self.tiles.push(pos);
            self.mark(layout, pos, true);
        }
    }

    pub(super) fn clear(&mut self, layout: Layout) {
        while let Some(pos) = self.tiles.pop() {
            self.mark(layout, pos, false);
        }
    }

    #[inline(always)]
    fn mark(&mut self, layout: Layout, pos: Pos, is_set: bool) {
        let (width, height) = (layout.width as usize, layout.height as usize);
        let last = width * height - 1;
        self.blocked.set(BitLines::index(layout, pos, 0), is_set);
        for (way, line) in [(0, width), (1, height)] {
            let own = BitLines::index(layout, pos, way);
            // Off the grid, a tile's neighbour is taken as the first tile or the last. An extra
            // stop does no harm.
            for index in [own.saturating_sub(line), own, (own + line).min(last)] {
                self.stops[way].set(index, is_set);
                self.stops[way + 2].set(last - index, is_set);
            }
        }
    }
}
