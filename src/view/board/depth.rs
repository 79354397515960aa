//! The order of drawing.

/// What is drawn over what, lowest first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Depth {
    Floor,
    Wash,
    Tint,
    Walls,
    Fixtures,
    Line,
    Marks,
    Pieces,
    Walker,
    Labels,
    Effects,
}

impl Depth {
    pub(crate) fn z(self) -> f32 {
        f32::from(self as u8)
    }
}
