//! How the player likes the game.

use std::{collections::BTreeMap, ops::RangeInclusive, path::Path};

use flagstone_text::{Cause, cause};
use serde::{Deserialize, Serialize};

use super::{by_key, file::Profile};
use crate::io::error::FileError;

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
    /// The id of the level that new games begin on. If it is empty or unknown, that is the normal one.
    #[serde(skip_serializing_if = "String::is_empty")]
    pub difficulty: String,
    /// The keys of each action that the player has rebound, by the action's id.
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    pub keys: BTreeMap<String, Vec<String>>,
    /// The gamepad buttons that the player has rebound, by action.
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    pub buttons: BTreeMap<String, Vec<String>>,
    /// The files that the editor has opened or saved, the latest first.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub recent_files: Vec<String>,
    /// What the player is called in a room.
    #[serde(skip_serializing_if = "String::is_empty")]
    pub name: String,
    /// The address of the server on which a room was last made.
    #[serde(skip_serializing_if = "String::is_empty")]
    pub server: String,
    /// The tag of the player's language, such as `de`. If it is empty or unknown, that is the system's.
    #[serde(skip_serializing_if = "String::is_empty")]
    pub language: String,
}

impl Settings {
    /// The limits of `animation_speed`.
    pub const ANIMATION_SPEED: RangeInclusive<u32> = 50..=400;
    /// The limits of `ui_scale`.
    pub const UI_SCALE: RangeInclusive<u32> = 70..=200;
    /// The limits of `volume` and `music_volume`.
    pub const VOLUME: RangeInclusive<u32> = 0..=100;

    /// Writes only what differs from `before`, so that whatever another window has saved stays.
    pub fn save_changes(&self, before: &Self, path: &Path) -> Result<(), FileError> {
        by_key::save_changes(path, before, self)
    }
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
            difficulty: String::new(),
            keys: BTreeMap::new(),
            buttons: BTreeMap::new(),
            recent_files: Vec::new(),
            name: String::new(),
            server: String::new(),
            language: String::new(),
        }
    }
}

impl Profile for Settings {
    const FORMAT: i64 = 1;

    /// A value that cannot be used takes its default, and the error names it. The rest are kept.
    fn load(path: &Path) -> (Self, Option<FileError>) {
        by_key::load(path)
    }

    /// Keys that this release does not know stay in the file, and so do comments.
    fn save(&self, path: &Path) -> Result<(), FileError> {
        self.save_changes(&Self::load(path).0, path)
    }

    fn fault(&self) -> Option<Cause> {
        let numbers = [
            ("animation_speed", self.animation_speed, Self::ANIMATION_SPEED),
            ("ui_scale", self.ui_scale, Self::UI_SCALE),
            ("volume", self.volume, Self::VOLUME),
            ("music_volume", self.music_volume, Self::VOLUME),
        ];
        let (name, _, limits) =
            numbers.into_iter().find(|(_, value, limits)| !limits.contains(value))?;
        Some(cause!(
            "must-be-from-to",
            "`{name}` must be from {least} to {most}",
            name,
            least = limits.start(),
            most = limits.end()
        ))
    }
}
