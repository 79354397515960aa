//! The game in a web page, which is to a browser what `cli` is to a desktop.

mod mirror;
mod news;

use std::process::ExitCode;

use bevy::prelude::*;
use flagstone_files::disk;

use crate::language::{choice::Loading, translator::Translator};
use crate::{
    base::{input::device::Device, preferences::Preferences, screen::Screen},
    launch::{
        app::{engine, game},
        loading_cover::LoadingCover,
    },
    platform::browser::{host, storage::BrowserStorage},
    ui::dialog::go_to,
};

/// Starts the game in the page's canvas. It goes on after this has returned.
pub fn run() -> ExitCode {
    disk::mount(BrowserStorage);
    let window =
        Window { canvas: Some("#game".to_owned()), fit_canvas_to_parent: true, ..default() };
    let language = host::first_language().and_then(|tag| tag.parse().ok());
    let mut app = game(engine(window, default()), rand::random(), language, go_to(Screen::Title));
    // After the engine's plugins, which set a hook of their own.
    std::panic::set_hook(Box::new(|panic| host::show_fault(&panic.to_string())));
    if host::is_touch_screen() {
        app.insert_resource(Device::Touch);
    }
    // A page may fill the screen only in answer to a click.
    app.world_mut().resource_mut::<Preferences>().full_screen = false;
    app.add_plugins((news::plugin, mirror::plugin));
    app.add_systems(Last, (host::show_game.run_if(is_drawn.and_then(run_once)), report_exit));
    app.add_systems(Last, show_language.run_if(resource_changed::<Translator>));
    app.run();
    ExitCode::SUCCESS
}

fn is_drawn(loading_cover: Res<LoadingCover>, language: Res<Loading>) -> bool {
    loading_cover.is_lifted() && !language.is_due
}

/// The page has a few words of its own, and a screen reader chooses its voice by the page's language.
fn show_language(translator: Res<Translator>, loading: Res<Loading>) {
    if !loading.is_due {
        host::show_language(&translator.language().to_string());
    }
}

/// Nothing but the renderer ends the game here.
fn report_exit(mut exits: MessageReader<AppExit>) {
    if exits.read().count() > 0 {
        host::show_fault("the graphics failed");
    }
}
