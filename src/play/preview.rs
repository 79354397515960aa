//! Path preview: the selected hero's reach, and the route to the hovered tile, with the part
//! within the steps left highlighted and the part beyond them in red.
//!
//! Each system writes a resource, and the next runs only when that has changed. So the route holds
//! still under a resting cursor, and an idle frame plans nothing.

use bevy::{ecs::system::SystemParam, prelude::*};
use flagstone_rules::{Ability, NoRoute, PieceId, Plan, Planner, Pos, Side};
use rand::SeedableRng;
use rand_pcg::Pcg32;

use super::{
    aim::Aim,
    picking::{ClearWaypoints, Hover, ToggleWaypoint},
    selection::Selected,
    session::Session,
    shove_sides::shoves_at,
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
            routes::{approach_marks, goal_mark, route_marks},
            signs::Sign,
        },
        shown::Shown,
    },
};

/// Enough that another route is all but surely found where there are only two.
const REDRAWS: usize = 24;

pub(crate) fn plugin(app: &mut App) {
    app.init_resource::<ReadyHero>().init_resource::<Reach>().init_resource::<Waypoints>();
    app.init_resource::<Preview>().init_resource::<Suggestion>().init_resource::<RoutePlanner>();
    app.add_observer(toggle_waypoint).add_observer(clear_waypoints);

    let is_new_question = resource_changed::<ReadyHero>
        .or_eager(resource_changed::<Hover>)
        .or_eager(resource_changed::<Waypoints>)
        .or_eager(resource_changed::<Suggestion>)
        .or_eager(resource_changed::<Aim>);
    let plan = (
        plan_route.run_if(is_new_question),
        plan_another_route.run_if(on_action(Action::OtherRoute)),
    );
    app.add_systems(Update, plan.chain().in_set(Stage::Preview));

    // Orders and the selection come after planning, and nothing may describe a route that they
    // have outdated.
    let update = (find_ready_hero, (drop_route, find_reach).run_if(resource_changed::<ReadyHero>));
    app.add_systems(Update, update.chain().after(Stage::Settle).before(Stage::Forecast));

    let is_new_route = resource_changed::<Preview>.or_eager(resource_changed::<Palette>);
    app.add_systems(Update, mark_route.run_if(is_new_route).in_set(Stage::Describe));
}

/// The route on show. A click walks exactly this.
#[derive(Resource, Default, PartialEq)]
pub(crate) struct Preview {
    pub(crate) plan: Option<Plan>,
    /// Why the hovered tile cannot be reached. The plan then leads to the nearest that can.
    pub(crate) obstacle: Option<NoRoute>,
    /// For a shove, how many sides it can be made from. Other Route goes through them.
    pub(crate) sides: usize,
}

/// A plan to show in place of the usual one while its tile, or no tile, is pointed at.
#[derive(Resource, Default)]
pub(crate) struct Suggestion(pub(crate) Option<(Pos, Plan)>);

/// The hero whom the player can order about right now, or the enemy if they play the dungeon.
/// It counts as changed when the table has.
#[derive(Resource, Default)]
pub(crate) struct ReadyHero(pub(crate) Option<PieceId>);

/// The tiles that the ready hero can stop on this turn.
#[derive(Resource, Default)]
pub(crate) struct Reach(pub(crate) Vec<Pos>);

/// Tiles that the route must pass, in order.
#[derive(Resource, Default, PartialEq)]
pub(super) struct Waypoints(pub(super) Vec<Pos>);

/// Plans the preview's routes, with a generator of its own so that hovering never changes a die.
#[derive(Resource)]
struct RoutePlanner {
    planner: Planner,
    rng: Pcg32,
    /// Which side of a shove is on show from the best.
    side: usize,
}

impl FromWorld for RoutePlanner {
    fn from_world(world: &mut World) -> Self {
        let rng = Pcg32::seed_from_u64(world.resource::<Seeds>().draw());
        Self { planner: Planner::default(), rng, side: 0 }
    }
}

/// Who is to go where, and by which way.
#[derive(SystemParam)]
struct Question<'w> {
    shown: Res<'w, Shown>,
    hero: Res<'w, ReadyHero>,
    hover: Res<'w, Hover>,
    waypoints: Res<'w, Waypoints>,
    aim: Res<'w, Aim>,
    suggestion: Res<'w, Suggestion>,
}

impl Question<'_> {
    fn suggested_plan(&self) -> Option<&Plan> {
        let (tile, plan) = self.suggestion.0.as_ref()?;
        let hovered = self.hover.tile.filter(|&pos| self.shown.board().index(pos).is_some());
        let is_asked = self.hero.0 == Some(plan.piece()) && hovered.is_none_or(|pos| pos == *tile);
        (is_asked && *self.aim == Aim::Walk && self.waypoints.0.is_empty()).then_some(plan)
    }
}

/// Which of the shortest routes to show.
#[derive(Clone, Copy)]
enum Pick {
    Straightest,
    Random,
}

