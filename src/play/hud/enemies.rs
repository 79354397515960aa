//! The sidebar's list of the enemies who are awake, in the order that they act.

use bevy::prelude::*;
use flagstone_rules::{Forecast, Intent, Peril, PieceId, Side, Table};

use crate::{
    base::stage::Stage,
    play::{enemy_ai::DijkstraMap, forecast::Forecasts, pointed::PointedEnemy},
    ui::{
        art::picture::Picture,
        callback::Callback,
        row::{Card, Choice, Row, Tag},
        theme::{self, Palette},
        viewport::Viewport,
    },
    view::{
        camera::View,
        looks::{card_of, picture_of_kind},
        narration::percentage,
        shown::Shown,
    },
};

/// What the sidebar needs for all but this list and the heroes, a few lines of log included.
const REST_OF_SIDEBAR: f32 = 330.0;
const HERO_HEIGHT: f32 = 68.0;
const ROW_HEIGHT: f32 = 27.0;
const FEWEST_ROWS: usize = 3;

pub(crate) fn plugin(app: &mut App) {
    app.init_resource::<EnemyList>();
    let is_stale = resource_changed::<Shown>
        .or_eager(resource_changed::<Forecasts>)
        .or_eager(resource_changed::<PointedEnemy>)
        .or_eager(resource_changed::<Viewport>);
    app.add_systems(Update, list.run_if(is_stale).in_set(Stage::Describe));
}

#[derive(Resource, Default)]
pub(super) struct EnemyList {
    /// It is kept while the enemies act, when the map is already that of the next turn.
    order: Vec<PieceId>,
    pub(super) rows: Vec<Row>,
}

pub(super) fn list(
    shown: Res<Shown>,
    map: Res<DijkstraMap>,
    forecasts: Res<Forecasts>,
    pointed: Res<PointedEnemy>,
    palette: Res<Palette>,
    (viewport, scale): (Res<Viewport>, Res<UiScale>),
    mut list: ResMut<EnemyList>,
) {
    if shown.is_changed() && shown.turn() == Side::Heroes {
        list.order = map.turn_order(&shown);
    }
    list.order.retain(|&id| shown.piece(id).is_some());
    let heroes = shown.mission().heroes.len() as f32;
    let height = viewport.window.y / scale.0 - REST_OF_SIDEBAR - heroes * HERO_HEIGHT;
    let room = ((height / ROW_HEIGHT) as usize).max(FEWEST_ROWS);
    let mut listed: Vec<_> = list.order.iter().copied().take(room).collect();
    if let Some(id) = pointed.0
        && !listed.contains(&id)
    {
        listed.pop();
        listed.push(id);
    }
    let heading = match list.order.len() {
        0 => return list.rows.clear(),
        count if count > room => format!("Enemies in turn order: first {room} of {count}"),
        _ => "Enemies in turn order".to_owned(),
    };
    list.rows = vec![Row::note(heading)];
    for id in listed {
        list.rows.extend(row(&shown, id, forecasts.on_show(), pointed.0 == Some(id), &palette));
    }
}

fn row(
    table: &Table,
    id: PieceId,
    forecast: Option<&Forecast>,
    is_pointed: bool,
    palette: &Palette,
) -> Option<Row> {
    let enemy = *table.piece(id)?;
    let mut card = card_of(table.kind(id), Side::Enemies);
    if table.can_be_fought(id) {
        card.health = Some(enemy.health().to_string());
    }
    if let Some(forecast) = forecast
        && let Some(intent) = forecast.intent(id)
    {
        card = with_intent(card, intent, forecast.peril(id), table, palette);
    }
    let look = Callback::update(move |view: &mut View| view.keep_in_sight(enemy.at()));
    Some(Row::Brief(card, Tag(id.index()), Choice::new("", look).on(is_pointed)))
}

/// What an enemy is likeliest to do. A hero goes by its picture, which leaves room for any name.
fn with_intent(card: Card, intent: &Intent, own: Peril, table: &Table, palette: &Palette) -> Card {
    let word = match intent.strikes().first() {
        _ if own.falls >= 0.5 => format!("Falls {}", percentage(own.falls)),
        None if intent.calls() > 0.0 => "Calls up".to_owned(),
        None if intent.batters() > 0.0 => "Batters".to_owned(),
        None if intent.steps().is_empty() => "Stays".to_owned(),
        None => "Moves".to_owned(),
        Some(&(hero, chance)) => {
            let symbols = vec![
                (Picture::Swords, palette.threat),
                (picture_of_kind(table.kind(hero)), Color::WHITE),
            ];
            return Card { symbols, remark: Some((percentage(chance), palette.threat)), ..card };
        }
    };
    Card { remark: Some((word, theme::DIM)), ..card }
}
