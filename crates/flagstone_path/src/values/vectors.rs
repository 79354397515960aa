//! Conversions to and from glam's vectors, which are Bevy's too.

use std::num::TryFromIntError;

use glam::{IVec2, UVec2};

use super::pos::Pos;

/// ```
/// # use flagstone_path::Pos;
/// use glam::{IVec2, UVec2};
///
/// assert_eq!(Pos::from(IVec2::new(3, -1)), Pos::new(3, -1));
/// assert_eq!(IVec2::from(Pos::new(3, -1)), IVec2::new(3, -1));
/// assert_eq!(Pos::from(UVec2::new(3, u32::MAX)), Pos::new(3, i32::MAX));
/// assert_eq!(UVec2::try_from(Pos::new(3, 1)), Ok(UVec2::new(3, 1)));
/// assert!(UVec2::try_from(Pos::new(3, -1)).is_err());
/// ```
impl From<IVec2> for Pos {
    fn from(IVec2 { x, y }: IVec2) -> Self {
        Self { x, y }
    }
}

impl From<Pos> for IVec2 {
    fn from(Pos { x, y }: Pos) -> Self {
        Self { x, y }
    }
}

/// A coordinate that is too large becomes `i32::MAX`, which is off every grid just as it was.
impl From<UVec2> for Pos {
    fn from(vector: UVec2) -> Self {
        vector.min(UVec2::splat(i32::MAX as u32)).as_ivec2().into()
    }
}

/// It fails for a negative coordinate.
impl TryFrom<Pos> for UVec2 {
    type Error = TryFromIntError;

    fn try_from(pos: Pos) -> Result<Self, TryFromIntError> {
        Ok(Self::new(pos.x.try_into()?, pos.y.try_into()?))
    }
}
