//! One language's messages, gathered from its files.

use std::collections::HashMap;

use flagstone_files::{FileError, MessageFile};
use flagstone_text::cause;
use fluent_bundle::{FluentArgs, FluentResource, concurrent::FluentBundle};
use fluent_syntax::ast::{Entry, Pattern};

use super::{pseudo, tag::Tag};

pub(crate) struct Messages {
    bundle: FluentBundle<FluentResource>,
    ids: Vec<String>,
}

impl Messages {
    pub(crate) fn new(language: &Tag) -> Self {
        let is_pseudo = *language == Tag::pseudo();
        let plurals = if is_pseudo { Tag::english() } else { language.clone() };
        let mut bundle = FluentBundle::new_concurrent(vec![plurals.identifier()]);
        // The marks that isolate an argument are only for right-to-left text.
        bundle.set_use_isolating(false);
        if is_pseudo {
            bundle.set_transform(Some(pseudo::transform));
        }
        Self { bundle, ids: Vec::new() }
    }

    /// Later messages replace earlier ones. A broken message is left out and the rest are kept.
    pub(crate) fn add_file(&mut self, file: &MessageFile) -> Result<(), FileError> {
        match self.add_text(file.text()) {
            None => Ok(()),
            Some(start) => Err(file.error_at(
                start..start,
                cause!(
                    "this-is-not-valid-fluent",
                    "this is not valid Fluent, so its message is left out"
                ),
            )),
        }
    }

    /// Returns where the first broken message starts, if there is one.
    pub(super) fn add_text(&mut self, text: &str) -> Option<usize> {
        let mut text = text.to_owned();
        let bad_escape = disarm_bad_escapes(&mut text);
        let (resource, errors) = match FluentResource::try_new(text) {
            Ok(resource) => (resource, Vec::new()),
            Err(partly_read) => partly_read,
        };
        for entry in resource.entries() {
            if let Entry::Message(message) = entry {
                self.ids.push(message.id.name.to_owned());
            }
        }
        self.bundle.add_resource_overriding(resource);
        errors.first().map(|error| error.slice.as_ref().unwrap_or(&error.pos).start).or(bad_escape)
    }

    /// Nothing if the message is missing, or asks for an argument that it is not given.
    pub(crate) fn format(&self, id: &str, arguments: Option<&FluentArgs>) -> Option<String> {
        self.format_pattern(self.bundle.get_message(id)?.value()?, arguments)
    }

    pub(super) fn attribute(&self, id: &str, name: &str) -> Option<String> {
        self.format_pattern(self.bundle.get_message(id)?.get_attribute(name)?.value(), None)
    }

    fn format_pattern(
        &self,
        pattern: &Pattern<&str>,
        arguments: Option<&FluentArgs>,
    ) -> Option<String> {
        let mut errors = Vec::new();
        let text = self.bundle.format_pattern(pattern, arguments, &mut errors).into_owned();
        errors.is_empty().then_some(text)
    }

    /// For a file of originals, in which a mission's text is looked up.
    pub(super) fn ids_by_text(&self) -> HashMap<String, String> {
        let mut ids = HashMap::new();
        for id in &self.ids {
            if let Some(text) = self.format(id, None) {
                ids.insert(text, id.clone());
            }
        }
        ids
    }
}

/// fluent-syntax 0.12 panics if a character beyond ASCII stands among the digits of a `\u` or `\U` escape.
/// This puts question marks of the same length in the place of each, and returns where the first was.
fn disarm_bad_escapes(text: &mut String) -> Option<usize> {
    let mut bad = Vec::new();
    for (start, _) in text.match_indices('\\') {
        let Some(digits) = text[start + 1..].strip_prefix(['u', 'U']) else { continue };
        let needed = if text[start + 1..].starts_with('u') { 4 } else { 6 };
        let stray =
            digits.char_indices().take(needed).find(|(_, digit)| !digit.is_ascii_hexdigit());
        if let Some((offset, stray)) = stray.filter(|(_, stray)| !stray.is_ascii()) {
            let at = start + 2 + offset;
            bad.push(at..at + stray.len_utf8());
        }
    }
    for place in &bad {
        text.replace_range(place.clone(), &"?".repeat(place.len()));
    }
    bad.first().map(|place| place.start)
}
