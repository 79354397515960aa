//! What a panel can hold.

use std::{ops::RangeInclusive, sync::Arc};

use bevy::prelude::*;
use flagstone_text::Phrase;

use super::{art::picture::Picture, callback::Callback, theme};
use crate::base::{
    actions::{current::Actions, table::Action},
    input::double_click::DoubleClick,
};

#[derive(Clone, PartialEq)]
pub(crate) enum Row {
    Logo,
    Title(Phrase),
    Heading(Phrase),
    Text(Phrase, Color),
    /// Smaller text.
    Note(Phrase, Color),
    /// A note with a symbol before it, in the same colour.
    Marked(Picture, Phrase, Color),
    /// A key or a term, and what it means.
    Term(Phrase, Phrase),
    /// A term and its meaning, after a picture of the term.
    Legend((Picture, Color), Phrase, Phrase),
    /// Many terms, run on.
    Keys(Vec<(Phrase, Phrase)>),
    /// Notes, run on.
    Phrases(Vec<Remark>),
    /// Side by side, sharing the width.
    Buttons(Vec<Choice>),
    /// A large one, for what most players want next.
    MainButton(Choice),
    /// Buttons that keep to one line in any language, so that none moves as their labels change.
    ButtonLine(Vec<Choice>),
    /// Buttons with a picture over a word, four to a line.
    Palette(Vec<Choice>),
    /// Small buttons with only a picture. Each needs a tip, which is also its name.
    Icons(Vec<Choice>),
    /// A label, a value, and the buttons that change it.
    Field(Phrase, Phrase, Vec<Choice>),
    /// A checkbox, ticked if the choice is on.
    Switch(Choice),
    Slider(SliderControl),
    Card(Card),
    CardButton(Card, Choice),
    /// A card on one line. While the pointer is on it, `PointedRow` holds its tag.
    Brief(Card, Option<Tag>, Choice),
    /// Small cards, side by side.
    Tiles(Vec<(Card, Choice)>),
    /// Side by side.
    Pictures(Vec<(Picture, Color)>),
    /// A picture made on the spot, its size, and what a click on it does.
    Image(Handle<Image>, Vec2, Picker),
    /// As wide as the panel.
    Collage(Collage),
    /// Up to nine places along a winding road.
    Map(Vec<Landmark>),
    /// A field to type in, and the text that it starts with.
    Entry(String),
    /// Takes the room that is left, and shows as many of the last lines as fit.
    Log(Vec<Phrase>),
    /// Scrolls if it does not fit.
    List(Vec<Row>),
}

pub(crate) type Remark = (Phrase, Color);

/// Something in a row that can be worked.
#[derive(Clone, Copy)]
pub(crate) enum Control<'a> {
    Press(&'a Callback),
    Slide(&'a SliderControl),
}

impl Row {
    pub(crate) fn title(text: impl Into<Phrase>) -> Self {
        Self::Title(text.into())
    }

    pub(crate) fn text(text: impl Into<Phrase>) -> Self {
        Self::Text(text.into(), theme::TEXT)
    }

    pub(crate) fn note(text: impl Into<Phrase>) -> Self {
        Self::Note(text.into(), theme::DIM)
    }

    pub(crate) fn warning(text: impl Into<Phrase>) -> Self {
        Self::Marked(Picture::Warning, text.into(), theme::GOLD)
    }

    pub(crate) fn button(label: impl Into<Phrase>, callback: Callback) -> Self {
        Self::Buttons(vec![Choice::new(label, callback)])
    }
}

/// `rows` with every list flattened, for a panel that has so little room that all of it scrolls.
pub(crate) fn unlisted(rows: &[Row]) -> Vec<Row> {
    let mut flat = Vec::new();
    for row in rows {
        match row {
            Row::List(inner) => flat.extend(inner.iter().cloned()),
            other => flat.push(other.clone()),
        }
    }
    flat
}

/// The controls of each row that has any, in the order that they are drawn.
pub(crate) fn controls_by_row(rows: &[Row]) -> Vec<Vec<Control<'_>>> {
    let mut lines = Vec::new();
    for row in rows {
        match row {
            Row::Buttons(choices)
            | Row::ButtonLine(choices)
            | Row::Icons(choices)
            | Row::Palette(choices)
            | Row::Field(_, _, choices) => {
                lines.push(choices.iter().filter_map(Choice::control).collect());
            }
            Row::MainButton(choice)
            | Row::Switch(choice)
            | Row::CardButton(_, choice)
            | Row::Brief(_, _, choice) => {
                lines.push(Vec::from_iter(choice.control()));
            }
            Row::Map(places) => {
                lines.push(places.iter().filter_map(|place| place.choice.control()).collect())
            }
            Row::Tiles(tiles) => {
                lines.push(tiles.iter().filter_map(|(_, choice)| choice.control()).collect())
            }
            Row::Slider(slider_control) => lines.push(vec![Control::Slide(slider_control)]),
            Row::List(rows) => lines.extend(controls_by_row(rows)),
            _ => {}
        }
    }
    lines.retain(|line| !line.is_empty());
    lines
}

pub(super) fn count_controls(row: &Row) -> usize {
    controls_by_row(std::slice::from_ref(row)).concat().len()
}

