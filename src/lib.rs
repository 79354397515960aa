//! Flagstone's window, command line and web page.
//!
//! The folders are layers, each using only those after it: `cli` or `page`, `launch`, `screens`,
//! `editor`, `play`, `view`, `ui`, `base`, `platform`.
//!
//! Four plugins in `play` carry the game: `loading` turns a mission into a game and a board,
//! `picking` turns the cursor and keys into a hovered tile, `preview` shows the route to that tile,
//! and `enemy_ai` plays the other side. Data flows one way:
//!
//! ```text
//! picking or enemy_ai → Command → Game::apply → Events → playback → board, HUD, log, sound
//! ```

// Some items are there for the command line alone.
#![cfg_attr(target_family = "wasm", allow(dead_code))]

mod base;
#[cfg(not(target_family = "wasm"))]
mod cli;
mod editor;
mod language;
mod launch;
#[cfg(target_family = "wasm")]
mod page;
mod platform;
mod play;
mod screens;
#[cfg(test)]
mod tests;
mod ui;
mod view;

use bevy::prelude::*;
#[cfg(not(target_family = "wasm"))]
pub use cli::run;
#[cfg(target_family = "wasm")]
pub use page::run;

/// All of the game that needs no renderer, so that tests can run it headless.
fn plugin(app: &mut App) {
    app.add_plugins((base::plugin, language::plugin, ui::plugin, view::plugin, play::plugin));
    app.add_plugins((editor::plugin, screens::plugin));
}
