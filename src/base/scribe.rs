//! The thread that writes files, so that no frame waits for a disk.

use std::{
    iter,
    sync::{Arc, Mutex, PoisonError, mpsc},
    thread,
};

use bevy::prelude::*;

use super::{problem::Problem, stage::Stage, wake::Waker};

pub(crate) fn plugin(app: &mut App) {
    app.init_resource::<Scribe>().add_systems(Update, report_errors.in_set(Stage::Settle));
}

type Written = Result<(), String>;

enum Job {
    /// `file` tells which file it is about.
    Write { file: usize, write: Box<dyn FnOnce() -> Written + Send> },
    /// Answers once everything before it is on the disk.
    Confirm(mpsc::Sender<()>),
}

/// Dropping it waits for the last write. However the window is closed, Bevy drops its resources.
#[derive(Resource)]
pub(crate) struct Scribe {
    jobs: mpsc::Sender<Job>,
    errors: Mutex<mpsc::Receiver<String>>,
}

impl FromWorld for Scribe {
    fn from_world(world: &mut World) -> Self {
        let waker = Waker::from_world(world);
        let (jobs, inbox) = mpsc::channel();
        let (outbox, errors) = mpsc::channel();
        thread::spawn(move || work(&inbox, &outbox, &waker));
        Self { jobs, errors: Mutex::new(errors) }
    }
}

impl Scribe {
    /// Each write must hold all that `file` is to contain, since a later one may overtake it.
    pub(crate) fn write<F: Send + 'static>(
        &self,
        file: &Arc<Mutex<F>>,
        write: impl FnOnce(&mut F) -> Written + Send + 'static,
    ) {
        let (address, file) = (Arc::as_ptr(file).addr(), file.clone());
        let write = move || write(&mut file.lock().unwrap_or_else(PoisonError::into_inner));
        _ = self.jobs.send(Job::Write { file: address, write: Box::new(write) });
    }

    /// Waits until everything asked for so far is on the disk.
    pub(crate) fn finish(&self) {
        finish(&self.jobs);
    }

    fn next_error(&self) -> Option<String> {
        self.errors.lock().ok()?.try_recv().ok()
    }

    /// Lets Ctrl-C, a closed terminal or a logout end the program only after the last write.
    #[cfg(unix)]
    pub(crate) fn finish_before_signals(&self) {
        use signal_hook::{consts::signal::*, iterator::Signals, low_level};
        let Ok(mut signals) = Signals::new([SIGINT, SIGTERM, SIGHUP]) else { return };
        let jobs = self.jobs.clone();
        thread::spawn(move || {
            for signal in &mut signals {
                finish(&jobs);
                _ = low_level::emulate_default_handler(signal);
            }
        });
    }
}

impl Drop for Scribe {
    fn drop(&mut self) {
        self.finish();
        while let Some(error) = self.next_error() {
            eprintln!("error: {error}");
        }
    }
}

fn report_errors(scribe: Res<Scribe>, mut problems: MessageWriter<Problem>) {
    if let Some(error) = scribe.next_error() {
        problems.write(Problem(error));
    }
}

fn finish(jobs: &mpsc::Sender<Job>) {
    let (done, confirmation) = mpsc::channel();
    _ = jobs.send(Job::Confirm(done));
    _ = confirmation.recv();
}

fn work(inbox: &mpsc::Receiver<Job>, errors: &mpsc::Sender<String>, waker: &Waker) {
    let mut last_error = None;
    while let Ok(first) = inbox.recv() {
        let mut jobs = iter::once(first).chain(inbox.try_iter()).peekable();
        while let Some(job) = jobs.next() {
            let write = match (job, jobs.peek()) {
                (Job::Confirm(done), _) => {
                    _ = done.send(());
                    continue;
                }
                (Job::Write { file, .. }, Some(Job::Write { file: next, .. })) if file == *next => {
                    continue;
                }
                (Job::Write { write, .. }, _) => write,
            };
            let error = write().err();
            // A full disk is reported once, not after every move.
            if let Some(new) = &error
                && last_error.is_none()
            {
                _ = errors.send(new.clone());
                waker.wake();
            }
            last_error = error;
        }
    }
}
