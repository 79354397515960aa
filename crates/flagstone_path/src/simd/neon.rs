//! NEON versions of the vector operations.
//!
//! Every `unsafe` block here is sound for two reasons:
//!
//! - The file is compiled only for targets on which every processor has NEON.
//! - Memory is reached only through references. Arrays and vectors are transmuted by value; they
//!   are equal in size, and any bit pattern is valid in both.
#![allow(unsafe_code)]

use std::{arch::aarch64::*, array::from_fn, mem::transmute};

use super::lanes::{Bits, LANES, Lanes, Row, Simd};

/// Sixteen lanes of 16 bits take two registers, and of 32 bits four.
type Pair = [uint16x8_t; 2];
type Quad = [uint32x4_t; 4];

#[derive(Clone, Copy)]
pub(super) struct Neon;

impl Simd for Neon {
    #[inline(always)]
    fn bits(self) -> impl Bits {
        self
    }
}

impl Lanes<u16> for Neon {
    type Vector = Pair;

    #[inline(always)]
    fn load(self, lanes: &[u16; LANES]) -> Pair {
        unsafe { transmute::<[u16; LANES], Pair>(*lanes) }
    }

    #[inline(always)]
    fn store(self, vector: Pair) -> [u16; LANES] {
        unsafe { transmute::<Pair, [u16; LANES]>(vector) }
    }

    #[inline(always)]
    fn splat(self, value: u16) -> Pair {
        [unsafe { vdupq_n_u16(value) }; 2]
    }

    #[inline(always)]
    fn widen(self, row: &Row) -> Pair {
        Lanes::<u16>::load(self, row)
    }

    #[inline(always)]
    fn add(self, a: Pair, b: Pair) -> Pair {
        from_fn(|n| unsafe { vqaddq_u16(a[n], b[n]) })
    }

    #[inline(always)]
    fn saturating_add(self, a: Pair, b: Pair) -> Pair {
        from_fn(|n| unsafe { vqaddq_u16(a[n], b[n]) })
    }

    #[inline(always)]
    fn wrapping_sub(self, a: Pair, b: Pair) -> Pair {
        from_fn(|n| unsafe { vsubq_u16(a[n], b[n]) })
    }

    #[inline(always)]
    fn wrapping_mul(self, a: Pair, b: Pair) -> Pair {
        from_fn(|n| unsafe { vmulq_u16(a[n], b[n]) })
    }

    #[inline(always)]
    fn min(self, a: Pair, b: Pair) -> Pair {
        from_fn(|n| unsafe { vminq_u16(a[n], b[n]) })
    }

    #[inline(always)]
    fn max(self, a: Pair, b: Pair) -> Pair {
        from_fn(|n| unsafe { vmaxq_u16(a[n], b[n]) })
    }

    #[inline(always)]
    fn min_where(self, mask: u16, a: Pair, b: Pair) -> Pair {
        let bits = Lanes::<u16>::load(self, &from_fn(|lane| 1 << lane));
        from_fn(|n| unsafe {
            let open = vtstq_u16(vdupq_n_u16(mask), bits[n]);
            vminq_u16(a[n], vornq_u16(b[n], open))
        })
    }

    #[inline(always)]
    fn differences(self, a: Pair, b: Pair) -> u16 {
        let bits = Lanes::<u16>::load(self, &from_fn(|lane| 1 << lane));
        let differing: Pair = from_fn(|n| unsafe { vbicq_u16(bits[n], vceqq_u16(a[n], b[n])) });
        unsafe { vaddvq_u16(vorrq_u16(differing[0], differing[1])) }
    }

    #[inline(always)]
    fn shift_up(self, vector: Pair) -> Pair {
        from_fn(|n| unsafe { vextq_u16::<7>(vector[(n + 1) % 2], vector[n]) })
    }

    #[inline(always)]
    fn shift_down(self, vector: Pair) -> Pair {
        from_fn(|n| unsafe { vextq_u16::<1>(vector[n], vector[(n + 1) % 2]) })
    }

    #[inline(always)]
    fn least(self, vector: Pair) -> u16 {
        unsafe { vminvq_u16(vminq_u16(vector[0], vector[1])) }
    }

    /// Interleaving the rows of a square of 8×8 three times transposes it.
    #[inline(always)]
    fn transpose(self, from: &[Pair; LANES], to: &mut [Pair; LANES]) {
        for down in 0..2 {
            for across in 0..2 {
                let mut rows: [_; 8] = from_fn(|n| from[down * 8 + n][across]);
                for _ in 0..3 {
                    let before = rows;
                    for n in 0..4 {
                        rows[2 * n] = unsafe { vzip1q_u16(before[n], before[n + 4]) };
                        rows[2 * n + 1] = unsafe { vzip2q_u16(before[n], before[n + 4]) };
                    }
                }
                for (n, row) in rows.into_iter().enumerate() {
                    to[across * 8 + n][down] = row;
                }
            }
        }
    }
}

impl Lanes<u32> for Neon {
    type Vector = Quad;

    #[inline(always)]
    fn load(self, lanes: &[u32; LANES]) -> Quad {
        unsafe { transmute::<[u32; LANES], Quad>(*lanes) }
    }

    #[inline(always)]
    fn store(self, vector: Quad) -> [u32; LANES] {
        unsafe { transmute::<Quad, [u32; LANES]>(vector) }
    }

    #[inline(always)]
    fn splat(self, value: u32) -> Quad {
        [unsafe { vdupq_n_u32(value) }; 4]
    }

