//! The stretches of a board that hang together.

use flagstone_rules::{Board, Pos};

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Patch {
    pub(super) tiles: usize,
    pub(super) touches_border: bool,
}

pub(super) struct Patches {
    pub(super) all: Vec<Patch>,
    /// For each tile, one more than its patch's index, or zero.
    labels: Vec<u32>,
    size: [i32; 2],
}

impl Patches {
    /// Walls part them, and so do doors in walls.
    pub(super) fn of(board: &Board, belongs: impl Fn(Pos) -> bool) -> Self {
        let size = [board.width() as i32, board.height() as i32];
        let (mut all, mut labels) = (Vec::new(), vec![0; size[0] as usize * size[1] as usize]);
        let mut waiting = Vec::new();
        for (index, start) in board.positions().enumerate() {
            if labels[index] != 0 || !belongs(start) {
                continue;
            }
            let (mut patch, label) = (Patch::default(), all.len() as u32 + 1);
            labels[index] = label;
            waiting.push(start);
            while let Some(pos) = waiting.pop() {
                patch.tiles += 1;
                for next in pos.sides() {
                    match board.index(next) {
                        None => patch.touches_border = true,
                        Some(index)
                            if labels[index] == 0
                                && belongs(next)
                                && !board.has_wall(pos, next) =>
                        {
                            labels[index] = label;
                            waiting.push(next);
                        }
                        Some(_) => {}
                    }
                }
            }
            all.push(patch);
        }
        Self { all, labels, size }
    }

    pub(super) fn of_floor(board: &Board) -> Self {
        Self::of(board, |pos| board.is_floor(pos))
    }

    /// The index of the patch that holds `pos`.
    pub(super) fn at(&self, pos: Pos) -> Option<usize> {
        let is_inside = (0..self.size[0]).contains(&pos.x) && (0..self.size[1]).contains(&pos.y);
        let label = is_inside.then(|| self.labels[(pos.y * self.size[0] + pos.x) as usize])?;
        (label as usize).checked_sub(1)
    }

    pub(super) fn largest(&self) -> usize {
        self.all.iter().map(|patch| patch.tiles).max().unwrap_or(0)
    }

    pub(super) fn tiles(&self) -> usize {
        self.all.iter().map(|patch| patch.tiles).sum()
    }
}
