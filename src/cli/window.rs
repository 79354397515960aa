//! Opening the window.

use std::time::{Duration, Instant};

use bevy::{
    app::TerminalCtrlCHandlerPlugin,
    ecs::system::NonSendMarker,
    log::{Level, LogPlugin},
    math::UVec2,
    prelude::*,
    render::RenderPlugin,
    window::{MonitorSelection, PrimaryWindow, WindowCreated, WindowMode, WindowResizeConstraints},
    winit::{WINIT_WINDOWS, WinitSettings},
};
use bevy_ecs_tilemap::TilemapPlugin;

use super::{curtain, graphics};
use crate::{
    base::{folders::Folders, preferences::Preferences, seeds::Seeds},
    editor::files::chooser::system::SystemDialogs,
    ui::{art::raster::window_icon, callback::Callback},
};

/// How the window starts.
pub(crate) struct Launch {
    /// What to show first.
    pub(crate) first: Callback,
    pub(crate) seed: u64,
    pub(crate) size: UVec2,
    /// Time this many frames, report, and quit.
    pub(crate) timed_frames: Option<usize>,
    pub(crate) started: Instant,
}

pub(crate) fn open(launch: Launch) -> AppExit {
    let window = Window {
        title: "Flagstone".to_owned(),
        // The app id, by which a desktop finds `flagstone.desktop`.
        name: Some("flagstone".to_owned()),
        resolution: launch.size.into(),
        resize_constraints: WindowResizeConstraints {
            min_width: 480.0,
            min_height: 360.0,
            ..default()
        },
        ..default()
    };
    let engine = DefaultPlugins
        .set(WindowPlugin {
            primary_window: Some(window),
            close_when_requested: false,
            ..default()
        })
        // Wayland's title bar calls it an error when the desktop has no colour scheme.
        .set(LogPlugin { level: Level::ERROR, filter: "sctk_adwaita=off".to_owned(), ..default() })
        // An idle window draws no frames, so it must not have to wait some for a pipeline.
        .set(RenderPlugin {
            synchronous_pipeline_compilation: true,
            render_creation: graphics::settings().into(),
            ..default()
        })
        // It would notice Ctrl-C only on the next frame.
        .disable::<TerminalCtrlCHandlerPlugin>();
    let mut app = App::new();
    app.add_plugins((engine, TilemapPlugin));
    app.insert_resource(Folders::of_user()).insert_resource(Seeds::starting_from(launch.seed));
    app.add_plugins((crate::plugin, curtain::plugin));
    if let Some(dialogs) = SystemDialogs::detect() {
        app.insert_resource(dialogs);
    }
    #[cfg(unix)]
    app.world().resource::<crate::base::scribe::Scribe>().finish_before_signals();
    #[cfg(feature = "sound")]
    app.add_plugins(crate::view::sound::plugin);
    app.add_systems(Update, (set_icon, apply_full_screen.run_if(resource_changed::<Preferences>)));
    if let Some(frames) = launch.timed_frames {
        app.insert_resource(WinitSettings::continuous());
        app.insert_resource(FrameTimer { started: launch.started, frames, ends: Vec::new() });
        app.add_systems(Last, time_frames);
    }
    app.add_systems(Startup, move |mut commands: Commands| commands.queue(launch.first.clone()));
    app.run()
}

/// The marker keeps this on the main thread, which owns the windows.
fn set_icon(mut created: MessageReader<WindowCreated>, _: NonSendMarker) {
    const SIDE: u32 = 64;
    for WindowCreated { window } in created.read() {
        WINIT_WINDOWS.with_borrow(|windows| {
            if let Some(window) = windows.get_window(*window) {
                window.set_window_icon(
                    winit::window::Icon::from_rgba(window_icon(SIDE), SIDE, SIDE).ok(),
                );
            }
        });
    }
}

fn apply_full_screen(
    preferences: Res<Preferences>,
    mut window: Single<&mut Window, With<PrimaryWindow>>,
) {
    window.mode = match preferences.full_screen {
        true => WindowMode::BorderlessFullscreen(MonitorSelection::Current),
        false => WindowMode::Windowed,
    };
}

#[derive(Resource)]
struct FrameTimer {
    started: Instant,
    frames: usize,
    ends: Vec<Duration>,
}

fn time_frames(mut timer: ResMut<FrameTimer>, mut exit: MessageWriter<AppExit>) {
    /// By then the board's first picture has been presented.
    const OPENING_FRAMES: usize = 5;
    let now = timer.started.elapsed();
    timer.ends.push(now);
    if timer.ends.len() == OPENING_FRAMES + timer.frames {
        let ends = &timer.ends[OPENING_FRAMES - 1..];
        let mut times: Vec<_> = ends.windows(2).map(|pair| pair[1] - pair[0]).collect();
        times.sort_unstable();
        let (median, longest) = (times[times.len() / 2], times[times.len() - 1]);
        println!("opened in {:.2?}; median frame {median:.1?}, longest {longest:.1?}", ends[0]);
        exit.write(AppExit::Success);
    }
}
