//! Something to say, which is not yet in any language.

use std::borrow::Cow;

use flagstone_path::Pos;

use crate::separator::Separator;

/// The name of a message in the `.ftl` files. Unlike a [`Phrase`], it can stand in a constant table.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct MessageId(&'static str);

impl MessageId {
    /// Names a message.
    pub const fn new(id: &'static str) -> Self {
        Self(id)
    }

    /// The id as the files spell it.
    pub const fn as_str(self) -> &'static str {
        self.0
    }
}

/// Something to say. It has no `Display` and no `From<&str>`, so English cannot slip into one unnoticed.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[expect(missing_docs, reason = "each variant's line covers its fields")]
pub enum Phrase {
    /// A message and its named arguments. [`phrase!`](crate::phrase) makes one.
    #[non_exhaustive]
    Message { id: MessageId, arguments: Vec<(&'static str, Phrase)> },
    /// Text that is the same in every language: a path, a player's name, another library's error.
    #[non_exhaustive]
    Verbatim { text: String },
    /// A name or a line from a mission or other data. It is shown as it is, unless it has a translation.
    #[non_exhaustive]
    Authored { text: String },
    /// A whole number, which can choose a plural.
    #[non_exhaustive]
    Number { value: i32 },
    /// A number with a fraction, written with a point.
    #[non_exhaustive]
    Decimal { digits: String },
    /// Items that each stand by themselves.
    #[non_exhaustive]
    List { items: Vec<Phrase>, separator: Separator },
    /// One line of at most so many characters.
    #[non_exhaustive]
    Shortened { whole: Box<Phrase>, most: usize },
}

impl Phrase {
    /// Says nothing.
    pub const EMPTY: Self = Self::Verbatim { text: String::new() };

    /// What [`phrase!`](crate::phrase) expands to.
    pub fn message(id: &'static str, arguments: Vec<(&'static str, Phrase)>) -> Self {
        Self::Message { id: MessageId(id), arguments }
    }

    /// Text that no language changes.
    pub fn verbatim(text: impl ToString) -> Self {
        Self::Verbatim { text: text.to_string() }
    }

    /// A name or a line from data.
    pub fn authored(text: impl Into<String>) -> Self {
        Self::Authored { text: text.into() }
    }

    /// A number, rounded to so many places.
    pub fn decimal(value: f64, places: usize) -> Self {
        Self::Decimal { digits: format!("{value:.places$}") }
    }

    /// Items with a separator between them. Empty ones are left out.
    pub fn list(items: impl IntoIterator<Item = Phrase>, separator: Separator) -> Self {
        let items = items.into_iter().filter(|item| !item.is_empty()).collect();
        Self::List { items, separator }
    }

    /// The same on one line, cut to `most` characters once it is worded.
    #[must_use]
    pub fn shortened(self, most: usize) -> Self {
        Self::Shortened { whole: Box::new(self), most }
    }

    /// Whether it says nothing in any language.
    pub fn is_empty(&self) -> bool {
        match self {
            Self::Verbatim { text } | Self::Authored { text } => text.is_empty(),
            Self::List { items, .. } => items.is_empty(),
            Self::Shortened { whole, .. } => whole.is_empty(),
            Self::Message { .. } | Self::Number { .. } | Self::Decimal { .. } => false,
        }
    }
}

impl Default for Phrase {
    fn default() -> Self {
        Self::EMPTY
    }
}

impl From<MessageId> for Phrase {
    fn from(id: MessageId) -> Self {
        Self::Message { id, arguments: Vec::new() }
    }
}

/// What can be said, or be a message's argument. Plain text is taken verbatim.
pub trait ToPhrase {
    /// The same as `Display`, in no language.
    fn to_phrase(&self) -> Phrase;
}

impl ToPhrase for Phrase {
    fn to_phrase(&self) -> Phrase {
        self.clone()
    }
}

impl ToPhrase for MessageId {
    fn to_phrase(&self) -> Phrase {
        Phrase::from(*self)
    }
}

impl<T: ToPhrase + ?Sized> ToPhrase for &T {
    fn to_phrase(&self) -> Phrase {
        (**self).to_phrase()
    }
}

macro_rules! verbatim {
    ($($kind:ty),*) => {$(
        impl ToPhrase for $kind {
            fn to_phrase(&self) -> Phrase {
                Phrase::verbatim(self)
            }
        }
    )*};
}

verbatim!(
    str,
    String,
    Cow<'_, str>,
    char,
    Pos,
    std::path::Display<'_>,
    std::ffi::os_str::Display<'_>
);

macro_rules! whole_numbers {
    ($($kind:ty),*) => {$(
        impl ToPhrase for $kind {
            /// Fluent's numbers are floating point, and would round a large seed.
            fn to_phrase(&self) -> Phrase {
                match i32::try_from(*self) {
                    Ok(value) => Phrase::Number { value },
                    Err(_) => Phrase::verbatim(self),
                }
            }
        }
    )*};
}

whole_numbers!(u8, u16, u32, u64, usize, i32, i64);

/// A message by its id: `phrase!("hits-for", piece, target = name, damage = 2)`.
#[macro_export]
macro_rules! phrase {
    ($id:literal $(, $name:ident $(= $value:expr)?)* $(,)?) => {
        $crate::Phrase::message($id, ::std::vec![$(
            (stringify!($name), $crate::ToPhrase::to_phrase(&$crate::argument!($name $(= $value)?)))
        ),*])
    };
}

/// An argument's value: `name` is short for `name = name`.
#[doc(hidden)]
#[macro_export]
macro_rules! argument {
    ($name:ident) => {
        $name
    };
    ($name:ident = $value:expr) => {
        $value
    };
}