    #[inline(always)]
    fn widen(self, row: &Row) -> Quad {
        let [low, high] = Lanes::<u16>::load(self, row);
        unsafe {
            [
                vmovl_u16(vget_low_u16(low)),
                vmovl_high_u16(low),
                vmovl_u16(vget_low_u16(high)),
                vmovl_high_u16(high),
            ]
        }
    }

    #[inline(always)]
    fn add(self, a: Quad, b: Quad) -> Quad {
        from_fn(|n| unsafe { vqaddq_u32(a[n], b[n]) })
    }

    #[inline(always)]
    fn saturating_add(self, a: Quad, b: Quad) -> Quad {
        from_fn(|n| unsafe { vqaddq_u32(a[n], b[n]) })
    }

    #[inline(always)]
    fn wrapping_sub(self, a: Quad, b: Quad) -> Quad {
        from_fn(|n| unsafe { vsubq_u32(a[n], b[n]) })
    }

    #[inline(always)]
    fn wrapping_mul(self, a: Quad, b: Quad) -> Quad {
        from_fn(|n| unsafe { vmulq_u32(a[n], b[n]) })
    }

    #[inline(always)]
    fn min(self, a: Quad, b: Quad) -> Quad {
        from_fn(|n| unsafe { vminq_u32(a[n], b[n]) })
    }

    #[inline(always)]
    fn max(self, a: Quad, b: Quad) -> Quad {
        from_fn(|n| unsafe { vmaxq_u32(a[n], b[n]) })
    }

    #[inline(always)]
    fn min_where(self, mask: u16, a: Quad, b: Quad) -> Quad {
        let bits = Lanes::<u32>::load(self, &from_fn(|lane| 1 << lane));
        from_fn(|n| unsafe {
            let open = vtstq_u32(vdupq_n_u32(mask.into()), bits[n]);
            vminq_u32(a[n], vornq_u32(b[n], open))
        })
    }

    #[inline(always)]
    fn differences(self, a: Quad, b: Quad) -> u16 {
        let bits = Lanes::<u32>::load(self, &from_fn(|lane| 1 << lane));
        let differing: Quad = from_fn(|n| unsafe { vbicq_u32(bits[n], vceqq_u32(a[n], b[n])) });
        let [first, second, third, fourth] = differing;
        unsafe { vaddvq_u32(vorrq_u32(vorrq_u32(first, second), vorrq_u32(third, fourth))) as u16 }
    }

    #[inline(always)]
    fn shift_up(self, vector: Quad) -> Quad {
        from_fn(|n| unsafe { vextq_u32::<3>(vector[(n + 3) % 4], vector[n]) })
    }

    #[inline(always)]
    fn shift_down(self, vector: Quad) -> Quad {
        from_fn(|n| unsafe { vextq_u32::<1>(vector[n], vector[(n + 1) % 4]) })
    }

    #[inline(always)]
    fn least(self, vector: Quad) -> u32 {
        let [first, second, third, fourth] = vector;
        unsafe { vminvq_u32(vminq_u32(vminq_u32(first, second), vminq_u32(third, fourth))) }
    }

    /// Interleaving the rows of a square of 4×4 twice transposes it.
    #[inline(always)]
    fn transpose(self, from: &[Quad; LANES], to: &mut [Quad; LANES]) {
        for down in 0..4 {
            for across in 0..4 {
                let mut rows: [_; 4] = from_fn(|n| from[down * 4 + n][across]);
                for _ in 0..2 {
                    let before = rows;
                    for n in 0..2 {
                        rows[2 * n] = unsafe { vzip1q_u32(before[n], before[n + 2]) };
                        rows[2 * n + 1] = unsafe { vzip2q_u32(before[n], before[n + 2]) };
                    }
                }
                for (n, row) in rows.into_iter().enumerate() {
                    to[across * 4 + n][down] = row;
                }
            }
        }
    }
}

impl Bits for Neon {
    #[inline(always)]
    fn or(self, a: Pair, b: Pair) -> Pair {
        from_fn(|n| unsafe { vorrq_u16(a[n], b[n]) })
    }

    #[inline(always)]
    fn xor(self, a: Pair, b: Pair) -> Pair {
        from_fn(|n| unsafe { veorq_u16(a[n], b[n]) })
    }

    #[inline(always)]
    fn and(self, a: Pair, b: Pair) -> Pair {
        from_fn(|n| unsafe { vandq_u16(a[n], b[n]) })
    }

    #[inline(always)]
    fn equal(self, a: Pair, b: Pair) -> Pair {
        from_fn(|n| unsafe { vceqq_u16(a[n], b[n]) })
    }

    #[inline(always)]
    fn bits_up(self, rows: Pair) -> Pair {
        from_fn(|n| unsafe { vshlq_n_u16::<1>(rows[n]) })
    }

    #[inline(always)]
    fn bits_down(self, rows: Pair) -> Pair {
        from_fn(|n| unsafe { vshrq_n_u16::<1>(rows[n]) })
    }

    #[inline(always)]
    fn rows_up(self, [low, high]: Pair) -> Pair {
        unsafe { [vextq_u16::<7>(vdupq_n_u16(0), low), vextq_u16::<7>(low, high)] }
    }

    #[inline(always)]
    fn rows_down(self, [low, high]: Pair) -> Pair {
        unsafe { [vextq_u16::<1>(low, high), vextq_u16::<1>(high, vdupq_n_u16(0))] }
    }

    #[inline(always)]
    fn is_zero(self, [low, high]: Pair) -> bool {
        unsafe { vmaxvq_u16(vorrq_u16(low, high)) == 0 }
    }
}
