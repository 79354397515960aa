//! All that differs between a desktop and a browser. Each name below has a file in both folders.
//! Storage is `flagstone_files::disk`, which is made the same way.

#[cfg(target_family = "wasm")]
pub(crate) mod browser;
#[cfg(not(target_family = "wasm"))]
pub(crate) mod desktop;
// Each platform fills in only some of these.
#[allow(dead_code)]
pub(crate) mod offers;
#[cfg(feature = "sound")]
pub(crate) mod tune;

#[cfg(target_family = "wasm")]
use self::browser as this;
#[cfg(not(target_family = "wasm"))]
use self::desktop as this;
#[cfg(feature = "sound")]
pub(crate) use this::speaker;
pub(crate) use this::{clock, dialogs, extras, socket, system, work};
