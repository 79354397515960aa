//! How a hero's reach and route look. Each meaning has a shape as well as a colour.

use bevy::prelude::*;
use flagstone_rules::{NoRoute, Plan, Pos};

use super::{depth::Depth, marks::Mark};
use crate::ui::{
    art::picture::Picture,
    theme::{self, Palette},
};

pub(crate) fn reach_marks(reach: &[Pos], hero: Pos, palette: &Palette) -> Vec<Mark> {
    let wash = |&tile| Mark::new(Picture::Tile, tile, palette.reach.with_alpha(0.25), Depth::Wash);
    let mut marks: Vec<_> = reach.iter().map(wash).collect();
    marks.extend(Mark::outline(reach, palette.reach, 0.06));
    marks.push(Mark::new(Picture::Ring, hero, theme::GOLD, Depth::Walker));
    marks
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
        marks.push(Mark::new(Picture::Tile, tile, colour.with_alpha(0.6), Depth::Tint));
        marks.push(Mark::new(shape, tile, Color::WHITE, Depth::Marks).scaled(size));
    }
    marks.extend(Mark::line(&tiles[..plan.in_range()], Color::WHITE, 0.07));
    marks.extend(Mark::line(&tiles[plan.in_range() - 1..], palette.bad.darker(0.1), 0.05));
    marks
}

pub(crate) fn goal_mark(answer: &Result<Plan, NoRoute>, tile: Pos) -> Mark {
    match answer {
        Ok(plan) if plan.target().is_some() => {
            Mark::new(Picture::Target, tile, Color::WHITE, Depth::Labels).scaled(1.1)
        }
        Ok(_) => Mark::new(Picture::Frame, tile, Color::WHITE, Depth::Marks),
        Err(_) => Mark::new(Picture::Frame, tile, theme::DIM.with_alpha(0.7), Depth::Marks),
    }
}

pub(crate) fn waypoint_mark(tile: Pos) -> Mark {
    Mark::new(Picture::Flag, tile, theme::GOLD, Depth::Labels).scaled(0.8)
}
