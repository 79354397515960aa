//! Work on Bevy's task pool that reports as it goes, and wakes the window when it does.

use std::sync::{Arc, Mutex};

use bevy::tasks::{AsyncComputeTaskPool, Task};

use super::wake::Waker;

/// Dropping it cancels the work at its next `await`.
pub(crate) struct Background<T> {
    _task: Task<()>,
    latest: Arc<Mutex<Option<T>>>,
}

/// The work's way to hand a result over. A later one replaces one that has not been taken.
pub(crate) struct Reporter<T> {
    latest: Arc<Mutex<Option<T>>>,
    waker: Waker,
}

impl<T> Background<T> {
    pub(crate) fn start<F>(waker: &Waker, work: impl FnOnce(Reporter<T>) -> F) -> Self
    where
        F: Future<Output = ()> + Send + 'static,
    {
        let latest = Arc::default();
        let reporter = Reporter { latest: Arc::clone(&latest), waker: waker.clone() };
        Self { _task: AsyncComputeTaskPool::get().spawn(work(reporter)), latest }
    }

    /// The latest result, if there is a new one.
    pub(crate) fn take(&self) -> Option<T> {
        self.latest.lock().ok()?.take()
    }
}

impl<T> Reporter<T> {
    pub(crate) fn report(&self, result: T) {
        if let Ok(mut latest) = self.latest.lock() {
            *latest = Some(result);
        }
        self.waker.wake();
    }
}
