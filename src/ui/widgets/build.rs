//! From rows to entities.

use bevy::{
    prelude::*,
    text::LineBreak,
    ui::Checked,
    ui_widgets::{ActivateOnPress, Button, Checkbox},
};
use flagstone_text::Phrase;

use super::{
    button::{Lit, Prominent},
    caption::Caption,
    entry,
    scroll::{WholeRows, spawn_list},
    slider::make_slider,
};
use crate::ui::{
    art::{picture::Picture, textures::Art},
    fonts::{Fonts, font},
    layout::WindowLayout,
    nodes::{across, boxed, column, rigid, stretchy},
    panel::ControlOf,
    row::{Choice, Face, Percentage, Picker, Remark, Row},
    theme,
};
use crate::{language::translator::Translator, ui::cjk_fonts::width_in_letters};

pub(super) const BODY: f32 = 15.0;
pub(super) const MEDIUM: f32 = 14.0;
pub(super) const SMALL: f32 = 13.0;
const TINY: f32 = 11.0;
/// What fits on one line of buttons at the usual size. More is written smaller.
const LETTERS_ACROSS_A_PHONE: usize = 34;
const LETTERS_ACROSS_THE_SIDEBAR: usize = 24;
/// The side of a symbol in a line of text.
pub(super) const SYMBOL: f32 = 15.0;
/// A mission's text may be of any length; a panel shows this many characters of each piece.
const LONGEST_TEXT: usize = 1500;

pub(super) struct Builder<'a, 'art> {
    pub(super) commands: Commands<'a, 'a>,
    pub(super) fonts: &'a Fonts,
    pub(super) translator: &'a Translator,
    pub(super) layout: WindowLayout,
    pub(super) art: &'a mut Art<'art>,
    pub(super) next_control: ControlOf,
    /// How far the panel's list was scrolled before this rebuild.
    pub(super) scrolled: ScrollPosition,
}

impl Builder<'_, '_> {
    pub(super) fn rows(&mut self, parent: Entity, rows: &[Row]) {
        for row in rows {
            match row {
                Row::Logo => self.logo(parent),
                Row::Title(text) if self.layout.is_small => {
                    self.paragraph(parent, text, 21.0, theme::GOLD)
                }
                Row::Title(text) => self.paragraph(parent, text, 26.0, theme::GOLD),
                Row::Heading(text) => self.paragraph(parent, text, 20.0, theme::GOLD),
                Row::Text(text, colour) => self.paragraph(parent, text, BODY, *colour),
                Row::Note(text, colour) => self.paragraph(parent, text, SMALL, *colour),
                Row::Marked(symbol, text, colour) => self.marked(parent, *symbol, text, *colour),
                Row::Term(term, meaning) => self.term(parent, term, meaning),
                Row::Legend(picture, term, meaning) => self.legend(parent, *picture, term, meaning),
                Row::Phrases(phrases) => self.phrases(parent, phrases),
                Row::Keys(keys) => self.keys(parent, keys),
                Row::Buttons(choices) => self.buttons(parent, choices),
                Row::ButtonLine(choices) => self.button_line(parent, choices),
                Row::MainButton(choice) => self.main_button(parent, &choice.face),
                Row::Icons(choices) => self.icons(parent, choices),
                Row::Palette(choices) => self.palette(parent, choices),
                Row::Image(image, size, picker) => self.image(parent, image, *size, picker),
                Row::Field(label, value, choices) => self.field(parent, label, value, choices),
                Row::Switch(choice) => self.switch(parent, &choice.face),
                Row::Slider(slider_control) => self.slider(parent, &slider_control.scale),
                Row::Card(card) => self.card(parent, card, None),
                Row::CardButton(card, choice) => self.card(parent, card, Some(&choice.face)),
                Row::Entry(text) => self.entry(parent, text),
                Row::Log(lines) => self.log(parent, lines),
                Row::Brief(card, tag, choice) => self.brief(parent, card, *tag, &choice.face),
                Row::Tiles(tiles) => self.tiles(parent, tiles),
                Row::Pictures(pictures) => self.strip(parent, pictures),
                Row::Collage(collage) => self.collage(parent, collage),
                Row::Map(places) => self.map(parent, places),
                Row::List(rows) => _ = self.list(parent, rows),
            }
        }
    }

    /// Returns the node that holds the rows.
    pub(super) fn list(&mut self, parent: Entity, rows: &[Row]) -> Entity {
        let list = spawn_list(&mut self.commands, parent, self.scrolled.clone());
        self.rows(list, rows);
        list
    }

