//! The one way to files: the system's on a desktop, and the page's storage in a browser.

// The browser's is plain Rust, so its tests run everywhere.
#[cfg(any(target_family = "wasm", test))]
#[cfg_attr(test, allow(dead_code))]
mod browser;
#[cfg(not(target_family = "wasm"))]
mod desktop;

#[cfg(target_family = "wasm")]
pub use self::browser::*;
#[cfg(not(target_family = "wasm"))]
pub use self::desktop::*;
