//! Flagstone's window and command line.
//!
//! Four plugins carry the game: `loading` turns a mission into a game and a board, `picking` turns
//! the cursor and keys into a hovered tile and orders, `preview` shows the route to that tile, and
//! `enemy_ai` plays the other side. Data flows one way:
//!
//! ```text
//! picking or enemy_ai → Command → Game::apply → Events → animation → board, HUD, log, sound
//! ```

mod base;
mod cli;
mod editor;
mod play;
mod screens;
#[cfg(test)]
mod tests;
mod ui;
mod view;

use bevy::prelude::*;
pub use cli::run;

use self::{
    base::{folders, input, wake},
    play::{enemy_ai, hud, loading, overlays, picking, preview, session},
    ui::theme,
    view::{animation, board, camera},
};

/// The stages of a frame, in order.
#[derive(SystemSet, Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Stage {
    /// Reads the window's events. An open dialog takes the keys here.
    Input,
    /// Moves the view and finds the hovered tile.
    Point,
    /// Plans the route to it.
    Preview,
    /// Turns clicks and keys into orders and edits.
    Decide,
    /// Presses buttons.
    Menus,
    /// Starts games and applies orders.
    Apply,
    /// Plays the enemies' turn.
    EnemyAi,
    /// Brings the shown table toward the game.
    Animate,
    /// Works out marks and panels from it.
    Describe,
    /// Brings entities in line with all of that.
    Draw,
}

/// All of the game that needs no renderer, so that tests can run it headless.
fn plugin(app: &mut App) {
    let stages = (
        Stage::Input,
        Stage::Point,
        Stage::Preview,
        Stage::Decide,
        Stage::Menus,
        Stage::Apply,
        Stage::EnemyAi,
        Stage::Animate,
        Stage::Describe,
        Stage::Draw,
    );
    app.configure_sets(Update, stages.chain());
    app.add_plugins((folders::plugin, screens::plugin, theme::plugin, input::plugin, wake::plugin));
    app.add_plugins((loading::plugin, picking::plugin, preview::plugin, enemy_ai::plugin));
    app.add_plugins((
        session::plugin,
        animation::plugin,
        board::plugin,
        camera::plugin,
        overlays::plugin,
    ));
    app.add_plugins((ui::plugin, hud::plugin, editor::plugin));
}
