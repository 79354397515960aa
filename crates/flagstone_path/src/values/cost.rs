use std::{fmt, ops::Add};

/// A distance in steps.
///
/// It is a fixed-point number, so that diagonals at √2 add up the same in any order and equally
/// short routes compare equal. No route on any grid is long enough to overflow it.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Cost(pub(crate) u64);

impl Cost {
    const FRACTION_BITS: u32 = 20;
    pub(crate) const STEP: u64 = 1 << Self::FRACTION_BITS;
    pub(crate) const ROOT_TWO: u64 = 1_482_910;
    pub(crate) const INFINITE: Self = Self(u64::MAX);

    /// The distance from a tile to itself.
    pub const ZERO: Self = Self(0);

    /// The cost of `steps` straight steps over plain ground.
    ///
    /// ```
    /// # use flagstone_path::Cost;
    /// assert_eq!(Cost::steps(2) + Cost::steps(3), Cost::steps(5));
    /// ```
    pub const fn steps(steps: u32) -> Self {
        Self((steps as u64) << Self::FRACTION_BITS)
    }

    /// The cost in whole steps, rounded down. It is exact unless diagonals cost √2.
    ///
    /// ```
    /// # use flagstone_path::Cost;
    /// assert_eq!(Cost::steps(7).whole(), 7);
    /// ```
    pub const fn whole(self) -> u64 {
        self.0 >> Self::FRACTION_BITS
    }

    /// The cost in steps, within 4 × 10⁻⁷ for each diagonal at √2.
    ///
    /// ```
    /// # use flagstone_path::Cost;
    /// assert_eq!(Cost::steps(7).as_f64(), 7.0);
    /// ```
    pub fn as_f64(self) -> f64 {
        self.0 as f64 / Self::STEP as f64
    }
}

impl Add for Cost {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self(self.0.saturating_add(other.0))
    }
}

impl fmt::Display for Cost {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&self.as_f64(), f)
    }
}

impl fmt::Debug for Cost {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Cost({self})")
    }
}
