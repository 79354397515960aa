//! Ctrl-C, a closed terminal and a logout.

/// Lets them end the program only after `finish` has run.
#[cfg(unix)]
pub(crate) fn hold_for(finish: impl Fn() + Send + 'static) {
    use signal_hook::{consts::signal::*, iterator::Signals, low_level};
    let Ok(mut signals) = Signals::new([SIGINT, SIGTERM, SIGHUP]) else { return };
    std::thread::spawn(move || {
        for signal in &mut signals {
            finish();
            _ = low_level::emulate_default_handler(signal);
        }
    });
}

/// Windows has no such signals: it asks the window to close.
#[cfg(not(unix))]
pub(crate) fn hold_for(_: impl Fn() + Send + 'static) {}
