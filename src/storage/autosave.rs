//! Saving after every command, on a thread of its own.

use std::{
    path::PathBuf,
    sync::{Arc, Mutex, mpsc},
    thread::{self, JoinHandle},
};

use bevy::prelude::*;
use flagstone_files::{Existing, FileError, SavedGame};
use flagstone_rules::{Mission, Snapshot};

use super::Folders;
use crate::{
    Stage,
    session::{Origin, Session},
    ui::Notice,
    wake::Waker,
};

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Autosaver>();
    app.add_systems(
        Update,
        (request.run_if(resource_exists::<Session>), report).in_set(Stage::Describe),
    );
    app.add_systems(Last, finish.run_if(on_message::<AppExit>));
}

struct Job {
    mission: Arc<Mission>,
    snapshot: Snapshot,
    campaign: Option<String>,
}

#[derive(Resource)]
struct Autosaver {
    jobs: mpsc::Sender<Job>,
    errors: Mutex<mpsc::Receiver<FileError>>,
    worker: JoinHandle<()>,
}

impl FromWorld for Autosaver {
    fn from_world(world: &mut World) -> Self {
        let (path, waker) = (world.resource::<Folders>().autosave(), Waker::from_world(world));
        let ((jobs, inbox), (outbox, errors)) = (mpsc::channel(), mpsc::channel());
        Self {
            jobs,
            errors: Mutex::new(errors),
            worker: thread::spawn(move || work(path, &inbox, &outbox, &waker)),
        }
    }
}

fn work(
    path: PathBuf,
    inbox: &mpsc::Receiver<Job>,
    errors: &mpsc::Sender<FileError>,
    waker: &Waker,
) {
    let (mut existing, mut is_failing) = (Existing::SetAside, false);
    while let Ok(job) = inbox.recv() {
        // Each job holds the whole game, so only the latest matters.
        let Job { mission, snapshot, campaign } = inbox.try_iter().last().unwrap_or(job);
        match SavedGame::write(&path, &mission, snapshot, campaign.as_deref(), existing) {
            Ok(()) => (existing, is_failing) = (Existing::Trust, false),
            // A full disk is reported once, not after every move.
            Err(error) if !std::mem::replace(&mut is_failing, true) => {
                _ = errors.send(error);
                waker.wake();
            }
            Err(_) => {}
        }
    }
}

fn request(mut session: ResMut<Session>, saver: Res<Autosaver>) {
    if std::mem::take(&mut session.bypass_change_detection().is_unsaved)
        && !matches!(session.origin, Origin::PlayTest)
    {
        let (game, campaign) = (session.game(), session.campaign().map(str::to_owned));
        _ = saver.jobs.send(Job {
            mission: game.table().shared_mission(),
            snapshot: game.snapshot(),
            campaign,
        });
    }
}

fn report(saver: Res<Autosaver>, mut notices: MessageWriter<Notice>) {
    if let Some(error) = saver.errors.lock().ok().and_then(|errors| errors.try_recv().ok()) {
        notices.write(Notice::problem(format!("The game is not being saved. {error}")));
    }
}

/// Waits for the last save before the program ends.
fn finish(world: &mut World) {
    if let Some(Autosaver { jobs, errors, worker }) = world.remove_resource() {
        drop(jobs);
        _ = worker.join();
        errors.into_inner().into_iter().flatten().for_each(|error| eprintln!("{}", error.report()));
    }
    // A frame may still run while the window closes.
    world.init_resource::<Autosaver>();
}
