//! Cards, whole and on one line.

use bevy::prelude::*;
use flagstone_text::Phrase;

use super::build::{BODY, Builder, SMALL, SYMBOL};
use crate::ui::{
    art::picture::Picture,
    nodes::{across, rigid, stretchy},
    row::{Card, Choice, Face, Tag},
    theme,
};

impl Builder<'_, '_> {
    pub(super) fn card(&mut self, parent: Entity, card: &Card, face: Option<&Face>) {
        let frame = self.pressable(
            parent,
            Node { padding: UiRect::axes(px(5), px(3)), ..across(8.0) },
            face,
        );
        let layers: Vec<_> = card.pictures.iter().map(|&picture| (picture, Color::WHITE)).collect();
        self.picture(frame, &layers, if card.detail.is_empty() { 34.0 } else { 42.0 });
        let body = self.add(
            frame,
            Node { flex_direction: FlexDirection::Column, row_gap: px(1), ..stretchy() },
        );
        // What stands beside the title goes below it if the two do not fit.
        let top = self.add(body, Node { flex_wrap: FlexWrap::Wrap, ..across(3.0) });
        // Not `stretchy`: Bevy measures a text that has a least width as just that wide.
        let title = Node { flex_grow: 1.0, ..default() };
        self.add(top, (title, self.text(&card.title, BODY, theme::TEXT)));
        let line = self.add(top, Node { max_width: percent(100), ..across(3.0) });
        self.aside(line, card);
        for &symbol in &card.symbols {
            self.picture(line, &[symbol], SYMBOL);
        }
        self.bar(body, card);
        if !card.detail.is_empty() {
            let is_on = face.is_some_and(|face| face.is_on);
            self.add(
                body,
                self.text(&card.detail, SMALL, if is_on { theme::TEXT } else { theme::DIM }),
            );
        }
        if let Some((remark, colour)) = &card.remark {
            self.paragraph(body, remark, SMALL, *colour);
        }
    }

    pub(super) fn brief(&mut self, parent: Entity, card: &Card, tag: Option<Tag>, face: &Face) {
        let node = Node { padding: UiRect::right(px(4)), ..across(3.0) };
        let row = self.pressable(parent, node, Some(face));
        if let Some(tag) = tag {
            self.commands.entity(row).insert(tag);
        }
        let layers: Vec<_> = card.pictures.iter().map(|&picture| (picture, Color::WHITE)).collect();
        self.picture(row, &layers, 20.0);
        self.add(row, self.text(&card.title, SMALL, theme::TEXT));
        // Health stands by the name, where it cannot be taken for the damage of an attack.
        self.aside(row, card);
        self.add(row, stretchy());
        for &symbol in &card.symbols {
            self.picture(row, &[symbol], SYMBOL + 5.0);
        }
        if let Some((remark, colour)) = &card.remark {
            self.paragraph(row, remark, SMALL, *colour);
        }
    }

    pub(super) fn tiles(&mut self, parent: Entity, tiles: &[(Card, Choice)]) {
        let node = Node {
            flex_wrap: FlexWrap::Wrap,
            row_gap: px(3),
            align_items: AlignItems::Stretch,
            ..across(3.0)
        };
        let row = self.add(parent, node);
        for (card, choice) in tiles {
            let node = Node {
                flex_direction: FlexDirection::Column,
                flex_grow: 1.0,
                flex_basis: percent(22),
                padding: UiRect::horizontal(px(2)),
                row_gap: px(1),
                ..default()
            };
            let tile = self.pressable(row, node, Some(&choice.face));
            let top = self.add(tile, across(2.0));
            let layers: Vec<_> =
                card.pictures.iter().map(|&picture| (picture, Color::WHITE)).collect();
            self.picture(top, &layers, 24.0);
            self.aside(top, &Card { aside: Phrase::EMPTY, ..card.clone() });
            self.bar(tile, card);
            let bottom = self.add(tile, across(2.0));
            self.paragraph(bottom, &card.aside, SMALL, theme::TEXT);
            for &symbol in &card.symbols {
                self.picture(bottom, &[symbol], SYMBOL);
            }
        }
    }

    fn bar(&mut self, parent: Entity, card: &Card) {
        if let Some((share, colour)) = card.bar {
            let track = self
                .add(parent, (Node { height: px(4), ..rigid() }, BackgroundColor(Color::BLACK)));
            self.add(
                track,
                (Node { width: percent(share * 100.0), ..default() }, BackgroundColor(colour)),
            );
        }
    }

    fn aside(&mut self, line: Entity, card: &Card) {
        if let Some(health) = &card.health {
            let colour = card.bar.map_or(theme::GOLD, |(_, colour)| colour);
            self.picture(line, &[(Picture::Heart, colour)], SYMBOL);
            self.paragraph(line, health, SMALL, colour);
        }
        if !card.aside.is_empty() {
            let text = self.text(&card.aside, SMALL, theme::GOLD);
            self.add(line, (Node { margin: UiRect::left(px(4)), ..default() }, text));
        }
    }
}
