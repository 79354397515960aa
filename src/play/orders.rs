//! Picks and actions become orders for the game.

use bevy::prelude::*;
use flagstone_rules::{Command, March, Pos, Side, Table};
use flagstone_text::phrase;

use super::{
    march::Marching,
    picking::PickTile,
    preview::{Preview, Waypoints},
    selection::{SelectHero, Selected},
    session::{Order, Session},
    walk_on::Destination,
};
use crate::{
    base::{
        actions::{
            bindings::Bindings,
            current::{Actions, on_action},
            table::Action,
        },
        stage::Stage,
    },
    ui::notice::Notice,
    view::{animation::playback::Playback, shown::Shown},
};

pub(crate) fn plugin(app: &mut App) {
    app.add_observer(act_on_tile);
    let orders = (
        end_turn.run_if(on_action(Action::EndTurn)),
        undo.run_if(on_action(Action::Undo)),
        teleport.run_if(on_action(Action::Teleport)),
        search.run_if(on_action(Action::FindSecrets)),
    );
    app.add_systems(
        Update,
        (orders.run_if(is_caught_up), step_briskly)
            .run_if(resource_exists::<Session>)
            .in_set(Stage::Decide),
    );
}

/// While the other side's turn is still being shown, the player has not seen what an order would meet.
fn is_caught_up(session: Option<Res<Session>>, shown: Res<Shown>) -> bool {
    let Some(session) = session else { return false };
    let table = session.game().table();
    (table.round(), table.turn()) == (shown.round(), shown.turn())
}

fn end_turn(mut orders: MessageWriter<Order>) {
    orders.write(Order(Command::EndTurn));
}

fn undo(mut orders: MessageWriter<Order>) {
    orders.write(Order(Command::Undo));
}

fn teleport(selected: Res<Selected>, mut orders: MessageWriter<Order>) {
    if let Some(piece) = selected.0 {
        orders.write(Order(Command::Teleport { piece }));
    }
}

/// A stray key must not cost the attack in a mission that offers no Search.
fn search(selected: Res<Selected>, shown: Res<Shown>, mut orders: MessageWriter<Order>) {
    if let Some(piece) = selected.0.filter(|_| shown.mission().has_secrets()) {
        orders.write(Order(Command::Search { piece }));
    }
}

/// Selects the hero on the tile, or else does as much of what the preview shows as is not red.
fn act_on_tile(
    pick: On<PickTile>,
    mut commands: Commands,
    shown: Res<Shown>,
    selected: Res<Selected>,
    preview: Res<Preview>,
    bindings: Res<Bindings>,
    waypoints: Res<Waypoints>,
) {
    commands.remove_resource::<Marching>();
    if let Some(id) = shown.visible_piece_at(pick.0)
        && preview.plan.is_none()
        && id.side() == shown.turn()
        && Some(id) != selected.0
    {
        return commands.trigger(SelectHero(id));
    }
    let Some(plan) = &preview.plan else { return };
    if March::suits(&shown, plan) {
        let mut waypoints = waypoints.0.clone();
        waypoints.retain(|waypoint| !plan.walk().contains(waypoint));
        let tile = plan.tiles()[plan.tiles().len() - 1];
        commands.insert_resource(Destination { hero: plan.piece(), waypoints, tile });
    } else if plan.commands().is_empty() && plan.tiles().len() > 1 {
        let key = bindings.label(Action::EndTurn);
        commands.write_message(Notice::brief(phrase!("not-enough-steps-left-ends", key)));
    }
    for command in plan.commands() {
        commands.write_message(Order(command));
    }
}

/// In a brisk mission an arrow is a step, or a blow at whoever is in the way.
fn step_briskly(
    actions: Res<Actions>,
    session: Res<Session>,
    selected: Res<Selected>,
    mut playback: ResMut<Playback>,
    mut orders: MessageWriter<Order>,
) {
    let table = session.game().table();
    let Some(direction) = actions.current().and_then(Action::cursor_direction) else { return };
    // A held arrow runs at the pace of the animation.
    let is_due = table.mission().brisk && table.turn() == Side::Heroes && !session.is_waiting();
    if !is_due || (actions.is_repeat() && !playback.is_idle()) {
        return;
    }
    let Some((piece, at)) = selected.on(table) else { return };
    let Some(to) = step_from(table, at, direction) else { return };
    playback.skip_queued();
    orders.write(Order(match table.visible_piece_at(to) {
        Some(target) if target.side() == Side::Enemies => Command::Attack { piece, target },
        _ => Command::Move { piece, route: vec![at, to] },
    }));
}

/// The neighbour in a direction; where there is none, the far end of a link.
fn step_from(table: &Table, at: Pos, direction: IVec2) -> Option<Pos> {
    let (ahead, grid) = (at.offset(direction.x, direction.y), table.grid(Side::Heroes));
    let is_door_ahead = table.door_between(at, ahead).is_some() && !table.is_visible(ahead);
    if is_door_ahead || grid.step_cost(at, ahead).is_some() {
        return Some(ahead);
    }
    let leads_back = |far: &Pos| IVec2::new(far.x - at.x, far.y - at.y).dot(direction) < 0;
    grid.neighbours(at).filter(|&far| at.chebyshev(far) > 1).find(leads_back)
}
