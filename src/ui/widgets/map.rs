//! Pictures of places, alone or zigzagging along a road.

use bevy::prelude::*;

use super::build::Builder;
use crate::ui::{
    art::picture::Picture,
    nodes::{across, boxed, rigid},
    row::{Collage, Landmark},
    theme,
};

const SIZE: Vec2 = Vec2::new(814.0, 240.0);
const PLACE: Vec2 = Vec2::new(148.0, 108.0);
const PICTURE_WIDTH: f32 = 133.0;
const MARGIN: f32 = 6.0;
const DOTS_BETWEEN: usize = 14;

impl Builder<'_, '_> {
    pub(super) fn map(&mut self, parent: Entity, places: &[Landmark]) {
        if self.layout.is_small {
            return self.places_in_rows(parent, places);
        }
        let node = boxed(Node {
            width: px(SIZE.x),
            height: px(SIZE.y),
            align_self: AlignSelf::Center,
            overflow: Overflow::clip(),
            ..rigid()
        });
        let map = self
            .add(parent, (node, BackgroundColor(theme::PARCHMENT), BorderColor::all(theme::EDGE)));
        let middles: Vec<_> =
            (0..places.len()).map(|index| middle_of(index, places.len())).collect();
        // The road starts at the top, and leaves room at each end on the side that it is not on.
        let (high, low) = (56.0, SIZE.y - 56.0);
        let far_end =
            Vec2::new(SIZE.x - 50.0, if places.len().is_multiple_of(2) { high } else { low });
        for (picture, middle) in [(Picture::Hills, Vec2::new(46.0, low)), (Picture::Trees, far_end)]
        {
            let scenery = ImageNode::new(self.art.image(picture));
            self.add(map, (around(middle, Vec2::splat(76.0)), scenery));
        }
        for leg in middles.windows(2) {
            self.road(map, leg[0], leg[1]);
        }
        for (place, middle) in places.iter().zip(middles) {
            self.landmark(map, place, around(middle, PLACE));
        }
    }

    /// There is no room for a road.
    fn places_in_rows(&mut self, parent: Entity, places: &[Landmark]) {
        let node = Node {
            flex_wrap: FlexWrap::Wrap,
            justify_content: JustifyContent::Center,
            row_gap: px(MARGIN),
            ..across(MARGIN)
        };
        let rows = self.add(parent, node);
        for place in places {
            self.landmark(rows, place, Node { width: px(PLACE.x), height: px(PLACE.y), ..rigid() });
        }
    }

    pub(super) fn collage(&mut self, parent: Entity, collage: &Collage, width: Val) {
        let aspect_ratio = Some(collage.size.x / collage.size.y);
        let frame =
            self.add(parent, Node { width, aspect_ratio, overflow: Overflow::clip(), ..rigid() });
        for &(picture, color, place) in &collage.parts {
            let (corner, size) =
                (place.min / collage.size * 100.0, place.size() / collage.size * 100.0);
            let node = Node {
                position_type: PositionType::Absolute,
                left: percent(corner.x),
                top: percent(corner.y),
                width: percent(size.x),
                height: percent(size.y),
                ..default()
            };
            let image = ImageNode::new(self.art.image(picture)).with_mode(NodeImageMode::Stretch);
            self.add(frame, (node, ImageNode { color, ..image }));
        }
    }

    fn road(&mut self, map: Entity, from: Vec2, to: Vec2) {
        for dot in 1..DOTS_BETWEEN {
            let middle = from.lerp(to, dot as f32 / DOTS_BETWEEN as f32);
            let node =
                Node { border_radius: BorderRadius::MAX, ..around(middle, Vec2::splat(7.0)) };
            self.add(map, (node, BackgroundColor(theme::INK)));
        }
    }

    fn landmark(&mut self, map: Entity, place: &Landmark, site: Node) {
        let node = Node {
            flex_direction: FlexDirection::Column,
            align_items: AlignItems::Center,
            padding: UiRect::top(px(2)),
            ..site
        };
        let frame = self.pressable(map, node, Some(&place.choice.face));
        self.collage(frame, &place.picture, px(PICTURE_WIDTH));
        self.paragraph(frame, &place.choice.face.label, 12.0, theme::TEXT);
        let line = self.add(frame, across(2.0));
        for &symbol in &place.symbols {
            self.picture(line, &[(symbol, theme::GOLD)], 12.0);
        }
        self.paragraph(line, &place.note, 11.0, theme::GOLD);
    }
}

fn middle_of(index: usize, count: usize) -> Vec2 {
    let first = PLACE / 2.0 + MARGIN;
    let last = SIZE - first - 4.0;
    let along = index as f32 / (count.max(2) - 1) as f32;
    Vec2::new(first.x.lerp(last.x, along), if index.is_multiple_of(2) { first.y } else { last.y })
}

fn around(middle: Vec2, size: Vec2) -> Node {
    let corner = middle - size / 2.0;
    Node {
        position_type: PositionType::Absolute,
        left: px(corner.x),
        top: px(corner.y),
        width: px(size.x),
        height: px(size.y),
        ..default()
    }
}
