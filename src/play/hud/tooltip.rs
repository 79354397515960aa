//! The note beside the hovered tile. Each screen fills it in its own way.

use bevy::prelude::*;

use crate::{
    base::{screen::Screen, stage::Stage},
    play::{picking::Hover, preview::Preview},
    ui::{
        nodes::{column, sheet},
        panel::Panel,
        row::Row,
        viewport::Viewport,
    },
    view::camera::View,
};

const WIDTH: f32 = 270.0;

pub(crate) fn plugin(app: &mut App) {
    app.add_systems(Startup, spawn).add_systems(Update, place.in_set(Stage::Draw));
    app.add_systems(OnExit(Screen::Play), clear).add_systems(OnExit(Screen::Editor), clear);
}

#[derive(Component)]
pub(crate) struct Tooltip;

fn spawn(mut commands: Commands) {
    let node = Node {
        position_type: PositionType::Absolute,
        row_gap: px(3),
        max_width: px(WIDTH),
        ..column(6.0)
    };
    commands.spawn((sheet(node), Panel::default(), Tooltip, GlobalZIndex(1)));
}

fn clear(mut panel: Single<&mut Panel, With<Tooltip>>) {
    panel.show(Vec::new());
}

/// Beside the tile, on the side away from the route, and inside the viewport.
fn place(
    tooltip: Single<(&mut Node, &Panel), With<Tooltip>>,
    hover: Res<Hover>,
    preview: Res<Preview>,
    view: Res<View>,
    viewport: Res<Viewport>,
    scale: Res<UiScale>,
) {
    let (mut node, panel) = tooltip.into_inner();
    let (Some(tile), Some(first_row)) = (hover.tile, panel.rows().first()) else { return };
    let start = match &preview.0 {
        Some(Ok(plan)) => plan.tiles()[0],
        _ => tile,
    };
    let [centre, limit, window] =
        [view.pixel_of(tile), viewport.free.max, viewport.window].map(|pixel| pixel / scale.0);
    let gap = (view.tile_pixels() / scale.0 / 2.0).max(10.0) + 4.0;
    let (width, height) = match first_row {
        Row::Card(_) => (px(WIDTH), 220.0),
        _ => (Val::Auto, 80.0),
    };
    let mut placed = Node {
        width,
        left: Val::Auto,
        right: Val::Auto,
        top: Val::Auto,
        bottom: Val::Auto,
        ..node.clone()
    };
    if goes_after(centre.x, limit.x, WIDTH + gap, start.x <= tile.x) {
        placed.left = px(centre.x + gap);
    } else {
        placed.right = px(window.x - centre.x + gap);
    }
    if goes_after(centre.y, limit.y, height + gap, start.y < tile.y) {
        placed.top = px(centre.y + gap);
    } else {
        placed.bottom = px(window.y - centre.y + gap);
    }
    node.set_if_neq(placed);
}

/// Which side of `centre` to take along one axis. Near an edge it is the side with more room.
fn goes_after(centre: f32, limit: f32, needed: f32, would_rather: bool) -> bool {
    let (before, after) = (centre, limit - centre);
    if before.min(after) < needed { after > before } else { would_rather }
}
