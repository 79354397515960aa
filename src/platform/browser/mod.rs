//! A web page. What needs the page itself is in `web/host.js`, behind `host`.

pub(crate) mod clock;
pub(crate) mod dialogs;
pub(crate) mod extras;
pub(crate) mod host;
pub(crate) mod socket;
#[cfg(feature = "sound")]
pub(crate) mod speaker;
pub(crate) mod storage;
pub(crate) mod system;
pub(crate) mod work;
