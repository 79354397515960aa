//! The name of a language, such as `de` or `pt-BR`.

use std::{fmt, str::FromStr};

use flagstone_text::{Cause, cause};
use unic_langid::LanguageIdentifier;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Tag(LanguageIdentifier);

/// How well one language's files suit a reader of another.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Fit {
    /// `pt-PT` for a reader of `pt-BR`.
    OtherRegion,
    /// `pt` for a reader of `pt-BR`.
    NoRegion,
    Exact,
}

impl Tag {
    pub(crate) fn english() -> Self {
        Self::known("en")
    }

    /// Longer, accented English, which shows text that is cut or was never translated.
    pub(crate) fn pseudo() -> Self {
        Self::known("qps")
    }

    pub(super) fn known(tag: &'static str) -> Self {
        tag.parse().expect("the tests load every built-in language")
    }

    pub(super) fn identifier(&self) -> LanguageIdentifier {
        self.0.clone()
    }

    pub(crate) fn fit_for(&self, reader: &Self) -> Option<Fit> {
        if self.0.language != reader.0.language {
            None
        } else if self == reader {
            Some(Fit::Exact)
        } else if self.0.region.is_none() && self.0.script.is_none() {
            Some(Fit::NoRegion)
        } else {
            Some(Fit::OtherRegion)
        }
    }

    /// The one of `offered` that suits a reader of this language best.
    pub(crate) fn best_of<'a>(&self, offered: &'a [Self]) -> Option<&'a Self> {
        offered.iter().filter(|tag| tag.fit_for(self).is_some()).max_by_key(|tag| tag.fit_for(self))
    }
}

impl FromStr for Tag {
    type Err = Cause;

    /// A Unix locale's name, such as `de_AT.UTF-8`, will do too.
    fn from_str(text: &str) -> Result<Self, Cause> {
        let name = text.split(['.', '@']).next().unwrap_or_default().trim();
        // Languages have two or three letters. The parser would also take a word such as "german".
        match name.parse::<LanguageIdentifier>() {
            Ok(tag) if !tag.language.is_empty() && tag.language.as_str().len() <= 3 => {
                Ok(Self(tag))
            }
            _ => Err(cause!(
                "is-not-languages-tag-such",
                "`{text}` is not a language's tag, such as de or pt-BR",
                text
            )),
        }
    }
}

impl fmt::Display for Tag {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_reader_gets_the_nearest_language_on_offer() {
        let offered = ["pt-PT", "pt", "zh", "de", "de-CH"].map(Tag::known);
        let best = |wanted: &str| wanted.parse::<Tag>().ok()?.best_of(&offered).map(Tag::to_string);
        for (wanted, given) in
            [("pt-BR", "pt"), ("zh-Hans-CN", "zh"), ("de_CH.UTF-8", "de-CH"), ("DE", "de")]
        {
            assert_eq!(best(wanted).as_deref(), Some(given), "{wanted}");
        }
        for wanted in ["ja", "C", "POSIX", "", "german"] {
            assert_eq!(best(wanted), None, "{wanted}");
        }
    }
}
