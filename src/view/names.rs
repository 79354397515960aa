//! What a mission calls things, as phrases.

use std::{collections::HashMap, sync::LazyLock};

use flagstone_files::{descent_data, kinds};
use flagstone_rules::{Mission, PieceId, Table, mission_name_phrase};
use flagstone_text::Phrase;

const LONGEST_NAME: usize = 60;

static DESCENT_BRIEFINGS: LazyLock<HashMap<String, Phrase>> = LazyLock::new(|| {
    let briefings = descent_data().briefings(kinds()).into_iter();
    briefings.map(|briefing| (briefing.to_string(), briefing.into())).collect()
});

pub(crate) fn name_of(table: &Table, id: PieceId) -> Phrase {
    Phrase::authored(table.name(id))
}

pub(crate) fn title_of(mission: &Mission) -> Phrase {
    mission_name_phrase(&mission.name).shortened(LONGEST_NAME)
}

/// A briefing or a line of a story. Those of the Descent were put together by the game.
pub(crate) fn story_line(text: &str) -> Phrase {
    DESCENT_BRIEFINGS.get(text).cloned().unwrap_or_else(|| Phrase::authored(text))
}
