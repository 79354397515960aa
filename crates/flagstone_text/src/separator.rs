//! What stands between the items of a list.

/// A language has its own marks for each of these.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Separator {
    /// Names: `a, b`.
    Comma,
    /// Clauses: `a; b`.
    Semicolon,
    /// Facts side by side: `a · b`.
    Dot,
    /// `a and b`.
    And,
    /// `a or b`.
    Or,
    /// Whole sentences, one after another.
    Sentence,
    /// A line for each item.
    Line,
    /// The keys of a chord: `Ctrl-S`.
    Hyphen,
}

impl Separator {
    pub(crate) fn english(self) -> &'static str {
        match self {
            Self::Comma => ", ",
            Self::Semicolon => "; ",
            Self::Dot => " · ",
            Self::And => " and ",
            Self::Or => " or ",
            Self::Sentence => " ",
            Self::Line => "\n",
            Self::Hyphen => "-",
        }
    }
}
