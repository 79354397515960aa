//! The tiles and edges of lines, rectangles and fills.

use bevy::prelude::*;
use flagstone_rules::{Board, Pos};

/// A click this near to an edge, in tiles, means the edge rather than the tile.
const NEAR: f32 = 0.2;

/// A rectangle of tiles, with both its corners.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(in crate::editor) struct Area {
    pub(in crate::editor) first: Pos,
    pub(in crate::editor) last: Pos,
}

impl Area {
    /// The part of the board between two tiles, which may lie off it.
    pub(in crate::editor) fn between(a: Pos, b: Pos, board: &Board) -> Self {
        let far = (IVec2::new(board.width() as i32, board.height() as i32) - 1).max(IVec2::ZERO);
        let [a, b] = [a, b].map(|pos| IVec2::from(pos).clamp(IVec2::ZERO, far));
        Self { first: a.min(b).into(), last: a.max(b).into() }
    }

    pub(in crate::editor) fn whole(board: &Board) -> Self {
        Self::between(Pos::default(), Pos::new(i32::MAX, i32::MAX), board)
    }

    pub(in crate::editor) fn size(self) -> IVec2 {
        IVec2::from(self.last) - IVec2::from(self.first) + 1
    }

    pub(in crate::editor) fn contains(self, pos: Pos) -> bool {
        (self.first.x..=self.last.x).contains(&pos.x)
            && (self.first.y..=self.last.y).contains(&pos.y)
    }

    pub(in crate::editor) fn shifted(self, by: IVec2) -> Self {
        Self { first: self.first.offset(by.x, by.y), last: self.last.offset(by.x, by.y) }
    }

    pub(in crate::editor) fn tiles(self) -> impl Iterator<Item = Pos> {
        (self.first.y..=self.last.y)
            .flat_map(move |y| (self.first.x..=self.last.x).map(move |x| Pos::new(x, y)))
    }

    /// The edges round it, each as the tile inside and the tile outside.
    pub(in crate::editor) fn rim(self) -> impl Iterator<Item = [Pos; 2]> {
        let Self { first, last } = self;
        let across = (first.x..=last.x)
            .flat_map(move |x| [(Pos::new(x, first.y), 0, -1), (Pos::new(x, last.y), 0, 1)]);
        let down = (first.y..=last.y)
            .flat_map(move |y| [(Pos::new(first.x, y), -1, 0), (Pos::new(last.x, y), 1, 0)]);
        across.chain(down).map(|(inside, dx, dy)| [inside, inside.offset(dx, dy)])
    }
}

/// The edge that `point` is close to, if any.
pub(in crate::editor) fn edge_under(point: Vec2) -> Option<[Pos; 2]> {
    let (edge, distance) = nearest_edge(point);
    (distance < NEAR).then_some(edge)
}

/// The edges in line with `edge`, from it to beside `to`.
pub(in crate::editor) fn edges_along([a, b]: [Pos; 2], to: Pos) -> impl Iterator<Item = [Pos; 2]> {
    let end = if a.x == b.x { Pos::new(to.x, a.y) } else { Pos::new(a.x, to.y) };
    tiles_between(a, end).map(move |pos| [pos, pos.offset(b.x - a.x, b.y - a.y)])
}

/// The patch of like tiles round `start`, as far as walls.
pub(in crate::editor) fn flood(board: &Board, start: Pos) -> Vec<Pos> {
    let ground = |pos| (board.tile(pos), board.hazard(pos), board.is_rough(pos));
    let mut is_seen = vec![false; board.positions().count()];
    let (mut patch, mut waiting) = (Vec::new(), vec![start]);
    while let Some(pos) = waiting.pop() {
        if board.index(pos).is_some_and(|index| !std::mem::replace(&mut is_seen[index], true)) {
            patch.push(pos);
            let is_joined =
                |&next: &Pos| ground(next) == ground(start) && !board.has_wall(pos, next);
            waiting.extend(pos.sides().into_iter().filter(is_joined));
        }
    }
    patch
}

/// The edge of the tile under `point` that is nearest to it, and how far off that is in tiles.
pub(in crate::editor) fn nearest_edge(point: Vec2) -> ([Pos; 2], f32) {
    let (tile, offset) = (Pos::from(point.round().as_ivec2().to_array()), point - point.round());
    let (dx, dy) = if offset.x.abs() > offset.y.abs() {
        (offset.x.signum() as i32, 0)
    } else {
        (0, offset.y.signum() as i32)
    };
    let other = tile.offset(dx, dy);
    ([tile.min(other), tile.max(other)], 0.5 - offset.abs().max_element())
}

/// Every tile from `from` to `to`, each sharing a side with the last, so a fast drag leaves no gap.
pub(in crate::editor) fn tiles_between(from: Pos, to: Pos) -> impl Iterator<Item = Pos> {
    let span = IVec2::new(to.x - from.x, to.y - from.y);
    std::iter::successors(Some(from), move |&pos| {
        let done = IVec2::new(pos.x - from.x, pos.y - from.y).abs().as_i64vec2() * 2 + 1;
        let goes_across = done.x * i64::from(span.y.abs()) < done.y * i64::from(span.x.abs());
        (pos != to).then(|| {
            if goes_across {
                pos.offset(span.x.signum(), 0)
            } else {
                pos.offset(0, span.y.signum())
            }
        })
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_drag_is_an_unbroken_line() {
        let from = Pos::new(2, -1);
        for to in (0..121).map(|n| from.offset(n % 11 - 5, n / 11 - 5)) {
            let line: Vec<_> = tiles_between(from, to).take(99).collect();
            assert_eq!((line.len() as u32, line.last()), (from.manhattan(to) + 1, Some(&to)));
            assert!(line.windows(2).all(|step| step[0].manhattan(step[1]) == 1));
        }
    }
}
