//! Writing files off the frame, so that no frame waits for a disk.

use std::{
    collections::VecDeque,
    sync::{Arc, Mutex, MutexGuard, PoisonError},
};

use bevy::prelude::*;
use flagstone_text::Cause;

use super::{problem::Problem, stage::Stage, wake::Waker};
use crate::platform::work;

pub(crate) fn plugin(app: &mut App) {
    app.init_resource::<FileWriter>().add_systems(Update, report_errors.in_set(Stage::Settle));
}

type Written = Result<(), Cause>;

struct Job {
    /// Tells which file it is about.
    file: usize,
    write: Box<dyn FnOnce() -> Written + Send>,
}

/// Dropping it waits for the last write. However the window is closed, Bevy drops its resources.
#[derive(Resource, Deref)]
pub(crate) struct FileWriter(pub(crate) Arc<Inbox>);

pub(crate) struct Inbox {
    jobs: Mutex<VecDeque<Job>>,
    /// Whoever writes holds this, so writes keep their order.
    has_just_failed: Mutex<bool>,
    errors: Mutex<VecDeque<Cause>>,
    waker: Waker,
}

impl FromWorld for FileWriter {
    fn from_world(world: &mut World) -> Self {
        let waker = Waker::from_world(world);
        Self(Arc::new(Inbox {
            jobs: default(),
            has_just_failed: default(),
            errors: default(),
            waker,
        }))
    }
}

impl FileWriter {
    /// Each write must hold all that `file` is to contain, since a later one may overtake it.
    pub(crate) fn write<F: Send + 'static>(
        &self,
        file: &Arc<Mutex<F>>,
        write: impl FnOnce(&mut F) -> Written + Send + 'static,
    ) {
        let (address, file) = (Arc::as_ptr(file).addr(), file.clone());
        let mut jobs = locked(&self.jobs);
        let is_expected = !jobs.is_empty();
        jobs.pop_back_if(|last| last.file == address);
        jobs.push_back(Job { file: address, write: Box::new(move || write(&mut locked(&file))) });
        drop(jobs);
        if !is_expected {
            let inbox = self.0.clone();
            work::aside(move || inbox.finish());
        }
    }
}

impl Inbox {
    /// Returns once everything asked for so far is on the disk.
    pub(crate) fn finish(&self) {
        let mut has_just_failed = locked(&self.has_just_failed);
        loop {
            let Some(job) = locked(&self.jobs).pop_front() else { return };
            let error = (job.write)().err();
            // A full disk is reported once, not after every move.
            let was_reported = std::mem::replace(&mut *has_just_failed, error.is_some());
            if let Some(error) = error
                && !was_reported
            {
                locked(&self.errors).push_back(error);
                self.waker.wake();
            }
        }
    }
}

impl Drop for FileWriter {
    fn drop(&mut self) {
        self.finish();
        for error in locked(&self.errors).drain(..) {
            eprintln!("error: {error}");
        }
    }
}

fn report_errors(file_writer: Res<FileWriter>, mut problems: MessageWriter<Problem>) {
    problems.write_batch(locked(&file_writer.errors).drain(..).map(|error| Problem::of(&error)));
}

fn locked<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
