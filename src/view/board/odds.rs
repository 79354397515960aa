//! How a forecast looks: who threatens whom, braids of routes, and graded danger.

use bevy::prelude::*;
use flagstone_rules::{Intent, Peril, Pos, Table};

use super::{depth::Depth, mark::Mark, signs::Sign};
use crate::{
    ui::theme::Palette,
    view::{
        camera::world,
        narration::{percentage, wounds},
    },
};

/// A chance under this gets no figure, and no arc.
pub(crate) const LEAST_SHOWN: f64 = 0.045;
const LABEL_SIZE: f32 = 0.3;
/// A tile where a hero loses this share of its health looks as dangerous as any can.
const WORST_SHARE: f32 = 0.4;
/// In tiles.
const DART_SPACING: f32 = 0.36;
const MOST_DARTS: f32 = 60.0;

/// An arc of darts from an enemy's feet to a hero's. It bows, so it shows between neighbours too.
pub(crate) fn threat_marks([enemy, hero]: [Pos; 2], chance: f64, palette: &Palette) -> Vec<Mark> {
    let (from, to) = (world(enemy) - Vec2::Y * 0.2, world(hero) - Vec2::Y * 0.2);
    let mut aside = (to - from).normalize_or_zero().perp();
    if aside.y > 0.0 {
        aside = -aside;
    }
    let bow = from.midpoint(to) + aside * (0.7 + 0.2 * from.distance(to)).min(2.5);
    let darts = ((from.distance(to) + 0.6) / DART_SPACING).round().min(MOST_DARTS);
    let mut marks = Vec::new();
    for dart in 1..darts as u32 {
        let along = dart as f32 / darts;
        let (behind, ahead) = (from.lerp(bow, along), bow.lerp(to, along));
        let size = 0.18 + 0.08 * chance as f32 + 0.08 * along;
        let mark = Sign::Threat.on(hero, palette).scaled(size).turned(ahead - behind);
        marks.push(mark.moved_to(behind.lerp(ahead, along)));
    }
    marks
}

/// Every step that an enemy may take, as thick as it is likely.
pub(crate) fn braid_marks(intent: &Intent, palette: &Palette, thickest: f32) -> Vec<Mark> {
    let mut marks = Vec::new();
    for &(step, chance) in intent.steps() {
        let width = 0.03 + thickest * chance as f32;
        marks.extend(Mark::rimmed_line(&step, Sign::EnemyRoute.colour(palette), width));
    }
    for &(tile, chance) in intent.stops() {
        let size = thickest * (2.0 + 4.0 * (chance as f32).sqrt());
        marks.push(Sign::EnemyStop.on(tile, palette).scaled(size));
    }
    marks
}

/// The likelier steps of an enemy, as dashes.
pub(crate) fn former_marks(intent: &Intent, palette: &Palette) -> Vec<Mark> {
    let mut marks = Vec::new();
    for &([from, to], _) in intent.steps().iter().filter(|(_, chance)| *chance >= 0.2) {
        let span = world(to) - world(from);
        for along in [0.25, 0.75] {
            let dash = Sign::FormerRoute.on(from, palette).scaled(0.42).turned(span);
            marks.push(dash.shifted(span * along));
        }
    }
    marks
}

/// One enemy's braid, with the chance of each empty tile that it may stop on.
pub(crate) fn intent_marks(intent: &Intent, table: &Table, palette: &Palette) -> Vec<Mark> {
    let mut marks = braid_marks(intent, palette, 0.15);
    for &(tile, chance) in intent.stops() {
        if chance >= LEAST_SHOWN && table.visible_piece_at(tile).is_none() {
            marks.extend(figure(&percentage(chance), tile));
        }
    }
    marks
}

/// A tile in reach, as large as the harm that a hero of this health would come to on it.
pub(crate) fn danger_marks(peril: Peril, health: u32, tile: Pos, palette: &Palette) -> Vec<Mark> {
    if peril.wounds == 0.0 {
        return vec![Sign::Reach.on(tile, palette)];
    }
    let grade = (peril.wounds as f32 / health as f32 / WORST_SHARE).min(1.0);
    let mut marks = vec![Sign::Danger.on(tile, palette).scaled(0.72 + 0.28 * grade)];
    marks.extend(figure(&wounds(peril.wounds), tile));
    marks
}

/// A number on the floor, under any piece that comes to stand there.
fn figure(text: &str, tile: Pos) -> Vec<Mark> {
    let mut marks = Mark::badge(text, tile, Color::WHITE, LABEL_SIZE, Vec2::ZERO);
    for mark in &mut marks {
        mark.depth = if mark.depth == Depth::Plates { Depth::FloorPlates } else { Depth::Figures };
    }
    marks
}
