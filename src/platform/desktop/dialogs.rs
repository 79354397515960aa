//! The desktop's own file dialog.

use bevy::prelude::*;

#[cfg(any(windows, target_os = "macos"))]
use super::native_dialog::{ask, is_there};
#[cfg(not(any(windows, target_os = "macos")))]
use super::portal::{ask, is_there};
use crate::platform::offers::FileDialog;

pub(crate) fn plugin(app: &mut App) {
    if is_there() {
        app.insert_resource(FileDialog(|wish| {
            // A system dialog ignores a folder that is not there yet.
            _ = std::fs::create_dir_all(&wish.folder);
            Box::pin(ask(wish))
        }));
    }
}
