//! The pathfinding made visible: enemies' routes, the distance map, all shortest routes at once,
//! and the search itself in slow motion.

use bevy::{ecs::system::SystemParam, prelude::*};
use flagstone_path::{DistanceMap, Query as Search, RouteCount, ShortestRoutes};
use flagstone_rules::{Pos, Side, Table};

use super::state::is_editing;
use crate::{
    base::{
        actions::{current::Actions, table::Action},
        stage::Stage,
        wake::{Awake, frame_seconds},
    },
    play::{overlays::Overlays, picking::Hover},
    ui::{art::picture::Picture, theme},
    view::{
        board::{
            depth::Depth,
            distances::distance_marks,
            marks::{Layer, Mark, Marks},
        },
        camera::InView,
        narration::counted,
        shown::Shown,
    },
};

/// With a horde, only this many of the enemies in view have their routes drawn.
const MOST_ROUTES: usize = 200;
const WAVES_PER_SECOND: f32 = 9.0;
/// A long search is sped up to spread in this time.
const LONGEST_SPREAD_SECONDS: f32 = 8.0;
const HOLD_SECONDS: f32 = 1.5;

pub(crate) fn plugin(app: &mut App) {
    app.init_resource::<Playground>();
    let systems = (
        toggle.in_set(Stage::Decide),
        (search, draw).chain().in_set(Stage::Describe).in_set(Explores),
    );
    app.add_systems(Update, systems.distributive_run_if(is_editing));
}

/// Brings the [`Playground`] up to date.
#[derive(SystemSet, Clone, Debug, PartialEq, Eq, Hash)]
pub(super) struct Explores;

#[derive(Resource, Default)]
pub(super) struct Playground {
    pub(super) shows_all_routes: bool,
    /// The seconds since the search began to spread, while that is on show.
    pub(super) wave: Option<f32>,
    /// The same as the enemies' map in play.
    map: DistanceMap,
    routes: ShortestRoutes,
    /// Where routes are traced from: the last tile pointed at that has any, or an enemy.
    start: Option<Pos>,
}

impl Playground {
    /// The distance at `tile`, and how many routes there are if those are on show.
    pub(super) fn describe(&self, tile: Pos) -> String {
        let Some(steps) = self.map.get(tile) else {
            return format!("{tile}: no open way to a hero");
        };
        let routes = match self.routes.count() {
            _ if !self.shows_all_routes => String::new(),
            count => format!("\n{}", count_routes(count)),
        };
        format!("{tile}: {} to a hero{routes}", counted(steps.whole(), "step"))
    }

    fn route_from(&self, table: &Table, start: Pos) -> Vec<Pos> {
        std::iter::successors(Some(start), |&pos| self.map.downhill(table.grid(Side::Enemies), pos))
            .collect()
    }
}

fn count_routes(count: RouteCount) -> String {
    count.exact().map_or_else(
        || format!("{count} shortest routes"),
        |count| counted(count, "shortest route"),
    )
}

fn toggle(actions: Res<Actions>, mut playground: ResMut<Playground>) {
    match actions.current() {
        Some(Action::AllRoutes) => playground.shows_all_routes ^= true,
        Some(Action::Search) if playground.wave.is_some() => playground.wave = None,
        Some(Action::Search) => playground.wave = Some(0.0),
        _ => {}
    }
}

fn search(
    shown: Res<Shown>,
    hover: Res<Hover>,
    time: Res<Time>,
    mut playground: ResMut<Playground>,
    mut awake: ResMut<Awake>,
) {
    let grid = shown.grid(Side::Enemies);
    if shown.is_changed() {
        let heroes = shown.pieces(Side::Heroes).map(|(_, hero)| hero.at());
        playground.map.fill_toward(grid, heroes, Search::new());
    }
    if playground.is_changed() || hover.is_changed() {
        let Playground { map, routes, start, shows_all_routes, .. } = &mut *playground;
        let enemies = shown.pieces(Side::Enemies).map(|(_, enemy)| enemy.at());
        *start =
            hover.tile.into_iter().chain(*start).chain(enemies).find(|&pos| map.get(pos).is_some());
        if *shows_all_routes {
            routes.trace(grid, map, start.unwrap_or(Pos::new(-1, -1)));
        }
    }
    if let Some(seconds) = &mut playground.bypass_change_detection().wave {
        *seconds += frame_seconds(&time);
        awake.stay();
    }
}

#[derive(SystemParam)]
struct Canvas<'w> {
    marks: ResMut<'w, Marks>,
    overlays: Res<'w, Overlays>,
    in_view: Res<'w, InView>,
}

fn draw(shown: Res<Shown>, mut playground: ResMut<Playground>, mut canvas: Canvas) {
    if !(playground.is_changed()
        || playground.wave.is_some()
        || canvas.overlays.is_changed()
        || canvas.in_view.is_changed())
    {
        return;
    }
    let (mut overlays, mut limit, mut all) = (canvas.overlays.distances, u64::MAX, Vec::new());
    let tint = |tile, colour: Color| Mark::new(Picture::Tile, tile, colour, Depth::Tint);
    if let Some((seconds, start)) = playground.wave.zip(playground.start) {
        let route = playground.route_from(&shown, start);
        let goal = playground.map.get(start).map_or(0, |steps| steps.whole());
        let rate = WAVES_PER_SECOND.max(goal as f32 / LONGEST_SPREAD_SECONDS);
        let waves = (seconds * rate) as u64;
        (overlays.heat, overlays.numbers, limit) = (true, true, waves.min(goal));
        let front = canvas.in_view.drawn_tiles().filter(|&tile| {
            waves <= goal && playground.map.get(tile).is_some_and(|steps| steps.whole() == waves)
        });
        all.extend(front.map(|tile| tint(tile, Color::WHITE.with_alpha(0.7))));
        let traced = &route[..route.len().min(waves.saturating_sub(goal) as usize)];
        all.extend(Mark::line(traced, theme::WELL, 0.14));
        all.push(Mark::new(Picture::Target, start, Color::WHITE, Depth::Labels));
        if seconds > (goal + route.len() as u64) as f32 / rate + HOLD_SECONDS {
            playground.bypass_change_detection().wave = Some(0.0);
        }
    } else {
        let enemies = shown
            .pieces(Side::Enemies)
            .map(|(_, enemy)| enemy.at())
            .filter(|&at| canvas.in_view.contains(at));
        for at in enemies.take(MOST_ROUTES) {
            all.extend(Mark::line(
                &playground.route_from(&shown, at),
                theme::ENEMY.darker(0.1),
                0.09,
            ));
        }
        if playground.shows_all_routes {
            let tiles = playground.routes.tiles().filter(|&tile| canvas.in_view.draws(tile));
            all.extend(tiles.map(|tile| tint(tile, theme::HERO.with_alpha(0.55))));
        }
    }
    canvas
        .marks
        .set(Layer::Distances, distance_marks(&playground.map, overlays, &canvas.in_view, limit));
    canvas.marks.set(Layer::Playground, all);
}
