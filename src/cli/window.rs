//! Opening the window.

use std::time::{Duration, Instant};

use bevy::{
    app::TerminalCtrlCHandlerPlugin,
    ecs::system::NonSendMarker,
    math::UVec2,
    prelude::*,
    window::{WindowCreated, WindowResizeConstraints},
    winit::{WINIT_WINDOWS, WinitSettings},
};

use crate::language::tag::Tag;
use crate::{
    base::file_writer::FileWriter,
    launch::app::{engine, game},
    platform::desktop::{graphics, signals},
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
    pub(super) language: Option<Tag>,
    pub(crate) started: Instant,
}

pub(crate) fn open(launch: Launch) -> AppExit {
    let window = Window {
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
    // It would notice Ctrl-C only on the next frame.
    let engine = engine(window, graphics::settings()).disable::<TerminalCtrlCHandlerPlugin>();
    let mut app = game(engine, launch.seed, launch.language, launch.first);
    let writes = app.world().resource::<FileWriter>().0.clone();
    signals::hold_for(move || writes.finish());
    app.add_systems(Update, set_icon);
    if let Some(frames) = launch.timed_frames {
        app.insert_resource(WinitSettings::continuous());
        app.insert_resource(FrameTimer { started: launch.started, frames, ends: Vec::new() });
        app.add_systems(Last, time_frames);
    }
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
