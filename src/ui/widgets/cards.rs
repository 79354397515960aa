//! Cards, whole and on one line.

use bevy::{prelude::*, text::LineBreak};

use super::build::{BODY, Builder, SMALL};
use crate::ui::{
    nodes::{across, rigid, stretchy},
    row::{Card, Face, Tag},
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
        self.picture(frame, &layers, 42.0);
        let body = self.add(
            frame,
            Node { flex_direction: FlexDirection::Column, row_gap: px(1), ..stretchy() },
        );
        let top = self.add(body, across(6.0));
        self.add(top, (stretchy(), self.text(&card.title, BODY, theme::TEXT)));
        self.paragraph(top, &card.aside, SMALL, theme::GOLD);
        if let Some((share, colour)) = card.bar {
            let track =
                self.add(body, (Node { height: px(4), ..rigid() }, BackgroundColor(Color::BLACK)));
            self.add(
                track,
                (Node { width: percent(share * 100.0), ..default() }, BackgroundColor(colour)),
            );
        }
        let is_on = face.is_some_and(|face| face.is_on);
        self.add(
            body,
            self.text(&card.detail, SMALL, if is_on { theme::TEXT } else { theme::DIM }),
        );
        if let Some((remark, colour)) = &card.remark {
            self.paragraph(body, remark, SMALL, *colour);
        }
    }

    pub(super) fn brief(&mut self, parent: Entity, card: &Card, tag: Tag, face: &Face) {
        let node =
            Node { padding: UiRect::right(px(4)), margin: UiRect::top(px(-4)), ..across(5.0) };
        let row = self.pressable(parent, node, Some(face));
        self.commands.entity(row).insert(tag);
        let layers: Vec<_> = card.pictures.iter().map(|&picture| (picture, Color::WHITE)).collect();
        self.picture(row, &layers, 24.0);
        let name = self.add(row, (Node { overflow: Overflow::clip(), ..stretchy() },));
        let title = self.add(name, self.text(&card.title, SMALL, theme::TEXT));
        self.commands.entity(title).insert(TextLayout::linebreak(LineBreak::NoWrap));
        if let Some((remark, colour)) = &card.remark {
            self.paragraph(row, remark, SMALL, *colour);
        }
        self.paragraph(row, &card.aside, SMALL, theme::GOLD);
    }
}
