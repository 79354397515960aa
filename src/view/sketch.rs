//! A small picture of a mission's floor plan.

use std::collections::HashSet;

use bevy::{math::UVec2, prelude::*};
use flagstone_rules::{Door, ItemKind, Mission, Pos, Side, Tile};

use super::places::site::Site;
use crate::{
    ui::{art::raster::rgba_image, theme},
    view::catalogue,
};

/// Under fog it shows no pieces.
pub(crate) fn sketch(mission: &Mission, size: UVec2) -> Image {
    let (board, site) = (&mission.board, Site::of(mission));
    let tiles = UVec2::new(board.width(), board.height()).max(UVec2::ONE);
    // On a board that is too large for a pixel each, several tiles share one.
    let sharing = ((tiles + size - 1) / size).max_element();
    let tiles = (tiles + sharing - 1) / sharing;
    let side = (size / tiles).min_element().max(1) as i32;
    let corner = (size.as_ivec2() - tiles.as_ivec2() * side) / 2;
    let mut image = rgba_image(
        size.x,
        size.y,
        theme::FELT.to_srgba().to_u8_array().repeat(size.element_product() as usize),
    );
    let mut paint = |pos: Pos, from: IVec2, to: IVec2, colour: Color| {
        let (origin, pixel) =
            (corner + IVec2::from(pos) / sharing as i32 * side, colour.to_srgba().to_u8_array());
        let (from, to) = ((origin + from).max(IVec2::ZERO), (origin + to).min(size.as_ivec2()));
        let (pixels, _) = image.data.get_or_insert_default().as_chunks_mut();
        for y in from.y..to.y {
            for x in from.x..to.x {
                pixels[(y * size.x as i32 + x) as usize] = pixel;
            }
        }
    };
    let whole = IVec2::splat(side);
    let inset = IVec2::splat(i32::from(side > 4));
    let doors: HashSet<_> = mission.doors.iter().map(Door::edge).collect();
    for pos in board.positions() {
        match board.tile(pos) {
            Tile::Walkable(room) => {
                let shade = if (pos.x + pos.y) % 2 == 0 { 0.14 } else { 0.17 };
                paint(pos, IVec2::ZERO, whole, site.floor(room).tint.darker(shade));
            }
            Tile::NonWalkable => paint(pos, IVec2::ZERO, whole, theme::ROCK),
            Tile::None => {}
        }
        for (before, wall) in
            [(pos.offset(-1, 0), IVec2::new(2, side)), (pos.offset(0, -1), IVec2::new(side, 2))]
        {
            if board.has_wall(before, pos) && !doors.contains(&[before, pos]) {
                paint(pos, IVec2::NEG_ONE, wall, theme::FELT);
            }
        }
    }
    for (pos, hazard) in board.hazards() {
        paint(pos, IVec2::ZERO, whole, catalogue::hazard(hazard).colour);
    }
    for exit in mission.items.iter().filter(|item| item.kind == ItemKind::Exit && !mission.fog) {
        paint(exit.at, IVec2::ZERO, whole, theme::GOLD);
    }
    for (id, piece) in mission.pieces().filter(|(_, piece)| !piece.comes_later()) {
        match id.side() {
            Side::Heroes => paint(piece.at, inset, whole - inset, theme::HERO.darker(0.1)),
            Side::Enemies if mission.fog => {}
            Side::Enemies => paint(piece.at, inset, whole - inset, theme::ENEMY.darker(0.1)),
        }
    }
    image
}
