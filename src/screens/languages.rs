//! Choosing the language.

use bevy::prelude::*;
use flagstone_text::{Phrase, phrase};

use crate::{
    base::preferences::Preferences,
    language::{
        choice::{Wishes, on_offer},
        tag::Tag,
        translator::Translator,
    },
    ui::{
        callback::Callback,
        dialog::Dialog,
        row::{Choice, Row},
    },
};

/// Its label keeps the English word, so that whoever cannot read the current language finds it.
pub(super) fn row(back: Callback) -> Row {
    let current = Choice::new(phrase!("language-name"), show(back));
    Row::Field(phrase!("language-setting"), Phrase::EMPTY, vec![current])
}

fn show(back: Callback) -> Callback {
    Dialog::show(move |world| {
        let is_automatic = world.resource::<Preferences>().language.is_empty()
            && world.resource::<Wishes>().for_this_run.is_none();
        let current = world.resource::<Translator>().language();
        let automatic = Choice::new(phrase!("as-the-system"), choose(None).then(back.clone()));
        let mut rows = vec![Row::Buttons(vec![automatic.on(is_automatic)])];
        for (tag, name) in on_offer(world.resource()) {
            let is_on = !is_automatic && tag == *current;
            let choice = Choice::new(
                Phrase::verbatim(name).shortened(40),
                choose(Some(tag)).then(back.clone()),
            );
            rows.push(Row::Buttons(vec![choice.on(is_on)]));
        }
        let note = phrase!("model-translated");
        Dialog::new([Row::title(phrase!("language-setting")), Row::note(note)])
            .list(rows)
            .back(back.clone())
    })
}

fn choose(language: Option<Tag>) -> Callback {
    Callback::new(move |world| {
        world.resource_mut::<Wishes>().for_this_run = None;
        world.resource_mut::<Preferences>().language =
            language.as_ref().map(Tag::to_string).unwrap_or_default();
    })
}
