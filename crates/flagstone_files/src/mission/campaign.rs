//! The missions that are compiled in.

use flagstone_rules::Mission;

use super::{kinds::kinds, read};
use crate::io::source::Source;

/// A mission that ships with the game.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct BuiltIn {
    id: &'static str,
    pub(crate) text: &'static str,
}

impl BuiltIn {
    /// What the command line and the progress file call it.
    pub fn id(self) -> &'static str {
        self.id
    }

    /// The mission.
    pub fn mission(self) -> Mission {
        // A checkout may have changed the line ends, which decoding puts right.
        let source = Source::decode(self.id.as_ref(), self.text.as_bytes());
        let read = source.and_then(|source| read::read(&source, kinds()));
        read.expect("the tests read every built-in mission").0
    }
}

macro_rules! missions {
    ($($id:literal),* $(,)?) => {
        &[$(BuiltIn { id: $id, text: include_str!(concat!("../../../../assets/missions/", $id, ".toml")) }),*]
    };
}

/// The campaign, in order.
pub fn built_in_missions() -> &'static [BuiltIn] {
    missions![
        "first-steps",
        "the-gaol",
        "hold-the-door",
        "stop-thief",
        "the-long-run",
        "archers-gallery",
        "cat-and-mouse",
        "wolf-yard",
        "ogres-keep",
        "the-ledge",
        "the-scholar",
        "too-many-doors",
        "the-granary",
        "thin-walls",
        "rat-run",
        "the-bone-caller",
        "the-hollow-king",
    ]
}

/// The same, act by act, each with its title.
pub fn acts() -> [(&'static str, &'static [BuiltIn]); 2] {
    let (first, second) = built_in_missions().split_at(9);
    [("The Border", first), ("The Barrow", second)]
}
