//! Saving after every command, on a thread of its own.

use std::{
    iter,
    sync::{Arc, Mutex, mpsc},
    thread::{self, JoinHandle},
};

use bevy::prelude::*;
use flagstone_files::{Existing, FileError, SavedGame};
use flagstone_rules::{Game, Mission, Snapshot};

use super::{Folders, file_stem};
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

/// What tells one game from another, however far each has got.
#[derive(Clone, PartialEq, Eq)]
struct Identity {
    mission: String,
    seed: u64,
}

impl Identity {
    fn of(game: &Game) -> Self {
        Self { mission: game.table().mission().name.clone(), seed: game.seed() }
    }
}

struct Job {
    game: Identity,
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
        let (folders, waker) = (world.resource::<Folders>().clone(), Waker::from_world(world));
        let ((jobs, inbox), (outbox, errors)) = (mpsc::channel(), mpsc::channel());
        Self {
            jobs,
            errors: Mutex::new(errors),
            worker: thread::spawn(move || work(&folders, &inbox, &outbox, &waker)),
        }
    }
}

fn work(
    folders: &Folders,
    inbox: &mpsc::Receiver<Job>,
    errors: &mpsc::Sender<FileError>,
    waker: &Waker,
) {
    let (mut written, mut is_failing) = (None, false);
    while let Ok(first) = inbox.recv() {
        let mut jobs = iter::once(first).chain(inbox.try_iter()).peekable();
        while let Some(job) = jobs.next() {
            // Each job holds the whole game, so only a game's latest matters.
            if jobs.peek().is_some_and(|next| next.game == job.game) {
                continue;
            }
            match write(folders, job, written.as_ref()) {
                Ok(game) => (written, is_failing) = (Some(game), false),
                // A full disk is reported once, not after every move.
                Err(error) if !std::mem::replace(&mut is_failing, true) => {
                    _ = errors.send(error);
                    waker.wake();
                }
                Err(_) => {}
            }
        }
    }
}

/// `written` is the game that this program last put in the autosave.
fn write(folders: &Folders, job: Job, written: Option<&Identity>) -> Result<Identity, FileError> {
    let Job { game, mission, snapshot, campaign } = job;
    let existing = if written == Some(&game) {
        Existing::Trust
    } else {
        keep_unfinished_game(folders, &game)?;
        Existing::SetAside
    };
    SavedGame::write(&folders.autosave(), &mission, snapshot, campaign.as_deref(), existing)?;
    Ok(game)
}

/// Makes a named save of the autosave's game, if `next` would replace it before its end.
fn keep_unfinished_game(folders: &Folders, next: &Identity) -> Result<(), FileError> {
    let (Some(save), _) = SavedGame::read_or_previous(&folders.autosave()) else { return Ok(()) };
    let (game, campaign) = save.into_parts();
    if game.table().outcome().is_some() || Identity::of(&game) == *next {
        return Ok(());
    }
    let mission = game.table().mission();
    let path = folders.saves().join(format!("{} (unfinished).save", file_stem(&mission.name)));
    SavedGame::write(&path, mission, game.snapshot(), campaign.as_deref(), Existing::SetAside)
}

fn request(mut session: ResMut<Session>, saver: Res<Autosaver>) {
    if std::mem::take(&mut session.bypass_change_detection().is_unsaved)
        && !matches!(session.origin, Origin::PlayTest)
    {
        let (game, campaign) = (session.game(), session.campaign().map(str::to_owned));
        _ = saver.jobs.send(Job {
            game: Identity::of(game),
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
