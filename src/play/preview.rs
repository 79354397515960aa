//! Path preview: the selected hero's reach, and the route to the hovered tile, with the part
//! within the steps left highlighted and the part beyond them in red.

use bevy::{
    ecs::{change_detection::Tick, system::SystemParam},
    prelude::*,
};
use flagstone_rules::{NoRoute, PieceId, Plan, Planner, Pos, Side};
use rand::SeedableRng;
use rand_pcg::Pcg32;

use super::picking::{self, Hover, Selected};
use crate::{
    base::{input::Input, screen::Screen, seeds::Seeds, stage::Stage},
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
        shown::Shown,
    },
};

pub(crate) fn plugin(app: &mut App) {
    app.init_resource::<Preview>()
        .init_resource::<Waypoints>()
        .init_resource::<PlannedFor>()
        .init_resource::<RouteRng>();
    app.add_systems(
        Update,
        (plan_route, mark_reach, mark_route)
            .chain()
            .in_set(Stage::Preview)
            .run_if(in_state(Screen::Play)),
    );
    app.add_systems(
        Update,
        drop_outdated_route.after(picking::keep_a_hero_selected).before(Stage::Describe),
    );
}

/// The route on show, or why there is none. A click walks exactly this.
#[derive(Resource, Default, PartialEq)]
pub(crate) struct Preview(pub(crate) Option<Result<Plan, NoRoute>>);

/// Tiles that the route must pass, in order.
#[derive(Resource, Default, PartialEq)]
pub(crate) struct Waypoints(Vec<Pos>);

impl Waypoints {
    pub(crate) fn toggle(&mut self, tile: Pos) {
        match self.0.iter().position(|&waypoint| waypoint == tile) {
            Some(index) => _ = self.0.remove(index),
            None => self.0.push(tile),
        }
    }
}

/// The preview's own generator: hovering never changes a die.
#[derive(Resource)]
struct RouteRng(Pcg32);

impl FromWorld for RouteRng {
    fn from_world(world: &mut World) -> Self {
        Self(Pcg32::seed_from_u64(world.resource::<Seeds>().draw()))
    }
}

/// Who is to move, on which state of the table. A route holds only for the position it was made in.
#[derive(Clone, Copy, PartialEq)]
struct Position {
    hero: Option<PieceId>,
    table_changed: Tick,
}

#[derive(Resource, Default)]
struct PlannedFor(Option<Position>);

/// The hero whom the player can order about right now.
#[derive(SystemParam)]
struct ReadyHero<'w> {
    shown: Res<'w, Shown>,
    selected: Res<'w, Selected>,
    playback: Res<'w, Playback>,
}

impl ReadyHero<'_> {
    fn get(&self) -> Option<PieceId> {
        let is_ready = self.playback.is_idle()
            && self.shown.turn() == Side::Heroes
            && self.shown.outcome().is_none();
        self.selected.0.filter(|&id| is_ready && self.shown.piece(id).is_some())
    }

    fn position(&self) -> Position {
        Position { hero: self.get(), table_changed: self.shown.last_changed() }
    }

    /// Whether the position differs from `last`, which it replaces.
    fn has_changed(&self, last: &mut Option<Position>) -> bool {
        last.replace(self.position()) != Some(self.position())
    }
}

#[derive(Default)]
struct Planning {
    planner: Planner,
    tile: Option<Pos>,
}

