//! A small picture of a mission's floor plan.

use bevy::{math::UVec2, prelude::*};
use flagstone_rules::{Hazard, Mission, Pos, Side, Tile};

use super::looks::room_colour;
use crate::ui::{art::raster::rgba_image, theme};

const LARGEST: UVec2 = UVec2::new(300, 168);

/// Under fog it shows no pieces.
pub(crate) fn sketch(mission: &Mission) -> Image {
    let board = &mission.board;
    let tiles = UVec2::new(board.width(), board.height()).max(UVec2::ONE);
    let side = (LARGEST / tiles).min_element().max(1) as i32;
    let corner = (LARGEST.as_ivec2() - tiles.as_ivec2() * side) / 2;
    let mut image = rgba_image(
        LARGEST.x,
        LARGEST.y,
        theme::FELT.to_srgba().to_u8_array().repeat(LARGEST.element_product() as usize),
    );
    let mut paint = |pos: Pos, from: IVec2, to: IVec2, colour: Color| {
        let (origin, pixel) = (corner + IVec2::from(pos) * side, colour.to_srgba().to_u8_array());
        let (from, to) = ((origin + from).max(IVec2::ZERO), (origin + to).min(LARGEST.as_ivec2()));
        let (pixels, _) = image.data.get_or_insert_default().as_chunks_mut();
        for y in from.y..to.y {
            for x in from.x..to.x {
                pixels[(y * LARGEST.x as i32 + x) as usize] = pixel;
            }
        }
    };
    let whole = IVec2::splat(side);
    for pos in board.positions() {
        match board.tile(pos) {
            Tile::Walkable(room) => {
                let shade = if (pos.x + pos.y) % 2 == 0 { 0.14 } else { 0.17 };
                paint(pos, IVec2::ZERO, whole, room_colour(room).darker(shade));
            }
            Tile::NonWalkable => paint(pos, IVec2::ZERO, whole, theme::ROCK),
            Tile::None => {}
        }
        for (before, wall) in
            [(pos.offset(-1, 0), IVec2::new(2, side)), (pos.offset(0, -1), IVec2::new(side, 2))]
        {
            let has_door = mission.doors.iter().any(|door| door.edge() == [before, pos]);
            if board.has_wall(before, pos) && !has_door {
                paint(pos, IVec2::NEG_ONE, wall, theme::FELT);
            }
        }
    }
    for (pos, hazard) in board.hazards() {
        let colour = match hazard {
            Hazard::Pit => Color::BLACK,
            Hazard::Straw => Color::srgb_u8(196, 164, 84),
            Hazard::Fire => Color::srgb_u8(255, 106, 30),
            _ => theme::ROCK.lighter(0.1),
        };
        paint(pos, IVec2::ZERO, whole, colour);
    }
    for (id, piece) in mission.pieces().filter(|(_, piece)| !piece.comes_later()) {
        match id.side() {
            Side::Heroes => paint(piece.at, IVec2::ONE, whole - 1, theme::HERO.darker(0.1)),
            Side::Enemies if mission.fog => {}
            Side::Enemies => paint(piece.at, IVec2::ONE, whole - 1, theme::ENEMY.darker(0.1)),
        }
    }
    image
}
