//! What the enemies threaten, and the Dijkstra map as numbers or as heat.

use bevy::{platform::collections::HashSet, prelude::*};
use flagstone_path::DistanceMap;
use flagstone_rules::{Planner, Pos, Side};

use super::{enemy_ai::DijkstraMap, picking::Hover};
use crate::{
    base::{input::Input, screen::Screen, stage::Stage},
    ui::{
        art::picture::Picture,
        theme::{self, Palette},
    },
    view::{
        animation::playback::Playback,
        board::{
            depth::Depth,
            marks::{Layer, Mark, Marks},
        },
        camera::InView,
        shown::Shown,
    },
};

/// Numbers are left out where tile textures are smaller than this, since nobody could read them.
const SMALLEST_NUMBERED_TILE: u32 = 32;

pub(crate) fn plugin(app: &mut App) {
    app.init_resource::<Overlays>();
    app.add_systems(Update, toggle.in_set(Stage::Decide));
    app.add_systems(
        Update,
        (mark_threats, mark_distances).run_if(in_state(Screen::Play)).in_set(Stage::Describe),
    );
}

#[derive(Resource, Clone, Copy, Default)]
pub(crate) struct Overlays {
    pub(crate) threats: bool,
    pub(crate) numbers: bool,
    pub(crate) heat: bool,
}

fn toggle(input: Res<Input>, mut overlays: ResMut<Overlays>) {
    if ['t', 'n', 'h'].into_iter().any(|letter| input.typed(letter)) {
        overlays.threats ^= input.typed('t');
        overlays.numbers ^= input.typed('n');
        overlays.heat ^= input.typed('h');
    }
}

#[derive(Default)]
struct ThreatMemory {
    planner: Planner,
    /// What the overlay shows for all enemies, kept so that hovering does not work it out again.
    everyone: Vec<Mark>,
    was_idle: bool,
}

fn mark_threats(
    (shown, playback, in_view): (Res<Shown>, Res<Playback>, Res<InView>),
    overlays: Res<Overlays>,
    hover: Res<Hover>,
    palette: Res<Palette>,
    mut marks: ResMut<Marks>,
    mut memory: Local<ThreatMemory>,
) {
    let ThreatMemory { planner, everyone, was_idle } = &mut *memory;
    let hatch =
        |tile| Mark::new(Picture::Hatch, tile, palette.threat.with_alpha(0.75), Depth::Wash);
    let is_idle = playback.is_idle();
    let is_stale = std::mem::replace(was_idle, is_idle) != is_idle
        || shown.is_changed()
        || overlays.is_changed()
        || in_view.is_changed()
        || palette.is_changed();
    if is_stale {
        let mut tiles = HashSet::<Pos>::new();
        for (id, enemy) in shown
            .visible_pieces(Side::Enemies)
            .filter(|_| overlays.threats && is_idle && in_view.detail.is_some())
        {
            let stats = shown.stats(id);
            let sway = in_view.tiles.inflate((stats.steps.most() + stats.range) as i32);
            if sway.contains(IVec2::new(enemy.at().x, enemy.at().y)) {
                tiles.extend(planner.threat(&shown, id).attacks());
            }
        }
        *everyone = in_view.drawn_tiles().filter(|tile| tiles.contains(tile)).map(hatch).collect();
    } else if !hover.is_changed() {
        return;
    }
    let pointed = hover
        .tile
        .and_then(|tile| shown.visible_piece_at(tile))
        .filter(|id| id.side() == Side::Enemies && is_idle);
    let all = pointed.map_or_else(
        || everyone.clone(),
        |enemy| {
            let threat = planner.threat(&shown, enemy);
            let mut reach = threat.moves().to_vec();
            reach.sort_unstable();
            let moves = Mark::outline(&reach, theme::ENEMY, 0.1);
            threat.attacks().iter().copied().map(hatch).chain(moves).collect()
        },
    );
    marks.set(Layer::Threat, all);
}

/// The map follows the game, which may know of rooms not yet shown, so it waits for the animation.
fn mark_distances(
    map: Res<DijkstraMap>,
    playback: Res<Playback>,
    overlays: Res<Overlays>,
    in_view: Res<InView>,
    mut marks: ResMut<Marks>,
    mut was_idle: Local<bool>,
) {
    let is_idle = playback.is_idle();
    if std::mem::replace(&mut *was_idle, is_idle) != is_idle
        || map.is_changed()
        || overlays.is_changed()
        || in_view.is_changed()
    {
        let overlays = if is_idle { *overlays } else { Overlays::default() };
        marks.set(Layer::Distances, distance_marks(map.approach(), overlays, &in_view, u64::MAX));
    }
}

/// The distances up to `limit`. Enemies cannot pass closed doors, so no map of theirs enters fog.
pub(crate) fn distance_marks(
    map: &DistanceMap,
    overlays: Overlays,
    in_view: &InView,
    limit: u64,
) -> Vec<Mark> {
    if !overlays.numbers && !overlays.heat {
        return Vec::new();
    }
    let reached: Vec<_> =
        in_view.drawn_tiles().filter_map(|tile| Some((tile, map.get(tile)?.whole()))).collect();
    let (nearest, farthest) = reached
        .iter()
        .fold((u64::MAX, 0), |(low, high), &(_, steps)| (steps.min(low), steps.max(high)));
    let is_legible = in_view.detail >= Some(SMALLEST_NUMBERED_TILE) && reached.len() < 5000;
    let mut marks = Vec::new();
    for (tile, steps) in reached.into_iter().filter(|&(_, steps)| steps <= limit) {
        if overlays.heat {
            // Brightness falls with distance too, so the scale reads without its hues.
            let far = (steps - nearest) as f32 / (farthest - nearest).max(1) as f32;
            let colour = Color::oklcha(0.9 - 0.58 * far, 0.17, (460.0 - 190.0 * far) % 360.0, 0.88);
            marks.push(Mark::new(Picture::Tile, tile, colour, Depth::Wash));
        }
        if overlays.numbers && is_legible && steps > 0 {
            marks.extend(Mark::number(steps, tile, Color::WHITE));
        }
    }
    marks
}