impl RoutePlanner {
    fn answer(&mut self, question: &Question, pick: Pick) -> Preview {
        let (Some(hero), Some(goal)) = (question.hero.0, question.hover.tile) else {
            return Preview::default();
        };
        if let Some(shove) = self.shove(question, hero, goal, pick) {
            return shove;
        }
        // Under fog, what lies off the board must answer as what is unexplored does.
        let answer = match question.shown.board().index(goal) {
            Some(_) => self.plan(question, hero, goal, pick),
            None if question.shown.mission().fog => Err(NoRoute::Unexplored),
            None => return Preview::default(),
        };
        match answer {
            Ok(plan) => Preview { plan: Some(plan), ..default() },
            // A click on a piece, or an aimed one, must not turn into a walk.
            Err(reason)
                if question.shown.visible_piece_at(goal).is_some()
                    || *question.aim != Aim::Walk =>
            {
                Preview { obstacle: Some(reason), ..default() }
            }
            Err(reason) => {
                let nearest = self.planner.nearest_stop(&question.shown, hero, goal);
                let plan = nearest.and_then(|goal| self.plan(question, hero, goal, pick).ok());
                Preview { plan, obstacle: Some(reason), ..default() }
            }
        }
    }

    /// A waypoint picks the side itself, so with one there is no choice to offer.
    fn shove(
        &mut self,
        question: &Question,
        hero: PieceId,
        target: Pos,
        pick: Pick,
    ) -> Option<Preview> {
        let is_a_shove = *question.aim == Aim::Ability
            && question.shown.ready_ability(hero) == Ok(Ability::Shove);
        if !is_a_shove || !question.waypoints.0.is_empty() {
            return None;
        }
        let plans = shoves_at(&mut self.planner, &question.shown, hero, target);
        self.side = match pick {
            Pick::Straightest => 0,
            Pick::Random => (self.side + 1).checked_rem(plans.len())?,
        };
        Some(Preview {
            plan: Some(plans.get(self.side)?.clone()),
            obstacle: None,
            sides: plans.len(),
        })
    }

    fn plan(
        &mut self,
        question: &Question,
        hero: PieceId,
        goal: Pos,
        pick: Pick,
    ) -> Result<Plan, NoRoute> {
        let (table, waypoints) = (&question.shown, &question.waypoints.0);
        match (*question.aim, pick) {
            (Aim::Walk, Pick::Straightest) => {
                self.planner.plan_straight(table, hero, waypoints, goal)
            }
            (Aim::Walk, Pick::Random) => {
                self.planner.plan(table, hero, waypoints, goal, &mut self.rng)
            }
            (Aim::Ability, _) => self.planner.plan_ability(table, hero, waypoints, goal),
            (Aim::Shut, _) => self.planner.plan_shut(table, hero, waypoints, goal),
        }
    }
}

fn find_ready_hero(
    screen: Res<State<Screen>>,
    session: Option<Res<Session>>,
    shown: Res<Shown>,
    playback: Res<Playback>,
    selected: Res<Selected>,
    mut ready: ResMut<ReadyHero>,
) {
    let is_our_move = *screen == Screen::Play
        && session.is_some_and(|session| {
            // Nobody has to wait for a friend's hero to finish walking.
            let is_settled = playback.is_idle() || session.is_showing_friends();
            is_settled && session.is_own_turn() && !session.is_waiting()
        });
    let piece = selected.on(&shown).map(|(id, _)| id);
    let hero = piece.filter(|id| is_our_move && id.side() == shown.turn());
    if hero != ready.0 || shown.is_changed() {
        ready.0 = hero;
    }
}

fn drop_route(
    mut preview: ResMut<Preview>,
    mut waypoints: ResMut<Waypoints>,
    mut aim: ResMut<Aim>,
    session: Option<Res<Session>>,
    hero: Res<ReadyHero>,
    mut last_hero: Local<Option<PieceId>>,
) {
    *preview = Preview::default();
    let is_same_hero = std::mem::replace(&mut *last_hero, hero.0) == hero.0;
    // A friend's move must not spoil what the player is in the middle of.
    if !is_same_hero || !session.is_some_and(|session| session.is_showing_friends()) {
        aim.set_if_neq(Aim::Walk);
        waypoints.0.clear();
    }
}

fn find_reach(
    shown: Res<Shown>,
    hero: Res<ReadyHero>,
    mut planner: ResMut<RoutePlanner>,
    mut reach: ResMut<Reach>,
) {
    reach.0 = match hero.0 {
        Some(hero) => planner.planner.reach(&shown, hero),
        None => Vec::new(),
    };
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
    *preview = match question.suggested_plan() {
        Some(plan) => Preview { plan: Some(plan.clone()), ..default() },
        None => planner.answer(&question, Pick::Straightest),
    };
}

fn plan_another_route(
    question: Question,
    mut planner: ResMut<RoutePlanner>,
    mut preview: ResMut<Preview>,
) {
    for _ in 0..REDRAWS {
        if preview.set_if_neq(planner.answer(&question, Pick::Random)) {
            break;
        }
    }
}

fn mark_route(
    preview: Res<Preview>,
    waypoints: Res<Waypoints>,
    hover: Res<Hover>,
    palette: Res<Palette>,
    mut marks: ResMut<Marks>,
) {
    let mut all: Vec<_> =
        waypoints.0.iter().map(|&tile| Sign::Waypoint.on(tile, &palette)).collect();
    match &preview.plan {
        Some(plan) if plan.deed().is_some() => all.extend(approach_marks(plan, &palette)),
        Some(plan) => all.extend(route_marks(plan, &palette)),
        None => {}
    }
    if let Some(tile) = hover.tile
        && *preview != Preview::default()
    {
        all.push(goal_mark(tile, preview.obstacle.is_none(), &palette));
    }
    marks.set(Layer::Route, all);
}
