//! From rows to entities, and pressing the buttons among them.

use bevy::{prelude::*, text::LineBreak};

use super::{
    art::{picture::Picture, textures::Art},
    callback::Callback,
    captioned::Caption,
    focus::Focus,
    nodes::{column, solid},
    row::{Card, Choice, Row},
    theme::{self, Fonts},
};
use crate::base::{stage::Stage, wake::Awake};

const BODY: f32 = 15.0;
const SMALL: f32 = 13.0;
/// A mission's text may be of any length; a panel shows this many characters of each piece.
const LONGEST_TEXT: usize = 1500;

pub(crate) fn plugin(app: &mut App) {
    app.init_resource::<Focus>();
    app.add_systems(Update, press.in_set(Stage::Decide));
    app.add_systems(Update, (rebuild, highlight).chain().in_set(Stage::Draw));
}

/// A node whose children are these rows. An empty one is hidden.
#[derive(Component, Clone, Debug, Default, PartialEq)]
#[require(Node)]
pub(crate) struct Panel(pub(crate) Vec<Row>);

/// Marks the panel whose buttons the keyboard moves through.
#[derive(Component)]
pub(super) struct HasFocus;

#[derive(Component)]
struct Pressable {
    action: Callback,
    colour: Color,
    /// Its place in the keyboard's order, in a panel that has the focus.
    order: Option<usize>,
}

fn press(mut commands: Commands, buttons: Query<(&Interaction, &Pressable), Changed<Interaction>>) {
    for (_, button) in
        buttons.iter().filter(|(interaction, _)| **interaction == Interaction::Pressed)
    {
        commands.queue(button.action.clone());
    }
}

fn highlight(
    focus: Res<Focus>,
    mut buttons: Query<(&Interaction, &Pressable, &mut BackgroundColor, &mut BorderColor)>,
) {
    for (interaction, button, mut background, mut border) in &mut buttons {
        // Outside a dialog there is no focus, and the gold edge shows what is switched on.
        let is_marked = match (button.order, focus.0) {
            (Some(order), Some(focus)) => order == focus,
            _ => button.colour == theme::BUTTON_ON,
        };
        let lift = if *interaction == Interaction::None { 0.0 } else { 0.07 };
        background.set_if_neq(BackgroundColor(button.colour.lighter(lift)));
        border.set_if_neq(BorderColor::all(if is_marked {
            theme::GOLD
        } else {
            button.colour.lighter(0.04)
        }));
    }
}

fn rebuild(
    mut commands: Commands,
    mut panels: Query<(Entity, &Panel, &mut Node, Has<HasFocus>), Changed<Panel>>,
    fonts: Res<Fonts>,
    mut art: Art,
    mut awake: ResMut<Awake>,
) {
    for (entity, Panel(rows), mut node, has_focus) in &mut panels {
        node.display = if rows.is_empty() { Display::None } else { Display::Flex };
        commands.entity(entity).despawn_children();
        let mut builder = Builder {
            commands: commands.reborrow(),
            fonts: &fonts,
            art: &mut art,
            next_order: has_focus.then_some(0),
        };
        rows.iter().for_each(|row| builder.row(entity, row));
        awake.stay();
    }
}

struct Builder<'a, 'w, 's, 'art> {
    commands: Commands<'w, 's>,
    fonts: &'a Fonts,
    art: &'a mut Art<'art>,
    next_order: Option<usize>,
}

fn line(gap: f32) -> Node {
    Node { column_gap: px(gap), align_items: AlignItems::Center, flex_shrink: 0.0, ..default() }
}

fn boxed(node: Node) -> Node {
    Node { border: UiRect::all(px(2)), border_radius: BorderRadius::all(px(6)), ..node }
}

fn rigid() -> Node {
    Node { flex_shrink: 0.0, ..default() }
}

fn stretchy() -> Node {
    Node { flex_grow: 1.0, flex_basis: px(0), min_width: px(0), ..default() }
}

