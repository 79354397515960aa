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
        let (resource, errors) = match FluentResource::try_new(text.to_owned()) {
            Ok(resource) => (resource, Vec::new()),
            Err(partly_read) => partly_read,
        };
        for entry in resource.entries() {
            if let Entry::Message(message) = entry {
                self.ids.push(message.id.name.to_owned());
            }
        }
        self.bundle.add_resource_overriding(resource);
        errors.first().map(|error| error.slice.as_ref().unwrap_or(&error.pos).start)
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
