//! Two crowds that go opposite ways through a gap.

use std::collections::BTreeMap;

use flagstone_path::*;
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg32;

use crate::{ALL_MOVES, model::Model, tiles};

const WIDTH: i32 = 41;

/// How many are left after 400 turns, of two crowds that leave the board at its far ends.
fn stragglers(moves: Moves, gap: u32, thickness: u32, may_swap: bool, rng: &mut Pcg32) -> usize {
    let is_open =
        |pos: Pos| pos.x.abs_diff(WIDTH / 2) * 2 >= thickness || pos.y.abs_diff(7) * 2 < gap;
    let grid = Grid::from_fn(WIDTH as u32, 15, moves, is_open).unwrap();
    let maps = [WIDTH - 1, 0].map(|x| {
        let mut map = DistanceMap::new();
        map.fill_toward(&grid, (0..15).map(|y| Pos::new(x, y)), Query::new());
        map
    });
    let is_at_the_start = |pos: &Pos| (10..18).contains(&pos.x.abs_diff(WIDTH / 2));
    let starts = tiles(&grid).into_iter().filter(is_at_the_start).filter(|_| rng.random_bool(0.4));
    let mut sides: BTreeMap<_, _> =
        starts.map(|pos| (pos, usize::from(pos.x > WIDTH / 2))).collect();
    let mut crowd = Crowd::new();
    for _ in 0..400 {
        let mut waiting: Vec<_> = sides.keys().copied().collect();
        waiting.sort_by_key(|pos| std::cmp::Reverse(maps[sides[pos]].get(*pos)));
        while let Some(at) = waiting.pop() {
            let (side, obstacle) = (sides[&at], |pos| sides.get(&pos).map(|_| Obstacle::NoStop));
            let walk =
                crowd.step(&grid, Mover::new(at, 1), |pos| maps[side].get(pos), obstacle, rng);
            let mut next = walk.map(|route| route.tiles()[1]);
            if next.is_none() && may_swap {
                let occupant = |pos| sides.get(&pos).map(|&side| &maps[side]);
                next = crowd.swap(&grid, at, &maps[side], occupant, rng);
            }
            let Some(next) = next else { continue };
            sides.remove(&at);
            if let Some(other) = sides.insert(next, side) {
                sides.insert(at, other);
                waiting.retain(|&pos| pos != next);
            }
        }
        sides.retain(|&pos, &mut side| maps[side].get(pos) != Some(Cost::ZERO));
    }
    sides.len()
}

#[test]
fn crowds_that_may_swap_all_get_through_where_others_jam() {
    for gap in [1, 3, 5] {
        let rng = &mut Pcg32::seed_from_u64(gap.into());
        assert!(stragglers(Moves::Four, gap, 1, false, rng) > 0, "a gap of {gap}");
        for seed in 0..24 {
            let (moves, thickness) = (ALL_MOVES[seed % 3], [1, 7][seed % 2]);
            assert_eq!(
                stragglers(moves, gap, thickness, true, rng),
                0,
                "a gap of {gap}, seed {seed}"
            );
        }
    }
}

#[test]
fn a_swap_is_a_legal_step_for_both_and_downhill_for_the_one_who_asks() {
    let (mut ours, mut theirs, mut swaps) = (DistanceMap::new(), DistanceMap::new(), 0);
    for seed in 0..1500 {
        let rng = &mut Pcg32::seed_from_u64(seed);
        let model = Model::random(rng, [12, 9]);
        let (grid, at) = (&model.grid, model.tile(rng));
        ours.fill_toward(grid, [model.tile(rng)], Query::new());
        theirs.fill_toward(grid, [model.tile(rng)], Query::new());
        assert_eq!(Crowd::new().swap(grid, at, &ours, |_| Some(&ours), rng), None, "seed {seed}");

        let height = |map: &DistanceMap, pos| map.get(pos).map_or(f64::MAX, Cost::as_f64);
        let is_wanted = |&next: &Pos| {
            model.step(at, next).and(model.step(next, at)).is_some()
                && height(&ours, next) < height(&ours, at)
        };
        let is_fair = |&next: &Pos| height(&theirs, at) <= height(&theirs, next);
        let swap = Crowd::new().swap(grid, at, &ours, |_| Some(&theirs), rng);
        assert!(swap.iter().all(is_wanted), "seed {seed}");
        let could_be_fair = model.around(at).filter(is_wanted).any(|next| is_fair(&next));
        assert_eq!(swap.iter().any(is_fair), could_be_fair, "seed {seed}");
        swaps += usize::from(swap.is_some());
    }
    assert!(swaps > 200, "{swaps}");
}
