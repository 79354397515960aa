//! Sprites that lie on the board. A system says what a layer holds; this module draws it.

use bevy::{platform::collections::HashMap, prelude::*};
use flagstone_rules::Pos;

use super::depth::Depth;
use crate::{
    base::stage::Stage,
    ui::art::{picture::Picture, textures::Art},
    view::{
        camera::{InView, View, world},
        shown::LayTable,
    },
};

/// More than this in one layer is a blur that would only stall the frame.
const MOST_SPRITES: usize = 20_000;
/// Zoomed far out, a line is widened to stay this many pixels across.
const THINNEST_LINE: f32 = 2.5;

pub(crate) fn plugin(app: &mut App) {
    app.init_resource::<Marks>().add_systems(Update, draw.in_set(Stage::Draw));
    app.add_observer(|_: On<LayTable>, mut marks: ResMut<Marks>| marks.clear_all_but_fixtures());
}

/// Each has one owner, which replaces it whole.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Layer {
    Fixtures,
    Reach,
    Route,
    Trails,
    Threat,
    Distances,
    Playground,
    Findings,
    Brush,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Mark {
    /// None is a plain rectangle.
    pub(crate) picture: Option<Picture>,
    pub(crate) tile: Pos,
    pub(crate) colour: Color,
    offset: Vec2,
    size: Vec2,
    angle: f32,
    depth: Depth,
}

impl Mark {
    pub(crate) fn new(picture: Picture, tile: Pos, colour: Color, depth: Depth) -> Self {
        Self {
            picture: Some(picture),
            tile,
            colour,
            offset: Vec2::ZERO,
            size: Vec2::ONE,
            angle: 0.0,
            depth,
        }
    }

    /// Lies along the edge between two neighbours.
    pub(crate) fn on_edge(picture: Picture, [a, b]: [Pos; 2], colour: Color, depth: Depth) -> Self {
        let angle = if a.y == b.y { std::f32::consts::FRAC_PI_2 } else { 0.0 };
        Self { offset: (world(b) - world(a)) / 2.0, angle, ..Self::new(picture, a, colour, depth) }
    }

    /// A line through `tiles`, broken where it takes a link.
    pub(crate) fn line(
        tiles: &[Pos],
        colour: Color,
        width: f32,
    ) -> impl Iterator<Item = Self> + '_ {
        tiles.windows(2).filter(|step| step[0].chebyshev(step[1]) == 1).map(move |step| {
            let span = world(step[1]) - world(step[0]);
            let size = Vec2::new(span.length() + width, width);
            Self {
                picture: None,
                tile: step[0],
                colour,
                offset: span / 2.0,
                size,
                angle: span.to_angle(),
                depth: Depth::Line,
            }
        })
    }

    /// A line round `tiles`, which are sorted, just inside their edge.
    pub(crate) fn outline(
        tiles: &[Pos],
        colour: Color,
        width: f32,
    ) -> impl Iterator<Item = Self> + '_ {
        let sides = tiles.iter().flat_map(|&tile| tile.sides().map(|beside| [tile, beside]));
        sides.filter(|[_, beside]| tiles.binary_search(beside).is_err()).map(move |edge| {
            let along = Self::on_edge(Picture::Tile, edge, colour, Depth::Tint);
            Self {
                picture: None,
                offset: along.offset * (1.0 - width),
                size: Vec2::new(1.0, width),
                ..along
            }
        })
    }

    /// `number`, written across a tile.
    pub(crate) fn number(number: u64, tile: Pos, colour: Color) -> impl Iterator<Item = Self> {
        let digits = number.checked_ilog10().unwrap_or(0) + 1;
        let size = (1.6 / digits as f32).min(0.46);
        (0..digits).map(move |place| {
            let across = ((digits - 1) as f32 / 2.0 - place as f32) * size * 0.52;
            let mark =
                Self::new(Picture::digit(number / 10u64.pow(place)), tile, colour, Depth::Labels);
            mark.scaled(size).shifted(Vec2::new(across, 0.0))
        })
    }

    pub(crate) fn scaled(self, scale: f32) -> Self {
        Self { size: self.size * scale, offset: self.offset * scale, ..self }
    }

    pub(crate) fn shifted(self, offset: Vec2) -> Self {
        Self { offset: self.offset + offset, ..self }
    }

    pub(crate) fn mirrored(self) -> Self {
        Self { size: self.size * Vec2::new(-1.0, 1.0), ..self }
    }
}

#[derive(Default)]
struct Sheet {
    marks: Vec<Mark>,
    sprites: Vec<Entity>,
    is_stale: bool,
}

#[derive(Resource, Default)]
pub(crate) struct Marks(HashMap<Layer, Sheet>);

impl Marks {
    pub(crate) fn set(&mut self, layer: Layer, marks: Vec<Mark>) {
        let sheet = self.0.entry(layer).or_default();
        sheet.is_stale |= sheet.marks != marks;
        sheet.marks = marks;
    }

    fn clear_all_but_fixtures(&mut self) {
        for (_, sheet) in self.0.iter_mut().filter(|(layer, _)| **layer != Layer::Fixtures) {
            sheet.marks.clear();
            sheet.is_stale = true;
        }
    }

    #[cfg(test)]
    pub(crate) fn get(&self, layer: Layer) -> &[Mark] {
        self.0.get(&layer).map_or(&[], |sheet| &sheet.marks)
    }
}

/// Reuses a layer's entities, since most changes only move a few marks.
fn draw(
    mut commands: Commands,
    mut marks: ResMut<Marks>,
    in_view: Res<InView>,
    view: Res<View>,
    mut art: Art,
) {
    for (&layer, sheet) in &mut marks.0 {
        if !std::mem::take(&mut sheet.is_stale) && !in_view.is_changed() {
            continue;
        }
        let is_drawn = |mark: &&Mark| {
            in_view.draws(mark.tile) || (mark.picture.is_none() && in_view.contains(mark.tile))
        };
        let mut used = 0;
        for mark in sheet.marks.iter().filter(is_drawn).take(MOST_SPRITES) {
            let bundle = sprite_for(mark, layer, &view, &mut art);
            match sheet.sprites.get(used) {
                Some(&entity) => _ = commands.entity(entity).insert(bundle),
                None => sheet.sprites.push(commands.spawn(bundle).id()),
            }
            used += 1;
        }
        for entity in sheet.sprites.drain(used..) {
            commands.entity(entity).despawn();
        }
    }
}

fn sprite_for(mark: &Mark, layer: Layer, view: &View, art: &mut Art) -> (Sprite, Transform) {
    let (sprite, size) = match mark.picture {
        Some(picture) => (art.sprite(picture), mark.size),
        None => {
            let thinnest = Vec2::splat(THINNEST_LINE / view.tile_pixels());
            (Sprite::from_color(Color::WHITE, Vec2::ONE), mark.size.max(thinnest))
        }
    };
    // Layers that share a depth keep a fixed order within it.
    let z = mark.depth.z() + f32::from(layer as u8) / 16.0;
    let transform = Transform::from_translation((world(mark.tile) + mark.offset).extend(z))
        .with_rotation(Quat::from_rotation_z(mark.angle))
        .with_scale(size.extend(1.0));
    (Sprite { color: mark.colour, ..sprite }, transform)
}
