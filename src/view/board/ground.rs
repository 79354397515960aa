//! The floor, the rock and the walls, as tilemaps, a chunk at a time.

use bevy::{math::UVec2, platform::collections::HashSet, prelude::*};
use bevy_ecs_tilemap::prelude::{TilePos, TileTextureIndex, *};
use flagstone_rules::{Board, Pos, Room, Table, Tile};

use super::{
    depth::Depth,
    light::is_fogged,
    tileset::{self, Tilesets},
};
use crate::{
    base::stage::Stage,
    ui::theme,
    view::{
        camera::{InView, world},
        looks::room_colour,
        shown::Shown,
    },
};

const CHUNK: i32 = 16;
/// How much darker one flagstone may be than the next.
const MOTTLE: f32 = 0.045;

pub(crate) fn plugin(app: &mut App) {
    let is_stale = resource_changed::<Shown>.or_eager(resource_changed::<InView>);
    app.add_systems(Update, stream_chunks.run_if(is_stale).in_set(Stage::Draw));
}

type Look = Option<(TileTextureIndex, Color)>;

/// One layer of one chunk.
#[derive(Component)]
struct Chunk {
    corner: IVec2,
    depth: Depth,
    detail: u32,
    version: (u64, u64),
    /// Row by row from the top, to tell whether a change touches this chunk.
    looks: Vec<Look>,
}

fn stream_chunks(
    mut commands: Commands,
    shown: Res<Shown>,
    in_view: Res<InView>,
    mut chunks: Query<(Entity, &mut Chunk)>,
    mut tilesets: Local<Tilesets>,
    mut images: ResMut<Assets<Image>>,
) {
    let (version, detail) = (shown.ground_version(), in_view.detail.unwrap_or(0));
    let mut missing = wanted_chunks(shown.board(), &in_view);
    for (entity, mut chunk) in &mut chunks {
        let key = (chunk.corner, chunk.depth);
        let is_current = missing.contains(&key)
            && chunk.detail == detail
            && (chunk.version == version
                || chunk.looks == looks(&shown, chunk.corner, chunk.depth));
        if is_current {
            chunk.version = version;
            missing.remove(&key);
        } else {
            commands.entity(entity).despawn();
        }
    }
    for (corner, depth) in missing {
        let chunk = Chunk { corner, depth, detail, version, looks: looks(&shown, corner, depth) };
        spawn_chunk(&mut commands, chunk, tilesets.get(detail, &mut images));
    }
}

/// The corner and the layer of each chunk in view.
fn wanted_chunks(board: &Board, in_view: &InView) -> HashSet<(IVec2, Depth)> {
    let mut wanted = HashSet::new();
    if in_view.detail.is_none() {
        return wanted;
    }
    // Rock and walls stand on corners, of which there is one more each way than tiles.
    let extent = UVec2::new(board.width(), board.height()).as_ivec2();
    let first = in_view.tiles.min.max(IVec2::ZERO) / CHUNK;
    let last = in_view.tiles.max.min(extent) / CHUNK;
    for y in first.y..=last.y {
        for x in first.x..=last.x {
            let corner = IVec2::new(x, y) * CHUNK;
            wanted.extend([Depth::Floor, Depth::Rock, Depth::Walls].map(|depth| (corner, depth)));
        }
    }
    wanted
}

fn looks(table: &Table, corner: IVec2, depth: Depth) -> Vec<Look> {
    let tiles = (0..CHUNK * CHUNK).map(|n| Pos::new(corner.x + n % CHUNK, corner.y + n / CHUNK));
    let look = match depth {
        Depth::Rock => rock,
        Depth::Walls => walls,
        _ => floor,
    };
    tiles.map(|pos| look(table, pos)).collect()
}

fn floor(table: &Table, pos: Pos) -> Look {
    let paving = |room, is_rough, colour: Color| {
        let shade = (tileset::scatter(pos) / 16 % 8) as f32 / 7.0 * MOTTLE;
        Some((tileset::floor(room, pos, is_rough), colour.darker(shade * colour.luminance() * 2.0)))
    };
    match table.visible_tile(pos) {
        Tile::None if is_fogged(table, pos) => paving(Room::PLAIN, false, theme::FOG),
        Tile::None => None,
        // Rock has round corners, so the floor beside it runs on underneath.
        Tile::NonWalkable => {
            let room = pos.sides().into_iter().find_map(|side| table.visible_tile(side).room())?;
            paving(room, false, room_colour(room))
        }
        Tile::Walkable(room) => paving(room, table.board().is_rough(pos), room_colour(room)),
    }
}

/// The rock of the four tiles that meet at the top-left corner of `pos`.
fn rock(table: &Table, pos: Pos) -> Look {
    let tiles = [pos, pos.offset(-1, 0), pos.offset(-1, -1), pos.offset(0, -1)];
    let parts = tiles.map(|tile| table.visible_tile(tile) == Tile::NonWalkable);
    parts.contains(&true).then(|| (tileset::rock(parts), Color::WHITE))
}

/// The walls that meet at the top-left corner of `pos`.
fn walls(table: &Table, pos: Pos) -> Look {
    let has_wall = |a, b| {
        let is_border = match (table.visible_tile(a), table.visible_tile(b)) {
            (Tile::Walkable(_), Tile::Walkable(_)) => table.board().has_wall(a, b),
            (Tile::Walkable(_), Tile::None) | (Tile::None, Tile::Walkable(_)) => true,
            _ => false,
        };
        is_border && table.door_between(a, b).is_none()
    };
    let (above, left, diagonal) = (pos.offset(0, -1), pos.offset(-1, 0), pos.offset(-1, -1));
    let arms = [
        has_wall(above, pos),
        has_wall(left, pos),
        has_wall(diagonal, left),
        has_wall(diagonal, above),
    ];
    arms.contains(&true).then(|| (tileset::junction(arms), Color::WHITE))
}

fn spawn_chunk(commands: &mut Commands, chunk: Chunk, tileset: Handle<Image>) {
    if chunk.looks.iter().all(Option::is_none) {
        commands.spawn(chunk);
        return;
    }
    let size = TilemapSize::new(CHUNK as u32, CHUNK as u32);
    let tilemap = commands.spawn_empty().id();
    let mut storage = TileStorage::empty(size);
    for (n, &look) in (0..).zip(&chunk.looks) {
        if let Some((texture_index, colour)) = look {
            // The tilemap counts its rows from the bottom.
            let position = TilePos::new(n % size.x, size.y - 1 - n / size.x);
            let tile = TileBundle {
                position,
                texture_index,
                color: TileColor(colour),
                tilemap_id: TilemapId(tilemap),
                ..default()
            };
            storage.set(&position, commands.spawn((tile, ChildOf(tilemap))).id());
        }
    }
    let side = chunk.detail as f32;
    let shift = if chunk.depth == Depth::Floor { Vec2::ZERO } else { Vec2::new(-0.5, 0.5) };
    let origin = world(Pos::new(chunk.corner.x, chunk.corner.y + CHUNK - 1)) + shift;
    let bundle = TilemapBundle {
        size,
        storage,
        texture: TilemapTexture::Single(tileset),
        tile_size: TilemapTileSize::new(side, side),
        grid_size: TilemapGridSize::new(side, side),
        transform: Transform::from_translation(origin.extend(chunk.depth.z()))
            .with_scale(Vec2::splat(side.recip()).extend(1.0)),
        render_settings: TilemapRenderSettings { render_chunk_size: size.into(), ..default() },
        ..default()
    };
    commands.entity(tilemap).insert((bundle, chunk));
}
