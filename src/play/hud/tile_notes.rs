//! What the tooltip says in play: a route's cost, why there is none, a piece and the odds.

use bevy::{ecs::system::SystemParam, prelude::*};
use flagstone_rules::{Command, Event, March, NoRoute, PieceId, Plan, Pos, Side, Table};

use super::tooltip::Tooltip;
use crate::{
    base::{screen::Screen, stage::Stage},
    play::{aim::Aim, forecast::Forecasts, picking::Hover, preview::Preview, selection::Selected},
    ui::{
        panel::Panel,
        row::Row,
        theme::{self, Palette},
    },
    view::{
        animation::playback::Playback,
        catalogue,
        looks::{card_of, with_health},
        narration::{self, counted, percentage},
        shown::Shown,
    },
};

pub(crate) fn plugin(app: &mut App) {
    let is_stale = resource_changed::<Hover>
        .or_eager(resource_changed::<Preview>)
        .or_eager(resource_changed::<Forecasts>)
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
    aim: Res<'w, Aim>,
    forecasts: Res<'w, Forecasts>,
    palette: Res<'w, Palette>,
}

impl Scene<'_> {
    fn rows(&self, tile: Pos) -> Vec<Row> {
        let table = &self.shown;
        let mut rows = Vec::new();
        if let Some(id) = table.visible_piece_at(tile).filter(|_| *self.aim == Aim::Walk) {
            rows.extend(self.piece_rows(id));
        }
        match &self.preview.obstacle {
            Some(NoRoute::Pit) => {}
            Some(NoRoute::Taken) => rows.push(Row::text("Click to select")),
            Some(reason) => rows.push(Row::text(reason.to_string())),
            None => {}
        }
        if let (Some(plan), Some(hero)) = (&self.preview.plan, self.selected.0) {
            rows.extend(self.plan_rows(hero, plan));
        }
        for (id, _) in table.arrivals_due().filter(|&(_, at)| at == tile).take(4) {
            rows.push(Row::Note(
                format!("{} arrives here next round", table.kind(id).name),
                theme::GOLD,
            ));
        }
        if let Some(hazard) = table.hazard(tile).filter(|_| table.is_visible(tile)) {
            let catalogue::HazardRow { name, meaning, .. } = catalogue::hazard(hazard);
            rows.push(Row::note(format!("{name}: {meaning}")));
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
        if let Some(intent) = self.forecasts.present.as_ref().and_then(|present| present.intent(id))
        {
            for &(hero, chance) in intent.strikes() {
                let text = format!("Strikes the {}: {}", table.kind(hero).name, percentage(chance));
                rows.push(Row::Note(text, self.palette.threat));
            }
            let falls =
                self.forecasts.present.as_ref().map_or(0.0, |present| present.peril(id).falls);
            if falls > 0.0 {
                rows.push(Row::Note(
                    format!("Falls on its way: {}", percentage(falls)),
                    self.palette.good,
                ));
            }
        }
        rows
    }

    fn plan_rows(&self, hero: PieceId, plan: &Plan) -> Vec<Row> {
        let table: &Table = &self.shown;
        let (tiles, mut rows) = (plan.tiles(), Vec::new());
        let steps_left = table.piece(hero).map_or(0, |hero| hero.steps_left());
        if tiles.len() > 1 {
            let mut cost = counted(plan.cost(), "step");
            if self.preview.obstacle.is_some() {
                cost = format!("Nearest tile, {cost}");
            }
            if plan.in_range() == tiles.len() {
                rows.push(Row::Text(cost, self.palette.good.lighter(0.15)));
            } else {
                let text = format!("{cost}: {} too far", plan.cost() - steps_left);
                rows.push(Row::Text(text, self.palette.bad.lighter(0.2)));
            }
        }
        if matches!(plan.deed(), Some(Command::Batter { .. })) {
            rows.push(Row::text("Click to batter the barricade"));
        }
        for event in table.foresee(&plan.commands()) {
            if matches!(
                event,
                Event::Hurt { .. } | Event::Defeated { .. } | Event::DoorPulledShut { .. }
            ) {
                let line = narration::event(&event, table, |id| table.kind(id).name.clone());
                rows.extend(line.map(|line| Row::Note(line, theme::GOLD)));
            }
        }
        if March::suits(table, plan) {
            let who = if table.pieces(Side::Heroes).count() > 1 { "the party" } else { "you" };
            rows.push(Row::note(format!("No enemy is awake: a click takes {who} all the way")));
        }
        if let Some((_, planned)) = &self.forecasts.planned {
            let peril = planned.peril(hero);
            let colour = if peril.wounds > 0.0 { self.palette.threat } else { theme::DIM };
            rows.push(Row::Note(narration::peril(peril), colour));
        }
        if let Some(cost) = plan.cost_without_foes() {
            let text = format!("A detour: foes block the way of {}", counted(cost, "step"));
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
