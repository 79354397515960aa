//! The sidebar's list of the enemies who are awake, in the order that they act.

use bevy::prelude::*;
use flagstone_rules::{Forecast, Intent, Peril, PieceId, Side, Table};
use flagstone_text::{Phrase, ToPhrase, phrase};

use crate::{
    base::stage::Stage,
    play::{enemy_ai::DijkstraMap, forecast::Forecasts, pointed::PointedEnemy},
    ui::{
        art::picture::Picture,
        callback::Callback,
        layout::WindowLayout,
        panel::Panel,
        row::{Card, Choice, Row, Tag},
        theme::{self, Palette},
    },
    view::{
        bosses::{is_boss, is_quarry},
        camera::View,
        looks::{card_of_piece, picture_of_kind, with_health},
        narration::{chance_to_kill, wounds},
        shown::Shown,
    },
};

/// A horde is listed a page at a time.
const PAGE: usize = 12;
const MOST_PINNED: usize = 2;
const ROW_HEIGHT: f32 = 30.0;

pub(crate) fn plugin(app: &mut App) {
    app.init_resource::<EnemyList>();
    let is_stale = resource_changed::<Shown>
        .or_eager(resource_changed::<Forecasts>)
        .or_eager(resource_changed::<PointedEnemy>)
        .or_eager(resource_changed::<EnemyList>)
        .or_eager(resource_changed::<WindowLayout>)
        .or_eager(any_match_filter::<Added<EnemyPanel>>);
    let systems = (find_order.run_if(resource_changed::<Shown>), list.run_if(is_stale));
    app.add_systems(Update, systems.chain().in_set(Stage::Describe));
}

#[derive(Component)]
pub(super) struct EnemyPanel;

#[derive(Resource, Default)]
struct EnemyList {
    /// The order is kept while the enemies act, when the map is already that of the next turn.
    order: Vec<PieceId>,
    /// The quarry and the bosses in view, awake or not. They head every page.
    pinned: Vec<PieceId>,
    page: usize,
}

fn find_order(shown: Res<Shown>, map: Res<DijkstraMap>, mut list: ResMut<EnemyList>) {
    if shown.turn() == Side::Heroes {
        list.order = map.turn_order(&shown);
    }
    let in_view = shown.visible_pieces(Side::Enemies).map(|(id, _)| id);
    let stands_out = |&id: &PieceId| is_quarry(&shown, id) || is_boss(&shown, id);
    let pinned: Vec<_> = in_view.filter(stands_out).take(MOST_PINNED).collect();
    list.order.retain(|id| shown.piece(*id).is_some() && !pinned.contains(id));
    list.pinned = pinned;
    list.page = list.page.min(list.order.len().saturating_sub(1) / PAGE);
}

fn list(
    panel: Single<(&mut Panel, &mut Node), With<EnemyPanel>>,
    shown: Res<Shown>,
    forecasts: Res<Forecasts>,
    pointed: Res<PointedEnemy>,
    palette: Res<Palette>,
    list: Res<EnemyList>,
    layout: Res<WindowLayout>,
) {
    let (mut panel, mut node) = panel.into_inner();
    let row_of =
        |&id: &PieceId| row(&shown, id, forecasts.on_show(), pointed.0 == Some(id), &palette);
    let mut rows: Vec<_> = list.pinned.iter().filter_map(row_of).collect();
    if let Some(page) = list.order.chunks(PAGE).nth(list.page) {
        rows.push(heading(&list));
        rows.extend(page.iter().filter_map(row_of));
    }
    if rows.is_empty() {
        return panel.show(Vec::new());
    }
    let row_height = layout.finger.map_or(ROW_HEIGHT, |side| side + 6.0);
    node.max_height = px(rows.len() as f32 * row_height + 8.0);
    panel.show(vec![Row::List(rows)]);
}

fn heading(list: &EnemyList) -> Row {
    let count = list.order.len();
    if count <= PAGE {
        return Row::note(match list.pinned.is_empty() {
            true => phrase!("enemies-in-turn-order", enemies = count),
            false => phrase!("more-enemies-in-turn-order", enemies = count),
        });
    }
    let (first, pages) = (list.page * PAGE, count.div_ceil(PAGE));
    let turn = |label, by: usize| {
        let page = (list.page + by) % pages;
        Choice::new(
            Phrase::verbatim(label),
            Callback::update(move |list: &mut EnemyList| list.page = page),
        )
        .repeats()
    };
    let label =
        phrase!("page-of-enemies", first = first + 1, last = count.min(first + PAGE), count);
    Row::Field(label, Phrase::EMPTY, vec![turn("←", pages - 1), turn("→", 1)])
}

fn row(
    table: &Table,
    id: PieceId,
    forecast: Option<&Forecast>,
    is_pointed: bool,
    palette: &Palette,
) -> Option<Row> {
    let enemy = *table.piece(id)?;
    let mut card = card_of_piece(table, id);
    if table.can_be_fought(id) {
        let full = table.stats(id).health;
        card = with_health(
            card,
            enemy.health(),
            &table.stats(id),
            palette.of_health(enemy.health(), full),
        );
        if !is_boss(table, id) {
            card.health = Some(enemy.health().to_phrase());
        }
    }
    if let Some(forecast) = forecast
        && let Some(intent) = forecast.intent(id)
    {
        card = with_intent(card, intent, forecast.peril(id), table, palette);
    }
    let look = Callback::update(move |view: &mut View| view.keep_in_sight(enemy.at()));
    Some(Row::Brief(card, Some(Tag(id.index())), Choice::new(Phrase::EMPTY, look).on(is_pointed)))
}

/// What an enemy is likeliest to do. A hero goes by its picture, which leaves room for any name.
fn with_intent(card: Card, intent: &Intent, own: Peril, table: &Table, palette: &Palette) -> Card {
    let word = match intent.strikes().first() {
        _ if own.falls >= 0.5 => chance_to_kill(own.falls),
        None if intent.calls() > 0.0 => phrase!("summons"),
        None if intent.batters() > 0.0 => phrase!("batters"),
        None if intent.backs() > 0.0 => phrase!("backs-an-ally"),
        None if intent.steps().is_empty() => phrase!("waits"),
        None => phrase!("moves"),
        Some(&(hero, _)) => {
            let symbols = vec![
                (Picture::Swords, palette.threat),
                (picture_of_kind(table.kind(hero)), Color::WHITE),
            ];
            let remark = phrase!("minus-wounds", wounds = wounds(intent.wounds_to(hero)));
            return Card { symbols, remark: Some((remark, palette.threat)), ..card };
        }
    };
    Card { remark: Some((word, theme::DIM)), ..card }
}
