//! What the tests in a real window share.

use std::{process::Child, thread, time::Duration};

/// A process that ends with the test, however the test ends.
pub(super) struct Running(pub(super) Child);

impl Drop for Running {
    fn drop(&mut self) {
        _ = self.0.kill();
        _ = self.0.wait();
    }
}

/// Software rendering on a busy machine is slow, so this is patient.
#[track_caller]
pub(super) fn wait_for<T>(what: &str, mut look: impl FnMut() -> Option<T>) -> T {
    let found = (0..300).find_map(|_| {
        thread::sleep(Duration::from_millis(200));
        look()
    });
    found.unwrap_or_else(|| panic!("never saw {what}"))
}
