//! The order of drawing.

/// What is drawn over what, lowest first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Depth {
    OwnArt,
    Floor,
    Hazards,
    Light,
    Wash,
    Tint,
    Rock,
    Walls,
    Fixtures,
    /// The dark edges of lines.
    Rim,
    Line,
    Marks,
    FloorPlates,
    Figures,
    Pieces,
    Walker,
    Overhead,
    Plates,
    Labels,
    Effects,
}

impl Depth {
    pub(crate) fn z(self) -> f32 {
        f32::from(self as u8)
    }
}
