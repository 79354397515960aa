//! Input picking: the cursor and the keys become a hovered tile, a selected hero and orders.

use bevy::{ecs::system::SystemParam, input::keyboard::Key, prelude::*};
use flagstone_rules::{Command, PieceId, Pos, Side};

use super::{
    loading::StartGame,
    preview::{Preview, Waypoints},
    session::{Order, Session},
};
use crate::{
    base::{input::Input, screen::Screen, stage::Stage},
    ui::{dialog::Dialog, notice::Notice, pointer::PointerOverUi},
    view::{animation::playback::Playback, camera::View, shown::Shown},
};

pub(crate) fn plugin(app: &mut App) {
    app.init_resource::<Hover>().init_resource::<Selected>().add_message::<Intent>();
    app.add_observer(|_: On<StartGame>, mut selected: ResMut<Selected>| selected.0 = None);
    let is_playing = in_state(Screen::Play).and_then(resource_exists::<Session>);
    app.add_systems(
        Update,
        (
            (follow_cursor, follow_arrows).chain().in_set(Stage::Point),
            (read_intents, carry_out).chain().in_set(Stage::Decide).run_if(is_playing.clone()),
            keep_a_hero_selected.in_set(Stage::Settle).run_if(is_playing),
        ),
    );
}

/// The tile that the player points at.
#[derive(Resource, Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Hover {
    pub(crate) tile: Option<Pos>,
    /// Set by the arrow keys; the mouse takes over again when it moves.
    by_keys: bool,
}

#[derive(Resource, Default, PartialEq)]
pub(crate) struct Selected(pub(crate) Option<PieceId>);

/// What the player means, whether by key, click or button.
#[derive(Message, Clone, Copy, Debug)]
pub(crate) enum Intent {
    /// Do what the preview shows, or select the hero pointed at.
    Act,
    ToggleWaypoint,
    ClearWaypoints,
    Select(PieceId),
    SelectNext,
    Step(IVec2),
    Teleport,
    Undo,
    EndTurn,
}

/// Runs every frame, so that the hover follows the camera as well as the cursor.
fn follow_cursor(
    input: Res<Input>,
    view: Res<View>,
    over_ui: Res<PointerOverUi>,
    dialog: Option<Res<Dialog>>,
    mut hover: ResMut<Hover>,
) {
    if !hover.by_keys || input.cursor_motion != Vec2::ZERO || !input.clicks.is_empty() {
        let cursor = input.cursor.filter(|_| !over_ui.0 && dialog.is_none());
        hover.set_if_neq(Hover { tile: cursor.map(|pixel| view.tile_at(pixel)), by_keys: false });
    }
}

/// In a brisk mission the arrows move the hero instead.
fn follow_arrows(
    input: Res<Input>,
    shown: Res<Shown>,
    screen: Res<State<Screen>>,
    selected: Res<Selected>,
    mut hover: ResMut<Hover>,
    mut view: ResMut<View>,
) {
    for arrow in
        input.presses.iter().filter_map(|press| press.arrow()).filter(|_| *screen == Screen::Play)
    {
        let hero = selected.0.and_then(|id| shown.piece(id)).map(|hero| hero.at());
        let from = hover.tile.filter(|_| hover.by_keys).or(hero).unwrap_or_default();
        let to = Some(from.offset(arrow.x, arrow.y))
            .filter(|&to| shown.board().index(to).is_some())
            .unwrap_or(from);
        *hover = Hover { tile: (!shown.mission().brisk).then_some(to), by_keys: true };
        hover.tile.into_iter().for_each(|tile| view.keep_in_sight(tile));
    }
}

fn read_intents(
    input: Res<Input>,
    hover: Res<Hover>,
    shown: Res<Shown>,
    playback: Res<Playback>,
    mut intents: MessageWriter<Intent>,
) {
    let pointed = |shift| if shift { Intent::ToggleWaypoint } else { Intent::Act };
    for click in input.clicks.iter().filter(|_| hover.tile.is_some()) {
        intents.write_batch(match click.button {
            MouseButton::Left => Some(pointed(click.shift)),
            MouseButton::Right => Some(Intent::ClearWaypoints),
            _ => None,
        });
    }
    for press in &input.presses {
        // A held arrow runs at the pace of the animation; other keys must be pressed anew.
        let step = press
            .arrow()
            .filter(|_| shown.mission().brisk && (!press.is_repeat || playback.is_idle()));
        intents.write_batch(match (&press.key, press.letter()) {
            _ if step.is_some() || press.is_repeat => step.map(Intent::Step),
            (Key::Enter, _) => Some(pointed(press.shift)),
            (Key::Backspace, _) => Some(Intent::ClearWaypoints),
            (Key::Tab, _) => Some(Intent::SelectNext),
            (Key::Space, _) => Some(Intent::EndTurn),
            (_, Some('z')) => Some(Intent::Undo),
            (_, Some('x')) => Some(Intent::Teleport),
            _ => None,
        });
    }
}

#[derive(SystemParam)]
struct Hand<'w> {
    hover: ResMut<'w, Hover>,
    selected: ResMut<'w, Selected>,
    waypoints: ResMut<'w, Waypoints>,
    view: ResMut<'w, View>,
    orders: MessageWriter<'w, Order>,
    notices: MessageWriter<'w, Notice>,
}

