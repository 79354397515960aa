//! What the tooltip says in play: a route's cost, why there is none, a piece and the odds.

use bevy::{ecs::system::SystemParam, prelude::*};
use flagstone_rules::{NoRoute, PieceId, Plan, Pos, Side, Table};

use super::tooltip::Tooltip;
use crate::{
    base::{screen::Screen, stage::Stage},
    play::{enemy_ai::DijkstraMap, picking::Hover, preview::Preview, selection::Selected},
    ui::{
        panel::Panel,
        row::Row,
        theme::{self, Palette},
    },
    view::{
        animation::playback::Playback,
        looks::{card_of, with_health},
        narration::{self, counted},
        shown::Shown,
    },
};

pub(crate) fn plugin(app: &mut App) {
    let is_stale = resource_changed::<Hover>
        .or_eager(resource_changed::<Preview>)
        .or_eager(resource_changed::<Playback>);
    app.add_systems(
        Update,
        describe.run_if(in_state(Screen::Play).and_then(is_stale)).in_set(Stage::Describe),
    );
}

#[derive(SystemParam)]
struct Scene<'w> {
    shown: Res<'w, Shown>,
    preview: Res<'w, Preview>,
    selected: Res<'w, Selected>,
    map: Res<'w, DijkstraMap>,
    palette: Res<'w, Palette>,
}

impl Scene<'_> {
    fn rows(&self, tile: Pos) -> Vec<Row> {
        let table = &self.shown;
        let mut rows = Vec::new();
        if let Some(id) = table.visible_piece_at(tile) {
            rows.extend(self.piece_rows(id));
        }
        match (&self.preview.0, self.selected.0) {
            (Some(Ok(plan)), Some(hero)) => rows.extend(self.plan_rows(hero, plan)),
            (Some(Err(NoRoute::Taken)), _) => rows.push(Row::text("Click to select")),
            (Some(Err(reason)), _) => rows.push(Row::text(reason.to_string())),
            _ => {}
        }
        if let Some((_, item)) = table.visible_item_at(tile) {
            rows.push(Row::note(narration::item(&item.kind)));
        }
        if table.is_visible(tile) && table.mission().links.iter().any(|ends| ends.contains(&tile)) {
            rows.push(Row::note("A hole: for heroes, one step from its other end"));
        }
        rows
    }

    fn piece_rows(&self, id: PieceId) -> Vec<Row> {
        let (table, stats) = (&self.shown, self.shown.stats(id));
        let mut card = card_of(table.kind(id), id.side());
        let mut numbers = format!("Steps {}", stats.steps);
        if let Some(piece) = table.piece(id)
            && table.can_be_fought(id)
        {
            let colour = if id.side() == Side::Heroes { self.palette.good } else { theme::GOLD };
            card = with_health(card, piece.health(), &stats, colour);
            numbers += &format!(" · Attack {} · Defence {}", stats.attack, stats.defence);
        }
        if stats.range > 1 {
            numbers += &format!(" · Range {}", stats.range);
        }
        let mut rows = vec![Row::Card(card), Row::Note(numbers, theme::TEXT)];
        if id.side() == Side::Enemies {
            let order = self.map.turn_order(table);
            if let Some(place) = order.iter().position(|&other| other == id) {
                rows.push(Row::note(format!("Turn order: {} of {}", place + 1, order.len())));
            }
        }
        rows
    }

    fn plan_rows(&self, hero: PieceId, plan: &Plan) -> Vec<Row> {
        let table: &Table = &self.shown;
        let (tiles, mut rows) = (plan.tiles(), Vec::new());
        let steps_left = table.piece(hero).map_or(0, |hero| hero.steps_left());
        if tiles.len() > 1 {
            let cost = counted(plan.cost(), "step");
            if plan.in_range() == tiles.len() {
                rows.push(Row::Text(cost, self.palette.good.lighter(0.15)));
            } else {
                let text = format!("{cost}: {} too far", plan.cost() - steps_left);
                rows.push(Row::Text(text, self.palette.bad.lighter(0.2)));
            }
        }
        if let Some(cost) = plan.cost_without_foes() {
            let text = format!("⚠ A detour: foes block the way of {}", counted(cost, "step"));
            rows.push(Row::Note(text, theme::GOLD));
        }
        let end = tiles[tiles.len() - 1];
        if let Some(target) = plan.target() {
            let odds = table.odds(hero, end, target);
            let flanking = if odds.dice > table.stats(hero).attack { ", flanking" } else { "" };
            rows.push(Row::Note(format!("Your dice: {}{flanking}", odds.dice), theme::TEXT));
            rows.push(Row::Text(
                format!("Wound {} · Defeat {}", percentage(odds.wound), percentage(odds.defeat)),
                theme::GOLD,
            ));
        } else if !table.is_visible(end) {
            rows.push(Row::note("Opens the door, and stops there"));
        }
        rows
    }
}

/// Never rounds a chance to a certainty.
fn percentage(chance: f64) -> String {
    format!("{:.0}%", if chance > 0.0 { (chance * 100.0).clamp(1.0, 99.0) } else { 0.0 })
}

fn describe(
    mut panel: Single<&mut Panel, With<Tooltip>>,
    hover: Res<Hover>,
    playback: Res<Playback>,
    scene: Scene,
) {
    match hover.tile {
        Some(tile) if playback.is_idle() => panel.show(scene.rows(tile)),
        _ => panel.show(Vec::new()),
    }
}
