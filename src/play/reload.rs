//! Starting a board again when its file changes.

use std::{
    ops::ControlFlow,
    path::Path,
    sync::{
        Arc,
        atomic::{AtomicBool, Ordering},
    },
    time::{Duration, SystemTime},
};

use bevy::prelude::*;
use flagstone_files::disk;
use flagstone_text::phrase;

use super::{loading::StartGame, origin::Origin, session::Session};
use crate::{
    base::{screen::Screen, stage::Stage, wake::Waker},
    platform::work,
    ui::notice::Notice,
};

const WATCH_INTERVAL: Duration = Duration::from_millis(250);

pub(crate) fn plugin(app: &mut App) {
    app.add_observer(watch_file);
    app.add_systems(Update, reload.run_if(resource_exists::<Watch>).in_set(Stage::Apply));
    app.add_systems(OnExit(Screen::Play), |mut commands: Commands| {
        commands.remove_resource::<Watch>()
    });
}

/// Raised when the file changes. The watching ends once this is dropped.
#[derive(Resource)]
struct Watch(Arc<AtomicBool>);

fn watch_file(start: On<StartGame>, mut commands: Commands, waker: Local<Waker>) {
    let Origin::File(file) = &start.origin else { return commands.remove_resource::<Watch>() };
    let watch = Watch(Arc::default());
    let (path, flag, waker) = (file.path.clone(), Arc::downgrade(&watch.0), waker.clone());
    let mut loaded = stamp(&path);
    let mut last = loaded;
    // Polling one path also follows editors that save by renaming a new file over the old.
    work::every(WATCH_INTERVAL, move || {
        let Some(has_changed) = flag.upgrade() else { return ControlFlow::Break(()) };
        let now = stamp(&path);
        // Only once it has stopped changing, so that a half-written file is not read.
        if now == last && now != loaded {
            loaded = now;
            has_changed.store(true, Ordering::Relaxed);
            waker.wake();
        }
        last = now;
        ControlFlow::Continue(())
    });
    commands.insert_resource(watch);
}

fn stamp(path: &Path) -> (Option<SystemTime>, Option<u64>) {
    (disk::changed_at(path), disk::length(path))
}

/// A broken edit shows its error and leaves the last good board in play.
fn reload(
    mut commands: Commands,
    watch: Res<Watch>,
    session: Res<Session>,
    mut notices: MessageWriter<Notice>,
) {
    let Origin::File(file) = &session.origin else { return };
    if !watch.0.swap(false, Ordering::Relaxed) {
        return;
    }
    match StartGame::from_file(file, session.game().seed()) {
        Ok(start) => {
            commands.queue(|world: &mut World| start.with_same_seats(world));
            notices.write(Notice::brief(phrase!("file-changed-so-board-was")));
        }
        Err(error) => _ = notices.write(Notice::problem(error)),
    }
}
