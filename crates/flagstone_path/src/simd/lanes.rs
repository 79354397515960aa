//! The vector operations that the searches are written in.

pub(crate) const LANES: usize = 16;

pub(crate) type Row = [u16; LANES];

/// A number that fits a lane.
pub(crate) trait Lane: Copy + Ord + Default + Into<u32> + 'static {
    const MAX: Self;
    /// The distance of a tile that has not been reached. [`Lanes::add`] never takes it lower.
    const FAR: Self;

    /// Rounds down to `MAX`.
    fn saturating_from(value: u64) -> Self;
    fn wrapping_from(value: u32) -> Self;
}

impl Lane for u16 {
    const MAX: Self = u16::MAX;
    const FAR: Self = u16::MAX;

    #[inline(always)]
    fn saturating_from(value: u64) -> Self {
        value.min(u16::MAX.into()) as u16
    }

    #[inline(always)]
    fn wrapping_from(value: u32) -> Self {
        value as u16
    }
}

impl Lane for u32 {
    const MAX: Self = u32::MAX;
    /// No processor adds 32-bit lanes with saturation, so this leaves room for the dearest step.
    const FAR: Self = 0xF000_0000;

    #[inline(always)]
    fn saturating_from(value: u64) -> Self {
        value.min(u32::MAX.into()) as u32
    }

    #[inline(always)]
    fn wrapping_from(value: u32) -> Self {
        value
    }
}

/// Arithmetic on sixteen lanes of `T`. In a mask, bit `n` stands for lane `n`.
pub(crate) trait Lanes<T: Lane>: Copy {
    type Vector: Copy;

    fn load(self, lanes: &[T; LANES]) -> Self::Vector;
    fn store(self, vector: Self::Vector) -> [T; LANES];
    fn splat(self, value: T) -> Self::Vector;
    fn widen(self, row: &Row) -> Self::Vector;
    /// A distance of at most `FAR`, and the price of a step.
    fn add(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    fn wrapping_sub(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    fn wrapping_mul(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    fn min(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    fn max(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    /// The minimum in the lanes of `mask`, and `a` in the rest.
    fn min_where(self, mask: u16, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    fn differences(self, a: Self::Vector, b: Self::Vector) -> u16;
    /// Moves each lane to the next. What comes into the first is not defined.
    fn shift_up(self, vector: Self::Vector) -> Self::Vector;
    fn shift_down(self, vector: Self::Vector) -> Self::Vector;
    fn least(self, vector: Self::Vector) -> T;
    fn transpose(self, from: &[Self::Vector; LANES], to: &mut [Self::Vector; LANES]);

    #[inline(always)]
    fn saturating_add(self, a: Self::Vector, b: Self::Vector) -> Self::Vector {
        self.add(a, self.min(b, self.wrapping_sub(self.splat(T::MAX), a)))
    }
}

/// Logic on a board of 16×16 bits, a row to a lane.
pub(crate) trait Bits: Lanes<u16> {
    fn or(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    fn xor(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    fn and(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    /// Shifts each lane by one bit.
    fn bits_up(self, rows: Self::Vector) -> Self::Vector;
    fn bits_down(self, rows: Self::Vector) -> Self::Vector;
    /// Moves each lane to the next, and brings in a zero.
    fn rows_up(self, rows: Self::Vector) -> Self::Vector;
    fn rows_down(self, rows: Self::Vector) -> Self::Vector;
    /// All ones in the lanes that are equal.
    fn equal(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    fn is_zero(self, rows: Self::Vector) -> bool;
}

/// A set of vector instructions. Holding a value of the type proves that the processor has them.
pub(crate) trait Simd: Lanes<u16> + Lanes<u32> {
    fn bits(self) -> impl Bits;
}

/// Work to be compiled once for each instruction set.
pub(crate) trait Kernel {
    type Output;

    /// Must be `#[inline(always)]`, with all that it calls, to be compiled for the caller's set.
    fn run<S: Simd>(self, simd: S) -> Self::Output;
}
