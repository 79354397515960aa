//! The look-ahead of a mover with a single step, worked out on one word: a bit for each tile of
//! the 8×8 window round it.

use std::hint::select_unpredictable;

use rand::{Rng, RngExt};

use super::mover::{Mover, Obstacle};
use crate::{
    grid::data::Grid,
    values::{kinds::Moves, layout::Cell, pos::Pos},
};

/// The longest look-ahead that fits the window.
const RADIUS: u32 = 3;

/// Tiles of the window: a byte is a column, and a bit of it a row.
type Tiles = u64;

const MIDDLE: Tiles = 1 << (RADIUS * 8 + RADIUS);

pub(super) fn suits(grid: &Grid, mover: Mover) -> bool {
    let is_plain = grid.moves() == Moves::Four && grid.is_uniform() && !grid.has_links();
    is_plain
        && !grid.body().is_large()
        && grid.is_two_way()
        && mover.steps == 1
        && mover.lookahead <= RADIUS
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
    let (within_reach, mut free) = (a | b | c, 0);
    // Unrolled, each tile's offset is a constant, and away from walls no branch is ever missed.
    macro_rules! look_at {
        ($($bit:literal)*) => {$(
            if within_reach >> $bit & 1 == 1 {
                free |= Tiles::from(obstacle(pos(1 << $bit)).is_none()) << $bit;
            }
        )*};
    }
    look_at!(3 10 11 12 17 18 19 20 21 24 25 26 28 29 30 33 34 35 36 37 42 43 44 51);
    let waves = window.waves(free, mover.lookahead);

    let (mut least, mut lowest) = (height(mover.at), MIDDLE);
    for tile in each(waves[0] | waves[1] | waves[2]) {
        let Some(height) = height(pos(tile)) else { continue };
        let Some(known) = least else {
            (least, lowest) = (Some(height), tile);
            continue;
        };
        // No predictor can guess which way the map slopes.
        lowest |= select_unpredictable(height == known, tile, 0);
        lowest = select_unpredictable(height < known, tile, lowest);
        least = Some(known.min(height));
    }
    if lowest & MIDDLE != 0 {
        return None;
    }

    let [firsts, seconds, thirds] = waves;
    let nearest = select_unpredictable(lowest & seconds != 0, seconds, thirds);
    let goal = any_of(lowest & select_unpredictable(lowest & firsts != 0, firsts, nearest), rng);

    // Each route is a ticket for its first step. A goal three steps off is beside at most two tiles
    // that are two off, so a first step has at most two tickets.
    let middles = (goal | window.beside(goal & thirds)) & seconds;
    let one = middles & middles.wrapping_neg();
    let [by_one, by_other] = [one, middles ^ one].map(|middle| window.beside(middle) & firsts);
    let tickets = [goal & firsts | by_one, by_other];
    // First steps lie in the middle of the window, so the second tickets fit beyond them.
    let drawn = any_of(tickets[0] | tickets[1] << 24, rng);
    Some(pos(select_unpredictable(drawn & firsts != 0, drawn, drawn >> 24)))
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
        let exits =
            |side: u32| (0..4).fold(0, |tiles, n| tiles | (pairs[n] >> side & EACH_NIBBLE) << n);
        Self([exits(0), exits(1), exits(2), exits(3)])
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
    let mut skips = rng.random_range(0..tiles.count_ones());
    let mut rest = tiles;
    // There are seldom more than four, and a loop of no fixed length would be mispredicted.
    for _ in 0..3 {
        rest = select_unpredictable(skips > 0, rest & rest.wrapping_sub(1), rest);
        skips = skips.saturating_sub(1);
    }
    each(rest).nth(skips as usize).unwrap_or(rest)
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
