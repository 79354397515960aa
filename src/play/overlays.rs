//! What the enemies threaten, and the Dijkstra map as numbers or as heat.

use bevy::{platform::collections::HashSet, prelude::*};
use flagstone_rules::{Planner, Pos, Side};

use super::{enemy_ai::DijkstraMap, picking::Hover};
use crate::{
    base::{
        actions::{current::Actions, table::Action},
        screen::Screen,
        stage::Stage,
    },
    ui::{
        art::picture::Picture,
        theme::{self, Palette},
    },
    view::{
        animation::playback::Playback,
        board::{
            depth::Depth,
            distances::{DistanceStyle, distance_marks},
            marks::{Layer, Mark, Marks},
        },
        camera::InView,
        shown::Shown,
    },
};

pub(crate) fn plugin(app: &mut App) {
    app.init_resource::<Overlays>().init_resource::<Threatened>();
    app.add_systems(Update, toggle.in_set(Stage::Decide));
    let is_stale = || {
        resource_changed::<Overlays>
            .or_eager(resource_changed::<Shown>)
            .or_eager(resource_changed::<Playback>)
            .or_eager(resource_changed::<InView>)
    };
    let is_new_threat = resource_changed::<Threatened>
        .or_eager(resource_changed::<Hover>)
        .or_eager(resource_changed::<Palette>);
    let systems = (
        mark_distances.run_if(is_stale()),
        find_threatened_tiles.run_if(is_stale()),
        mark_threats.run_if(is_new_threat),
    );
    app.add_systems(Update, systems.chain().run_if(in_state(Screen::Play)).in_set(Stage::Describe));
}

#[derive(Resource, Clone, Copy, Default)]
pub(crate) struct Overlays {
    pub(crate) threats: bool,
    pub(crate) distances: DistanceStyle,
}

/// The tiles in view that any enemy can attack, kept so that hovering does not work them out again.
#[derive(Resource, Default)]
struct Threatened(Vec<Pos>);

fn toggle(actions: Res<Actions>, mut overlays: ResMut<Overlays>) {
    match actions.current() {
        Some(Action::Threats) => overlays.threats ^= true,
        Some(Action::Numbers) => overlays.distances.numbers ^= true,
        Some(Action::Heat) => overlays.distances.heat ^= true,
        _ => {}
    }
}

fn find_threatened_tiles(
    shown: Res<Shown>,
    playback: Res<Playback>,
    overlays: Res<Overlays>,
    in_view: Res<InView>,
    mut planner: Local<Planner>,
    mut threatened: ResMut<Threatened>,
) {
    threatened.0.clear();
    if !overlays.threats || !playback.is_idle() || in_view.detail.is_none() {
        return;
    }
    let mut tiles = HashSet::<Pos>::new();
    for (id, enemy) in shown.visible_pieces(Side::Enemies) {
        let stats = shown.stats(id);
        let near_enough = in_view.tiles.inflate((stats.steps.most() + stats.range) as i32);
        if near_enough.contains(IVec2::new(enemy.at().x, enemy.at().y)) {
            tiles.extend(planner.threat(&shown, id).attacks());
        }
    }
    threatened.0.extend(in_view.drawn_tiles().filter(|tile| tiles.contains(tile)));
}

/// Pointing at an enemy shows its threat alone.
fn mark_threats(
    shown: Res<Shown>,
    playback: Res<Playback>,
    hover: Res<Hover>,
    threatened: Res<Threatened>,
    palette: Res<Palette>,
    mut planner: Local<Planner>,
    mut marks: ResMut<Marks>,
) {
    let hatch =
        |&tile| Mark::new(Picture::Hatch, tile, palette.threat.with_alpha(0.75), Depth::Wash);
    let all = match hover.tile.and_then(|tile| shown.visible_piece_at(tile)) {
        Some(id) if id.side() == Side::Enemies && playback.is_idle() => {
            let threat = planner.threat(&shown, id);
            let mut reach = threat.moves().to_vec();
            reach.sort_unstable();
            let outline = Mark::outline(&reach, theme::ENEMY, 0.1);
            threat.attacks().iter().map(hatch).chain(outline).collect()
        }
        _ => threatened.0.iter().map(hatch).collect(),
    };
    marks.set(Layer::Threat, all);
}

/// The map follows the game, which may know of rooms not yet shown, so it waits for the animation.
/// Enemies cannot pass closed doors, so it never enters the fog.
fn mark_distances(
    map: Res<DijkstraMap>,
    playback: Res<Playback>,
    overlays: Res<Overlays>,
    in_view: Res<InView>,
    mut marks: ResMut<Marks>,
) {
    let style = if playback.is_idle() { overlays.distances } else { DistanceStyle::default() };
    marks.set(Layer::Distances, distance_marks(map.approach(), style, &in_view, u64::MAX));
}
