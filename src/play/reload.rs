//! Starting a board again when its file changes.

use std::{
    path::Path,
    sync::{
        Arc,
        atomic::{AtomicBool, Ordering},
    },
    thread,
    time::Duration,
};

use bevy::prelude::*;

use super::{loading::StartGame, origin::Origin, session::Session};
use crate::{
    base::{screen::Screen, stage::Stage, wake::Waker},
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

/// Raised by a thread when the file changes. The thread ends once this is dropped.
#[derive(Resource)]
struct Watch(Arc<AtomicBool>);

fn watch_file(start: On<StartGame>, mut commands: Commands, waker: Local<Waker>) {
    let Origin::File(file) = &start.origin else { return commands.remove_resource::<Watch>() };
    let watch = Watch(Arc::default());
    let (path, flag, waker) = (file.path.clone(), Arc::downgrade(&watch.0), waker.clone());
    let loaded = stamp(&path);
    thread::spawn(move || poll(&path, loaded, &flag, &waker));
    commands.insert_resource(watch);
}

/// When a file was changed and how long it is, if it is there.
type Stamp = Option<(Option<std::time::SystemTime>, u64)>;

fn stamp(path: &Path) -> Stamp {
    let file = path.metadata().ok()?;
    Some((file.modified().ok(), file.len()))
}

/// Polling one path also follows editors that save by renaming a new file over the old.
fn poll(path: &Path, mut loaded: Stamp, flag: &std::sync::Weak<AtomicBool>, waker: &Waker) {
    let mut last = loaded;
    loop {
        thread::sleep(WATCH_INTERVAL);
        let Some(has_changed) = flag.upgrade() else { return };
        let now = stamp(path);
        // Only once it has stopped changing, so that a half-written file is not read.
        if now == last && now != loaded {
            loaded = now;
            has_changed.store(true, Ordering::Relaxed);
            waker.wake();
        }
        last = now;
    }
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
            commands.trigger(start);
            notices.write(Notice::brief("The file changed, so the board was reloaded."));
        }
        Err(error) => _ = notices.write(Notice::problem(error)),
    }
}
