//! Sixteen 16-bit numbers worked on at once.

use std::array::from_fn;

use crate::layout::BLOCK;

pub(super) type Row = [u16; BLOCK];

/// A set of vector instructions. Holding a value of the type proves that the processor has them.
pub(super) trait Simd: Copy {
    type Lanes: Copy;

    fn load(self, row: &Row) -> Self::Lanes;
    fn store(self, lanes: Self::Lanes) -> Row;
    /// Extends the sign, so that -1 becomes `u16::MAX`.
    fn widen(self, bytes: &[i8; BLOCK]) -> Self::Lanes;
    fn saturating_add(self, a: Self::Lanes, b: Self::Lanes) -> Self::Lanes;
    fn min(self, a: Self::Lanes, b: Self::Lanes) -> Self::Lanes;
    fn or(self, a: Self::Lanes, b: Self::Lanes) -> Self::Lanes;
    fn xor(self, a: Self::Lanes, b: Self::Lanes) -> Self::Lanes;
    fn and(self, a: Self::Lanes, b: Self::Lanes) -> Self::Lanes;
    /// Shifts each lane by one bit.
    fn bits_up(self, lanes: Self::Lanes) -> Self::Lanes;
    fn bits_down(self, lanes: Self::Lanes) -> Self::Lanes;
    /// Moves each lane to the next, and brings in a zero.
    fn lanes_up(self, lanes: Self::Lanes) -> Self::Lanes;
    fn lanes_down(self, lanes: Self::Lanes) -> Self::Lanes;
    /// All ones in the lanes that are equal.
    fn equal(self, a: Self::Lanes, b: Self::Lanes) -> Self::Lanes;
    fn is_zero(self, lanes: Self::Lanes) -> bool;
    fn least(self, lanes: Self::Lanes) -> u16;
    fn transpose(self, from: &[Self::Lanes; BLOCK], to: &mut [Self::Lanes; BLOCK]);
}

/// Work to be compiled once for each instruction set.
pub(super) trait Kernel {
    type Output;

    /// Must be `#[inline(always)]`, with all that it calls, to be compiled for the caller's set.
    fn run<S: Simd>(self, simd: S) -> Self::Output;
}

/// Runs `kernel` with the best instructions that this processor has.
pub(super) fn dispatch<K: Kernel>(kernel: K) -> K::Output {
    #[cfg(target_arch = "x86_64")]
    if let Some(avx2) = super::avx2::Avx2::detect() {
        return avx2.run(kernel);
    }
    kernel.run(Portable)
}

/// Plain arrays, which the compiler maps onto whatever the target has.
#[derive(Clone, Copy)]
pub(super) struct Portable;

impl Simd for Portable {
    type Lanes = Row;

    #[inline(always)]
    fn load(self, row: &Row) -> Row {
        *row
    }

    #[inline(always)]
    fn store(self, lanes: Row) -> Row {
        lanes
    }

    #[inline(always)]
    fn widen(self, bytes: &[i8; BLOCK]) -> Row {
        from_fn(|lane| bytes[lane] as u16)
    }

    #[inline(always)]
    fn saturating_add(self, a: Row, b: Row) -> Row {
        from_fn(|lane| a[lane].saturating_add(b[lane]))
    }

    #[inline(always)]
    fn min(self, a: Row, b: Row) -> Row {
        from_fn(|lane| a[lane].min(b[lane]))
    }

    #[inline(always)]
    fn or(self, a: Row, b: Row) -> Row {
        from_fn(|lane| a[lane] | b[lane])
    }

    #[inline(always)]
    fn xor(self, a: Row, b: Row) -> Row {
        from_fn(|lane| a[lane] ^ b[lane])
    }

    #[inline(always)]
    fn and(self, a: Row, b: Row) -> Row {
        from_fn(|lane| a[lane] & b[lane])
    }

    #[inline(always)]
    fn bits_up(self, lanes: Row) -> Row {
        from_fn(|lane| lanes[lane] << 1)
    }

    #[inline(always)]
    fn bits_down(self, lanes: Row) -> Row {
        from_fn(|lane| lanes[lane] >> 1)
    }

    #[inline(always)]
    fn lanes_up(self, lanes: Row) -> Row {
        from_fn(|lane| if lane > 0 { lanes[lane - 1] } else { 0 })
    }

    #[inline(always)]
    fn lanes_down(self, lanes: Row) -> Row {
        from_fn(|lane| lanes.get(lane + 1).copied().unwrap_or(0))
    }

    #[inline(always)]
    fn equal(self, a: Row, b: Row) -> Row {
        from_fn(|lane| if a[lane] == b[lane] { u16::MAX } else { 0 })
    }

    #[inline(always)]
    fn is_zero(self, lanes: Row) -> bool {
        lanes == [0; BLOCK]
    }

    #[inline(always)]
    fn least(self, lanes: Row) -> u16 {
        lanes.into_iter().fold(u16::MAX, u16::min)
    }

    #[inline(always)]
    fn transpose(self, from: &[Row; BLOCK], to: &mut [Row; BLOCK]) {
        *to = from_fn(|column| from_fn(|row| from[row][column]));
    }
}
