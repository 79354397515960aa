//! Facts about the system.

use std::path::PathBuf;

use bevy::window::{MonitorSelection, Window, WindowMode};

pub(crate) const CAN_QUIT: bool = true;
/// A wheel reports notches, and a trackpad pixels.
pub(crate) const TELLS_WHEEL_FROM_TRACKPAD: bool = true;

/// There, Cmd does what Ctrl does elsewhere.
pub(crate) fn is_apple() -> bool {
    cfg!(target_os = "macos")
}

pub(crate) fn has_full_screen() -> bool {
    true
}

pub(crate) fn set_full_screen(window: &mut Window, is_wanted: bool) {
    window.mode = match is_wanted {
        true => WindowMode::BorderlessFullscreen(MonitorSelection::Current),
        false => WindowMode::Windowed,
    };
}

/// Where the game can be played in a browser, if whoever built this copy has said.
pub(crate) fn page_address() -> Option<String> {
    option_env!("FLAGSTONE_PAGE").filter(|address| !address.is_empty()).map(str::to_owned)
}

/// A window has no address bar to show a link in.
pub(crate) fn show_link(_: Option<&str>) {}

/// The user's home, and our folders for data and for settings. With no home, they are made here.
pub(crate) fn folders() -> [PathBuf; 3] {
    match directories::ProjectDirs::from("", "", "flagstone") {
        Some(ours) => {
            let home = std::env::home_dir().unwrap_or_default();
            [home, ours.data_dir().to_owned(), ours.config_dir().to_owned()]
        }
        None => [".flagstone"; 3].map(PathBuf::from),
    }
}

/// The tags of the user's languages, the favourite first.
pub(crate) fn languages() -> Vec<String> {
    sys_locale::get_locales().collect()
}
