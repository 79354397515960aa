//! Light on the floor: a pool round each hero, which falls off toward the walls and into the fog.
//!
//! It is one dark picture over the floor with a pixel for each tile in view, which the graphics
//! card's filtering spreads into gradients.

use bevy::prelude::*;
use flagstone_rules::{Pos, Side, Table, Tile};

use super::depth::Depth;
use crate::{
    base::stage::Stage,
    ui::{art::raster::rgba_image, theme},
    view::catalogue::{Lie, lie_on},
    view::{
        animation::playback::Playback,
        camera::{InView, world},
        shown::Shown,
    },
};

/// How much of the light is kept from each kind of tile, far from any hero.
const FLOOR_SHADE: f32 = 0.5;
const WALL_SHADE: f32 = 0.8;
const FOG_SHADE: f32 = 0.93;
/// In tiles.
const LANTERN_RADIUS: f32 = 7.0;

pub(crate) fn plugin(app: &mut App) {
    let is_stale = resource_changed::<Shown>
        .or_eager(resource_changed::<InView>)
        .or_eager(resource_changed::<Playback>);
    app.add_systems(Startup, spawn).add_systems(Update, paint.run_if(is_stale).in_set(Stage::Draw));
}

/// What the picture shows now.
#[derive(Component, Default, PartialEq)]
struct Light {
    tiles: IRect,
    ground: (u64, u64),
    lanterns: Vec<Vec2>,
}

/// Whether `pos` lies on the board and has not been seen.
pub(super) fn is_fogged(table: &Table, pos: Pos) -> bool {
    !table.is_visible(pos) && table.board().index(pos).is_some()
}

fn spawn(mut commands: Commands) {
    commands.spawn((Light::default(), Sprite::default(), Visibility::Hidden));
}

fn paint(
    shown: Res<Shown>,
    in_view: Res<InView>,
    playback: Res<Playback>,
    light: Single<(&mut Light, &mut Sprite, &mut Transform, &mut Visibility)>,
    mut images: ResMut<Assets<Image>>,
) {
    let (mut light, mut sprite, mut transform, mut visibility) = light.into_inner();
    let last = IVec2::new(shown.board().width() as i32, shown.board().height() as i32);
    let tiles = in_view.tiles.intersect(IRect { min: IVec2::NEG_ONE, max: last });
    let is_lit = in_view.detail.is_some();
    visibility.set_if_neq(if is_lit { Visibility::Inherited } else { Visibility::Hidden });
    let heroes = shown.pieces(Side::Heroes);
    let lanterns = heroes
        .map(|(id, hero)| playback.pose_of(id).map_or(world(hero.at()), |pose| pose.position));
    if !is_lit
        || !light.set_if_neq(Light {
            tiles,
            ground: shown.ground_version(),
            lanterns: lanterns.collect(),
        })
    {
        return;
    }
    let [red, green, blue, _] = theme::FELT.to_srgba().to_u8_array();
    let mut pixels = Vec::new();
    for y in tiles.min.y..=tiles.max.y {
        for x in tiles.min.x..=tiles.max.x {
            let shade = shade(&shown, Pos::new(x, y), &light.lanterns);
            pixels.extend([red, green, blue, (shade * 255.0) as u8]);
        }
    }
    let size = (tiles.size() + 1).as_uvec2();
    *sprite = Sprite::from_image(images.add(rgba_image(size.x, size.y, pixels)));
    let middle = tiles.as_rect().center() * Vec2::new(1.0, -1.0);
    transform.translation = middle.extend(Depth::Light.z());
}

fn shade(table: &Table, pos: Pos, lanterns: &[Vec2]) -> f32 {
    let mut darkness = 1.0;
    for lantern in lanterns {
        let distance = (lantern.distance(world(pos)) / LANTERN_RADIUS).min(1.0);
        darkness *= distance * distance * (3.0 - 2.0 * distance);
    }
    let (lit, unlit) = match table.visible_tile(pos) {
        Tile::Walkable(_) if lie_on(table, pos) == Some(Lie::Glowing) => (0.0, 0.0),
        Tile::Walkable(_) => (0.0, FLOOR_SHADE),
        _ if is_fogged(table, pos) => (FLOOR_SHADE, FOG_SHADE),
        Tile::NonWalkable => (0.2, FLOOR_SHADE),
        Tile::None => (FLOOR_SHADE, WALL_SHADE),
    };
    lit.lerp(unlit, darkness)
}
