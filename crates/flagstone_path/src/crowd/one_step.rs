//! The look-ahead of a mover with a single step, worked out on one word: a bit for each tile of
//! the 8×8 window round it.

use std::hint::select_unpredictable;

use rand::{Rng, RngExt};

use super::{Mover, Obstacle};
use crate::{Grid, Moves, Pos, layout::Cell};

/// The longest look-ahead that fits the window.
const RADIUS: u32 = 3;

/// Tiles of the window: a byte is a column, and a bit of it a row.
type Tiles = u64;

const MIDDLE: Tiles = 1 << (RADIUS * 8 + RADIUS);

pub(super) fn suits(grid: &Grid, mover: Mover) -> bool {
    let is_plain = grid.moves() == Moves::Four && grid.is_uniform() && !grid.has_links();
    is_plain && grid.is_two_way() && mover.steps == 1 && mover.lookahead <= RADIUS
}

/// The tile that the mover steps to, by the same rules as the general look-ahead.
#[inline]
pub(super) fn step<H: Ord>(
    grid: &Grid,
    start: Cell,
    mover: Mover,
    height: impl Fn(Pos) -> Option<H>,
    obstacle: impl Fn(Pos) -> Option<Obstacle>,
    rng: &mut (impl Rng + ?Sized),
) -> Option<Pos> {
    let window = Window::around(grid, start);
    let pos = |tile: Tiles| {
        let (bit, radius) = (tile.trailing_zeros() as i32, RADIUS as i32);
        Pos::new(mover.at.x + bit / 8 - radius, mover.at.y + bit % 8 - radius)
    };
    // One step never gets past a friend, so every obstacle blocks.
    let [a, b, c] = window.waves(!0, mover.lookahead);
    let free = each(a | b | c)
        .fold(0, |free, tile| free | select_unpredictable(obstacle(pos(tile)).is_none(), tile, 0));
    let waves = window.waves(free, mover.lookahead);

    let examined = each(MIDDLE | waves[0] | waves[1] | waves[2]);
    let mut heights = examined.filter_map(|tile| Some((height(pos(tile))?, tile)));
    let (mut least, mut lowest) = heights.next()?;
    for (height, tile) in heights {
        // No predictor can guess which way the map slopes.
        lowest |= select_unpredictable(height == least, tile, 0);
        (least, lowest) = select_unpredictable(height < least, (height, tile), (least, lowest));
    }
    if lowest & MIDDLE != 0 {
        return None;
    }

    let depth = waves.iter().position(|wave| wave & lowest != 0)?;
    let goal = any_of(waves[depth] & lowest, rng);
    Some(pos(match depth {
        0 => goal,
        1 => any_of(window.beside(goal) & waves[0], rng),
        _ => {
            // Each pair of a first and a second step is one route. Draw one until it is a real one.
            let seconds = window.beside(goal) & waves[1];
            let firsts = window.beside(seconds) & waves[0];
            std::iter::repeat_with(|| (any_of(firsts, rng), any_of(seconds, rng)))
                .find_map(|(first, second)| (window.beside(first) & second != 0).then_some(first))?
        }
    }))
}

/// The tiles that can be left eastward, southward, westward and northward.
struct Window([Tiles; 4]);

impl Window {
    #[inline]
    fn around(grid: &Grid, middle: Cell) -> Self {
        const EACH_NIBBLE: u64 = 0x1111_1111_1111_1111;
        let stride = grid.layout().stride as usize;
        let corner = (middle as usize).wrapping_sub(RADIUS as usize * (stride + 1));
        let row = |n: usize| {
            let exits = grid.exits().get(corner.wrapping_add(n * stride)..);
            exits.and_then(<[u8]>::first_chunk).map_or(0, |&bytes| u64::from_le_bytes(bytes))
        };
        // A tile's exits take four bits, so two rows share a word.
        let pairs = [row(0) | row(4) << 4, row(1) | row(5) << 4, row(2) | row(6) << 4, row(3)];
        Self(
            [0, 1, 2, 3].map(|side| {
                (0..4).fold(0, |tiles, n| tiles | (pairs[n] >> side & EACH_NIBBLE) << n)
            }),
        )
    }

    #[inline]
    fn beside(&self, tiles: Tiles) -> Tiles {
        let [east, south, west, north] = self.0.map(|exits| exits & tiles);
        east << 8 | south << 1 | west >> 8 | north >> 1
    }

    /// The `free` tiles that lie one, two and three steps away, as far as `lookahead` goes.
    #[inline]
    fn waves(&self, free: Tiles, lookahead: u32) -> [Tiles; RADIUS as usize] {
        let (mut front, mut unseen) = (MIDDLE, free);
        std::array::from_fn(|depth| {
            unseen &= !front;
            front = if depth < lookahead as usize { self.beside(front) & unseen } else { 0 };
            front
        })
    }
}

#[inline]
fn each(mut tiles: Tiles) -> impl Iterator<Item = Tiles> {
    std::iter::from_fn(move || {
        let first = tiles & tiles.wrapping_neg();
        tiles ^= first;
        (first != 0).then_some(first)
    })
}

/// `tiles` must not be empty.
#[inline]
fn any_of(tiles: Tiles, rng: &mut (impl Rng + ?Sized)) -> Tiles {
    each(tiles).nth(rng.random_range(0..tiles.count_ones()) as usize).unwrap_or(tiles)
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeMap;

    use rand::SeedableRng;
    use rand_pcg::Pcg32;

    use super::*;
    use crate::{Crowd, Edge};

    #[test]
    fn it_takes_each_step_as_often_as_the_general_look_ahead() {
        const DRAWS: i32 = 2000;
        let (mut crowd, mut open_choices) = (Crowd::new(), 0);
        for seed in 0..600 {
            let rng = &mut Pcg32::seed_from_u64(seed);
            let tile = |rng: &mut Pcg32| Pos::new(rng.random_range(0..7), rng.random_range(0..7));
            let mut grid = Grid::from_fn(7, 7, Moves::Four, |_| rng.random_bool(0.92)).unwrap();
            for pos in [(); 4].map(|()| tile(rng)) {
                let _off_grid = grid.set_edge(pos, pos.sides()[rng.random_range(0..4)], Edge::Wall);
            }
            let (hero, friends) = (tile(rng), [(); 4].map(|()| tile(rng)));
            let height = |pos: Pos| (pos != friends[0].offset(1, 0)).then(|| pos.manhattan(hero));
            let obstacle = |pos| friends.contains(&pos).then_some(Obstacle::NoStop);
            let mover = Mover::new(tile(rng), 1).lookahead([1, 2, 3, 3][seed as usize % 4]);
            let Some(start) = grid.open_cell(mover.at) else { continue };
            assert!(suits(&grid, mover));

            let mut surplus = BTreeMap::new();
            for _ in 0..DRAWS {
                let general = crowd.look_ahead(&grid, start, mover, height, obstacle, rng);
                *surplus.entry(general.map(|route| route.tiles()[1])).or_insert(0i32) += 1;
                *surplus.entry(step(&grid, start, mover, height, obstacle, rng)).or_insert(0) -= 1;
            }
            // Five standard deviations; drawing one route in three as one in two would be ten.
            assert!(surplus.values().all(|n| n.abs() < 160), "seed {seed}: {surplus:?}");
            open_choices += usize::from(surplus.len() > 1);
        }
        assert!(open_choices > 100, "only {open_choices} boards left anything to chance");
    }
}
