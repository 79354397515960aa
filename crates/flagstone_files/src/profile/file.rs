//! Settings and campaign progress.

use std::{
    collections::{BTreeMap, BTreeSet},
    ops::RangeInclusive,
    path::Path,
};

use flagstone_rules::Upgrade;
use serde::{Deserialize, Serialize, de::DeserializeOwned};

use crate::{
    Existing, FileError,
    source::{Source, check_format},
    store,
};

/// A small versioned TOML file that the game keeps for the player.
pub trait Profile: Default + Serialize + DeserializeOwned {
    /// The format that this release writes.
    const FORMAT: i64;

    /// What is wrong with a value that is well formed.
    fn fault(&self) -> Option<String> {
        None
    }

    /// The file's value, else its previous copy's, else the default. A file that is missing is no
    /// error; for one that cannot be read, the error says why.
    fn load(path: &Path) -> (Self, Option<FileError>) {
        if path.try_exists().is_ok_and(|exists| !exists) {
            return (Self::default(), None);
        }
        let (value, error) = store::read_or_previous(path, read::<Self>);
        (value.unwrap_or_default(), error)
    }

    /// Writes atomically. A file there that cannot be read is kept under another name.
    fn save(&self, path: &Path) -> Result<(), FileError> {
        let body = toml::to_string(self).map_err(|error| FileError::new(path, error))?;
        let text = format!("format = {}\n{body}", Self::FORMAT);
        store::write(path, text.as_bytes(), Existing::SetAside, |path| read::<Self>(path).map(drop))
    }
}

fn read<P: Profile>(path: &Path) -> Result<P, FileError> {
    #[derive(Deserialize)]
    struct Header {
        format: i64,
    }
    let source = Source::read(path)?;
    let invalid = |error: toml::de::Error| {
        source.syntax_error(error.span().unwrap_or_default(), error.message())
    };
    let header: Header = toml::from_str(&source.text).map_err(invalid)?;
    check_format(header.format, P::FORMAT).map_err(|cause| source.error(cause))?;
    let value: P = toml::from_str(&source.text).map_err(invalid)?;
    value.fault().map_or(Ok(value), |fault| Err(source.error(fault)))
}

/// How the player likes the game.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Settings {
    /// In percent.
    pub animation_speed: u32,
    /// In percent.
    pub ui_scale: u32,
    /// In percent.
    pub volume: u32,
    /// Of the theme and the ambience, in percent.
    pub music_volume: u32,
    /// Silences the game without losing the volume.
    pub muted: bool,
    /// Fills the screen.
    pub full_screen: bool,
    /// Uses blue and orange in place of green and red.
    pub colour_blind: bool,
    /// Leaves out hops, shakes, the gliding camera and the moving title screen.
    pub reduced_motion: bool,
    /// Makes scrolling pan rather than zoom, for a trackpad that reports itself as a wheel.
    pub scroll_pans: bool,
    /// The keys of each action that the player has rebound, by the action's id.
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    pub keys: BTreeMap<String, Vec<String>>,
    /// The files that the editor has opened or saved, the latest first.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub recent_files: Vec<String>,
}

impl Settings {
    /// The limits of `animation_speed`.
    pub const ANIMATION_SPEED: RangeInclusive<u32> = 50..=400;
    /// The limits of `ui_scale`.
    pub const UI_SCALE: RangeInclusive<u32> = 70..=200;
    /// The limits of `volume` and `music_volume`.
    pub const VOLUME: RangeInclusive<u32> = 0..=100;
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            animation_speed: 100,
            ui_scale: 100,
            volume: 70,
            music_volume: 70,
            muted: false,
            full_screen: false,
            colour_blind: false,
            reduced_motion: false,
            scroll_pans: false,
            keys: BTreeMap::new(),
            recent_files: Vec::new(),
        }
    }
}

impl Profile for Settings {
    const FORMAT: i64 = 1;

    fn fault(&self) -> Option<String> {
        let numbers = [
            ("animation_speed", self.animation_speed, Self::ANIMATION_SPEED),
            ("ui_scale", self.ui_scale, Self::UI_SCALE),
            ("volume", self.volume, Self::VOLUME),
            ("music_volume", self.music_volume, Self::VOLUME),
        ];
        let (name, _, limits) =
            numbers.into_iter().find(|(_, value, limits)| !limits.contains(value))?;
        Some(format!("`{name}` must be from {} to {}", limits.start(), limits.end()))
    }
}

/// The built-in missions that have been won, their goals, and what those have bought.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Progress {
    /// The fewest rounds, by mission id.
    won: BTreeMap<String, u32>,
    /// The goals that have been met, by mission id and their place in its list.
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    goals: BTreeMap<String, BTreeSet<usize>>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    upgrades: Vec<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    best_descent: Option<u32>,
}

impl Progress {
    /// The goals that one upgrade takes.
    pub const PRICE: usize = 4;

    /// Whether a mission's goal has ever been met.
    pub fn has_met(&self, id: &str, goal: usize) -> bool {
        self.goals.get(id).is_some_and(|met| met.contains(&goal))
    }

    /// Notes a goal that was met in a game that was won.
    pub fn record_goal(&mut self, id: &str, goal: usize) {
        self.goals.entry(id.to_owned()).or_default().insert(goal);
    }

    /// How many goals have been met in all.
    pub fn goals_met(&self) -> usize {
        self.goals.values().map(BTreeSet::len).sum()
    }

    /// The upgrades chosen, as far as the goals pay for them.
    pub fn upgrades(&self) -> Vec<Upgrade> {
        let known = self.upgrades.iter().filter_map(|id| Upgrade::named(id));
        known.take(self.goals_met() / Self::PRICE).collect()
    }

    /// Takes an upgrade if there are goals to spare, or hands one back.
    pub fn toggle_upgrade(&mut self, upgrade: Upgrade) {
        if self.upgrades().contains(&upgrade) {
            self.upgrades.retain(|id| Upgrade::named(id) != Some(upgrade));
        } else if self.upgrades().len() < self.goals_met() / Self::PRICE {
            self.upgrades.push(upgrade.id().to_owned());
        }
    }

    /// The highest score of any Descent.
    pub fn best_descent(&self) -> Option<u32> {
        self.best_descent
    }

    /// Notes a Descent's score.
    pub fn record_descent(&mut self, score: u32) {
        self.best_descent = self.best_descent.max(Some(score));
    }

    /// The fewest rounds in which a mission has been won.
    pub fn best(&self, id: &str) -> Option<u32> {
        self.won.get(id).copied()
    }

    /// Adds the wins, goals and score of `other`.
    pub fn absorb(&mut self, other: &Self) {
        for (id, met) in &other.goals {
            self.goals.entry(id.clone()).or_default().extend(met);
        }
        self.best_descent = self.best_descent.max(other.best_descent);
        other.won.iter().for_each(|(id, &rounds)| self.record_win(id, rounds));
    }

    /// Notes a win.
    pub fn record_win(&mut self, id: &str, rounds: u32) {
        self.won.insert(id.to_owned(), self.best(id).map_or(rounds, |best| best.min(rounds)));
    }
}

impl Profile for Progress {
    const FORMAT: i64 = 1;
}
