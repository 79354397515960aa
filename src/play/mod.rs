//! Playing a game.

pub(crate) mod autosave;
pub(crate) mod enemy_ai;
pub(crate) mod hud;
pub(crate) mod loading;
pub(crate) mod overlays;
pub(crate) mod picking;
pub(crate) mod preview;
pub(crate) mod session;
