//! The tilemap's texture: pavings with and without rubble, and every corner of rock and of walls.

use bevy::{platform::collections::HashMap, prelude::*};
use bevy_ecs_tilemap::prelude::TileTextureIndex;
use flagstone_rules::{Pos, Room};

use crate::{
    ui::art::{
        picture::Picture,
        raster::{parse_drawing, parse_drawing_without, rasterise, rgba_image},
    },
    view::looks::Paving,
};

const PAVINGS: [Picture; 8] = [
    Picture::Flags1,
    Picture::Flags2,
    Picture::Flags3,
    Picture::Flags4,
    Picture::Planks1,
    Picture::Planks2,
    Picture::Mosaic1,
    Picture::Mosaic2,
];

/// The classes of the parts of the two drawings, in the order that the lookups below take.
const ROCK_PARTS: [&str; 4] = ["south-east", "south-west", "north-west", "north-east"];
const WALL_PARTS: [&str; 4] = ["east", "south", "west", "north"];
const COMBINATIONS: u32 = 16;

const FIRST_ROCK: u32 = PAVINGS.len() as u32 * 2;
const FIRST_WALL: u32 = FIRST_ROCK + COMBINATIONS;

/// The tilesets made so far, by the side of a tile in pixels.
#[derive(Default)]
pub(super) struct Tilesets(HashMap<u32, Handle<Image>>);

impl Tilesets {
    pub(super) fn get(&mut self, side: u32, images: &mut Assets<Image>) -> Handle<Image> {
        self.0.entry(side).or_insert_with(|| images.add(image(side))).clone()
    }
}

/// A number that looks random from tile to tile, and is always the same for one.
pub(super) fn scatter(pos: Pos) -> u32 {
    let mixed = (pos.x as u32).wrapping_mul(0x9E37_79B1) ^ (pos.y as u32).wrapping_mul(0x85EB_CA6B);
    (mixed ^ mixed >> 15).wrapping_mul(0x2C1B_3C6D) >> 12
}

/// A room has flagstones, planks or a mosaic, which vary from tile to tile.
pub(super) fn floor(room: Room, pos: Pos, is_rough: bool) -> TileTextureIndex {
    // Worn ones come up less often.
    let style: &[u32] = match Paving::of(room) {
        Paving::Flagstones => &[0, 0, 0, 0, 0, 1, 1, 2, 2, 3],
        Paving::Planks => &[4, 4, 5],
        Paving::Mosaic => &[6, 6, 6, 7],
    };
    TileTextureIndex(style[scatter(pos) as usize % style.len()] * 2 + u32::from(is_rough))
}

/// The corner that has rock to its south-east, south-west, north-west and north-east as `parts` says.
pub(super) fn rock(parts: [bool; 4]) -> TileTextureIndex {
    TileTextureIndex(FIRST_ROCK + combination(parts))
}

/// The corner from which walls run east, south, west and north as `arms` says.
pub(super) fn junction(arms: [bool; 4]) -> TileTextureIndex {
    TileTextureIndex(FIRST_WALL + combination(arms))
}

fn combination(parts: [bool; 4]) -> u32 {
    (0..).zip(parts).map(|(bit, is_there)| u32::from(is_there) << bit).sum()
}

/// The tiles in one column. The tilemap makes each a layer of its own, so none bleeds into another.
fn image(side: u32) -> Image {
    let rubble = parse_drawing(Picture::Rubble);
    let mut pixels = Vec::new();
    for paving in PAVINGS.map(parse_drawing) {
        pixels.extend(rasterise(&[&paving], side));
        pixels.extend(rasterise(&[&paving, &rubble], side));
    }
    for (picture, parts) in [(Picture::Rock, ROCK_PARTS), (Picture::Wall, WALL_PARTS)] {
        for combination in 0..COMBINATIONS {
            let missing = (0..4).filter(|bit| combination >> bit & 1 == 0);
            let missing: Vec<_> = missing.map(|bit| parts[bit]).collect();
            pixels.extend(rasterise(&[&parse_drawing_without(picture, &missing)], side));
        }
    }
    rgba_image(side, pixels.len() as u32 / 4 / side, pixels)
}