    pub(super) fn add(&mut self, parent: Entity, bundle: impl Bundle) -> Entity {
        self.commands.spawn((bundle, ChildOf(parent))).id()
    }

    pub(super) fn text(&self, phrase: &Phrase, size: f32, colour: Color) -> impl Bundle + use<> {
        let text = self.translator.say(phrase);
        let face = if size > BODY { &self.fonts.display } else { &self.fonts.body };
        let printable = |c: char| if c.is_control() && c != '\n' { ' ' } else { c };
        let mut shown: String = text.chars().take(LONGEST_TEXT).map(printable).collect();
        shown.extend(text.chars().nth(LONGEST_TEXT).map(|_| '…'));
        let layout = TextLayout::linebreak(LineBreak::WordOrCharacter);
        (Text::new(shown), font(face, size), TextColor(theme::legible(colour)), layout)
    }

    pub(super) fn paragraph(&mut self, parent: Entity, text: &Phrase, size: f32, colour: Color) {
        self.add(parent, (rigid(), self.text(text, size, colour)));
    }

    pub(super) fn picture(&mut self, parent: Entity, layers: &[(Picture, Color)], side: f32) {
        let square = || Node { width: px(side), height: px(side), ..rigid() };
        let frame = self.add(parent, square());
        for &(picture, color) in layers {
            let image = ImageNode { color, ..ImageNode::new(self.art.image(picture)) };
            self.add(frame, (Node { position_type: PositionType::Absolute, ..square() }, image));
        }
    }

    fn marked(&mut self, parent: Entity, symbol: Picture, text: &Phrase, colour: Color) {
        let row = self.add(parent, Node { align_items: AlignItems::Start, ..across(5.0) });
        self.picture(row, &[(symbol, colour)], SYMBOL);
        self.add(row, (stretchy(), self.text(text, SMALL, colour)));
    }

    fn strip(&mut self, parent: Entity, pictures: &[(Picture, Color)]) {
        let row =
            self.add(parent, Node { justify_content: JustifyContent::Center, ..across(10.0) });
        for &picture in pictures {
            self.picture(row, &[picture], if self.layout.is_small { 44.0 } else { 64.0 });
        }
    }

    fn logo(&mut self, parent: Entity) {
        let row =
            self.add(parent, Node { justify_content: JustifyContent::Center, ..across(14.0) });
        self.picture(row, &[(Picture::Icon, Color::WHITE)], 64.0);
        self.add(row, self.text(&Phrase::verbatim("Flagstone"), 44.0, theme::GOLD));
    }

    fn term(&mut self, parent: Entity, term: &Phrase, meaning: &Phrase) {
        let row = self.add(parent, Node { align_items: AlignItems::Start, ..across(6.0) });
        self.add(
            row,
            (Node { width: percent(27), ..rigid() }, self.text(term, MEDIUM, theme::GOLD)),
        );
        self.add(row, (stretchy(), self.text(meaning, MEDIUM, theme::TEXT)));
    }

    fn legend(
        &mut self,
        parent: Entity,
        picture: (Picture, Color),
        term: &Phrase,
        meaning: &Phrase,
    ) {
        let row = self.add(parent, across(8.0));
        let swatch = self.add(row, (boxed(rigid()), BackgroundColor(theme::PARCHMENT)));
        self.picture(swatch, &[picture], 26.0);
        let name = Node { width: percent(22), ..rigid() };
        self.add(row, (name, self.text(term, MEDIUM, theme::GOLD)));
        self.add(row, (stretchy(), self.text(meaning, MEDIUM, theme::TEXT)));
    }

    fn run_on(&mut self, parent: Entity) -> Entity {
        let node = Node {
            flex_wrap: FlexWrap::Wrap,
            justify_content: JustifyContent::Center,
            ..across(14.0)
        };
        self.add(parent, node)
    }

    fn phrases(&mut self, parent: Entity, phrases: &[Remark]) {
        let row = self.run_on(parent);
        for (text, colour) in phrases {
            self.add(row, self.text(text, SMALL, *colour));
        }
    }

    fn keys(&mut self, parent: Entity, keys: &[(Phrase, Phrase)]) {
        let row = self.run_on(parent);
        for (key, meaning) in keys {
            let pair = self.add(row, across(4.0));
            self.add(pair, self.text(key, SMALL, theme::GOLD));
            self.add(pair, self.text(meaning, SMALL, theme::DIM));
        }
    }

