//! Reaching the user of a Windows program that has no console of its own.

/// Joins the terminal that the program was started from, if there is one and output goes nowhere else.
#[cfg(windows)]
pub(crate) fn attach() {
    use windows_sys::Win32::System::Console::{ATTACH_PARENT_PROCESS, AttachConsole};
    // SAFETY: it takes no pointer, and with a console already or none to join it only fails.
    #[expect(unsafe_code)]
    unsafe {
        AttachConsole(ATTACH_PARENT_PROCESS);
    }
}

#[cfg(not(windows))]
pub(crate) fn attach() {}

/// After a double click nobody can see standard error, so `message` goes in a box.
#[cfg(windows)]
pub(crate) fn show_if_unseen(message: &str) {
    if std::os::windows::io::AsRawHandle::as_raw_handle(&std::io::stderr()).is_null() {
        let dialog = rfd::MessageDialog::new().set_level(rfd::MessageLevel::Error);
        dialog.set_title("Flagstone").set_description(message).show();
    }
}

#[cfg(not(windows))]
pub(crate) fn show_if_unseen(_: &str) {}