/// Plans again only when something has changed, so the route holds still under the cursor.
fn plan_route(
    hero: ReadyHero,
    hover: Res<Hover>,
    input: Res<Input>,
    mut waypoints: ResMut<Waypoints>,
    mut preview: ResMut<Preview>,
    mut planned_for: ResMut<PlannedFor>,
    (mut planning, mut rng): (Local<Planning>, ResMut<RouteRng>),
) {
    /// Enough that R all but surely finds another route where there are only two.
    const REDRAWS: usize = 24;
    let Planning { planner, tile: last_tile } = &mut *planning;
    let is_new_position = hero.has_changed(&mut planned_for.0);
    if is_new_position {
        waypoints.set_if_neq(Waypoints::default());
    }
    let is_new_goal =
        std::mem::replace(last_tile, hover.tile) != hover.tile || waypoints.is_changed();
    let wants_another = input.typed('r');
    if !(is_new_position || is_new_goal || wants_another) {
        return;
    }
    let goal = hover.tile.filter(|&tile| hero.shown.board().index(tile).is_some());
    let mut plan = || {
        Preview(
            hero.get()
                .zip(goal)
                .map(|(id, goal)| planner.plan(&hero.shown, id, &waypoints.0, goal, &mut rng.0)),
        )
    };
    let draws = if wants_another { REDRAWS } else { 1 };
    if let Some(other) = (0..draws).map(|_| plan()).find(|other| *other != *preview) {
        *preview = other;
    }
}

/// Orders and selection come after planning, and nothing may describe a route that they outdated.
fn drop_outdated_route(
    hero: ReadyHero,
    mut planned_for: ResMut<PlannedFor>,
    mut preview: ResMut<Preview>,
) {
    if planned_for.0.take_if(|position| *position != hero.position()).is_some() {
        preview.set_if_neq(Preview::default());
    }
}

fn mark_reach(
    hero: ReadyHero,
    palette: Res<Palette>,
    mut marks: ResMut<Marks>,
    mut planner: Local<Planner>,
    mut last: Local<Option<Position>>,
) {
    if !hero.has_changed(&mut last) && !palette.is_changed() {
        return;
    }
    let mut all = Vec::new();
    if let Some((id, piece)) = hero.get().and_then(|id| Some((id, hero.shown.piece(id)?))) {
        let shade =
            |tile| Mark::new(Picture::Tile, tile, palette.reach.with_alpha(0.25), Depth::Wash);
        let reach = planner.reach(&hero.shown, id);
        all.extend(reach.iter().copied().map(shade).chain(Mark::outline(
            &reach,
            palette.reach,
            0.06,
        )));
        all.push(Mark::new(Picture::Ring, piece.at(), theme::GOLD, Depth::Walker).scaled(1.0));
    }
    marks.set(Layer::Reach, all);
}

fn mark_route(
    preview: Res<Preview>,
    waypoints: Res<Waypoints>,
    hover: Res<Hover>,
    palette: Res<Palette>,
    mut marks: ResMut<Marks>,
) {
    if !(preview.is_changed()
        || waypoints.is_changed()
        || hover.is_changed()
        || palette.is_changed())
    {
        return;
    }
    let mut all: Vec<_> = waypoints
        .0
        .iter()
        .map(|&tile| Mark::new(Picture::Flag, tile, theme::GOLD, Depth::Labels).scaled(0.8))
        .collect();
    if let Some(Ok(plan)) = &preview.0 {
        let tiles = plan.tiles();
        for (index, &tile) in tiles.iter().enumerate().skip(1) {
            let (shape, colour) = if index < plan.in_range() {
                (Picture::Dot, palette.good)
            } else {
                (Picture::Cross, palette.bad)
            };
            all.push(Mark::new(Picture::Tile, tile, colour.with_alpha(0.6), Depth::Tint));
            let is_stop = index + 1 == plan.walk().len();
            all.push(Mark::new(shape, tile, Color::WHITE, Depth::Marks).scaled(if is_stop {
                1.3
            } else {
                0.8
            }));
        }
        all.extend(Mark::line(&tiles[..plan.in_range()], Color::WHITE, 0.07));
        all.extend(Mark::line(&tiles[plan.in_range() - 1..], palette.bad.darker(0.1), 0.05));
    }
    all.extend(hover.tile.zip(preview.0.as_ref()).map(|(tile, preview)| match preview {
        Ok(plan) if plan.target().is_some() => {
            Mark::new(Picture::Target, tile, Color::WHITE, Depth::Labels).scaled(1.1)
        }
        Ok(_) => Mark::new(Picture::Frame, tile, Color::WHITE, Depth::Marks),
        Err(_) => Mark::new(Picture::Frame, tile, theme::DIM.with_alpha(0.7), Depth::Marks),
    }));
    marks.set(Layer::Route, all);
}
