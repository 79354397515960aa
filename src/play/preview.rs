//! Path preview: the selected hero's reach, and the route to the hovered tile, with the part
//! within the steps left highlighted and the part beyond them in red.
//!
//! Each system writes a resource, and the next runs only when that has changed. So the route holds
//! still under a resting cursor, and an idle frame plans nothing.

use bevy::{ecs::system::SystemParam, prelude::*};
use flagstone_rules::{NoRoute, PieceId, Plan, Planner, Pos, Side};
use rand::SeedableRng;
use rand_pcg::Pcg32;

use super::{
    picking::{ClearWaypoints, Hover, ToggleWaypoint},
    selection::Selected,
};
use crate::{
    base::{
        actions::{current::on_action, table::Action},
        screen::Screen,
        seeds::Seeds,
        stage::Stage,
    },
    ui::theme::Palette,
    view::{
        animation::playback::Playback,
        board::{
            marks::{Layer, Marks},
            routes::{goal_mark, reach_marks, route_marks, waypoint_mark},
        },
        shown::Shown,
    },
};

/// Enough that another route is all but surely found where there are only two.
const REDRAWS: usize = 24;

pub(crate) fn plugin(app: &mut App) {
    app.init_resource::<ReadyHero>().init_resource::<Waypoints>();
    app.init_resource::<Preview>().init_resource::<RoutePlanner>();
    app.add_observer(toggle_waypoint).add_observer(clear_waypoints);

    let is_new_question = resource_changed::<ReadyHero>
        .or_eager(resource_changed::<Hover>)
        .or_eager(resource_changed::<Waypoints>);
    let plan = (
        plan_route.run_if(is_new_question),
        plan_another_route.run_if(on_action(Action::OtherRoute)),
    );
    app.add_systems(Update, plan.chain().in_set(Stage::Preview));

    // Orders and the selection come after planning, and nothing may describe a route that they
    // have outdated.
    let update = (find_ready_hero, drop_route.run_if(resource_changed::<ReadyHero>));
    app.add_systems(Update, update.chain().after(Stage::Settle).before(Stage::Describe));

    let is_new_reach = resource_changed::<ReadyHero>.or_eager(resource_changed::<Palette>);
    let is_new_route = resource_changed::<Preview>.or_eager(resource_changed::<Palette>);
    app.add_systems(
        Update,
        (mark_reach.run_if(is_new_reach), mark_route.run_if(is_new_route)).in_set(Stage::Describe),
    );
}

/// The route on show, or why there is none. A click walks exactly this.
#[derive(Resource, Default, PartialEq)]
pub(crate) struct Preview(pub(crate) Option<Result<Plan, NoRoute>>);

/// The hero whom the player can order about right now. It counts as changed when the table has.
#[derive(Resource, Default)]
struct ReadyHero(Option<PieceId>);

/// Tiles that the route must pass, in order.
#[derive(Resource, Default, PartialEq)]
struct Waypoints(Vec<Pos>);

/// It has a generator of its own, so that hovering never changes a die.
#[derive(Resource)]
struct RoutePlanner {
    planner: Planner,
    rng: Pcg32,
}

impl FromWorld for RoutePlanner {
    fn from_world(world: &mut World) -> Self {
        let rng = Pcg32::seed_from_u64(world.resource::<Seeds>().draw());
        Self { planner: Planner::default(), rng }
    }
}

/// Who is to go where, and by which way.
#[derive(SystemParam)]
struct Question<'w> {
    shown: Res<'w, Shown>,
    hero: Res<'w, ReadyHero>,
    hover: Res<'w, Hover>,
    waypoints: Res<'w, Waypoints>,
}

impl RoutePlanner {
    fn answer(&mut self, question: &Question) -> Preview {
        let Question { shown, hero, hover, waypoints } = question;
        match (hero.0, hover.tile) {
            (Some(hero), Some(goal)) if shown.board().index(goal).is_some() => {
                Preview(Some(self.planner.plan(shown, hero, &waypoints.0, goal, &mut self.rng)))
            }
            _ => Preview(None),
        }
    }
}

fn find_ready_hero(
    screen: Res<State<Screen>>,
    shown: Res<Shown>,
    playback: Res<Playback>,
    selected: Res<Selected>,
    mut ready: ResMut<ReadyHero>,
) {
    let is_our_move = *screen == Screen::Play
        && playback.is_idle()
        && shown.turn() == Side::Heroes
        && shown.outcome().is_none();
    let hero = if is_our_move { selected.on(&shown).map(|(id, _)| id) } else { None };
    if hero != ready.0 || shown.is_changed() {
        ready.0 = hero;
    }
}

fn drop_route(mut preview: ResMut<Preview>, mut waypoints: ResMut<Waypoints>) {
    preview.0 = None;
    waypoints.0.clear();
}

fn toggle_waypoint(
    toggle: On<ToggleWaypoint>,
    shown: Res<Shown>,
    mut waypoints: ResMut<Waypoints>,
) {
    let tile = toggle.0;
    if waypoints.0.contains(&tile) {
        waypoints.0.retain(|&waypoint| waypoint != tile);
    } else if shown.grid(Side::Heroes).is_open(tile) {
        waypoints.0.push(tile);
    }
}

fn clear_waypoints(_: On<ClearWaypoints>, mut waypoints: ResMut<Waypoints>) {
    waypoints.set_if_neq(Waypoints::default());
}

fn plan_route(question: Question, mut planner: ResMut<RoutePlanner>, mut preview: ResMut<Preview>) {
    *preview = planner.answer(&question);
}

fn plan_another_route(
    question: Question,
    mut planner: ResMut<RoutePlanner>,
    mut preview: ResMut<Preview>,
) {
    for _ in 0..REDRAWS {
        if preview.set_if_neq(planner.answer(&question)) {
            break;
        }
    }
}

fn mark_reach(
    shown: Res<Shown>,
    hero: Res<ReadyHero>,
    palette: Res<Palette>,
    mut planner: ResMut<RoutePlanner>,
    mut marks: ResMut<Marks>,
) {
    let mut all = Vec::new();
    if let Some(id) = hero.0
        && let Some(piece) = shown.piece(id)
    {
        all = reach_marks(&planner.planner.reach(&shown, id), piece.at(), &palette);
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
    let mut all: Vec<_> = waypoints.0.iter().copied().map(waypoint_mark).collect();
    if let Some(Ok(plan)) = &preview.0 {
        all.extend(route_marks(plan, &palette));
    }
    if let (Some(answer), Some(tile)) = (&preview.0, hover.tile) {
        all.push(goal_mark(answer, tile));
    }
    marks.set(Layer::Route, all);
}
