//! What an author says a text maze's symbols mean.

use std::{collections::BTreeMap, fmt, str::FromStr};

use flagstone_text::{Cause, cause};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Meaning {
    Wall,
    Floor,
    Pit,
    Start,
    Exit,
    Enemy,
    Treasure,
}

const WORDS: [(&str, Meaning); 7] = [
    ("wall", Meaning::Wall),
    ("floor", Meaning::Floor),
    ("pit", Meaning::Pit),
    ("start", Meaning::Start),
    ("exit", Meaning::Exit),
    ("enemy", Meaning::Enemy),
    ("treasure", Meaning::Treasure),
];

/// A meaning for some of a text maze's symbols. The others keep their usual ones.
///
/// It is written as words with spaces between, such as `wall=X floor=*o enemy=12`.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Legend(BTreeMap<char, Meaning>);

impl Legend {
    /// Whether it says nothing.
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub(super) fn get(&self, symbol: char) -> Option<Meaning> {
        self.0.get(&symbol).copied()
    }

    pub(super) fn symbols(&self, meaning: Meaning) -> String {
        self.0.keys().filter(|&&symbol| self.get(symbol) == Some(meaning)).collect()
    }
}

impl FromStr for Legend {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        Self::read(text).map_err(|cause| cause.to_string())
    }
}

impl Legend {
    /// Like `parse`, with a cause that can be translated.
    pub fn read(text: &str) -> Result<Self, Cause> {
        let mut legend = Self::default();
        for part in text.split_whitespace() {
            let (word, symbols) = part.split_once('=').unwrap_or((part, ""));
            let known = WORDS.iter().find(|(known, _)| known.eq_ignore_ascii_case(word));
            let Some(&(_, meaning)) = known.filter(|_| !symbols.is_empty()) else {
                let words = WORDS.map(|(word, _)| word).join(", ");
                return Err(cause!(
                    "is-not-meaning",
                    "`{part}` is not a meaning and its symbols, like `wall=X`; the meanings are {words}",
                    part,
                    words
                ));
            };
            for symbol in symbols.chars() {
                if legend.0.insert(symbol, meaning).is_some_and(|other| other != meaning) {
                    return Err(cause!(
                        "is-given-two-meanings",
                        "`{symbol}` is given two meanings",
                        symbol
                    ));
                }
            }
        }
        Ok(legend)
    }
}

impl fmt::Display for Legend {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut parts =
            WORDS.map(|(word, meaning)| format!("{word}={}", self.symbols(meaning))).to_vec();
        parts.retain(|part| part.split_once('=').is_some_and(|(_, symbols)| !symbols.is_empty()));
        f.write_str(&parts.join(" "))
    }
}
