//! A distance map as numbers or as heat.

use bevy::prelude::*;
use flagstone_path::DistanceMap;

use super::{depth::Depth, mark::Mark};
use crate::{ui::art::picture::Picture, view::camera::InView};

/// Numbers are left out where tile textures are smaller than this, since nobody could read them.
const SMALLEST_NUMBERED_TILE: u32 = 32;

#[derive(Clone, Copy, Default)]
pub(crate) struct DistanceStyle {
    pub(crate) numbers: bool,
    pub(crate) heat: bool,
}

/// The distances up to `limit`.
pub(crate) fn distance_marks(
    map: &DistanceMap,
    style: DistanceStyle,
    in_view: &InView,
    limit: u64,
) -> Vec<Mark> {
    if !style.numbers && !style.heat {
        return Vec::new();
    }
    let reached: Vec<_> =
        in_view.drawn_tiles().filter_map(|tile| Some((tile, map.get(tile)?.whole()))).collect();
    let nearest = reached.iter().map(|&(_, steps)| steps).min().unwrap_or(0);
    let farthest = reached.iter().map(|&(_, steps)| steps).max().unwrap_or(0);
    let is_legible = in_view.detail >= Some(SMALLEST_NUMBERED_TILE) && reached.len() < 5000;
    let mut marks = Vec::new();
    for (tile, steps) in reached.into_iter().filter(|&(_, steps)| steps <= limit) {
        if style.heat {
            // Brightness falls with distance too, so the scale reads without its hues.
            let far = (steps - nearest) as f32 / (farthest - nearest).max(1) as f32;
            let colour = Color::oklcha(0.9 - 0.58 * far, 0.17, (460.0 - 190.0 * far) % 360.0, 0.88);
            marks.push(Mark::new(Picture::Tile, tile, colour, Depth::Wash));
        }
        if style.numbers && is_legible && steps > 0 {
            let digits = Mark::number(steps, tile, Color::WHITE);
            marks.extend(digits.into_iter().map(|digit| digit.at_depth(Depth::Figures)));
        }
    }
    marks
}