    /// In a small window, what does not fit goes on to another line.
    fn line_of_controls(&mut self, parent: Entity) -> Entity {
        let flex_wrap = if self.layout.is_small { FlexWrap::Wrap } else { FlexWrap::NoWrap };
        self.add(parent, Node { flex_wrap, row_gap: px(6), ..across(6.0) })
    }

    fn buttons(&mut self, parent: Entity, choices: &[Choice]) {
        let node = Node { flex_wrap: FlexWrap::Wrap, row_gap: px(6), ..across(6.0) };
        let row = self.add(parent, node);
        for choice in choices {
            let node =
                Node { flex_basis: Val::Auto, padding: UiRect::axes(px(4), px(5)), ..stretchy() };
            self.button(row, &choice.face, node, MEDIUM);
        }
    }

    fn button_line(&mut self, parent: Entity, choices: &[Choice]) {
        let width_of = |choice: &Choice| width_in_letters(&self.translator.say(&choice.face.label));
        let letters: usize = choices.iter().map(width_of).sum();
        let room = if self.layout.has_toolbar() {
            LETTERS_ACROSS_A_PHONE
        } else {
            LETTERS_ACROSS_THE_SIDEBAR
        };
        let size = (MEDIUM * room as f32 / letters as f32).floor().clamp(TINY, MEDIUM);
        let row = self.add(parent, across(if letters > room { 3.0 } else { 6.0 }));
        for choice in choices {
            let node =
                Node { flex_basis: Val::Auto, padding: UiRect::axes(px(1), px(5)), ..stretchy() };
            self.button(row, &choice.face, node, size);
        }
    }

    fn main_button(&mut self, parent: Entity, face: &Face) {
        let padding = UiRect::all(px(if self.layout.is_small { 4.0 } else { 8.0 }));
        let button = self.frame_of_button(parent, face, Node { padding, ..rigid() });
        self.commands.entity(button).insert(Prominent);
        self.add(button, self.text(&face.label, 22.0, theme::GOLD));
    }

    fn icons(&mut self, parent: Entity, choices: &[Choice]) {
        let row =
            self.add(parent, Node { flex_wrap: FlexWrap::Wrap, row_gap: px(2), ..across(2.0) });
        for Choice { face, .. } in choices {
            let button = self.frame_of_button(row, face, rigid());
            self.picture(button, face.icon.as_slice(), 24.0);
        }
    }

    fn palette(&mut self, parent: Entity, choices: &[Choice]) {
        let node = Node {
            flex_wrap: FlexWrap::Wrap,
            row_gap: px(2),
            align_items: AlignItems::Stretch,
            ..across(2.0)
        };
        let row = self.add(parent, node);
        for Choice { face, .. } in choices {
            let node = Node {
                flex_basis: percent(24),
                flex_direction: FlexDirection::Column,
                padding: UiRect::top(px(2)),
                ..rigid()
            };
            let button = self.frame_of_button(row, face, node);
            self.picture(button, face.icon.as_slice(), 26.0);
            // A long word is set smaller rather than broken.

            let label = self.add(button, self.text(&face.label, TINY, theme::TEXT));
            self.commands
                .entity(label)
                .insert(TextLayout::new(Justify::Center, LineBreak::WordBoundary));
        }
    }

    fn image(&mut self, parent: Entity, image: &Handle<Image>, size: Vec2, picker: &Picker) {
        let node = Node {
            width: px(size.x),
            max_width: percent(100),
            aspect_ratio: Some(size.x / size.y),
            align_self: AlignSelf::Center,
            ..rigid()
        };
        let picture = self.add(
            parent,
            (node, ImageNode::new(image.clone()), Pickable::default(), picker.clone()),
        );
        let picker = picker.clone();
        self.commands.entity(picture).observe(
            move |press: On<Pointer<Press>>, mut commands: Commands| {
                // Bevy gives the place from the node's middle, as a share of its size.
                if let Some(place) = press.hit.position {
                    let picker = picker.clone();
                    commands.queue(move |world: &mut World| {
                        picker.pick(world, (place.truncate() + 0.5) * size)
                    });
                }
            },
        );
    }

