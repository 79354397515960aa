//! What a panel can hold.

use bevy::prelude::*;

use super::{art::picture::Picture, callback::Callback, theme};
use crate::base::actions::{current::Actions, table::Action};

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Row {
    Logo,
    Title(String),
    Heading(String),
    Text(String, Color),
    /// Smaller text.
    Note(String, Color),
    /// A key or a term, and what it means.
    Term(String, String),
    /// Many terms, run on.
    Keys(Vec<(String, String)>),
    /// Side by side, sharing the width.
    Buttons(Vec<Choice>),
    /// Small square buttons that wrap.
    Icons(Vec<Choice>),
    /// A label, a value, and the buttons that change it.
    Setting(String, String, Vec<Choice>),
    Card(Card),
    /// Text being typed, before and after the caret.
    Entry(String, String),
    /// Takes the room that is left, and shows as many of the last lines as fit.
    Log(Vec<String>),
}

impl Row {
    pub(crate) fn text(text: impl Into<String>) -> Self {
        Self::Text(text.into(), theme::TEXT)
    }

    pub(crate) fn note(text: impl Into<String>) -> Self {
        Self::Note(text.into(), theme::DIM)
    }

    pub(crate) fn button(label: impl Into<String>, action: Callback) -> Self {
        Self::Buttons(vec![Choice::new(label, action)])
    }

    /// What its buttons do, in the order that they are drawn.
    pub(super) fn actions(&self) -> Vec<&Callback> {
        match self {
            Self::Buttons(choices) | Self::Icons(choices) | Self::Setting(_, _, choices) => {
                choices.iter().filter_map(|choice| choice.action.as_ref()).collect()
            }
            Self::Card(card) => card.action.iter().collect(),
            _ => Vec::new(),
        }
    }
}

/// A button.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Choice {
    pub(super) label: String,
    /// None greys it out.
    pub(super) action: Option<Callback>,
    pub(super) icon: Option<(Picture, Color)>,
    pub(super) is_on: bool,
}

impl Choice {
    pub(crate) fn new(label: impl Into<String>, action: Callback) -> Self {
        Self { label: label.into(), action: Some(action), icon: None, is_on: false }
    }

    /// A button that does what the action's key does.
    pub(crate) fn action(label: impl Into<String>, action: Action) -> Self {
        Self::new(label, Callback::update(move |actions: &mut Actions| actions.request(action)))
    }

    pub(crate) fn icon(self, picture: Picture, tint: Color) -> Self {
        Self { icon: Some((picture, tint)), ..self }
    }

    pub(crate) fn on(self, is_on: bool) -> Self {
        Self { is_on, ..self }
    }

    pub(crate) fn enabled(self, is_enabled: bool) -> Self {
        Self { action: self.action.filter(|_| is_enabled), ..self }
    }
}

/// A picture, a title, a line below it, and perhaps a bar.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Card {
    /// Drawn one over the other.
    pub(crate) pictures: Vec<Picture>,
    pub(crate) title: String,
    /// To the right of the title.
    pub(crate) aside: String,
    pub(crate) detail: String,
    /// How full it is, and its colour.
    pub(crate) bar: Option<(f32, Color)>,
    pub(crate) is_on: bool,
    pub(crate) action: Option<Callback>,
}
