//! The whole board as one picture, a pixel a tile, for when tiles would be too small to draw.

use bevy::{image::ImageSampler, prelude::*};
use flagstone_rules::{Pos, Side, Table, Tile};

use super::depth::Depth;
use crate::{
    base::stage::Stage,
    ui::{art::raster::rgba_image, theme},
    view::{camera::InView, looks::room_colour, shown::Shown},
};

pub(crate) fn plugin(app: &mut App) {
    let is_stale = resource_changed::<Shown>.or_eager(resource_changed::<InView>);
    app.add_systems(Update, paint.run_if(is_stale).in_set(Stage::Draw));
}

#[derive(Component)]
struct Overview {
    version: (u64, u64),
    /// The pixels that are painted as enemies.
    enemies: Vec<Pos>,
}

fn paint(
    mut commands: Commands,
    shown: Res<Shown>,
    in_view: Res<InView>,
    overview: Option<Single<(Entity, &mut Overview, &Sprite)>>,
    mut images: ResMut<Assets<Image>>,
) {
    let board = shown.board();
    let is_wanted = in_view.detail.is_none() && board.width().min(board.height()) > 0;
    let enemies =
        || shown.visible_pieces(Side::Enemies).map(|(_, enemy)| enemy.at()).collect::<Vec<_>>();
    if let Some((entity, mut overview, sprite)) = overview.map(Single::into_inner) {
        if is_wanted && overview.version == shown.ground_version() {
            let enemies = enemies();
            if enemies != overview.enemies
                && let Some(mut image) = images.get_mut(&sprite.image)
            {
                repaint(&mut image, &shown, &overview.enemies, &enemies);
                overview.enemies = enemies;
            }
            return;
        }
        commands.entity(entity).despawn();
    }
    if is_wanted {
        let mut last = (Tile::None, ground_pixel(Tile::None));
        let pixels = board.positions().flat_map(|pos| {
            let tile = shown.visible_tile(pos);
            if tile != last.0 {
                last = (tile, ground_pixel(tile));
            }
            last.1
        });
        let mut image = rgba_image(board.width(), board.height(), pixels.collect());
        image.sampler = ImageSampler::nearest();
        let overview = Overview { version: shown.ground_version(), enemies: enemies() };
        repaint(&mut image, &shown, &[], &overview.enemies);
        let middle = (image.size_f32() - 1.0) * Vec2::new(0.5, -0.5);
        commands.spawn((
            overview,
            Sprite::from_image(images.add(image)),
            Transform::from_translation(middle.extend(Depth::Floor.z())),
        ));
    }
}

fn ground_pixel(tile: Tile) -> [u8; 4] {
    let colour = match tile {
        Tile::None => theme::FELT,
        Tile::NonWalkable => theme::ROCK,
        Tile::Walkable(room) => room_colour(room).darker(0.12),
    };
    colour.to_srgba().to_u8_array()
}

fn repaint(image: &mut Image, table: &Table, before: &[Pos], after: &[Pos]) {
    let enemy = theme::ENEMY.darker(0.15).to_srgba().to_u8_array();
    let ground = before.iter().map(|&pos| (pos, ground_pixel(table.visible_tile(pos))));
    let (pixels, _) = image.data.get_or_insert_default().as_chunks_mut();
    for (pos, pixel) in ground.chain(after.iter().map(|&pos| (pos, enemy))) {
        if let Some(index) = table.board().index(pos) {
            pixels[index] = pixel;
        }
    }
}