    fn field(&mut self, parent: Entity, label: &Phrase, value: &Phrase, choices: &[Choice]) {
        let row = self.line_of_controls(parent);
        let least = if self.layout.is_small { px(100) } else { px(0) };
        self.add(
            row,
            (Node { min_width: least, ..stretchy() }, self.text(label, BODY, theme::TEXT)),
        );
        self.add(
            row,
            (Node { max_width: percent(55), ..default() }, self.text(value, BODY, theme::GOLD)),
        );
        for choice in choices {
            let node = Node { min_width: px(40), padding: UiRect::axes(px(8), px(4)), ..rigid() };
            self.button(row, &choice.face, node, MEDIUM);
        }
    }

    fn switch(&mut self, parent: Entity, face: &Face) {
        let row = self.control(
            parent,
            Node { padding: UiRect::axes(px(8), px(4)), ..across(8.0) },
            false,
        );
        self.commands
            .entity(row)
            .insert((Checkbox, ActivateOnPress))
            .insert_if(Checked, || face.is_on);
        self.add(row, (stretchy(), self.text(&face.label, BODY, theme::TEXT)));
        let square = Node {
            width: px(22),
            height: px(22),
            justify_content: JustifyContent::Center,
            ..across(0.0)
        };
        let square = self
            .add(row, (boxed(square), BackgroundColor(theme::WELL), BorderColor::all(theme::EDGE)));
        if face.is_on {
            self.picture(square, &[(Picture::Tick, theme::GOLD)], SYMBOL);
        }
    }

    fn slider(&mut self, parent: Entity, scale: &Percentage) {
        let row = self.add(parent, across(8.0));
        self.add(row, (stretchy(), self.text(&scale.label, BODY, theme::TEXT)));
        let readout = self.add(row, (rigid(), self.text(&Phrase::EMPTY, BODY, theme::GOLD)));
        let slider =
            self.control(row, Node { width: px(170), height: px(28), ..across(0.0) }, false);
        make_slider(&mut self.commands, slider, scale, readout);
    }

    fn entry(&mut self, parent: Entity, text: &str) {
        let node = self.control_box(Node { padding: UiRect::all(px(8)), ..rigid() });
        let look = (node, BackgroundColor(theme::WELL), BorderColor::all(theme::EDGE));
        self.add(parent, (look, font(&self.fonts.body, BODY), entry::entry(text)));
    }

    fn log(&mut self, parent: Entity, lines: &[Phrase]) {
        let node = Node {
            justify_content: JustifyContent::End,
            overflow: Overflow::clip(),

            min_height: px(0),
            row_gap: px(2),
            flex_grow: 1.0,
            flex_basis: px(0),
            ..column(0.0)
        };
        let well = self.add(parent, node);
        self.commands.entity(well).insert(WholeRows { frame: well });
        for (index, text) in lines.iter().enumerate() {
            let colour = if index + 1 == lines.len() { theme::TEXT } else { theme::DIM };
            self.paragraph(well, text, SMALL, colour);
        }
    }

    fn control_box(&self, node: Node) -> Node {
        match self.layout.finger {
            Some(side) => boxed(Node { min_width: px(side), min_height: px(side), ..node }),
            None => boxed(node),
        }
    }

    fn control(&mut self, parent: Entity, node: Node, is_on: bool) -> Entity {
        let entity = self.add(parent, (self.control_box(node), self.next_control, Lit(is_on)));
        self.next_control.index += 1;
        entity
    }

    /// A button's box, or a plain well where there is nothing to press.
    pub(super) fn pressable(&mut self, parent: Entity, node: Node, face: Option<&Face>) -> Entity {
        match face {
            Some(face) if face.is_enabled => {
                let button = self.control(parent, node, face.is_on);
                if let Some(tip) = &face.tip {
                    self.commands.entity(button).insert(Caption(tip.clone()));
                }
                // A panel may be rebuilt between a press and its release.
                self.commands.entity(button).insert((Button, ActivateOnPress)).id()
            }
            Some(_) => self.add(parent, (self.control_box(node), BackgroundColor(theme::WELL))),
            None => self.add(parent, (boxed(node), BackgroundColor(theme::WELL))),
        }
    }

    fn frame_of_button(&mut self, parent: Entity, face: &Face, node: Node) -> Entity {
        let node = Node {
            justify_content: JustifyContent::Center,
            align_items: AlignItems::Center,
            ..node
        };
        self.pressable(parent, node, Some(face))
    }

    fn button(&mut self, parent: Entity, face: &Face, node: Node, size: f32) {
        let button = self.frame_of_button(parent, face, node);
        let label = self.add(button, self.text(&face.label, size, theme::TEXT));
        self.commands.entity(label).insert_if(TextColor(theme::DISABLED), || !face.is_enabled);
    }
}
