//! How a forecast looks: braids of routes, and graded danger.

use bevy::prelude::*;
use flagstone_rules::{Intent, Peril, Pos, Table};

use super::{depth::Depth, mark::Mark, signs::Sign};
use crate::{
    ui::theme::Palette,
    view::{
        camera::world,
        narration::{percentage, wounds_figure},
    },
};

/// A chance under this gets no figure, and no arrow.
pub(crate) const LEAST_SHOWN: f64 = 0.045;
const LABEL_SIZE: f32 = 0.3;
/// A tile where a hero loses this share of its health looks as dangerous as any can.
const WORST_SHARE: f32 = 0.4;
/// Where the figure of a tile goes while a piece stands on it, clear of the face.
const UNDER_THE_FACE: Vec2 = Vec2::new(0.0, -0.25);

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

/// One enemy's braid, with the chance of each tile that it may stop on. Where its routes part and
/// then end together, the chances are at the fork.
pub(crate) fn intent_marks(intent: &Intent, table: &Table, palette: &Palette) -> Vec<Mark> {
    let mut chances = intent.stops().to_vec();
    chances.retain(|&(_, chance)| chance >= LEAST_SHOWN);
    if chances.len() == 1 {
        chances.extend(first_fork(intent));
    }
    let mut marks = braid_marks(intent, palette, 0.15);
    for (tile, chance) in chances {
        let text = percentage(chance);
        match table.visible_piece_at(tile) {
            None => marks.extend(figure(&text, tile)),
            // That it surely stays needs no figure.
            Some(id) if id == intent.piece() && intent.steps().is_empty() => {}
            Some(_) => marks.extend(Mark::badge(&text, tile, Color::WHITE, 0.24, UNDER_THE_FACE)),
        }
    }
    marks
}

/// The first tile of each branch, with its chance, at the fork that the enemy is likeliest to pass.
fn first_fork(intent: &Intent) -> Vec<(Pos, f64)> {
    let mut best: Vec<(Pos, f64)> = Vec::new();
    let sum = |branches: &[(Pos, f64)]| branches.iter().map(|&(_, chance)| chance).sum::<f64>();
    for &([fork, _], _) in intent.steps() {
        let mut branches = Vec::new();
        for &([from, to], chance) in intent.steps() {
            if from == fork && chance >= LEAST_SHOWN {
                branches.push((to, chance));
            }
        }
        if branches.len() > 1 && sum(&branches) > sum(&best) {
            best = branches;
        }
    }
    best
}

/// A tile in reach, as large as the harm that a hero of this health would come to on it.
pub(crate) fn danger_marks(peril: Peril, health: u32, tile: Pos, palette: &Palette) -> Vec<Mark> {
    if peril.wounds == 0.0 {
        return Vec::new();
    }
    let grade = (peril.wounds as f32 / health as f32 / WORST_SHARE).min(1.0);
    let mut marks = vec![Sign::Danger.on(tile, palette).scaled(0.72 + 0.28 * grade)];
    marks.extend(figure(&wounds_figure(peril.wounds), tile));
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
