//! The small enums of the rules, as a save spells them.

use std::fmt::Debug;

use flagstone_rules as rules;
use serde::{Deserialize, Serialize};

/// Something that the rules have gained and the save format has not.
#[derive(Debug)]
pub(super) struct Unsaveable(pub(super) String);

impl Unsaveable {
    pub(super) fn of(value: impl Debug) -> Self {
        Self(format!("the save format cannot hold {value:?}"))
    }
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(super) enum Side {
    Heroes,
    Enemies,
}

impl From<rules::Side> for Side {
    fn from(side: rules::Side) -> Self {
        match side {
            rules::Side::Heroes => Self::Heroes,
            rules::Side::Enemies => Self::Enemies,
        }
    }
}

impl From<Side> for rules::Side {
    fn from(side: Side) -> Self {
        match side {
            Side::Heroes => Self::Heroes,
            Side::Enemies => Self::Enemies,
        }
    }
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(super) enum Outcome {
    Won,
    Lost,
}

impl From<rules::Outcome> for Outcome {
    fn from(outcome: rules::Outcome) -> Self {
        match outcome {
            rules::Outcome::Won => Self::Won,
            rules::Outcome::Lost => Self::Lost,
        }
    }
}

impl From<Outcome> for rules::Outcome {
    fn from(outcome: Outcome) -> Self {
        match outcome {
            Outcome::Won => Self::Won,
            Outcome::Lost => Self::Lost,
        }
    }
}

#[derive(Clone, Copy, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(super) enum Ability {
    Shove,
    Caltrops,
    Lure,
    Barricade,
}

impl TryFrom<rules::Ability> for Ability {
    type Error = Unsaveable;

    fn try_from(value: rules::Ability) -> Result<Self, Unsaveable> {
        match value {
            rules::Ability::Shove => Ok(Self::Shove),
            rules::Ability::Caltrops => Ok(Self::Caltrops),
            rules::Ability::Lure => Ok(Self::Lure),
            rules::Ability::Barricade => Ok(Self::Barricade),
            other => Err(Unsaveable::of(other)),
        }
    }
}

impl From<Ability> for rules::Ability {
    fn from(value: Ability) -> Self {
        match value {
            Ability::Shove => Self::Shove,
            Ability::Caltrops => Self::Caltrops,
            Ability::Lure => Self::Lure,
            Ability::Barricade => Self::Barricade,
        }
    }
}

#[derive(Clone, Copy, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(super) enum Cause {
    Slam,
    Splinters,
    Pit,
    Spikes,
    Fire,
    Caltrops,
}

impl TryFrom<rules::Cause> for Cause {
    type Error = Unsaveable;

    fn try_from(value: rules::Cause) -> Result<Self, Unsaveable> {
        match value {
            rules::Cause::Slam => Ok(Self::Slam),
            rules::Cause::Splinters => Ok(Self::Splinters),
            rules::Cause::Pit => Ok(Self::Pit),
            rules::Cause::Spikes => Ok(Self::Spikes),
            rules::Cause::Fire => Ok(Self::Fire),
            rules::Cause::Caltrops => Ok(Self::Caltrops),
            other => Err(Unsaveable::of(other)),
        }
    }
}

impl From<Cause> for rules::Cause {
    fn from(value: Cause) -> Self {
        match value {
            Cause::Slam => Self::Slam,
            Cause::Splinters => Self::Splinters,
            Cause::Pit => Self::Pit,
            Cause::Spikes => Self::Spikes,
            Cause::Fire => Self::Fire,
            Cause::Caltrops => Self::Caltrops,
        }
    }
}

/// The word for `value`, of those in `words`.
pub(super) fn spell<T: PartialEq + Debug>(
    words: &[(&str, T)],
    value: T,
) -> Result<String, Unsaveable> {
    match words.iter().find(|(_, meaning)| *meaning == value) {
        Some((word, _)) => Ok((*word).to_owned()),
        None => Err(Unsaveable::of(value)),
    }
}

pub(super) fn meaning<T: Copy>(words: &[(&str, T)], found: &str) -> Result<T, String> {
    match words.iter().find(|(word, _)| *word == found) {
        Some(&(_, meaning)) => Ok(meaning),
        None => Err(format!("the word `{found}` is unknown")),
    }
}
