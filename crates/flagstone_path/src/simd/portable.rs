//! Plain arrays, which the compiler maps onto whatever the target has.
//!
//! Every operation is one loop over all the lanes with no branch in it, which is what it needs.

use std::array::from_fn;

use super::lanes::{Bits, LANES, Lane, Lanes, Row, Simd};

#[derive(Clone, Copy)]
pub(super) struct Portable;

impl Simd for Portable {
    #[inline(always)]
    fn bits(self) -> impl Bits {
        self
    }
}

#[inline(always)]
fn lanewise<T: Copy>(
    mut a: [T; LANES],
    b: [T; LANES],
    operation: impl Fn(T, T) -> T,
) -> [T; LANES] {
    for lane in 0..LANES {
        a[lane] = operation(a[lane], b[lane]);
    }
    a
}

macro_rules! portable_lanes {
    ($lane:ty, $add:ident) => {
        impl Lanes<$lane> for Portable {
            type Vector = [$lane; LANES];

            #[inline(always)]
            fn load(self, lanes: &[$lane; LANES]) -> Self::Vector {
                *lanes
            }

            #[inline(always)]
            fn store(self, vector: Self::Vector) -> [$lane; LANES] {
                vector
            }

            #[inline(always)]
            fn splat(self, value: $lane) -> Self::Vector {
                [value; LANES]
            }

            #[inline(always)]
            fn widen(self, row: &Row) -> Self::Vector {
                from_fn(|lane| row[lane].into())
            }

            #[inline(always)]
            fn add(self, a: Self::Vector, b: Self::Vector) -> Self::Vector {
                lanewise(a, b, <$lane>::$add)
            }

            #[inline(always)]
            fn wrapping_sub(self, a: Self::Vector, b: Self::Vector) -> Self::Vector {
                lanewise(a, b, <$lane>::wrapping_sub)
            }

            #[inline(always)]
            fn wrapping_mul(self, a: Self::Vector, b: Self::Vector) -> Self::Vector {
                lanewise(a, b, <$lane>::wrapping_mul)
            }

            #[inline(always)]
            fn min(self, a: Self::Vector, b: Self::Vector) -> Self::Vector {
                lanewise(a, b, Ord::min)
            }

            #[inline(always)]
            fn max(self, a: Self::Vector, b: Self::Vector) -> Self::Vector {
                lanewise(a, b, Ord::max)
            }

            #[inline(always)]
            fn min_where(self, mask: u16, a: Self::Vector, b: Self::Vector) -> Self::Vector {
                let bits = lanewise([mask.into(); LANES], from_fn(|lane| 1 << lane), |a, b| a & b);
                let open = lanewise(b, bits, |b, bit| b | <$lane>::from(bit == 0).wrapping_neg());
                lanewise(a, open, Ord::min)
            }

            #[inline(always)]
            fn differences(self, a: Self::Vector, b: Self::Vector) -> u16 {
                let bits: Row = from_fn(|lane| u16::from(a[lane] != b[lane]) << lane);
                bits.into_iter().fold(0, |mask, bit| mask | bit)
            }

            #[inline(always)]
            fn shift_up(self, vector: Self::Vector) -> Self::Vector {
                from_fn(|lane| vector[(lane + LANES - 1) % LANES])
            }

            #[inline(always)]
            fn shift_down(self, vector: Self::Vector) -> Self::Vector {
                from_fn(|lane| vector[(lane + 1) % LANES])
            }

            #[inline(always)]
            fn least(self, vector: Self::Vector) -> $lane {
                vector.into_iter().fold(<$lane as Lane>::MAX, Ord::min)
            }

            #[inline(always)]
            fn transpose(self, from: &[Self::Vector; LANES], to: &mut [Self::Vector; LANES]) {
                *to = from_fn(|column| from_fn(|row| from[row][column]));
            }
        }
    };
}

portable_lanes!(u16, saturating_add);
portable_lanes!(u32, wrapping_add);

impl Bits for Portable {
    #[inline(always)]
    fn or(self, a: Row, b: Row) -> Row {
        lanewise(a, b, |a, b| a | b)
    }

    #[inline(always)]
    fn xor(self, a: Row, b: Row) -> Row {
        lanewise(a, b, |a, b| a ^ b)
    }

    #[inline(always)]
    fn and(self, a: Row, b: Row) -> Row {
        lanewise(a, b, |a, b| a & b)
    }

    #[inline(always)]
    fn bits_up(self, rows: Row) -> Row {
        from_fn(|lane| rows[lane] << 1)
    }

    #[inline(always)]
    fn bits_down(self, rows: Row) -> Row {
        from_fn(|lane| rows[lane] >> 1)
    }

    #[inline(always)]
    fn rows_up(self, rows: Row) -> Row {
        from_fn(|lane| if lane > 0 { rows[lane - 1] } else { 0 })
    }

    #[inline(always)]
    fn rows_down(self, rows: Row) -> Row {
        from_fn(|lane| rows.get(lane + 1).copied().unwrap_or(0))
    }

    #[inline(always)]
    fn equal(self, a: Row, b: Row) -> Row {
        lanewise(a, b, |a, b| u16::from(a == b).wrapping_neg())
    }

    #[inline(always)]
    fn is_zero(self, rows: Row) -> bool {
        rows == [0; LANES]
    }
}