/// For each control, the label that stands beside it, or else nothing.
pub(super) fn subjects(rows: &[Row]) -> Vec<Option<&Phrase>> {
    let mut all = Vec::new();
    for row in rows {
        let subject = match row {
            Row::List(rows) => {
                all.extend(subjects(rows));
                continue;
            }
            Row::Field(label, ..) => Some(label),
            Row::Slider(slider_control) => Some(&slider_control.scale.label),
            _ => None,
        };
        all.extend(std::iter::repeat_n(subject, count_controls(row)));
    }
    all
}

/// A button. Two are equal if they look the same, whatever they do.
#[derive(Clone)]
pub(crate) struct Choice {
    pub(super) face: Face,
    callback: Callback,
}

#[derive(Clone, PartialEq)]
pub(super) struct Face {
    pub(super) label: Phrase,
    pub(super) icon: Option<(Picture, Color)>,
    pub(super) tip: Option<Phrase>,
    pub(super) is_on: bool,
    pub(super) is_enabled: bool,
}

impl PartialEq for Choice {
    fn eq(&self, other: &Self) -> bool {
        self.face == other.face
    }
}

impl Choice {
    pub(crate) fn new(label: impl Into<Phrase>, callback: Callback) -> Self {
        let face =
            Face { label: label.into(), icon: None, tip: None, is_on: false, is_enabled: true };
        Self { face, callback }
    }

    /// A button that does what the action's key does.
    pub(crate) fn action(label: impl Into<Phrase>, action: Action) -> Self {
        let choice = Self::new(
            label,
            Callback::update(move |actions: &mut Actions| actions.request(action)),
        );
        if action.is_done_in_runs() { choice.repeats() } else { choice }
    }

    /// Each of several quick clicks counts, as on a button that adds one.
    pub(crate) fn repeats(self) -> Self {
        Self { callback: self.callback.then(Callback::update(DoubleClick::allow_second)), ..self }
    }

    pub(crate) fn icon(mut self, picture: Picture, tint: Color) -> Self {
        self.face.icon = Some((picture, tint));
        self
    }

    /// What the pointer shows while it rests on the button.
    pub(crate) fn tip(mut self, tip: impl Into<Phrase>) -> Self {
        self.face.tip = Some(tip.into());
        self
    }

    pub(crate) fn on(mut self, is_on: bool) -> Self {
        self.face.is_on = is_on;
        self
    }

    pub(crate) fn enabled(mut self, is_enabled: bool) -> Self {
        self.face.is_enabled = is_enabled;
        self
    }

    fn control(&self) -> Option<Control<'_>> {
        self.face.is_enabled.then_some(Control::Press(&self.callback))
    }
}

/// A slider. Two are equal if they look the same, whatever they set.
#[derive(Clone)]
pub(crate) struct SliderControl {
    pub(crate) scale: Percentage,
    pub(crate) set: fn(&mut World, u32),
}

#[derive(Clone, PartialEq)]
pub(crate) struct Percentage {
    pub(crate) label: Phrase,
    pub(crate) value: u32,
    pub(crate) limits: RangeInclusive<u32>,
    pub(crate) step: u32,
}

impl PartialEq for SliderControl {
    fn eq(&self, other: &Self) -> bool {
        self.scale == other.scale
    }
}

/// A picture, a title, a line below it, and perhaps a bar.
#[derive(Clone, Default, PartialEq)]
pub(crate) struct Card {
    /// Drawn one over the other.
    pub(crate) pictures: Vec<Picture>,
    pub(crate) title: Phrase,
    /// To the right of the title.
    pub(crate) aside: Phrase,
    /// A piece's health, which is shown after a heart.
    pub(crate) health: Option<Phrase>,
    pub(crate) detail: Phrase,
    /// How full it is, and its colour.
    pub(crate) bar: Option<(f32, Color)>,
    /// A last line, in a colour of its own.
    pub(crate) remark: Option<(Phrase, Color)>,
    /// Before the remark on a card of one line, and otherwise after the aside.
    pub(crate) symbols: Vec<(Picture, Color)>,
}

impl Card {
    pub(crate) fn button(self, callback: Callback, is_on: bool) -> Row {
        Row::CardButton(self, Choice::new(Phrase::EMPTY, callback).on(is_on))
    }
}

/// Tells a row from the others. It means nothing here.
#[derive(Component, Clone, Copy, Debug, PartialEq)]
pub(crate) struct Tag(pub(crate) usize);

/// A place on a map. Its choice is on once it has been won.
#[derive(Clone, PartialEq)]
pub(crate) struct Landmark {
    pub(crate) picture: Picture,
    /// The figure that stands here, if the party has come this far and no farther.
    pub(crate) party: Option<Picture>,
    pub(crate) symbols: Vec<Picture>,
    pub(crate) note: Phrase,
    pub(crate) choice: Choice,
}

/// Drawings laid one over another, in any unit of length.
#[derive(Clone, PartialEq)]
pub(crate) struct Collage {
    pub(crate) size: Vec2,
    pub(crate) parts: Vec<(Picture, Color, Rect)>,
}

type Pick = dyn Fn(&mut World, Vec2) + Send + Sync;

/// Takes a click on a picture, in pixels from its top left. All are equal, since they look alike.
#[derive(Clone, Component)]
pub(crate) struct Picker(Arc<Pick>);

impl Picker {
    pub(crate) fn new(pick: impl Fn(&mut World, Vec2) + Send + Sync + 'static) -> Self {
        Self(Arc::new(pick))
    }

    pub(crate) fn pick(&self, world: &mut World, pixel: Vec2) {
        world.resource_mut::<DoubleClick>().drop_second();
        self.0(world, pixel);
    }
}

impl PartialEq for Picker {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}
