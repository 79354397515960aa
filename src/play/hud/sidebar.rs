//! The sidebar, and its top: the round, the objective, the party and the buttons.

use bevy::{ecs::system::SystemParam, prelude::*};
use flagstone_rules::{Forecast, Lock, Outcome, PieceId, Relic, Scene, Seat, Side, Table};
use flagstone_text::{MessageId, Phrase, Separator, phrase};

use super::{
    buttons::{self, SidebarButtons},
    enemies::EnemyPanel,
    log::LogPanel,
    status::Standings,
};
use crate::ui::key_bar::Gestures;
use crate::view::names::title_of;
use crate::{
    base::{screen::Screen, stage::Stage},
    play::{
        forecast::Forecasts,
        room::names::holder_name,
        selection::{SelectHero, Selected},
        session::Session,
    },
    ui::{
        art::picture::Picture,
        callback::Callback,
        dialog::Dialog,
        frame::{FitsContent, spawn_details, spawn_frame},
        layout::WindowLayout,
        nodes::column,
        panel::Panel,
        row::{Card, Choice, Row},
        theme::{self, Palette},
    },
    view::{
        catalogue, goals,
        keys::look_of_key,
        looks::{card_of_piece, card_of_relic, picture_of_relic, with_health},
        narration::{self},
        shown::Shown,
    },
};

/// Four lines.
const LEAST_LOG: f32 = 72.0;
/// A boss, a heading and one more enemy.
const LEAST_ENEMIES: f32 = 78.0;

const GESTURES: Gestures = &[
    (MessageId::new("click"), MessageId::new("walk-or-attack")),
    (MessageId::new("shift-click"), MessageId::new("waypoint-key")),
];

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<ObjectiveLine>().init_resource::<Standings>();
    app.add_systems(OnEnter(Screen::Play), |mut commands: Commands| {
        let sidebar = spawn_frame(&mut commands, Screen::Play, GESTURES);
        commands.entity(sidebar).insert(panels());
        spawn_details(&mut commands, Screen::Play);
    });
    app.add_systems(OnEnter(Screen::Replay), |mut commands: Commands| {
        let sidebar = spawn_frame(&mut commands, Screen::Replay, &[]);
        commands.entity(sidebar).insert(panels());
    });
    let systems = (word_objective.run_if(resource_changed::<Shown>), describe);
    app.add_systems(Update, share_room.in_set(Stage::Describe));
    app.add_systems(Update, systems.chain().after(buttons::offer).in_set(Stage::Describe));
}

#[derive(Component)]
struct Sidebar;

/// The parent of the list of enemies and the log.
#[derive(Component)]
struct LowerHalf;

/// The enemies take the room that they need of what the party leaves, and the log has the rest.
fn panels() -> impl Bundle {
    let party = Node { min_height: px(0), ..column(0.0) };
    let lower_half = Node { flex_grow: 1.0, flex_basis: px(0), ..column(0.0) };
    let enemies = Node { min_height: px(0), flex_grow: 100.0, flex_basis: px(0), ..column(0.0) };
    let log = Node { flex_grow: 1.0, flex_basis: px(0), ..column(0.0) };
    let lists =
        children![(enemies, Panel::default(), EnemyPanel), (log, Panel::default(), LogPanel)];
    (FitsContent, children![(party, Panel::default(), Sidebar), (lower_half, LowerHalf, lists)])
}

/// In a small window the log has only what room is left over. In an upright one both lists are
/// behind the Status button.
fn share_room(
    mut lower_half: Single<&mut Node, (With<LowerHalf>, Without<LogPanel>)>,
    log: Single<&mut Node, With<LogPanel>>,
    layout: Res<WindowLayout>,
) {
    let least_log = if layout.is_small { 0.0 } else { LEAST_LOG };
    log.into_inner().map_unchanged(|node| &mut node.min_height).set_if_neq(px(least_log));
    let display = if layout.is_upright { Display::None } else { Display::Flex };
    let wanted = Node { display, min_height: px(LEAST_ENEMIES + least_log), ..lower_half.clone() };
    lower_half.set_if_neq(wanted);
}

