//! The note beside the hovered tile. Each screen fills it in its own way.

use bevy::{platform::collections::HashSet, prelude::*};
use flagstone_rules::Pos;

use crate::{
    base::{screen::Screen, stage::Stage},
    play::picking::Hover,
    ui::{
        nodes::{column, sheet},
        panel::Panel,
        row::Row,
    },
    view::{
        board::marks::{Layer, Marks},
        camera::View,
        shown::Shown,
    },
};

const WIDTH: f32 = 262.0;
/// What it costs to cover a piece, and a tile of a route, against going one tile farther off.
const PIECE_COST: f32 = 8.0;
const MARK_COST: f32 = 3.0;
const FARTHEST_TILES: i32 = 6;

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

/// As near the tile as it can be without covering a piece or a route, and inside the viewport.
fn place(
    tooltip: Single<(&mut Node, &Panel), With<Tooltip>>,
    hover: Res<Hover>,
    shown: Res<Shown>,
    marks: Res<Marks>,
    view: Res<View>,
    scale: Res<UiScale>,
) {
    let (mut node, panel) = tooltip.into_inner();
    let Some(tile) = hover.tile.filter(|_| !panel.rows().is_empty()) else { return };
    let size = likely_size(panel.rows());
    let layers = [Layer::Route, Layer::Forecast, Layer::Perils, Layer::Aim, Layer::Fixtures]
        .map(|layer| marks.get(layer));
    let marked: HashSet<Pos> = layers.into_iter().flatten().map(|mark| mark.tile).collect();
    let cost_of = |pos: Pos| match shown.visible_piece_at(pos) {
        _ if pos == tile => f32::MAX,
        Some(_) => PIECE_COST,
        None if marked.contains(&pos) => MARK_COST,
        None => 0.0,
    };
    let mut best = (f32::INFINITY, Vec2::ZERO);
    for (tiles_off, spot) in spots(&view, tile, size * scale.0) {
        let cost = tiles_off as f32 + tiles_under(&view, spot).map(cost_of).sum::<f32>();
        if cost < best.0 {
            best = (cost, spot.min / scale.0);
        }
    }
    node.set_if_neq(Node {
        left: px(best.1.x),
        top: px(best.1.y),
        width: px(size.x),
        ..node.clone()
    });
}

/// Its layout is known only a frame late, by when it would have been seen in the wrong place.
fn likely_size(rows: &[Row]) -> Vec2 {
    const PADDING: f32 = 14.0;
    let mut size = Vec2::splat(PADDING);
    for row in rows {
        let width = match row {
            Row::Text(text, _) => text.chars().count() as f32 * 8.6,
            Row::Note(text, _) => text.chars().count() as f32 * 7.4,
            _ => (WIDTH - PADDING) * 4.0,
        };
        size.x = size.x.max(width + PADDING).min(WIDTH);
        size.y += (width / (WIDTH - PADDING)).ceil() * 19.0 + 1.0;
    }
    size
}

/// The places to try round `tile`, each with how many tiles off it is.
fn spots(view: &View, tile: Pos, size: Vec2) -> Vec<(i32, Rect)> {
    const DIRECTIONS: [[f32; 2]; 8] =
        [[1., -1.], [-1., -1.], [1., 1.], [-1., 1.], [1., 0.], [-1., 0.], [0., -1.], [0., 1.]];
    let (stage, step) = (view.stage(), view.tile_pixels().max(24.0));
    let mut spots = Vec::new();
    for tiles_off in 0..FARTHEST_TILES {
        for direction in DIRECTIONS.map(Vec2::from) {
            let middle =
                view.pixel_of(tile) + direction * (size / 2.0 + step * (tiles_off as f32 + 0.6));
            let corner = (middle - size / 2.0).min(stage.max - size - 4.0).max(stage.min + 4.0);
            spots.push((tiles_off, Rect::from_corners(corner, corner + size)));
        }
    }
    spots
}

/// Far out, where tiles are specks, it takes a sample of them.
fn tiles_under(view: &View, spot: Rect) -> impl Iterator<Item = Pos> + use<> {
    let (first, last) = (view.tile_at(spot.min + 4.0), view.tile_at(spot.max - 4.0));
    let stride = (24.0 / view.tile_pixels()).ceil() as usize;
    let rows = (first.y..=last.y).step_by(stride);
    rows.flat_map(move |y| (first.x..=last.x).step_by(stride).map(move |x| Pos::new(x, y)))
}
