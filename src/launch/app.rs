//! Putting the engine and the game together.

use bevy::{
    app::PluginGroupBuilder,
    log::{Level, LogPlugin},
    prelude::*,
    render::{RenderPlugin, settings::WgpuSettings},
    window::PrimaryWindow,
};
use bevy_ecs_tilemap::TilemapPlugin;

use super::loading_cover;
use crate::language::{choice::Wishes, tag::Tag};
use crate::{
    base::{folders::Folders, preferences::Preferences, seeds::Seeds},
    platform::{dialogs, system},
    ui::callback::Callback,
};

pub(crate) fn engine(window: Window, graphics: WgpuSettings) -> PluginGroupBuilder {
    DefaultPlugins
        .set(WindowPlugin {
            primary_window: Some(Window { title: "Flagstone".to_owned(), ..window }),
            close_when_requested: false,
            ..default()
        })
        // Wayland's title bar calls it an error when the desktop has no colour scheme.
        .set(LogPlugin { level: Level::ERROR, filter: "sctk_adwaita=off".to_owned(), ..default() })
        // An idle window draws no frames, so it must not have to wait some for a pipeline.
        .set(RenderPlugin {
            synchronous_pipeline_compilation: true,
            render_creation: graphics.into(),
            ..default()
        })
}

/// `first` is what to show first.
pub(crate) fn game(
    engine: PluginGroupBuilder,
    seed: u64,
    language: Option<Tag>,
    first: Callback,
) -> App {
    let mut app = App::new();
    app.add_plugins((engine, TilemapPlugin));
    app.insert_resource(Folders::of_user()).insert_resource(Seeds::starting_from(seed));
    let of_the_system = system::languages().iter().filter_map(|tag| tag.parse().ok()).collect();
    app.insert_resource(Wishes { for_this_run: language, of_the_system });
    app.add_plugins((crate::plugin, loading_cover::plugin, dialogs::plugin));
    #[cfg(feature = "sound")]
    app.add_plugins(crate::view::sound::plugin);
    app.add_systems(Update, apply_full_screen.run_if(resource_changed::<Preferences>));
    app.add_systems(Startup, move |mut commands: Commands| commands.queue(first.clone()));
    app
}

fn apply_full_screen(
    preferences: Res<Preferences>,
    mut window: Single<&mut Window, With<PrimaryWindow>>,
) {
    system::set_full_screen(&mut window, preferences.full_screen);
}
