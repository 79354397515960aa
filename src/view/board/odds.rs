//! How a forecast looks: braids of routes, the wounds to expect, and graded danger.

use bevy::{platform::collections::HashMap, prelude::*};
use flagstone_rules::{Intent, Peril, Pos, Table};

use super::{depth::Depth, mark::Mark, routes::reach_mark};
use crate::{
    ui::{art::picture::Picture, theme::Palette},
    view::narration::{percentage, wounds},
};

/// A chance under this is drawn, but gets no figure.
const LEAST_LABELLED: f64 = 0.045;
const LABEL_SIZE: f32 = 0.3;
/// A tile where a hero loses this share of its health looks as dangerous as any can.
const WORST_SHARE: f32 = 0.4;

/// Every step that an enemy may take, as thick as it is likely.
pub(crate) fn braid_marks(intent: &Intent, colour: Color, thickest: f32) -> Vec<Mark> {
    let mut marks = Vec::new();
    for &(step, chance) in intent.steps() {
        let width = 0.015 + thickest * chance as f32;
        marks.extend(Mark::line(&step, colour, width));
        marks.extend(
            step.map(|tile| Mark::new(Picture::Disc, tile, colour, Depth::Line).scaled(width)),
        );
    }
    marks
}

/// One enemy's braid, with the chance of each tile that it may cross or stop on and each hero that it
/// may strike.
pub(crate) fn intent_marks(intent: &Intent, table: &Table, palette: &Palette) -> Vec<Mark> {
    let mut marks = braid_marks(intent, palette.intent, 0.2);
    let mut crossings: HashMap<Pos, f64> = HashMap::new();
    for &([_, to], chance) in intent.steps() {
        *crossings.entry(to).or_default() += chance;
    }
    for (tile, chance) in crossings {
        let colour = palette.intent.with_alpha(0.04 + 0.16 * chance as f32);
        marks.push(Mark::new(Picture::Plate, tile, colour, Depth::Wash).scaled(0.9));
    }
    for &(tile, chance) in intent.stops() {
        let size = 0.3 + 0.55 * (chance as f32).sqrt();
        marks.push(Mark::new(Picture::Disc, tile, palette.intent, Depth::Line).scaled(size));
        if chance >= LEAST_LABELLED && !intent.steps().is_empty() {
            marks.extend(Mark::badge(
                &percentage(chance),
                tile,
                Color::WHITE,
                LABEL_SIZE,
                Vec2::ZERO,
            ));
        }
    }
    for &(hero, _) in intent.strikes().iter().filter(|(_, chance)| *chance >= LEAST_LABELLED) {
        if let Some(piece) = table.piece(hero) {
            marks.push(
                Mark::new(Picture::Target, piece.at(), palette.intent, Depth::Walker).scaled(1.1),
            );
        }
    }
    marks
}

/// A badge at a hero's feet, unless it has nothing to fear.
pub(crate) fn peril_marks(peril: Peril, tile: Pos, palette: &Palette) -> Vec<Mark> {
    let mut marks = Vec::new();
    if peril.wounds > 0.0 {
        let text = format!("−{}♥", wounds(peril.wounds));
        marks.extend(Mark::badge(&text, tile, palette.threat, LABEL_SIZE, Vec2::NEG_Y * 0.33));
    }
    if peril.falls >= 0.005 {
        let text = format!("☠{}", percentage(peril.falls));
        marks.extend(Mark::badge(&text, tile, Color::WHITE, LABEL_SIZE, Vec2::NEG_Y * 0.02));
    }
    marks
}

/// A tile in reach, as strong as the harm that a hero of this health would come to on it.
pub(crate) fn danger_marks(peril: Peril, health: u32, tile: Pos, palette: &Palette) -> Vec<Mark> {
    if peril.wounds == 0.0 {
        return vec![reach_mark(tile, palette)];
    }
    let grade = (peril.wounds as f32 / health as f32 / WORST_SHARE).min(1.0);
    let colour = palette.threat.darker(0.36 * grade).with_alpha(0.45 + 0.55 * grade);
    let mut marks = vec![Mark::new(Picture::Plate, tile, colour, Depth::Wash).scaled(0.8)];
    let figure = Mark::writing(&wounds(peril.wounds), tile, Color::WHITE, LABEL_SIZE);
    marks.extend(figure.into_iter().map(|mark| mark.at_depth(Depth::Marks)));
    marks
}
