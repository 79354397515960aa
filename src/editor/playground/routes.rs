//! The pathfinding made visible: enemies' routes, the distance map, all shortest routes at once,
//! and the search itself in slow motion.

use bevy::prelude::*;
use flagstone_path::{DistanceMap, Query as Search, RouteCount, ShortestRoutes};
use flagstone_rules::{Pos, Side, Table};
use flagstone_text::{Phrase, Separator, ToPhrase, phrase};

use crate::{
    base::{
        actions::{current::Actions, table::Action},
        stage::Stage,
        wake::{Awake, frame_seconds},
    },
    editor::draft::state::is_editing,
    play::{overlays::Distances, picking::Hover},
    ui::art::picture::Picture,
    ui::theme,
    view::{
        board::{
            depth::Depth,
            distances::{DistanceStyle, distance_marks},
            mark::Mark,
            marks::{Layer, Marks},
        },
        camera::InView,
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
    app.add_systems(Update, toggle.run_if(is_editing).in_set(Stage::Decide));
    let is_new_question = resource_changed::<Playground>.or_eager(resource_changed::<Hover>);
    let is_new_picture = resource_changed::<Playground>
        .or_eager(resource_changed::<Distances>)
        .or_eager(resource_changed::<InView>);
    let systems = (
        fill_map.run_if(resource_changed::<Shown>),
        trace_routes.run_if(is_new_question),
        advance_wave,
        (mark_distances, mark_routes).run_if(is_new_picture),
    );
    app.add_systems(
        Update,
        systems.chain().run_if(is_editing).in_set(Stage::Describe).in_set(Explores),
    );
}

/// Brings the [`Playground`] up to date.
#[derive(SystemSet, Clone, Debug, PartialEq, Eq, Hash)]
pub(in crate::editor) struct Explores;

#[derive(Resource, Default)]
pub(in crate::editor) struct Playground {
    pub(in crate::editor) shows_all_routes: bool,
    /// The seconds since the search began to spread, while that is on show.
    pub(in crate::editor) wave: Option<f32>,
    /// Each tile's distance to the nearest hero, as the enemies would have it in play.
    map: DistanceMap,
    routes: ShortestRoutes,
    /// Where routes are traced from: the last tile pointed at that has any, or an enemy.
    start: Option<Pos>,
}

impl Playground {
    /// The distance at `tile`, and how many routes there are if those are on show.
    pub(in crate::editor) fn describe(&self, tile: Pos) -> Phrase {
        let Some(steps) = self.map.get(tile) else {
            return phrase!("no-open-way-to-hero", tile);
        };
        let mut text = phrase!("steps-to-a-hero", tile, steps = steps.whole());
        if self.shows_all_routes {
            text = Phrase::list([text, count_routes(self.routes.count())], Separator::Line);
        }
        text
    }

    /// The search as far as it has got, while that is on show.
    fn wave(&self) -> Option<Wave> {
        let (seconds, start) = (self.wave?, self.start?);
        let goal = self.map.get(start)?.whole();
        let rate = WAVES_PER_SECOND.max(goal as f32 / LONGEST_SPREAD_SECONDS);
        let is_over = seconds > (goal * 2 + 1) as f32 / rate + HOLD_SECONDS;
        Some(Wave { start, goal, ticks: (seconds * rate) as u64, is_over })
    }

    fn route_from(&self, table: &Table, start: Pos) -> Vec<Pos> {
        std::iter::successors(Some(start), |&pos| self.map.downhill(table.grid(Side::Enemies), pos))
            .collect()
    }
}

/// The search spreads a step a tick until it reaches `start`, and then traces back a step a tick.
struct Wave {
    start: Pos,
    /// The distance at `start`.
    goal: u64,
    ticks: u64,
    is_over: bool,
}

fn count_routes(count: RouteCount) -> Phrase {
    let count = count.exact().map_or_else(|| Phrase::verbatim(count), |exact| exact.to_phrase());
    phrase!("shortest-routes", count)
}

fn toggle(actions: Res<Actions>, mut playground: ResMut<Playground>) {
    match actions.current() {
        Some(Action::AllRoutes) => playground.shows_all_routes ^= true,
        Some(Action::Search) if playground.wave.is_some() => playground.wave = None,
        Some(Action::Search) => playground.wave = Some(0.0),
        _ => {}
    }
}

fn fill_map(shown: Res<Shown>, mut playground: ResMut<Playground>) {
    let heroes = shown.pieces(Side::Heroes).map(|(_, hero)| hero.at());
    playground.map.fill_toward(shown.grid(Side::Enemies), heroes, Search::new());
}

fn trace_routes(shown: Res<Shown>, hover: Res<Hover>, mut playground: ResMut<Playground>) {
    let Playground { map, routes, start, shows_all_routes, .. } = &mut *playground;
    let enemies = shown.pieces(Side::Enemies).map(|(_, enemy)| enemy.at());
    let mut candidates = [hover.tile, *start].into_iter().flatten().chain(enemies);
    *start = candidates.find(|&pos| map.get(pos).is_some());
    if *shows_all_routes {
        let nowhere = Pos::new(-1, -1);
        routes.trace(shown.grid(Side::Enemies), map, start.unwrap_or(nowhere));
    }
}

fn advance_wave(time: Res<Time>, mut playground: ResMut<Playground>, mut awake: ResMut<Awake>) {
    let Some(seconds) = playground.wave else { return };
    let is_over = playground.wave().is_some_and(|wave| wave.is_over);
    playground.wave = Some(if is_over { 0.0 } else { seconds + frame_seconds(&time) });
    awake.stay();
}

fn mark_distances(
    playground: Res<Playground>,
    distances: Res<Distances>,
    in_view: Res<InView>,
    mut marks: ResMut<Marks>,
) {
    let (style, limit) = match playground.wave() {
        Some(wave) => (DistanceStyle { numbers: true, heat: true }, wave.ticks.min(wave.goal)),
        None => (distances.0, u64::MAX),
    };
    marks.set(Layer::Distances, distance_marks(&playground.map, style, &in_view, limit));
}

fn mark_routes(
    shown: Res<Shown>,
    playground: Res<Playground>,
    in_view: Res<InView>,
    mut marks: ResMut<Marks>,
) {
    let all = match playground.wave() {
        Some(wave) => wave_marks(&wave, &playground, &shown, &in_view),
        None => enemy_route_marks(&playground, &shown, &in_view),
    };
    marks.set(Layer::Playground, all);
}

fn wave_marks(wave: &Wave, playground: &Playground, table: &Table, in_view: &InView) -> Vec<Mark> {
    let mut all = vec![Mark::new(Picture::Target, wave.start, Color::WHITE, Depth::Labels)];
    if wave.ticks <= wave.goal {
        for tile in in_view.drawn_tiles() {
            if playground.map.get(tile).is_some_and(|steps| steps.whole() == wave.ticks) {
                all.push(Mark::new(Picture::Tile, tile, Color::WHITE.with_alpha(0.7), Depth::Tint));
            }
        }
    } else {
        let mut route = playground.route_from(table, wave.start);
        route.truncate((wave.ticks - wave.goal) as usize);
        all.extend(Mark::line(&route, theme::WELL, 0.14));
    }
    all
}

fn enemy_route_marks(playground: &Playground, table: &Table, in_view: &InView) -> Vec<Mark> {
    let mut all = Vec::new();
    let enemies = table.pieces(Side::Enemies).map(|(_, enemy)| enemy.at());
    for at in enemies.filter(|&at| in_view.contains(at)).take(MOST_ROUTES) {
        all.extend(Mark::line(&playground.route_from(table, at), theme::ENEMY.darker(0.1), 0.09));
    }
    if playground.shows_all_routes {
        for tile in playground.routes.tiles().filter(|&tile| in_view.draws(tile)) {
            all.push(Mark::new(Picture::Tile, tile, theme::HERO.with_alpha(0.55), Depth::Tint));
        }
    }
    all
}
