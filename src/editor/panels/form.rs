//! Rows that show one value of the draft and change it, as one step of undo.

use std::sync::Arc;

use bevy::prelude::*;
use flagstone_rules::{Mission, PieceId};
use flagstone_text::{Phrase, ToPhrase, phrase};

use crate::{
    editor::draft::document::Draft,
    ui::{
        callback::Callback,
        dialog::Dialog,
        row::{Choice, Row},
    },
};

/// The characters of a value that a row shows.
const LONGEST: usize = 20;

/// A choice lists no more than this many of a horde.
const MOST_PIECES: usize = 60;

/// Stores a value in a mission.
pub(super) trait Setter<T>: Fn(&mut Mission, T) + Send + Sync + 'static {}

impl<T, F: Fn(&mut Mission, T) + Send + Sync + 'static> Setter<T> for F {}

#[derive(Clone)]
pub(super) struct Form {
    /// Shows the form again, after a change or a question.
    pub(in crate::editor) again: Callback,
}

pub(in crate::editor) fn indented(label: Phrase) -> Phrase {
    phrase!("indented", label)
}

/// The words of a mission file as the options of a choice.
pub(in crate::editor) fn options<T: Copy>(words: &[(&str, T)]) -> Vec<(Phrase, T)> {
    words.iter().map(|&(word, value)| (Phrase::authored(word), value)).collect()
}

/// The options of a choice that may be left empty: `none`, and then each of `words`.
pub(super) fn optional<T: Copy>(words: &[(&str, T)]) -> Vec<(Phrase, Option<T>)> {
    let some = words.iter().map(|&(word, value)| (Phrase::authored(word), Some(value)));
    std::iter::once((phrase!("option-none"), None)).chain(some).collect()
}

pub(super) fn piece_options(mission: &Mission) -> Vec<(Phrase, PieceId)> {
    let pieces = mission.pieces().take(MOST_PIECES);
    pieces
        .map(|(id, piece)| {
            (phrase!("piece-with-id", name = Phrase::authored(piece.shown_name()), id), id)
        })
        .collect()
}

impl Form {
    /// A text that cannot be empty.
    pub(super) fn name(
        &self,
        label: Phrase,
        value: &str,
        help: Phrase,
        set: impl Setter<String>,
    ) -> Row {
        self.text(label, value, help, move |mission, text| {
            if text.trim().is_empty() {
                return Err(phrase!("it-needs-a-name"));
            }
            set(mission, text.trim().to_owned());
            Ok(())
        })
    }
    pub(in crate::editor) fn edit(
        &self,
        change: impl Fn(&mut Mission) + Send + Sync + 'static,
    ) -> Callback {
        Callback::update(move |draft: &mut Draft| draft.edit(&change)).then(self.again.clone())
    }

    pub(in crate::editor) fn switch(
        &self,
        label: Phrase,
        is_on: bool,
        set: impl Setter<bool>,
    ) -> Row {
        Row::Switch(Choice::new(label, self.edit(move |mission| set(mission, !is_on))).on(is_on))
    }

    /// `set` may refuse the text, and say why.
    pub(in crate::editor) fn text(
        &self,
        label: Phrase,
        value: &str,
        help: Phrase,
        set: impl Fn(&mut Mission, &str) -> Result<(), Phrase> + Send + Sync + 'static,
    ) -> Row {
        let shown = Phrase::verbatim(if value.is_empty() { "…" } else { value }).shortened(LONGEST);
        Row::Field(
            label.clone(),
            Phrase::EMPTY,
            vec![Choice::new(shown, self.ask(label, value, help, set))],
        )
    }

    pub(in crate::editor) fn ask(
        &self,
        title: Phrase,
        value: &str,
        help: Phrase,
        set: impl Fn(&mut Mission, &str) -> Result<(), Phrase> + Send + Sync + 'static,
    ) -> Callback {
        let again = self.again.clone();
        let submit = move |world: &mut World, text: &str| {
            let mut outcome = Ok(());
            world.resource_mut::<Draft>().edit(|mission| outcome = set(mission, text));
            outcome.map(|()| again.run(world))
        };
        let prompt = Dialog::prompt(title, help, value, self.again.clone(), submit);
        Dialog::show(move |_| prompt.clone())
    }

    /// A number from `least` up, to step or to type.
    pub(in crate::editor) fn number(
        &self,
        label: Phrase,
        value: u32,
        least: u32,
        set: impl Setter<u32>,
    ) -> Row {
        let set = Arc::new(set);
        let step = |sign: &str, to: Option<u32>| {
            let set = set.clone();
            Choice::new(
                Phrase::verbatim(sign),
                self.edit(move |mission| set(mission, to.unwrap_or(value))),
            )
            .enabled(to.is_some())
            .repeats()
        };
        let (less, more) = (
            step("−", value.checked_sub(1).filter(|&less| less >= least)),
            step("+", value.checked_add(1)),
        );
        let help = phrase!("a-whole-number-from", least);
        let refusal = phrase!("expected-whole-number-from", least);
        let typed = self.ask(label.clone(), &value.to_string(), help, move |mission, text| {
            let number =
                text.parse().ok().filter(|&number| number >= least).ok_or(refusal.clone())?;
            set(mission, number);
            Ok(())
        });
        Row::Field(label, Phrase::EMPTY, vec![less, Choice::new(value.to_phrase(), typed), more])
    }

    /// One of several values, each with its name.
    pub(in crate::editor) fn choice<T>(
        &self,
        label: Phrase,
        value: &T,
        options: Vec<(Phrase, T)>,
        set: impl Setter<T>,
    ) -> Row
    where
        T: Clone + PartialEq + Send + Sync + 'static,
    {
        let current = options.iter().position(|(_, option)| option == value);
        let shown = current
            .map_or(Phrase::verbatim("…"), |index| options[index].0.clone().shortened(LONGEST));
        let (form, title, set) = (self.clone(), label.clone(), Arc::new(set));
        let list = Dialog::show(move |_| {
            let mut rows = Vec::new();
            for (index, (name, option)) in options.iter().cloned().enumerate() {
                let set = set.clone();
                let choose = form.edit(move |mission| set(mission, option.clone()));
                rows.push(Row::Buttons(vec![Choice::new(name, choose).on(current == Some(index))]));
            }
            Dialog::new([Row::title(title.clone())])
                .list(rows)
                .back(form.again.clone())
                .focus_on(current.unwrap_or(0))
        });
        Row::Field(label, Phrase::EMPTY, vec![Choice::new(shown, list)])
    }
}
