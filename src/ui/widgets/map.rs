//! A map of places along a winding road. Everything is placed in percent of the sheet, so all of it
//! is seen in any window.

use bevy::prelude::*;

use super::build::Builder;
use crate::ui::{
    art::picture::Picture,
    nodes::{across, boxed, rigid},
    row::Landmark,
    theme,
};

/// Where the places lie on a sheet, in the road's order, and the scenery between them.
struct Sheet {
    places: [[f32; 2]; 9],
    scenery: &'static [(Picture, [f32; 2])],
    /// Of a place's nameplate.
    plate_width: f32,
}

#[rustfmt::skip]
const WIDE: Sheet = Sheet {
    places: [
        [10.0, 27.0], [30.0, 35.0], [50.0, 25.0], [70.0, 33.0], [89.5, 46.0],
        [75.0, 82.0], [54.0, 74.0], [33.0, 83.0], [12.0, 75.0],
    ],
    scenery: &[
        (Picture::Trees, [21.0, 9.0]), (Picture::Hills, [38.0, 8.0]), (Picture::Trees, [62.0, 9.0]),
        (Picture::Hills, [82.0, 11.0]), (Picture::Hills, [91.0, 9.0]), (Picture::Trees, [5.0, 50.0]),
        (Picture::Hills, [22.0, 55.0]), (Picture::Trees, [43.0, 53.0]), (Picture::Hills, [65.0, 54.0]),
        (Picture::Trees, [50.0, 93.0]), (Picture::Compass, [94.0, 87.0]),
    ],
    plate_width: 18.0,
};

#[rustfmt::skip]
const TALL: Sheet = Sheet {
    places: [
        [17.5, 17.0], [50.0, 21.0], [82.5, 18.0], [82.5, 51.0], [50.0, 48.0],
        [17.5, 53.0], [17.5, 84.0], [50.0, 81.0], [82.5, 86.0],
    ],
    scenery: &[
        (Picture::Trees, [35.0, 5.0]), (Picture::Hills, [66.0, 5.0]), (Picture::Hills, [30.0, 35.0]),
        (Picture::Trees, [66.0, 36.0]), (Picture::Trees, [36.0, 67.0]), (Picture::Compass, [68.0, 67.0]),
    ],
    plate_width: 32.0,
};

const DOTS_BETWEEN: usize = 12;
const TRAVELLED: Color = Color::srgb_u8(140, 24, 20);

impl Builder<'_, '_> {
    pub(super) fn map(&mut self, parent: Entity, places: &[Landmark]) {
        let sheet = if self.layout.is_upright { &TALL } else { &WIDE };
        let node = boxed(Node { height: vh(56), overflow: Overflow::clip(), ..rigid() });
        let map = self
            .add(parent, (node, BackgroundColor(theme::PARCHMENT), BorderColor::all(theme::EDGE)));
        for &(picture, point) in sheet.scenery {
            let scenery = ImageNode::new(self.art.image(picture));
            self.add(map, (square_at(point.into(), self.landmark_side() * 0.7), scenery));
        }
        let points = sheet.places.map(Vec2::from);
        for (ends, from) in points.windows(2).zip(&places[..places.len().saturating_sub(1)]) {
            self.road(map, [ends[0], ends[1]], from.choice.face.is_on);
        }
        for (place, point) in places.iter().zip(points) {
            self.landmark(map, place, point, sheet.plate_width);
        }
    }

    fn landmark_side(&self) -> f32 {
        match (self.layout.is_small, self.layout.is_upright) {
            (false, _) => 76.0,
            (true, true) => 60.0,
            (true, false) => 30.0,
        }
    }

    /// The way that the party has come is bolder, and red.
    fn road(&mut self, map: Entity, [from, to]: [Vec2; 2], is_travelled: bool) {
        let (side, colour) = if is_travelled { (9.0, TRAVELLED) } else { (4.0, theme::INK) };
        // It runs between the feet of the landmarks, and bows a little.
        let lift = Vec2::NEG_Y * 4.0;
        let bow = from.midpoint(to) + (to - from).perp() * -0.2;
        for dot in 1..DOTS_BETWEEN {
            let along = dot as f32 / DOTS_BETWEEN as f32;
            let point = from.lerp(bow, along).lerp(bow.lerp(to, along), along) + lift;
            let node = Node { border_radius: BorderRadius::MAX, ..square_at(point, side) };
            self.add(map, (node, BackgroundColor(colour)));
        }
    }

    /// A nameplate that hangs from `point`, with the landmark standing on it. Both are the button.
    fn landmark(&mut self, map: Entity, place: &Landmark, point: Vec2, width: f32) {
        let node = Node {
            position_type: PositionType::Absolute,
            left: percent(point.x - width / 2.0),
            top: percent(point.y),
            width: percent(width),
            margin: UiRect::top(px(if self.layout.is_small { -12.0 } else { 0.0 })),
            flex_direction: FlexDirection::Column,
            align_items: AlignItems::Center,
            ..default()
        };
        let plate = self.pressable(map, node, Some(&place.choice.face));
        let side = self.landmark_side();
        let standing = |left: f32, side: f32| Node {
            position_type: PositionType::Absolute,
            left: percent(left),
            bottom: percent(100),
            margin: UiRect::left(px(-side / 2.0)),
            width: px(side),
            height: px(side),
            ..default()
        };
        let picture = ImageNode::new(self.art.image(place.picture));
        self.add(plate, (standing(50.0, side), picture, Pickable::default()));
        for figure in place.party.into_iter().flat_map(|hero| [Picture::HeroBase, hero]) {
            let picture = ImageNode::new(self.art.image(figure));
            self.add(plate, (standing(14.0, side * 0.7), picture));
        }

        let name = self.add(plate, self.text(&place.choice.face.label, 12.0, theme::TEXT));
        self.commands.entity(name).insert(TextLayout::justify(Justify::Center));
        let line = self.add(plate, across(2.0));
        for &symbol in &place.symbols {
            self.picture(line, &[(symbol, theme::GOLD)], 12.0);
        }
        self.add(
            line,
            (
                Node { margin: UiRect::left(px(3)), ..default() },
                self.text(&place.note, 11.0, theme::GOLD),
            ),
        );
    }
}

/// `point` is in percent of the sheet, and `side` in UI pixels.
fn square_at(point: Vec2, side: f32) -> Node {
    Node {
        position_type: PositionType::Absolute,
        left: percent(point.x),
        top: percent(point.y),
        margin: UiRect { left: px(-side / 2.0), top: px(-side / 2.0), ..default() },
        width: px(side),
        height: px(side),
        ..default()
    }
}
