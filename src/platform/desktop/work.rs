//! Work off the frame, on other threads.

use std::{ops::ControlFlow, thread, time::Duration};

/// Long work on the task pool awaits this often. It is where dropping the task stops it.
pub(crate) async fn breathe() {
    bevy::tasks::futures_lite::future::yield_now().await;
}

/// Runs a short job that may have to wait for a disk.
pub(crate) fn aside(job: impl FnOnce() + Send + 'static) {
    thread::spawn(job);
}

pub(crate) fn every(interval: Duration, mut job: impl FnMut() -> ControlFlow<()> + Send + 'static) {
    thread::spawn(move || {
        thread::sleep(interval);
        while job().is_continue() {
            thread::sleep(interval);
        }
    });
}
