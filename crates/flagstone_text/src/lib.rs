//! What Flagstone's crates have to say, in no language.
//!
//! A [`Phrase`] is a message's id and its arguments, and the game words it in the player's
//! language. A [`Cause`] is a phrase with its English beside it, for an error's `Display`.
//!
//! ```
//! use flagstone_text::{ToPhrase, cause, phrase};
//!
//! let limit = 8;
//! let cause = cause!("too-many-heroes", "a party has at most {limit} heroes", limit);
//! assert_eq!(cause.to_string(), "a party has at most 8 heroes");
//! assert_eq!(cause.to_phrase(), phrase!("too-many-heroes", limit = 8));
//! ```

mod cause;
mod phrase;
mod separator;

pub use cause::Cause;
pub use phrase::{MessageId, Phrase, ToPhrase};
pub use separator::Separator;
