//! The note beside the hovered tile: a route's cost, why there is none, a piece and the odds.

use bevy::{ecs::system::SystemParam, prelude::*};
use flagstone_rules::{NoRoute, PieceId, Plan, Pos, Side, Table};

use crate::{
    base::{screen::Screen, stage::Stage},
    play::{enemy_ai::DijkstraMap, picking::Hover, preview::Preview, selection::Selected},
    ui::{
        frame::{KEY_BAR_HEIGHT, SIDEBAR_WIDTH},
        nodes::{column, sheet},
        row::Row,
        theme::{self, Palette},
        widgets::Panel,
    },
    view::{
        animation::playback::Playback,
        camera::View,
        looks::{card_of, with_health},
        narration::{self, counted},
        shown::Shown,
    },
};

const WIDTH: f32 = 270.0;

pub(crate) fn plugin(app: &mut App) {
    app.add_systems(Startup, |mut commands: Commands| {
        let node = Node {
            position_type: PositionType::Absolute,
            row_gap: px(3),
            max_width: px(WIDTH),
            ..column(6.0)
        };
        commands.spawn((sheet(node), Panel::default(), Tooltip, GlobalZIndex(1)));
    });
    app.add_systems(
        Update,
        (describe.run_if(in_state(Screen::Play)), place).chain().in_set(Stage::Describe),
    );
    for screen in [Screen::Play, Screen::Editor] {
        app.add_systems(OnExit(screen), |mut panel: Single<&mut Panel, With<Tooltip>>| {
            panel.0.clear()
        });
    }
}

#[derive(Component)]
pub(crate) struct Tooltip;

#[derive(SystemParam)]
struct Scene<'w> {
    shown: Res<'w, Shown>,
    preview: Res<'w, Preview>,
    selected: Res<'w, Selected>,
    map: Res<'w, DijkstraMap>,
    palette: Res<'w, Palette>,
}

fn describe(
    mut panel: Single<&mut Panel, With<Tooltip>>,
    hover: Res<Hover>,
    playback: Res<Playback>,
    scene: Scene,
) {
    match hover.tile.filter(|_| playback.is_idle()) {
        Some(tile) if hover.is_changed() || scene.preview.is_changed() || panel.0.is_empty() => {
            _ = panel.set_if_neq(Panel(scene.rows(tile)))
        }
        Some(_) => {}
        None => _ = panel.set_if_neq(Panel::default()),
    }
}

impl Scene<'_> {
    fn rows(&self, tile: Pos) -> Vec<Row> {
        let table = &self.shown;
        let piece = table.visible_piece_at(tile);
        let mut rows: Vec<_> = piece.into_iter().flat_map(|id| self.piece_rows(id)).collect();
        match (&self.preview.0, self.selected.0) {
            (Some(Ok(plan)), Some(hero)) => rows.extend(self.plan_rows(hero, plan)),
            (Some(Err(NoRoute::Taken)), _) => rows.push(Row::text("Click to select")),
            (Some(Err(reason)), _) => rows.push(Row::text(reason.to_string())),
            _ => {}
        }
        rows.extend(
            table.visible_item_at(tile).map(|(_, item)| Row::note(narration::item(&item.kind))),
        );
        if table.is_visible(tile) && table.mission().links.iter().any(|ends| ends.contains(&tile)) {
            rows.push(Row::note("A hole: for heroes, one step from its other end"));
        }
        rows
    }

    fn piece_rows(&self, id: PieceId) -> Vec<Row> {
        let (table, stats) = (&self.shown, self.shown.stats(id));
        let mut card = card_of(table.kind(id), id.side());
        let mut numbers = format!("Steps {}", stats.steps);
        if let Some(piece) = table.piece(id).filter(|_| table.can_be_fought(id)) {
            card = with_health(
                card,
                piece.health(),
                &stats,
                if id.side() == Side::Heroes { self.palette.good } else { theme::GOLD },
            );
            numbers += &format!(" · Attack {} · Defence {}", stats.attack, stats.defence);
        }
        if stats.range > 1 {
            numbers += &format!(" · Range {}", stats.range);
        }
        let mut rows = vec![Row::Card(card), Row::Note(numbers, theme::TEXT)];
        if id.side() == Side::Enemies {
            let order = self.map.turn_order(table);
            let place = order.iter().position(|&other| other == id);
            rows.extend(
                place.map(|place| {
                    Row::note(format!("Turn order: {} of {}", place + 1, order.len()))
                }),
            );
        }
        rows
    }

    fn plan_rows(&self, hero: PieceId, plan: &Plan) -> Vec<Row> {
        let table: &Table = &self.shown;
        let (tiles, mut rows) = (plan.tiles(), Vec::new());
        let steps_left = table.piece(hero).map_or(0, |hero| hero.steps_left());
        if tiles.len() > 1 {
            let cost = counted(plan.cost(), "step");
            rows.push(match plan.in_range() == tiles.len() {
                true => Row::Text(cost, self.palette.good.lighter(0.15)),
                false => Row::Text(
                    format!("{cost}: {} too far", plan.cost() - steps_left),
                    self.palette.bad.lighter(0.2),
                ),
            });
        }
        rows.extend(plan.cost_without_foes().map(|cost| {
            Row::Note(
                format!("⚠ A detour: foes block the way of {}", counted(cost, "step")),
                theme::GOLD,
            )
        }));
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

/// Beside the tile, on the side away from the route, and inside the stage.
fn place(
    tooltip: Single<(&mut Node, &Panel), With<Tooltip>>,
    hover: Res<Hover>,
    preview: Res<Preview>,
    view: Res<View>,
    scale: Res<UiScale>,
) {
    let (mut node, panel) = tooltip.into_inner();
    let Some(tile) = hover.tile.filter(|_| !panel.0.is_empty()) else { return };
    let start =
        preview.0.as_ref().and_then(|plan| plan.as_ref().ok()).map_or(tile, |plan| plan.tiles()[0]);
    let (centre, stage) = (view.pixel_of(tile) / scale.0, view.stage().max / scale.0);
    let window = stage + Vec2::new(SIDEBAR_WIDTH, KEY_BAR_HEIGHT);
    let gap = (view.tile_pixels() / scale.0 / 2.0).max(10.0) + 4.0;
    let has_card = matches!(panel.0[0], Row::Card(_));
    let room = Vec2::new(WIDTH, if has_card { 220.0 } else { 80.0 }) + gap;
    let goes_after = |axis: usize, would_rather: bool| {
        let (before, after) = (centre[axis], stage[axis] - centre[axis]);
        if before.min(after) < room[axis] { after > before } else { would_rather }
    };
    let mut placed = Node { width: if has_card { px(WIDTH) } else { Val::Auto }, ..node.clone() };
    (placed.left, placed.right) = match goes_after(0, start.x <= tile.x) {
        true => (px(centre.x + gap), Val::Auto),
        false => (Val::Auto, px(window.x - centre.x + gap)),
    };
    (placed.top, placed.bottom) = match goes_after(1, start.y < tile.y) {
        true => (px(centre.y + gap), Val::Auto),
        false => (Val::Auto, px(window.y - centre.y + gap)),
    };
    node.set_if_neq(placed);
}
