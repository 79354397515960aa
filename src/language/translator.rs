//! Words a phrase in the player's language.

use std::{collections::HashMap, sync::LazyLock};

use bevy::prelude::*;
use flagstone_text::{MessageId, Phrase, Separator};
use fluent_bundle::FluentArgs;

use super::{messages::Messages, shipped, tag::Tag};

static ENGLISH: LazyLock<Messages> = LazyLock::new(|| english_as(&Tag::english()));

static BUILT_IN_ORIGINALS: LazyLock<HashMap<String, String>> = LazyLock::new(|| {
    let mut story = Messages::new(&Tag::english());
    story.add_text(shipped::ENGLISH_STORY);
    story.ids_by_text()
});

pub(super) fn english_as(language: &Tag) -> Messages {
    let mut messages = Messages::new(language);
    for (_, text) in shipped::ENGLISH {
        messages.add_text(text);
    }
    messages
}

/// For the command line, which speaks only English.
pub(crate) fn in_english(phrase: &Phrase) -> String {
    english().say(phrase)
}

pub(crate) fn english() -> &'static Translator {
    static TRANSLATOR: LazyLock<Translator> = LazyLock::new(Translator::default);
    &TRANSLATOR
}

/// It changes when the language does, and all text is then built again.
#[derive(Resource)]
pub(crate) struct Translator {
    pub(super) language: Tag,
    pub(super) messages: Messages,
    /// The id of each line of the current campaign, by its text.
    pub(super) campaign_originals: HashMap<String, String>,
    pub(super) campaign: Messages,
}

impl Default for Translator {
    fn default() -> Self {
        let language = Tag::english();
        let (messages, campaign) = (Messages::new(&language), Messages::new(&language));
        Self { language, messages, campaign_originals: HashMap::new(), campaign }
    }
}

impl Translator {
    pub(crate) fn language(&self) -> &Tag {
        &self.language
    }

    pub(crate) fn say(&self, phrase: &Phrase) -> String {
        match phrase {
            Phrase::Message { id, arguments, .. } => self.message(*id, arguments),
            Phrase::Verbatim { text, .. } => text.clone(),
            Phrase::Authored { text, .. } => {
                self.translation_of(text).unwrap_or_else(|| text.clone())
            }
            Phrase::Number { value, .. } => value.to_string(),
            Phrase::Decimal { digits, .. } => {
                digits.replace('.', &self.message(MessageId::new("decimal-mark"), &[]))
            }
            Phrase::List { items, separator, .. } => {
                let items: Vec<_> = items.iter().map(|item| self.say(item)).collect();
                items.join(&self.separator(*separator))
            }
            Phrase::Shortened { whole, most, .. } => shortened(&self.say(whole), *most),
            _ => String::new(),
        }
    }

    /// Of a name or a line from a mission. A campaign's own translation comes first.
    pub(crate) fn translation_of(&self, text: &str) -> Option<String> {
        self.places_of(text).find_map(|(messages, id)| messages.format(id, None))
    }

    fn places_of(&self, text: &str) -> impl Iterator<Item = (&Messages, &String)> {
        // Fluent drops the blanks round a message.
        let text = text.trim();
        let in_campaign = self.campaign_originals.get(text).map(|id| (&self.campaign, id));
        let built_in = BUILT_IN_ORIGINALS.get(text).map(|id| (&self.messages, id));
        in_campaign.into_iter().chain(built_in)
    }

    fn message(&self, id: MessageId, arguments: &[(&'static str, Phrase)]) -> String {
        let mut values = FluentArgs::new();
        for (name, phrase) in arguments {
            if let Phrase::Number { value, .. } = phrase {
                values.set(*name, *value);
                continue;
            }
            // Many languages bend a sentence by a name's gender, and the name by its place in it.
            let text = self.say(phrase);
            values
                .set(format!("{name}-gender"), self.form_of(phrase, "gender").unwrap_or_default());
            values.set(
                format!("{name}-object"),
                self.form_of(phrase, "object").unwrap_or_else(|| text.clone()),
            );
            values.set(*name, text);
        }
        let format = |messages: &Messages| messages.format(id.as_str(), Some(&values));
        format(&self.messages)
            .or_else(|| format(&ENGLISH))
            .unwrap_or_else(|| id.as_str().to_owned())
    }

    fn form_of(&self, phrase: &Phrase, attribute: &str) -> Option<String> {
        let Phrase::Authored { text, .. } = phrase else { return None };
        self.places_of(text).find_map(|(messages, id)| messages.attribute(id, attribute))
    }

    fn separator(&self, separator: Separator) -> String {
        let id = match separator {
            Separator::Line => return "\n".to_owned(),
            Separator::Dot => return " · ".to_owned(),
            Separator::Hyphen => return "-".to_owned(),
            Separator::Semicolon => MessageId::new("between-clauses"),
            Separator::And => MessageId::new("between-both"),
            Separator::Or => MessageId::new("between-either"),
            Separator::Sentence => MessageId::new("between-sentences"),
            _ => MessageId::new("between-names"),
        };
        self.message(id, &[])
    }
}

fn shortened(text: &str, most: usize) -> String {
    let mut shown: String = text.trim_end().replace('\n', " ").chars().take(most).collect();
    if text.trim_end().chars().count() > most {
        shown.push('…');
    }
    shown
}
