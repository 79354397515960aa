//! The languages that come with the game. English is compiled in; a page fetches the others when asked.

use std::{path::Path, task::Poll};

use flagstone_files::{FileError, MessageFile};
use flagstone_text::Cause;

use super::tag::Tag;
use crate::platform::extras;

/// Each tag, with the language's name for itself.
pub(crate) const LANGUAGES: [(&str, &str); 6] = [
    ("en", "English"),
    ("de", "Deutsch"),
    ("es", "Español"),
    ("fr", "Français"),
    ("ru", "Русский"),
    ("zh", "简体中文"),
];

/// The English of names and lines that stand in missions and other data, by which they are found.
pub(super) const ENGLISH_STORY: &str = include_str!("../../assets/languages/en/story.ftl");

/// Each language has files of these names. Its `page.ftl` is read by the page's own scripts.
pub(super) const ENGLISH: [(&str, &str); 4] = [
    ("game.ftl", include_str!("../../assets/languages/en/game.ftl")),
    ("editor.ftl", include_str!("../../assets/languages/en/editor.ftl")),
    ("errors.ftl", include_str!("../../assets/languages/en/errors.ftl")),
    ("story.ftl", ENGLISH_STORY),
];

pub(crate) fn tags() -> Vec<Tag> {
    LANGUAGES.iter().map(|(tag, _)| Tag::known(tag)).collect()
}

/// The files that suit a reader of `language`, once all have come. English needs none.
pub(super) fn files_for(language: &Tag) -> Poll<Vec<Result<MessageFile, FileError>>> {
    let tags = tags();
    let Some(tag) = language.best_of(&tags).filter(|&tag| *tag != Tag::english()) else {
        return Poll::Ready(Vec::new());
    };
    let paths = ENGLISH.map(|(name, _)| format!("languages/{tag}/{name}"));
    // All are asked for before any is waited on, so that they come side by side.
    if paths.iter().filter(|path| !extras::has_come(path)).count() > 0 {
        return Poll::Pending;
    }
    let read = |path: &String| match extras::take(path) {
        Ok(bytes) => MessageFile::from_bytes(&tag.to_string(), Path::new(path), &bytes),
        Err(cause) => Err(FileError::because(path, Cause::verbatim(cause))),
    };
    Poll::Ready(paths.iter().map(read).collect())
}
