//! The line or two beside the hovered tile.

use bevy::prelude::*;
use flagstone_rules::{Pos, Side};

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
use crate::{language::translator::Translator, ui::cjk_fonts::width_in_letters};

/// In UI pixels.
const LINE_HEIGHT: f32 = 16.0;
const WIDEST_LETTER: f32 = 7.2;
const PADDING: f32 = 4.0;
/// What it costs to cover a tile with a mark on it, against going one tile farther off.
const MARK_COST: f32 = 1.5;
const FARTHEST_TILES: i32 = 5;

pub(crate) fn plugin(app: &mut App) {
    let is_stale =
        resource_changed::<View>.or_eager(any_match_filter::<(With<Tooltip>, Changed<Panel>)>);
    app.add_systems(Startup, spawn).add_systems(OnExit(Screen::Play), clear);
    app.add_systems(Update, place.run_if(is_stale).in_set(Stage::Draw));
}

#[derive(Component)]
pub(crate) struct Tooltip;

fn spawn(mut commands: Commands) {
    let node = Node {
        position_type: PositionType::Absolute,
        row_gap: px(0),
        align_items: AlignItems::Center,
        justify_content: JustifyContent::Center,
        ..column(0.0)
    };
    commands.spawn((sheet(node), Panel::default(), Tooltip, GlobalZIndex(1)));
}

fn clear(mut panel: Single<&mut Panel, With<Tooltip>>) {
    panel.show(Vec::new());
}

/// As near the tile as it can be. It never covers the route, its target or a piece: with no room, it
/// is left out, since the details say the same.
fn place(
    tooltip: Single<(&mut Node, &mut Visibility, &Panel), With<Tooltip>>,
    hover: Res<Hover>,
    shown: Res<Shown>,
    marks: Res<Marks>,
    view: Res<View>,
    scale: Res<UiScale>,
    translator: Res<Translator>,
) {
    let (mut node, mut visibility, panel) = tooltip.into_inner();
    let Some(tile) = hover.tile.filter(|_| !panel.rows().is_empty()) else { return };
    let size = size_of_rows(panel.rows(), &translator);
    let spots = spots(&view, tile, size * scale.0);
    let around = spots.iter().fold(Rect::EMPTY, |around, (_, spot)| around.union(*spot));
    let squares = |tiles: Vec<Pos>| -> Vec<Rect> {
        let all = tiles.into_iter().map(|tile| square(&view, tile));
        all.filter(|square| overlap(*square, around)).collect()
    };
    let sacred = squares(sacred_tiles(tile, &shown, &marks));
    let marked = squares(tiles_of(&marks, &[Layer::Forecast, Layer::Perils, Layer::Fixtures]));

    let mut best: Option<(f32, Rect)> = None;
    for (tiles_off, spot) in spots {
        let covered = marked.iter().filter(|square| overlap(**square, spot)).count();
        let cost = tiles_off as f32 + covered as f32 * MARK_COST;
        let is_free = !sacred.iter().any(|square| overlap(*square, spot));
        if is_free && best.is_none_or(|(least, _)| cost < least) {
            best = Some((cost, spot));
        }
    }
    *visibility = if best.is_some() { Visibility::Inherited } else { Visibility::Hidden };
    if let Some((_, spot)) = best {
        let corner = spot.min / scale.0;
        (node.left, node.top) = (px(corner.x), px(corner.y));
        (node.width, node.min_height) = (px(size.x), px(size.y));
    }
}

fn sacred_tiles(hovered: Pos, shown: &Shown, marks: &Marks) -> Vec<Pos> {
    let mut tiles = tiles_of(marks, &[Layer::Route, Layer::Aim]);
    let pieces = shown.pieces(Side::Heroes).chain(shown.visible_pieces(Side::Enemies));
    tiles.extend(pieces.map(|(_, piece)| piece.at()));
    tiles.extend(shown.arrivals_due().map(|(_, at)| at));
    tiles.push(hovered);
    tiles
}

fn tiles_of(marks: &Marks, layers: &[Layer]) -> Vec<Pos> {
    let all = layers.iter().flat_map(|&layer| marks.get(layer));
    let mut tiles: Vec<_> = all.map(|mark| mark.tile).collect();
    tiles.sort_unstable();
    tiles.dedup();
    tiles
}

fn square(view: &View, tile: Pos) -> Rect {
    Rect::from_center_size(view.pixel_of(tile), Vec2::splat(view.tile_pixels()))
}

fn overlap(a: Rect, b: Rect) -> bool {
    !a.intersect(b).is_empty()
}

/// A layout is known only a frame late, by when it would have been seen in the wrong place.
fn size_of_rows(rows: &[Row], translator: &Translator) -> Vec2 {
    let letters = |row: &Row| {
        if let Row::Note(text, _) = row { width_in_letters(&translator.say(text)) } else { 0 }
    };
    let longest = rows.iter().map(letters).max().unwrap_or(0);
    Vec2::new((longest + 1) as f32 * WIDEST_LETTER, rows.len() as f32 * LINE_HEIGHT) + PADDING * 2.0
}

/// The places to try round `tile`, each with how many tiles off it is.
fn spots(view: &View, tile: Pos, size: Vec2) -> Vec<(i32, Rect)> {
    const DIRECTIONS: [[f32; 2]; 8] =
        [[0., -1.], [1., 0.], [-1., 0.], [0., 1.], [1., -1.], [-1., -1.], [1., 1.], [-1., 1.]];
    let (stage, step) = (view.stage(), view.tile_pixels().max(24.0));
    let mut spots = Vec::new();
    for tiles_off in 0..FARTHEST_TILES {
        for direction in DIRECTIONS.map(Vec2::from) {
            let middle =
                view.pixel_of(tile) + direction * (size / 2.0 + step * (tiles_off as f32 + 0.56));
            let corner = (middle - size / 2.0).min(stage.max - size - 4.0).max(stage.min + 4.0);
            spots.push((tiles_off, Rect::from_corners(corner, corner + size)));
        }
    }
    spots
}
