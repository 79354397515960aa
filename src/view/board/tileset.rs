//! The tilemap's texture: pavings with and without rubble, rock, and every junction of walls.

use bevy::{platform::collections::HashMap, prelude::*};
use bevy_ecs_tilemap::prelude::TileTextureIndex;
use flagstone_rules::{Pos, Room};

use crate::{
    ui::art::{
        picture::Picture,
        raster::{parse_drawing, rasterise, rgba_image},
    },
    view::looks::room_number,
};

const PAVINGS: [Picture; 5] =
    [Picture::Flags1, Picture::Flags2, Picture::Flags3, Picture::Planks, Picture::Mosaic];
const FLAGSTONES: u32 = 3;

pub(crate) const ROCK: TileTextureIndex = TileTextureIndex(PAVINGS.len() as u32 * 2);

/// The tilesets made so far, by the side of a tile in pixels.
#[derive(Default)]
pub(super) struct Tilesets(HashMap<u32, Handle<Image>>);

impl Tilesets {
    pub(super) fn get(&mut self, side: u32, images: &mut Assets<Image>) -> Handle<Image> {
        self.0.entry(side).or_insert_with(|| images.add(image(side))).clone()
    }
}

/// A room has planks, a mosaic, or flagstones that vary from tile to tile.
pub(crate) fn floor(room: Room, pos: Pos, is_rough: bool) -> TileTextureIndex {
    let scatter =
        (pos.x as u32).wrapping_mul(0x9E37_79B1) ^ (pos.y as u32).wrapping_mul(0x85EB_CA6B);
    let paving = match room_number(room) % 3 {
        0 => (scatter >> 13) % FLAGSTONES,
        style => FLAGSTONES + style as u32 - 1,
    };
    TileTextureIndex(paving * 2 + u32::from(is_rough))
}

/// The corner from which walls run east, south, west and north as `arms` says.
pub(crate) fn junction(arms: [bool; 4]) -> TileTextureIndex {
    TileTextureIndex(
        ROCK.0 + 1 + (0..).zip(arms).map(|(bit, has_arm)| u32::from(has_arm) << bit).sum::<u32>(),
    )
}

/// The tiles in one column. The tilemap makes each a layer of its own, so none bleeds into another.
fn image(side: u32) -> Image {
    let [rubble, rock, shadow, wall, post] =
        [Picture::Rubble, Picture::Rock, Picture::WallShadow, Picture::Wall, Picture::WallPost]
            .map(parse_drawing);
    let mut pixels = Vec::new();
    for paving in PAVINGS.map(parse_drawing) {
        pixels.extend(rasterise(&[(&paving, 0)], side));
        pixels.extend(rasterise(&[(&paving, 0), (&rubble, 0)], side));
    }
    pixels.extend(rasterise(&[(&rock, 0)], side));
    for arms in 0..16u8 {
        let turns = (0..4).filter(|turn| arms >> turn & 1 == 1);
        let mut layers: Vec<_> = [&shadow, &wall]
            .into_iter()
            .flat_map(|part| turns.clone().map(move |turn| (part, turn)))
            .collect();
        let is_straight = arms == 0b0101 || arms == 0b1010;
        layers.extend((!is_straight).then_some((&post, 0)));
        pixels.extend(rasterise(&layers, side));
    }
    rgba_image(side, pixels.len() as u32 / 4 / side, pixels)
}
