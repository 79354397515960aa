//! Sound, all of it synthesised. With no audio device the game runs silently.
//!
//! ```text
//! events → cues → effects and music → the platform's speaker
//! ```

pub(crate) mod cues;
pub(crate) mod effects;
pub(crate) mod music;
pub(crate) mod speaker;
pub(crate) mod synth;
#[cfg(test)]
mod takes;

use bevy::prelude::*;

pub(crate) fn plugin(app: &mut App) {
    app.add_plugins(speaker::plugin);
}