impl Builder<'_, '_, '_, '_> {
    fn add(&mut self, parent: Entity, bundle: impl Bundle) -> Entity {
        self.commands.spawn((bundle, ChildOf(parent))).id()
    }

    fn text(&self, text: &str, size: f32, colour: Color) -> impl Bundle + use<> {
        let face = if size > BODY { &self.fonts.display } else { &self.fonts.body };
        let shown = text
            .chars()
            .take(LONGEST_TEXT)
            .map(|c| if c.is_control() && c != '\n' { ' ' } else { c });
        let layout = TextLayout::linebreak(LineBreak::WordOrCharacter);
        (Text::new(shown.collect::<String>()), theme::font(face, size), TextColor(colour), layout)
    }

    fn picture(&mut self, parent: Entity, layers: &[(Picture, Color)], side: f32) {
        let frame = self.add(parent, Node { width: px(side), height: px(side), ..rigid() });
        for &(picture, color) in layers {
            let node = Node {
                position_type: PositionType::Absolute,
                width: px(side),
                height: px(side),
                ..default()
            };
            let image = ImageNode { color, ..ImageNode::new(self.art.image(picture)) };
            self.add(frame, (node, image));
        }
    }

    fn row(&mut self, parent: Entity, row: &Row) {
        match row {
            Row::Logo => {
                let row = self
                    .add(parent, Node { justify_content: JustifyContent::Center, ..line(14.0) });
                self.picture(row, &[(Picture::Icon, Color::WHITE)], 64.0);
                self.add(row, self.text("Flagstone", 44.0, theme::GOLD));
            }
            Row::Title(text) => _ = self.add(parent, (rigid(), self.text(text, 26.0, theme::GOLD))),
            Row::Heading(text) => {
                _ = self.add(parent, (rigid(), self.text(text, 18.0, theme::GOLD)))
            }
            Row::Text(text, colour) => {
                _ = self.add(parent, (rigid(), self.text(text, BODY, *colour)))
            }
            Row::Note(text, colour) => {
                _ = self.add(parent, (rigid(), self.text(text, SMALL, *colour)))
            }
            Row::Term(term, meaning) => {
                let row = self.add(parent, Node { align_items: AlignItems::Start, ..line(0.0) });
                for (share, text, colour) in [(25, term, theme::GOLD), (75, meaning, theme::TEXT)] {
                    let cell = Node { width: percent(share), ..rigid() };
                    self.add(row, (cell, self.text(text, 14.0, colour)));
                }
            }
            Row::Keys(keys) => {
                let row = self.add(
                    parent,
                    Node {
                        flex_wrap: FlexWrap::Wrap,
                        justify_content: JustifyContent::Center,
                        ..line(14.0)
                    },
                );
                for (key, meaning) in keys {
                    let pair = self.add(row, line(4.0));
                    self.add(pair, self.text(key, SMALL, theme::GOLD));
                    self.add(pair, self.text(meaning, SMALL, theme::DIM));
                }
            }
            Row::Buttons(choices) => {
                let row = self.add(parent, line(6.0));
                let node = || Node {
                    flex_basis: Val::Auto,
                    padding: UiRect::axes(px(4), px(5)),
                    ..stretchy()
                };
                choices.iter().for_each(|choice| self.button(row, choice, node()));
            }
            Row::Icons(choices) => {
                let row = self
                    .add(parent, Node { flex_wrap: FlexWrap::Wrap, row_gap: px(2), ..line(2.0) });
                choices.iter().for_each(|choice| self.button(row, choice, rigid()));
            }
            Row::Setting(label, value, choices) => {
                let row = self.add(parent, line(6.0));
                self.add(row, (stretchy(), self.text(label, BODY, theme::TEXT)));
                self.add(
                    row,
                    (
                        Node { max_width: percent(55), ..default() },
                        self.text(value, BODY, theme::GOLD),
                    ),
                );
                let node =
                    || Node { min_width: px(40), padding: UiRect::axes(px(8), px(4)), ..rigid() };
                choices.iter().for_each(|choice| self.button(row, choice, node()));
            }
            Row::Card(card) => self.card(parent, card),
            Row::Entry(before, after) => {
                let node = boxed(Node { padding: UiRect::all(px(8)), ..rigid() });
                let field = self.add(
                    parent,
                    (node, BackgroundColor(theme::WELL), BorderColor::all(theme::EDGE)),
                );
                let text = self.add(field, (stretchy(), self.text(before, BODY, theme::TEXT)));
                for (span, colour) in [("▏", theme::GOLD), (after, theme::TEXT)] {
                    self.add(
                        text,
                        (
                            TextSpan::new(span),
                            theme::font(&self.fonts.body, BODY),
                            TextColor(colour),
                        ),
                    );
                }
            }
            Row::Log(lines) => {
                let node = Node {
                    justify_content: JustifyContent::End,
                    overflow: Overflow::clip(),
                    min_height: px(48),
                    row_gap: px(2),
                    flex_grow: 1.0,
                    flex_basis: px(0),
                    ..boxed(column(6.0))
                };
                let well = self.add(parent, (node, BackgroundColor(theme::WELL)));
                for (index, text) in lines.iter().enumerate() {
                    let colour = if index + 1 == lines.len() { theme::TEXT } else { theme::DIM };
                    self.add(well, (rigid(), self.text(text, SMALL, colour)));
                }
            }
        }
    }