/// Counting a horde's fallen is too much for every frame.
#[derive(Resource, Default)]
struct ObjectiveLine(Phrase);

fn word_objective(shown: Res<Shown>, mut objective: ResMut<ObjectiveLine>) {
    objective.0 = narration::objective(&shown);
}

#[derive(SystemParam)]
struct Party<'w> {
    shown: Res<'w, Shown>,
    session: Option<Res<'w, Session>>,
    selected: Res<'w, Selected>,
    screen: Res<'w, State<Screen>>,
    palette: Res<'w, Palette>,
    forecasts: Res<'w, Forecasts>,
    layout: Res<'w, WindowLayout>,
}

/// Cheap enough for every frame; the panel is rebuilt only when the rows differ.
fn describe(
    mut panel: Single<&mut Panel, With<Sidebar>>,
    party: Party,
    objective: Res<ObjectiveLine>,
    buttons: Res<SidebarButtons>,
    mut standings: ResMut<Standings>,
) {
    let table = &party.shown;
    let name = Row::Heading(title_of(table.mission()));
    let mut state = vec![turn_row(table)];
    state.extend(goals::objective_rows(table, &objective.0));
    state.extend(table.deadlines().filter(|_| table.outcome().is_none()).take(3).map(deadline_row));

    standings.0 = goals::goal_rows(table);
    standings
        .0
        .extend(table.score().map(|score| Row::Note(phrase!("score-so-far", score), theme::GOLD)));
    standings.0.extend(party.relics());
    standings.0.extend(carried_rows(table));

    let (heroes, buttons, standings) = (party.rows(), buttons.0.clone(), standings.0.clone());
    let rows = match *party.layout {
        // The party comes first, so that it is seen however long the objective is.
        WindowLayout { is_upright: true, .. } => [heroes, buttons, state].concat(),
        WindowLayout { is_small: true, .. } => [state, heroes, buttons, standings].concat(),
        _ => [vec![name], state, standings, heroes, buttons].concat(),
    };
    panel.show(vec![Row::List(rows)]);
}

/// A key with a label is listed by that.
fn carried_rows(table: &Table) -> Vec<Row> {
    let has_a_label = |key: &String| {
        let lock = Some(Lock::Key(key.clone()));
        table
            .mission()
            .items
            .iter()
            .any(|item| table.carried().contains(&item.label) && item.kind.opens() == lock)
    };
    let mut rows = Vec::new();
    for key in table.keys().iter().filter(|key| !has_a_label(key)) {
        let (emblem, colour) = look_of_key(key, table.mission());
        rows.push(Row::Marked(emblem, phrase!("carried-key", key = Phrase::authored(key)), colour));
    }
    if !table.carried().is_empty() {
        rows.push(Row::Note(
            phrase!(
                "carrying-items",
                items =
                    Phrase::list(table.carried().iter().map(Phrase::authored), Separator::Comma)
            ),
            theme::GOLD,
        ));
    }
    rows
}

fn deadline_row((scene, rounds_left): (&Scene, u32)) -> Row {
    let what = Phrase::authored(&scene.countdown).shortened(60);
    Row::warning(match rounds_left {
        1 => phrase!("after-this-round", what),
        _ => phrase!("deadline-in-rounds", what, rounds = rounds_left),
    })
}

fn turn_row(table: &Table) -> Row {
    let (turn, colour) = match (table.outcome(), table.turn()) {
        (Some(Outcome::Won), _) => (phrase!("victory"), theme::GOLD),
        (Some(Outcome::Lost), _) => (phrase!("defeat"), theme::DIM),
        (None, Side::Heroes) => (phrase!("heroes-turn"), theme::HERO.lighter(0.1)),
        (None, Side::Enemies) => (phrase!("enemies-turn"), theme::ENEMY.lighter(0.15)),
    };
    Row::Text(phrase!("round-and-turn", round = table.round().max(1), turn), colour)
}

