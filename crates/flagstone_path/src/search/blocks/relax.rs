//! Settling the distances inside one block.

use crate::{
    grid::steps::Flow,
    search::scale::Scale,
    simd::lanes::{LANES, Lane, Lanes, Row},
    tables::blocks::{Axis, BlockCosts, Gates, STRIDE},
};

/// Whose cost a step pays, as a constant that the sweeps are compiled for.
const FLAT: u8 = 0;
const FARTHER: u8 = 1;
const NEARER: u8 = 2;

/// A block's steps as one search sees them.
#[derive(Clone, Copy)]
pub(super) struct Terrain<'a> {
    /// One slant or three, in the direction that the search spreads.
    pub(super) gates: &'a [Gates],
    pub(super) costs: Option<&'a BlockCosts>,
    pub(super) flow: Flow,
    pub(super) scale: Scale,
}

/// A block's distances both ways round.
pub(super) struct Square<V> {
    pub(super) rows: [V; LANES],
    pub(super) columns: [V; LANES],
}

impl Terrain<'_> {
    /// Sweeps until nothing changes, and returns the rounds taken. Both ways round must match before,
    /// and do after.
    #[inline(always)]
    pub(super) fn settle<T: Lane, S: Lanes<T>>(
        self,
        simd: S,
        square: &mut Square<S::Vector>,
    ) -> usize {
        const ANY: &BlockCosts = &BlockCosts::PLAIN;
        let (gates, scale) = (self.gates, self.scale);
        match (gates.len() == 3, self.costs, self.flow) {
            (false, None, _) => settle::<T, S, 1, FLAT>(simd, square, gates, ANY, scale),
            (true, None, _) => settle::<T, S, 3, FLAT>(simd, square, gates, ANY, scale),
            (false, Some(costs), Flow::FromSources) => {
                settle::<T, S, 1, FARTHER>(simd, square, gates, costs, scale)
            }
            (true, Some(costs), Flow::FromSources) => {
                settle::<T, S, 3, FARTHER>(simd, square, gates, costs, scale)
            }
            (false, Some(costs), Flow::ToSources) => {
                settle::<T, S, 1, NEARER>(simd, square, gates, costs, scale)
            }
            (true, Some(costs), Flow::ToSources) => {
                settle::<T, S, 3, NEARER>(simd, square, gates, costs, scale)
            }
        }
    }
}

/// A sweep leaves the straight steps of its axis settled, and takes in every diagonal. So once the
/// sweep of the other axis has changed nothing, all is settled.
#[inline(always)]
fn settle<T: Lane, S: Lanes<T>, const SLANTS: usize, const PAYS: u8>(
    simd: S,
    square: &mut Square<S::Vector>,
    gates: &[Gates],
    costs: &BlockCosts,
    scale: Scale,
) -> usize {
    let gates = &gates[..SLANTS];
    let lengths = [
        simd.splat(T::wrapping_from(scale.straight)),
        simd.splat(T::wrapping_from(scale.diagonal)),
    ];
    let (mut lines, mut crosswise) = (&mut square.columns, &mut square.rows);
    let mut axis = Axis::Columns;
    for sweeps in 0.. {
        let sweep = Sweep::<T, S, PAYS> {
            simd,
            gates,
            axis: axis as usize,
            costs: &costs.lines[axis as usize],
            lengths,
        };
        let mut swept = *lines;
        sweep.run::<SLANTS>(&mut swept);
        let mut fall = simd.splat(T::default());
        for n in 0..LANES {
            fall = simd.max(fall, simd.wrapping_sub(lines[n], swept[n]));
        }
        if simd.differences(fall, simd.splat(T::default())) != 0 {
            if SLANTS > 1 {
                sweep.run::<1>(&mut swept);
            }
            *lines = swept;
            simd.transpose(&swept, crosswise);
        } else if sweeps > 0 {
            return sweeps;
        }
        std::mem::swap(&mut lines, &mut crosswise);
        axis = if axis == Axis::Rows { Axis::Columns } else { Axis::Rows };
    }
    unreachable!("every sweep but the last lowers a distance")
}

struct Sweep<'a, T: Lane, S: Lanes<T>, const PAYS: u8> {
    simd: S,
    gates: &'a [Gates],
    axis: usize,
    costs: &'a [Row; LANES],
    /// Straight and diagonal.
    lengths: [S::Vector; 2],
}

impl<T: Lane, S: Lanes<T>, const PAYS: u8> Sweep<'_, T, S, PAYS> {
    /// Carries distances forward and backward at once: two chains, which the processor overlaps.
    #[inline(always)]
    fn run<const SLANTS: usize>(&self, lines: &mut [S::Vector; LANES]) {
        let (mut forward, mut backward) = (lines[0], lines[STRIDE]);
        for n in 0..STRIDE {
            forward = self.step::<SLANTS>(forward, lines[n + 1], n, n + 1);
            lines[n + 1] = forward;
            let back = STRIDE - n;
            backward = self.step::<SLANTS>(backward, lines[back - 1], back, back - 1);
            lines[back - 1] = backward;
        }
    }

    /// A dear step from a tile that has not been reached could wrap round.
    #[inline(always)]
    fn pay(&self, distance: S::Vector, price: S::Vector) -> S::Vector {
        match PAYS {
            FLAT => self.simd.add(distance, price),
            _ => self.simd.saturating_add(price, distance),
        }
    }

    /// What line `to` comes down to from `known`, given that line `from` holds `start`.
    #[inline(always)]
    fn step<const SLANTS: usize>(
        &self,
        start: S::Vector,
        known: S::Vector,
        from: usize,
        to: usize,
    ) -> S::Vector {
        let simd = self.simd;
        let gate =
            |slant: usize| self.gates[slant][self.axis][usize::from(to < from)][from.min(to)];
        let [mut straight, mut diagonal] = self.lengths;
        if PAYS != FLAT {
            let costs = simd.widen(&self.costs[if PAYS == NEARER { from } else { to }]);
            // In 16 bits, and with costs, a step is always one unit.
            let is_unit = size_of::<T>() == 2;
            straight = if is_unit { costs } else { simd.wrapping_mul(costs, straight) };
            diagonal = if is_unit { costs } else { simd.wrapping_mul(costs, diagonal) };
        }
        let mut lowest = simd.min_where(gate(0), known, self.pay(start, straight));
        if SLANTS > 1 {
            let (up, down) = if PAYS == FARTHER {
                (
                    self.pay(simd.shift_up(start), diagonal),
                    self.pay(simd.shift_down(start), diagonal),
                )
            } else {
                let paid = self.pay(start, diagonal);
                (simd.shift_up(paid), simd.shift_down(paid))
            };
            lowest = simd.min_where(gate(2), simd.min_where(gate(1), lowest, up), down);
        }
        lowest
    }
}
