//! The least way to the goal from each tile on a block's border.

use std::array::from_fn;

use crate::{
    search::{guide::Guide, scale::Scale},
    simd::lanes::{Lane, Lanes},
    tables::blocks::STRIDE,
    values::pos::Pos,
};

/// For the northern, southern, western and eastern lines of the block at `corner`.
#[inline(always)]
pub(super) fn along_borders<T: Lane, S: Lanes<T>>(
    simd: S,
    guide: &Guide,
    scale: Scale,
    corner: Pos,
) -> [S::Vector; 4] {
    let in_units = |steps: u32| T::saturating_from(u64::from(steps) * u64::from(scale.straight));
    let mut lines = [simd.splat(in_units(guide.ceiling)); 4];
    let beacons = &guide.beacons;
    // Of many beacons, only those that might be the best for some tile are worth a closer look.
    let mut worth_a_look = u32::MAX;
    if beacons.xs.len() > 3 {
        let best = guide.bounds_for_square(corner, STRIDE as i32).fold(u32::MAX, u32::min);
        worth_a_look = best + STRIDE as u32 * 2;
        lines = [simd.splat(in_units(worth_a_look)); 4];
    }
    for (index, bound) in guide.bounds_for_square(corner, STRIDE as i32).enumerate() {
        if bound <= worth_a_look {
            let beacon = Pos::new(beacons.xs[index] - corner.x, beacons.ys[index] - corner.y);
            let ways = toward(simd, guide, scale, beacon);
            let rest = simd.splat(in_units(beacons.rests[index]));
            for side in 0..4 {
                lines[side] = simd.min(lines[side], simd.saturating_add(ways[side], rest));
            }
        }
    }
    lines
}

/// `beacon` is measured from the block's corner.
#[inline(always)]
fn toward<T: Lane, S: Lanes<T>>(
    simd: S,
    guide: &Guide,
    scale: Scale,
    beacon: Pos,
) -> [S::Vector; 4] {
    // A beacon too far off for the lanes is brought nearer, which keeps the bound a lower one.
    let reach = (T::MAX.into() / (scale.straight + scale.diagonal) - 32).min(1 << 30) as i32;
    let (x, y) = (beacon.x.clamp(-reach, reach), beacon.y.clamp(-reach, reach));
    let straight = simd.splat(T::wrapping_from(scale.straight));
    let slant = simd.splat(T::wrapping_from(scale.units(guide.metric.slant) as u32));
    let along = [
        simd.load(&from_fn(|lane| T::wrapping_from(x.abs_diff(lane as i32)))),
        simd.load(&from_fn(|lane| T::wrapping_from(y.abs_diff(lane as i32)))),
    ];
    let far = STRIDE as i32;
    let across = [y.abs_diff(0), y.abs_diff(far), x.abs_diff(0), x.abs_diff(far)];
    let mut ways = [straight; 4];
    for side in 0..4 {
        let (along, across) = (along[side / 2], simd.splat(T::wrapping_from(across[side])));
        let longer = simd.wrapping_mul(simd.max(along, across), straight);
        ways[side] = simd.add(longer, simd.wrapping_mul(simd.min(along, across), slant));
    }
    ways
}
