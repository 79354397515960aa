//! Work between frames, on the page's one thread.

use std::{
    cell::{Cell, RefCell},
    future::poll_fn,
    ops::ControlFlow,
    task::{Poll, Waker},
    time::Duration,
};

use bevy::platform::time::Instant;
use wasm_bindgen::{JsCast, closure::Closure};

use super::host;

/// All tasks together work for this long before the page has a turn.
const SLICE: Duration = Duration::from_millis(8);

thread_local! {
    static SLICE_BEGAN: Cell<Option<Instant>> = const { Cell::new(None) };
    static WAITING: RefCell<Vec<Waker>> = const { RefCell::new(Vec::new()) };
}

/// Long work on the task pool awaits this often. A plain yield would not do: the browser runs every
/// task that is ready before it draws or takes a click.
pub(crate) async fn breathe() {
    if SLICE_BEGAN.get().is_some_and(|began| began.elapsed() < SLICE) {
        return;
    }
    let mut has_waited = false;
    poll_fn(|context| {
        if std::mem::replace(&mut has_waited, true) {
            return Poll::Ready(());
        }
        wait_for_next_slice(context.waker().clone());
        Poll::Pending
    })
    .await;
}

fn wait_for_next_slice(waker: Waker) {
    if WAITING.with_borrow(Vec::is_empty) {
        after(Duration::ZERO, || {
            SLICE_BEGAN.set(Some(Instant::now()));
            // The task that used up the last slice began to wait first, so it now goes last.
            for waker in WAITING.take().into_iter().rev() {
                waker.wake();
            }
        });
    }
    WAITING.with_borrow_mut(|waiting| waiting.push(waker));
}

/// The page's storage never makes a job wait, and a tab can close at any moment.
pub(crate) fn aside(job: impl FnOnce() + Send + 'static) {
    job();
}

pub(crate) fn every(interval: Duration, mut job: impl FnMut() -> ControlFlow<()> + Send + 'static) {
    after(interval, move || {
        if job().is_continue() {
            every(interval, job);
        }
    });
}

fn after(delay: Duration, job: impl FnOnce() + 'static) {
    host::later(delay.as_millis() as u32, Closure::once_into_js(job).unchecked_ref());
}