    fn pressable(
        &mut self,
        parent: Entity,
        node: Node,
        action: Option<&Callback>,
        is_on: bool,
    ) -> Entity {
        let Some(action) = action.cloned() else {
            return self.add(parent, (boxed(node), BackgroundColor(theme::WELL)));
        };
        let colour = if is_on { theme::BUTTON_ON } else { theme::BUTTON };
        let order = self.next_order;
        self.next_order = order.map(|order| order + 1);
        self.add(parent, (boxed(node), solid(), Pressable { action, colour, order }))
    }

    fn button(&mut self, parent: Entity, choice: &Choice, node: Node) {
        let node = Node {
            justify_content: JustifyContent::Center,
            align_items: AlignItems::Center,
            ..node
        };
        let button = self.pressable(parent, node, choice.action.as_ref(), choice.is_on);
        let colour = if choice.action.is_some() { theme::TEXT } else { theme::DIM.darker(0.2) };
        match choice.icon {
            Some(icon) => {
                self.commands.entity(button).insert(Caption(choice.label.clone()));
                self.picture(button, &[icon], 26.0);
            }
            None => _ = self.add(button, self.text(&choice.label, 14.0, colour)),
        }
    }

    fn card(&mut self, parent: Entity, card: &Card) {
        let node = Node { padding: UiRect::axes(px(5), px(3)), ..line(8.0) };
        let frame = self.pressable(parent, node, card.action.as_ref(), card.is_on);
        let layers: Vec<_> = card.pictures.iter().map(|&picture| (picture, Color::WHITE)).collect();
        self.picture(frame, &layers, 36.0);
        let body = self.add(
            frame,
            Node { flex_direction: FlexDirection::Column, row_gap: px(1), ..stretchy() },
        );
        let top = self.add(body, line(6.0));
        self.add(top, (stretchy(), self.text(&card.title, BODY, theme::TEXT)));
        self.add(top, (rigid(), self.text(&card.aside, SMALL, theme::GOLD)));
        if let Some((share, colour)) = card.bar {
            let track =
                self.add(body, (Node { height: px(4), ..rigid() }, BackgroundColor(Color::BLACK)));
            self.add(
                track,
                (Node { width: percent(share * 100.0), ..default() }, BackgroundColor(colour)),
            );
        }
        self.add(
            body,
            self.text(&card.detail, SMALL, if card.is_on { theme::TEXT } else { theme::DIM }),
        );
    }
}
