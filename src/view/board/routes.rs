//! How a hero's reach and route look. Each meaning has a shape as well as a colour.

use bevy::prelude::*;
use flagstone_rules::{Plan, Pos};

use super::{depth::Depth, mark::Mark};
use crate::ui::{
    art::picture::Picture,
    theme::{self, Palette},
};

/// Each tile has a patch of its own, since a line round them all would look like a wall.
pub(crate) fn reach_mark(tile: Pos, palette: &Palette) -> Mark {
    Mark::new(Picture::Plate, tile, palette.reach.with_alpha(0.42), Depth::Wash).scaled(0.8)
}

/// A tile that an ability can be aimed at.
pub(crate) fn target_mark(tile: Pos, is_taken: bool) -> Mark {
    if is_taken {
        return Mark::new(Picture::Portent, tile, theme::GOLD, Depth::Walker);
    }
    Mark::new(Picture::Portent, tile, theme::GOLD.with_alpha(0.8), Depth::Tint).scaled(0.86)
}

/// A ring round the base of a piece.
pub(crate) fn halo_mark(tile: Pos, colour: Color) -> Mark {
    Mark::new(Picture::Halo, tile, colour, Depth::Marks).scaled(1.12).shifted(Vec2::NEG_Y * 0.27)
}

/// Dots as far as the steps go, and red crosses beyond.
pub(crate) fn route_marks(plan: &Plan, palette: &Palette) -> Vec<Mark> {
    let (tiles, mut marks) = (plan.tiles(), Vec::new());
    for (index, &tile) in tiles.iter().enumerate().skip(1) {
        let (shape, colour) = if index < plan.in_range() {
            (Picture::Dot, palette.good)
        } else {
            (Picture::Cross, palette.bad)
        };
        let size = if index + 1 == plan.walk().len() { 1.3 } else { 0.8 };
        marks.push(
            Mark::new(Picture::Plate, tile, colour.with_alpha(0.85), Depth::Tint).scaled(0.8),
        );
        marks.push(Mark::new(shape, tile, Color::WHITE, Depth::Marks).scaled(size));
    }
    marks.extend(Mark::line(&tiles[..plan.in_range()], Color::WHITE, 0.07));
    marks.extend(Mark::line(&tiles[plan.in_range() - 1..], palette.bad.darker(0.1), 0.05));
    marks
}

/// The walk up to a foe is only a line, which leaves the floor to that foe's own routes.
pub(crate) fn approach_marks(plan: &Plan, palette: &Palette) -> Vec<Mark> {
    let (near, far) = (&plan.tiles()[..plan.in_range()], &plan.tiles()[plan.in_range() - 1..]);
    let mut marks: Vec<_> =
        Mark::line(near, Color::WHITE, 0.05).chain(Mark::line(far, palette.bad, 0.05)).collect();
    marks.extend(
        near[1..]
            .iter()
            .map(|&tile| Mark::new(Picture::Dot, tile, palette.good, Depth::Marks).scaled(0.8)),
    );
    marks
}

pub(crate) fn goal_mark(tile: Pos, can_be_reached: bool) -> Mark {
    let colour = if can_be_reached { Color::WHITE } else { theme::DIM.with_alpha(0.7) };
    Mark::new(Picture::Frame, tile, colour, Depth::Marks)
}

pub(crate) fn waypoint_mark(tile: Pos) -> Mark {
    Mark::new(Picture::Flag, tile, theme::GOLD, Depth::Labels).scaled(0.8)
}
