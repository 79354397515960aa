//! The screens, and the menus that lead between them.

mod all_actions;
mod awaited;
pub(crate) mod backdrop;
mod backups;
pub(crate) mod campaign_map;
mod credits;
pub(crate) mod descent;
pub(crate) mod desktop;
pub(crate) mod difficulty;
pub(crate) mod dropped_files;
mod going_back;
pub(crate) mod help;
pub(crate) mod impasse;
mod interludes;
mod keep_mission;
pub(crate) mod keys;
mod languages;
pub(crate) mod links;
pub(crate) mod missions;
mod own_missions;
pub(crate) mod pad_buttons;
mod past_runs;
pub(crate) mod pause;
mod rebinding;
pub(crate) mod replay;
pub(crate) mod results;
pub(crate) mod rooms;
pub(crate) mod saves;
mod seats;
pub(crate) mod settings;
mod stairs;
pub(crate) mod stars;
mod stored_files;
pub(crate) mod title;
pub(crate) mod upgrades;

use bevy::prelude::*;

pub(crate) fn plugin(app: &mut App) {
    app.add_plugins((title::plugin, pause::plugin, results::plugin, replay::plugin));
    app.add_plugins((backdrop::plugin, settings::plugin, help::plugin, desktop::plugin));
    app.add_plugins((impasse::plugin, all_actions::plugin, dropped_files::plugin, links::plugin));
    app.add_plugins((missions::plugin, campaign_map::plugin, stars::plugin, seats::plugin));
}
