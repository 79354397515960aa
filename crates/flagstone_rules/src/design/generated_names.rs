//! The names of generated missions. A save holds them in English, as every release has written them.

use flagstone_text::{Phrase, phrase};

const DUNGEON: &str = "Random Dungeon ";
const DESCENT: &str = "Descent ";
const FLOOR: &str = ", floor ";

pub(crate) fn name_of_dungeon(seed: u64) -> String {
    format!("{DUNGEON}{seed}")
}

pub(crate) fn name_of_floor(seed: u32, floor: u32) -> String {
    format!("{DESCENT}{seed}{FLOOR}{floor}")
}

/// A mission's name in no language: a message if a generator gave it, and else its author's text.
pub fn mission_name_phrase(name: &str) -> Phrase {
    generated(name).unwrap_or_else(|| Phrase::authored(name))
}

fn generated(name: &str) -> Option<Phrase> {
    if let Some(seed) = name.strip_prefix(DUNGEON) {
        let seed: u64 = seed.parse().ok()?;
        return Some(phrase!("random-dungeon-name", seed));
    }
    let (seed, floor) = name.strip_prefix(DESCENT)?.split_once(FLOOR)?;
    let (seed, floor): (u32, u32) = (seed.parse().ok()?, floor.parse().ok()?);
    Some(phrase!("descent-floor-name", seed, floor))
}
