//! The names of the levels of difficulty.

/// How hard a game is. It changes what is on the board, never the dice.
#[derive(
    Clone,
    Copy,
    Debug,
    Default,
    PartialEq,
    Eq,
    PartialOrd,
    Ord,
    Hash,
    strum::VariantArray,
    strum::IntoStaticStr,
)]
#[strum(serialize_all = "lowercase")]
#[non_exhaustive]
pub enum Difficulty {
    /// Sturdier heroes and more supplies.
    Easy,
    /// A mission as it is written.
    #[default]
    Normal,
    /// More enemies.
    Hard,
}

impl Difficulty {
    /// Every one, easiest first.
    pub const ALL: &[Self] = strum::VariantArray::VARIANTS;

    /// What a file calls it.
    pub fn id(self) -> &'static str {
        self.into()
    }

    /// The one that a file calls `id`, in any letter case.
    pub fn named(id: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|level| level.id().eq_ignore_ascii_case(id))
    }
}
