//! Where a straight run has to stop, for jump point search.
//!
//! After D. Harabor and A. Grastien, "Improving Jump Point Search", ICAPS 2014. Their rules speak
//! of blocked tiles. These speak of steps, so they hold for walls on edges, one-way edges and every
//! treatment of corners too.

use crate::values::{
    layout::{Cell, Layout, diagonal_between, opposite},
    pos::Pos,
};

/// The directions that a shortest route may take after entering `cell` by `arrival`, other than
/// the natural ones: those whose tile cannot be reached as well without passing `cell`.
#[inline(always)]
pub(crate) fn forced_turns(exits: &[u8], offsets: &[u32; 8], cell: Cell, arrival: usize) -> u8 {
    let exits_of = |cell: Cell| exits[cell as usize];
    let has = |cell: Cell, direction: usize| exits_of(cell) >> direction & 1 == 1;
    let before = cell.wrapping_sub(offsets[arrival]);
    let mut forced = 0;
    if arrival < 4 {
        for side in [(arrival + 1) % 4, (arrival + 3) % 4] {
            let slant = diagonal_between(arrival, side);
            let can_cut = has(before, slant);
            let can_go_on = has(cell.wrapping_add(offsets[side]), arrival);
            forced |= u8::from(!can_cut) << side | u8::from(!(can_cut & can_go_on)) << slant;
            forced |= u8::from(!has(before, side)) << diagonal_between(opposite(arrival), side);
        }
    } else {
        let (first, second) = (arrival % 4, (arrival + 1) % 4);
        for (along, back) in [(first, opposite(second)), (second, opposite(first))] {
            let can_go = has(before, along);
            let can_go_on = has(before.wrapping_add(offsets[along]), along);
            forced |= u8::from(!can_go) << back;
            forced |= u8::from(!(can_go & can_go_on)) << diagonal_between(along, back);
        }
    }
    forced & exits_of(cell)
}

/// A bit for each tile, line after line, so that a run is scanned 56 tiles at a time.
#[derive(Clone, Debug, Default)]
pub(crate) struct BitLines(Vec<u8>);

impl BitLines {
    /// How many bits of a window are sure to be real.
    pub(crate) const WINDOW: usize = 56;

    pub(crate) fn fit(&mut self, layout: Layout) {
        let bytes = layout.width as usize * layout.height as usize / 8 + 16;
        if self.0.len() < bytes {
            self.0 = vec![0; bytes];
        }
    }

    /// Where `pos` is in the lines that run in `direction`. A step that way adds one.
    #[inline(always)]
    pub(crate) fn index(layout: Layout, pos: Pos, direction: usize) -> usize {
        let (width, height) = (layout.width as usize, layout.height as usize);
        let (x, y) = (pos.x as usize, pos.y as usize);
        let forward = if direction & 1 == 0 { y * width + x } else { x * height + y };
        if direction < 2 { forward } else { width * height - 1 - forward }
    }

    #[inline(always)]
    pub(crate) fn window(&self, index: usize) -> u64 {
        let bytes = self.0[index / 8..].first_chunk().expect("the lines end in padding");
        u64::from_le_bytes(*bytes) >> (index % 8)
    }

    #[inline(always)]
    pub(crate) fn get(&self, index: usize) -> bool {
        self.0[index / 8] >> (index % 8) & 1 == 1
    }

    #[inline(always)]
    pub(crate) fn set(&mut self, index: usize, is_set: bool) {
        let byte = &mut self.0[index / 8];
        *byte = *byte & !(1 << (index % 8)) | u8::from(is_set) << (index % 8);
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Jumps {
    /// For each cell, the arrivals after which a route may do something that is not natural.
    pub(crate) turns: Vec<u8>,
    /// For each straight direction, the tiles where a run may turn or cannot go on.
    pub(crate) stops: [BitLines; 4],
    /// How many cells have any turn.
    pub(crate) points: usize,
}

impl Jumps {
    pub(crate) fn new(layout: Layout) -> Self {
        let mut stops = <[BitLines; 4]>::default();
        for lines in &mut stops {
            lines.fit(layout);
        }
        Self { turns: vec![0; layout.cells()], stops, points: 0 }
    }

    /// Needed whenever the exits of `pos` or of a neighbour have changed.
    pub(crate) fn refresh(&mut self, layout: Layout, exits: &[u8], pos: Pos, is_link_end: bool) {
        let (cell, offsets) = (layout.cell_at(pos.x as u32, pos.y as u32), layout.offsets());
        let mut turns = 0;
        for arrival in 0..8 {
            let can_arrive =
                exits[cell.wrapping_sub(offsets[arrival]) as usize] >> arrival & 1 == 1;
            let can_turn = is_link_end || forced_turns(exits, &offsets, cell, arrival) != 0;
            turns |= u8::from(can_arrive && can_turn) << arrival;
        }
        let before = std::mem::replace(&mut self.turns[cell as usize], turns);
        self.points += usize::from(turns != 0);
        self.points -= usize::from(before != 0);
        let stops = turns | !exits[cell as usize];
        for (direction, lines) in self.stops.iter_mut().enumerate() {
            lines.set(BitLines::index(layout, pos, direction), stops >> direction & 1 == 1);
        }
    }
}
