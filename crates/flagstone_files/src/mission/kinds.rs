//! The data under `assets/` that is compiled in.

use std::{
    path::Path,
    sync::{Arc, LazyLock},
};

use flagstone_rules::{Kind, Kinds, Mission};
use serde::Deserialize;

use crate::{ReadOptions, open_bytes};

/// Every kind of hero and enemy.
pub fn kinds() -> &'static Kinds {
    #[derive(Deserialize)]
    struct File {
        kind: Vec<Kind>,
    }
    static KINDS: LazyLock<Kinds> = LazyLock::new(|| {
        let file: File = toml::from_str(include_str!("../../../assets/pieces.toml"))
            .expect("the tests read the built-in statistics");
        file.kind.into_iter().collect()
    });
    &KINDS
}

/// The hero of a board whose format has no kinds.
pub(crate) fn plain_hero() -> &'static Arc<Kind> {
    kinds().get("knight").expect("the mission format promises this kind")
}

pub(crate) fn plain_enemy() -> &'static Arc<Kind> {
    kinds().get("goblin").expect("the mission format promises this kind")
}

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
        let path = Path::new(self.id).with_extension("toml");
        let opened = open_bytes(&path, self.text.as_bytes(), &ReadOptions::default());
        opened.expect("the tests read every built-in mission").into_mission()
    }
}

macro_rules! missions {
    ($($id:literal),* $(,)?) => {
        &[$(BuiltIn { id: $id, text: include_str!(concat!("../../../assets/missions/", $id, ".toml")) }),*]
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
