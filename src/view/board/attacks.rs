//! Who will hit whom, and for how much: a line along each attacker's likeliest route, a badge at its
//! shoulder, and the sum beside each hero.

use bevy::prelude::*;
use flagstone_rules::{Intent, Pos};

use super::{depth::Depth, mark::Mark, signs::Sign};
use crate::{
    ui::{
        art::picture::Picture,
        theme::{self, Palette},
    },
    view::{camera::world, narration},
};

/// All in tiles. A badge lies between two faces, so that it covers neither.
const LINE_WIDTH: f32 = 0.045;
const ARROWHEAD: f32 = 0.36;
const DART: f32 = 0.2;
const DART_SPACING: f32 = 0.45;
const PORTRAIT: f32 = 0.4;
const PORTRAIT_PLACE: Vec2 = Vec2::new(0.47, 0.36);
const FIGURE_HEIGHT: f32 = 0.24;
const FIGURE_PLACE: Vec2 = Vec2::new(0.485, 0.07);
const SUM_HEIGHT: f32 = 0.25;
const SUM_PLACE: Vec2 = Vec2::new(-0.45, -0.245);

const MOST_DARTS: f32 = 40.0;

/// The tiles from `start` to where an enemy is likeliest to stop within `range` of `hero`.
pub(crate) fn likeliest_route(intent: &Intent, start: Pos, hero: Pos, range: u32) -> Vec<Pos> {
    let mut stops = intent.stops().iter().map(|&(stop, _)| stop);
    let Some(stop) = stops.find(|stop| stop.chebyshev(hero) <= range) else { return vec![start] };
    let mut route = vec![stop];
    while route[route.len() - 1] != start {
        let here = route[route.len() - 1];
        let mut steps = intent.steps().iter().map(|&(step, _)| step);
        match steps.find(|&[from, to]| to == here && !route.contains(&from)) {
            Some([from, _]) => route.push(from),
            // It is pushed, or changes places, on the way.
            None => break,
        }
    }
    route.reverse();
    route
}

/// A line along `route`, darts over any distance that is left, and an arrowhead at the hero's tile.
pub(crate) fn attack_line(route: &[Pos], hero: Pos, palette: &Palette) -> Vec<Mark> {
    let mut marks = Mark::rimmed_line(route, palette.threat, LINE_WIDTH);
    let (from, to) = (world(route[route.len() - 1]), world(hero));
    let direction = (to - from).normalize_or_zero();
    let tip = to - direction * 0.55;
    let arrow = |size: f32, point: Vec2| {
        Sign::Threat.on(hero, palette).scaled(size).turned(direction).moved_to(point)
    };
    let darts = (from.distance(tip) / DART_SPACING).round().clamp(1.0, MOST_DARTS);
    for dart in 1..darts as u32 {
        marks.push(arrow(DART, from.lerp(tip, dart as f32 / darts)));
    }
    marks.push(arrow(ARROWHEAD, tip));
    marks
}

/// At an attacker's shoulder: the hero whom it is likeliest to hit, and the wounds to expect.
pub(crate) fn target_badge(
    attacker: Pos,
    hero: Picture,
    wounds: f64,
    palette: &Palette,
) -> Vec<Mark> {
    let part = |picture, colour, size, depth| {
        Mark::new(picture, attacker, colour, depth).scaled(size).shifted(PORTRAIT_PLACE)
    };
    let mut marks = vec![
        part(Picture::Disc, palette.threat, PORTRAIT, Depth::Overhead),
        part(Picture::Disc, theme::TEXT, PORTRAIT * 0.86, Depth::Plates),
        part(hero, Color::WHITE, PORTRAIT * 0.95, Depth::Labels),
    ];
    let figure = narration::wounds_figure(wounds);
    marks.extend(Mark::badge(&figure, attacker, palette.threat, FIGURE_HEIGHT, FIGURE_PLACE));
    marks
}

/// Beside a hero's gauge: the wounds to expect from everything together.
pub(crate) fn wounds_badge(hero: Pos, wounds: f64, palette: &Palette) -> Vec<Mark> {
    let figure = format!("−{}", narration::wounds_figure(wounds));
    Mark::badge(&figure, hero, palette.threat, SUM_HEIGHT, SUM_PLACE)
}
