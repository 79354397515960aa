//! Reaching the user of a Windows program that has no console of its own.

use super::output::complain;

/// Joins the terminal that the program was started from, if there is one and output goes nowhere else.
#[cfg(windows)]
pub(super) fn attach() {
    use windows_sys::Win32::System::Console::{ATTACH_PARENT_PROCESS, AttachConsole};
    // SAFETY: it takes no pointer, and with a console already or none to join it only fails.
    #[expect(unsafe_code)]
    unsafe {
        AttachConsole(ATTACH_PARENT_PROCESS);
    }
}

#[cfg(not(windows))]
pub(super) fn attach() {}

/// Says why the program is ending: on standard error, or after a double click, in a box.
pub(super) fn last_words(message: &str) {
    complain(message);
    #[cfg(windows)]
    if std::os::windows::io::AsRawHandle::as_raw_handle(&std::io::stderr()).is_null() {
        let dialog = rfd::MessageDialog::new().set_level(rfd::MessageLevel::Error);
        dialog.set_title("Flagstone").set_description(message).show();
    }
}