impl Party<'_> {
    fn rows(&self) -> Vec<Row> {
        let heroes =
            (0..self.shown.mission().heroes.len()).map(|index| PieceId::new(Side::Heroes, index));
        let cards = heroes.map(|hero| self.card(hero));
        // In the small forms, the gauge on the board has the forecast.
        match *self.layout {
            WindowLayout { is_upright: true, .. } => vec![Row::Tiles(cards.collect())],
            WindowLayout { is_small: true, .. } => cards
                .map(|(card, choice)| Row::Brief(Card { remark: None, ..card }, None, choice))
                .collect(),
            _ => cards.map(|(card, choice)| Row::CardButton(card, choice)).collect(),
        }
    }

    /// A hero's health, its steps, swords while it has its attack, and what it has to fear.
    fn card(&self, id: PieceId) -> (Card, Choice) {
        let (table, stats) = (&self.shown, self.shown.stats(id));
        let mut card = Card { detail: Phrase::EMPTY, ..card_of_piece(table, id) };
        if let Some(session) = self.session.as_ref().filter(|session| !session.plays(Seat::of(id)))
        {
            card.title = phrase!(
                "hero-and-player",
                hero = card.title,
                player = holder_name(session, Seat::of(id))
            );
        }
        let select =
            Choice::new(Phrase::EMPTY, Callback::new(move |world| world.trigger(SelectHero(id))));
        let Some(hero) = table.piece(id) else {
            card.aside =
                if table.is_defeated(id) { phrase!("fallen") } else { phrase!("got-away") };
            return (card, select.enabled(false));
        };
        card = with_health(
            card,
            hero.health(),
            &stats,
            self.palette.of_health(hero.health(), stats.health),
        );
        card.aside = narration::steps(hero.steps_left());
        card.remark = self.outlook(id);
        let (name, steps) = (&card.title, hero.steps_left());
        let tip = match (stats.attack, table.has_attack_left(id)) {
            (0, _) => phrase!("hero-has-steps", name, steps),
            (_, true) => phrase!("hero-has-steps-and-attack", name, steps),
            (_, false) => phrase!("hero-has-steps-only", name, steps),
        };
        if stats.attack > 0 {
            let can_attack = table.has_attack_left(id);
            card.symbols
                .push((Picture::Swords, if can_attack { theme::GOLD } else { Color::NONE }));
        }
        let is_on = *self.screen == Screen::Play && self.selected.0 == Some(id);
        (card, select.on(is_on).tip(tip))
    }

    /// The party's relics. A relic is lit if the forecast on show says that it may act.
    fn relics(&self) -> Option<Row> {
        let chances = self.forecasts.on_show().map_or(&[][..], Forecast::relics);
        let icon = |relic: Relic| {
            let card = Dialog::show(move |_| {
                Dialog::new([Row::title(phrase!("relic")), Row::Card(card_of_relic(relic))])
                    .back(Dialog::close())
            });
            let may_act = chances.iter().any(|&(other, _)| other == relic);
            Choice::new(Phrase::EMPTY, card)
                .icon(picture_of_relic(relic), Color::WHITE)
                .tip(catalogue::explained(catalogue::relic(relic)))
                .on(may_act)
        };
        let icons: Vec<_> = self.shown.relics().map(icon).collect();
        (!icons.is_empty()).then_some(Row::Icons(icons))
    }

    /// The line stays, though blank, while no forecast is ready, so that nothing below it jumps.
    fn outlook(&self, hero: PieceId) -> Option<(Phrase, Color)> {
        if *self.screen != Screen::Play || self.shown.mission().enemies.is_empty() {
            return None;
        }
        let Some(forecast) = self.forecasts.on_show() else {
            return Some((Phrase::verbatim(" "), theme::DIM));
        };
        let peril = forecast.peril(hero);
        let colour = if peril.wounds > 0.0 { self.palette.threat } else { theme::DIM };
        Some((narration::peril(peril), colour))
    }
}
