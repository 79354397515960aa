//! Linux, Windows and macOS.

pub(crate) mod clock;
pub(crate) mod console;
pub(crate) mod dialogs;
pub(crate) mod extras;
pub(crate) mod graphics;
#[cfg(any(windows, target_os = "macos"))]
mod native_dialog;
#[cfg(not(any(windows, target_os = "macos")))]
mod portal;
pub(crate) mod signals;
pub(crate) mod socket;
#[cfg(feature = "sound")]
pub(crate) mod sound_mixer;
#[cfg(feature = "sound")]
pub(crate) mod speaker;
pub(crate) mod system;
pub(crate) mod work;
