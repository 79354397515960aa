//! What is drawn on the floor, one answer at a time: an enemy's routes, the danger, or the reach.
//! The Dijkstra map can be shown as numbers or as heat too.

use bevy::{ecs::system::SystemParam, prelude::*};
use flagstone_rules::Side;

use super::{
    aim::Aim,
    enemy_ai::DijkstraMap,
    forecast::{Forecasts, ShowThreats},
    pointed::PointedEnemy,
    preview::{Preview, Reach, ReadyHero},
};
use crate::{
    base::{
        actions::{current::Actions, table::Action},
        screen::Screen,
        stage::Stage,
    },
    ui::theme::{self, Palette},
    view::{
        animation::playback::Playback,
        board::{
            depth::Depth,
            distances::{DistanceStyle, distance_marks},
            foresight::foreseen_marks,
            mark::Mark,
            marks::{Layer, Marks},
            odds::{braid_marks, danger_marks, intent_marks, peril_marks},
            routes::{halo_mark, reach_mark, target_mark},
        },
        camera::InView,
        looks::picture_of_kind,
        shown::Shown,
        tokens::{TOKEN_RISE, TOKEN_SIZE},
    },
};

pub(crate) fn plugin(app: &mut App) {
    app.init_resource::<Distances>().add_systems(Update, toggle.in_set(Stage::Decide));
    let is_new_map = resource_changed::<Distances>
        .or_eager(resource_changed::<Shown>)
        .or_eager(resource_changed::<Playback>)
        .or_eager(resource_changed::<InView>);
    let is_new_answer = resource_changed::<Forecasts>
        .or_eager(resource_changed::<PointedEnemy>)
        .or_eager(resource_changed::<ShowThreats>)
        .or_eager(resource_changed::<Aim>)
        .or_eager(resource_changed::<Palette>);
    let systems = (
        mark_distances.run_if(is_new_map),
        mark_effects.run_if(resource_changed::<Preview>),
        (mark_reach, mark_intents, mark_perils).run_if(is_new_answer),
    );
    app.add_systems(Update, systems.run_if(in_state(Screen::Play)).in_set(Stage::Describe));
}

#[derive(Resource, Default)]
pub(crate) struct Distances(pub(crate) DistanceStyle);

fn toggle(
    actions: Res<Actions>,
    mut threats: ResMut<ShowThreats>,
    mut distances: ResMut<Distances>,
) {
    match actions.current() {
        Some(Action::Threats) => threats.0 ^= true,
        Some(Action::Numbers) => distances.0.numbers ^= true,
        Some(Action::Heat) => distances.0.heat ^= true,
        _ => {}
    }
}

#[derive(SystemParam)]
struct Outlook<'w> {
    shown: Res<'w, Shown>,
    hero: Res<'w, ReadyHero>,
    pointed: Res<'w, PointedEnemy>,
    forecasts: Res<'w, Forecasts>,
    aim: Res<'w, Aim>,
    palette: Res<'w, Palette>,
}

fn mark_reach(
    outlook: Outlook,
    reach: Res<Reach>,
    threats: Res<ShowThreats>,
    mut marks: ResMut<Marks>,
) {
    let Some((id, hero)) = outlook.hero.0.and_then(|id| Some((id, outlook.shown.piece(id)?)))
    else {
        return marks.set(Layer::Reach, Vec::new());
    };
    let mut all = vec![halo_mark(hero.at(), theme::GOLD)];
    let has_danger = threats.0 && outlook.shown.visible_pieces(Side::Enemies).next().is_some();
    match outlook.pointed.0 {
        Some(_) => {}
        None if *outlook.aim != Aim::Walk => {
            let mut targets = outlook.aim.targets(&outlook.shown, id, &reach.0);
            targets.sort_unstable();
            all.extend(
                targets
                    .into_iter()
                    .map(|tile| target_mark(tile, outlook.shown.visible_piece_at(tile).is_some())),
            );
        }
        None if has_danger => {
            for &(tile, peril) in &outlook.forecasts.danger {
                all.extend(danger_marks(peril, hero.health(), tile, &outlook.palette));
            }
        }
        None => all.extend(reach.0.iter().map(|&tile| reach_mark(tile, &outlook.palette))),
    }
    marks.set(Layer::Reach, all);
}

/// All that the pointed enemy may do, or else the ways of those who would strike at the route's end.
fn mark_intents(outlook: Outlook, threats: Res<ShowThreats>, mut marks: ResMut<Marks>) {
    let Outlook { shown, hero, pointed, forecasts, aim, palette } = &outlook;
    let mut all = Vec::new();
    if let Some(id) = pointed.0
        && let (Some(enemy), Some(present)) = (shown.piece(id), &forecasts.present)
    {
        all.push(halo_mark(enemy.at(), Color::WHITE));
        if let Some(intent) = present.intent(id) {
            all.extend(intent_marks(intent, shown, palette));
        }
    } else if let (Some((_, planned)), Some(hero), false) = (&forecasts.planned, hero.0, threats.0)
    {
        for intent in planned.intents() {
            // An ability bends routes, so all of them are shown.
            if **aim != Aim::Walk || intent.strikes().iter().any(|&(target, _)| target == hero) {
                all.extend(braid_marks(intent, palette.intent, 0.09));
            }
        }
    }
    marks.set(Layer::Forecast, all);
}

/// A hero who is about to walk has its badge, and a ghost of itself, where it would stand.
fn mark_perils(outlook: Outlook, mut marks: ResMut<Marks>) {
    let Outlook { shown, hero, forecasts, palette, .. } = &outlook;
    let Some(forecast) = forecasts.on_show() else { return marks.set(Layer::Perils, Vec::new()) };
    let mut all = Vec::new();
    for (id, piece) in shown.pieces(Side::Heroes) {
        let mut tile = piece.at();
        if let Some((stop, _)) = forecasts.planned
            && hero.0 == Some(id)
            && stop != tile
        {
            tile = stop;
            let ghost = Mark::new(
                picture_of_kind(shown.kind(id)),
                stop,
                Color::WHITE.with_alpha(0.75),
                Depth::Pieces,
            );
            all.push(ghost.scaled(TOKEN_SIZE).shifted(TOKEN_RISE));
        }
        all.extend(peril_marks(forecast.peril(id), tile, palette));
    }
    marks.set(Layer::Perils, all);
}

fn mark_effects(
    preview: Res<Preview>,
    shown: Res<Shown>,
    palette: Res<Palette>,
    mut marks: ResMut<Marks>,
) {
    let events = match &preview.plan {
        Some(plan) if plan.deed().is_some() && plan.target().is_none() => {
            shown.foresee(&plan.commands())
        }
        _ => Vec::new(),
    };
    marks.set(Layer::Aim, foreseen_marks(&events, &shown, &palette));
}

/// The map follows the game, which may know of rooms not yet shown, so it waits for the animation.
/// Enemies cannot pass closed doors, so it never enters the fog.
fn mark_distances(
    map: Res<DijkstraMap>,
    playback: Res<Playback>,
    distances: Res<Distances>,
    in_view: Res<InView>,
    mut marks: ResMut<Marks>,
) {
    let style = if playback.is_idle() { distances.0 } else { DistanceStyle::default() };
    marks.set(Layer::Distances, distance_marks(map.approach(), style, &in_view, u64::MAX));
}
