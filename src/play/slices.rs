//! Doing the rules' long work on the task pool.

use std::ops::ControlFlow;

use flagstone_rules::Slices;

use crate::platform::work::breathe;

/// Between two slices the task can be cancelled, and a browser can draw.
pub(crate) async fn work_through<T>(mut work: Slices<'_, T>) -> T {
    loop {
        breathe().await;
        match work.advance() {
            ControlFlow::Continue(rest) => work = rest,
            ControlFlow::Break(result) => return result,
        }
    }
}
