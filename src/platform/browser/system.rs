//! Facts about the page.

use std::path::PathBuf;

use bevy::window::Window;

use super::host;

pub(crate) const CAN_QUIT: bool = false;
/// Chromium and Safari report a wheel in pixels, just as they do a trackpad.
pub(crate) const TELLS_WHEEL_FROM_TRACKPAD: bool = false;

/// There, Cmd does what Ctrl does elsewhere.
pub(crate) fn is_apple() -> bool {
    host::is_apple()
}

pub(crate) fn has_full_screen() -> bool {
    host::has_full_screen()
}

/// The page fills the screen, and the canvas follows it.
pub(crate) fn set_full_screen(_: &mut Window, is_wanted: bool) {
    host::set_full_screen(is_wanted);
}

pub(crate) fn page_address() -> Option<String> {
    Some(host::address())
}

/// Keeps the end of `link` in the address bar, so that a reload follows it. None takes it away.
pub(crate) fn show_link(link: Option<&str>) {
    let ending = link.and_then(|link| link.split_once('#')).map(|(_, ending)| format!("#{ending}"));
    host::show_link(&ending.unwrap_or_default());
}

/// The user's home, and our folders for data and for settings. Stored files go by this name for good.
pub(crate) fn folders() -> [PathBuf; 3] {
    ["/browser"; 3].map(PathBuf::from)
}

/// The tags of the user's languages, the favourite first.
pub(crate) fn languages() -> Vec<String> {
    host::languages()
}
