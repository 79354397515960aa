//! Why something failed: in English for the command line, and as a phrase for the window.

use std::{fmt, io::ErrorKind};

use crate::{
    phrase::{MessageId, Phrase, ToPhrase},
    separator::Separator,
};

/// A phrase and its English. [`cause!`](crate::cause) makes one.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Cause {
    english: String,
    phrase: Phrase,
}

impl Cause {
    /// Both must say the same.
    pub fn new(english: String, phrase: Phrase) -> Self {
        Self { english, phrase }
    }

    /// The cause that an error of ours stands for.
    pub fn of(error: &(impl fmt::Display + ToPhrase)) -> Self {
        Self::new(error.to_string(), error.to_phrase())
    }

    /// Text that has no translation, such as a name or another library's error.
    pub fn verbatim(text: impl fmt::Display) -> Self {
        Self::of(&text.to_string())
    }

    /// Items with a separator between them.
    pub fn list(items: impl IntoIterator<Item = Cause>, separator: Separator) -> Self {
        let (english, phrases): (Vec<_>, Vec<_>) =
            items.into_iter().map(|item| (item.english, item.phrase)).unzip();
        Self::new(english.join(separator.english()), Phrase::list(phrases, separator))
    }

    /// What `Display` writes.
    pub fn english(&self) -> &str {
        &self.english
    }

    /// Whether it says nothing.
    pub fn is_empty(&self) -> bool {
        self.english.is_empty()
    }
}

impl fmt::Display for Cause {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.english)
    }
}

impl std::error::Error for Cause {}

impl ToPhrase for Cause {
    fn to_phrase(&self) -> Phrase {
        self.phrase.clone()
    }
}

impl From<Cause> for Phrase {
    fn from(cause: Cause) -> Self {
        cause.phrase
    }
}

/// An input or output error is the system's own text, unless one of ours was put into it.
impl ToPhrase for std::io::Error {
    fn to_phrase(&self) -> Phrase {
        if let Some(cause) = self.get_ref().and_then(|inner| inner.downcast_ref::<Cause>()) {
            return cause.to_phrase();
        }
        let id = match self.kind() {
            _ if self.raw_os_error().is_none() => return Phrase::verbatim(self),
            ErrorKind::NotFound => MessageId::new("system-not-found"),
            ErrorKind::PermissionDenied => MessageId::new("system-permission-denied"),
            ErrorKind::StorageFull => MessageId::new("system-storage-full"),
            _ => return Phrase::verbatim(self),
        };
        id.into()
    }
}

/// A message by its id, with its English as for `format!`:
/// `cause!("not-a-tile", "`{symbol}` is not a tile", symbol)`.
#[macro_export]
macro_rules! cause {
    ($id:literal, $english:literal $(, $name:ident $(= $value:expr)?)* $(,)?) => {
        // Matching keeps the values' temporaries alive, and works each out once.
        match ($(&$crate::argument!($name $(= $value)?),)*) {
            ($($name,)*) => $crate::Cause::new(
                ::std::format!($english $(, $name = $name)*),
                $crate::phrase!($id $(, $name)*),
            ),
        }
    };
}