impl Hand<'_> {
    fn select(&mut self, id: PieceId, at: Pos) {
        self.selected.0 = Some(id);
        self.view.keep_in_sight(at);
        if self.hover.by_keys {
            self.hover.tile = Some(at);
        }
    }
}

fn carry_out(
    mut intents: MessageReader<Intent>,
    session: Res<Session>,
    shown: Res<Shown>,
    preview: Res<Preview>,
    mut playback: ResMut<Playback>,
    mut hand: Hand,
) {
    let table = session.game().table();
    // While the enemies' turn is still being shown, the player has not seen what an order would meet.
    let is_caught_up = (shown.round(), shown.turn()) == (table.round(), Side::Heroes);
    for &intent in intents.read() {
        let hero = hand.selected.0.and_then(|id| Some((id, table.piece(id)?.at())));
        let friend = hand
            .hover
            .tile
            .and_then(|tile| shown.visible_piece_at(tile))
            .filter(|id| id.side() == Side::Heroes);
        let next = || {
            let heroes = || shown.pieces(Side::Heroes).map(|(id, _)| id);
            heroes().find(|&id| Some(id) > hand.selected.0).or(heroes().next())
        };
        let chosen = match intent {
            Intent::Select(id) => Some(id),
            Intent::SelectNext => next(),
            Intent::Act => friend.filter(|&id| Some(id) != hand.selected.0),
            _ => None,
        };
        if let Some((id, piece)) = chosen.and_then(|id| Some((id, shown.piece(id)?))) {
            hand.select(id, piece.at());
            continue;
        }
        let commands = match (intent, hero, &preview.0) {
            (Intent::Act, _, Some(Ok(plan)))
                if plan.commands().is_empty() && plan.tiles().len() > 1 =>
            {
                hand.notices.write(Notice::brief("Not enough steps left. Space ends the turn."));
                continue;
            }
            (Intent::Act, _, Some(Ok(plan))) => plan.commands(),
            (Intent::ToggleWaypoint, ..) => {
                if let Some(tile) =
                    hand.hover.tile.filter(|&tile| shown.grid(Side::Heroes).is_open(tile))
                {
                    hand.waypoints.toggle(tile);
                }
                continue;
            }
            (Intent::ClearWaypoints, ..) => {
                *hand.waypoints = Waypoints::default();
                continue;
            }
            (Intent::Step(direction), Some((piece, at)), _) => {
                let Some(to) = step_from(table, at, direction) else { continue };
                playback.skip_queued();
                match table.visible_piece_at(to) {
                    Some(target) if target.side() == Side::Enemies => {
                        vec![Command::Attack { piece, target }]
                    }
                    _ => vec![Command::Move { piece, route: vec![at, to] }],
                }
            }
            (Intent::Teleport, Some((piece, _)), _) if is_caught_up => {
                vec![Command::Teleport { piece }]
            }
            (Intent::Undo, ..) if is_caught_up => vec![Command::Undo],
            (Intent::EndTurn, ..) if is_caught_up => vec![Command::EndTurn],
            _ => continue,
        };
        hand.orders.write_batch(commands.into_iter().map(Order));
    }
}

/// The neighbour in a direction; where there is none, the far end of a link.
fn step_from(table: &flagstone_rules::Table, at: Pos, direction: IVec2) -> Option<Pos> {
    let (ahead, grid) = (at.offset(direction.x, direction.y), table.grid(Side::Heroes));
    let is_door_ahead = table.door_between(at, ahead).is_some() && !table.is_visible(ahead);
    if is_door_ahead || grid.step_cost(at, ahead).is_some() {
        return Some(ahead);
    }
    let leads_back = |far: &Pos| IVec2::new(far.x - at.x, far.y - at.y).dot(direction) < 0;
    grid.neighbours(at).filter(|&far| at.chebyshev(far) > 1).find(leads_back)
}

/// Moves on from a hero who has left the board or has nothing more to do, and follows a walk.
pub(crate) fn keep_a_hero_selected(
    shown: Res<Shown>,
    playback: Res<Playback>,
    mut selected: ResMut<Selected>,
    mut view: ResMut<View>,
    mut last: Local<Option<(u32, Pos)>>,
) {
    if !playback.is_idle() {
        return;
    }
    let now = |id: Option<PieceId>| Some((shown.round(), shown.piece(id?)?.at()));
    let heroes = || shown.pieces(Side::Heroes).map(|(id, _)| id);
    let has_changed = *last != now(selected.0) && !selected.is_changed();
    if now(selected.0).is_none() || (has_changed && selected.0.is_some_and(|id| !shown.can_act(id)))
    {
        let current = selected.0.filter(|&id| shown.piece(id).is_some());
        selected.set_if_neq(Selected(
            heroes().find(|&id| shown.can_act(id)).or(current).or(heroes().next()),
        ));
    }
    if let Some((_, at)) = now(selected.0).filter(|_| has_changed) {
        view.keep_in_sight(at);
    }
    *last = now(selected.0);
}
