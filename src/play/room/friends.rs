//! The others' pointers, planned routes and pings, and showing them the player's own.

use std::collections::BTreeMap;

use bevy::prelude::*;
use flagstone_rooms::{Pointer, Presence};
use flagstone_rules::{PlayerId, Pos};
use flagstone_text::phrase;

use super::{joining::CurrentRoom, names::player_name};
use crate::{
    base::{
        actions::{current::on_action, table::Action},
        stage::Stage,
        wake::{Awake, frame_seconds},
    },
    play::{picking::Hover, preview::Preview, session::Session},
    ui::{notice::Notice, theme::Palette},
    view::{
        board::{
            mark::Mark,
            marks::{Layer, Marks},
            signs::Sign,
        },
        camera::View,
        shown::{ShowTable, Shown},
    },
};

const PING_SECONDS: f32 = 3.0;

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Friends>().add_observer(take_pointer).add_observer(take_ping);
    app.add_observer(|_: On<ShowTable>, mut friends: ResMut<Friends>| {
        *friends = Friends::default()
    });
    app.add_systems(Update, ping.run_if(on_action(Action::Ping)).in_set(Stage::Decide));
    let is_in_a_room = resource_exists::<CurrentRoom>;
    app.add_systems(Update, (send_pointer, mark).run_if(is_in_a_room).in_set(Stage::Describe));
}

#[derive(Event)]
pub(super) struct FriendPointed(pub(super) PlayerId, pub(super) Pointer);

#[derive(Event)]
pub(super) struct FriendPinged(pub(super) PlayerId, pub(super) Pos);

#[derive(Resource, Default)]
struct Friends {
    pointers: BTreeMap<PlayerId, Pointer>,
    /// Each player's latest, with the seconds that it has left.
    pings: BTreeMap<PlayerId, (Pos, f32)>,
}

fn is_on_board(shown: &Shown, tile: Pos) -> bool {
    shown.board().index(tile).is_some()
}

fn take_pointer(pointed: On<FriendPointed>, shown: Res<Shown>, mut friends: ResMut<Friends>) {
    let FriendPointed(player, pointer) = &*pointed;
    let route: Vec<_> =
        pointer.route().iter().copied().filter(|&tile| is_on_board(&shown, tile)).collect();
    let tile = pointer.tile().filter(|&tile| is_on_board(&shown, tile));
    friends.pointers.insert(*player, Pointer::new(tile, &route));
}

fn take_ping(
    pinged: On<FriendPinged>,
    session: If<Res<Session>>,
    shown: Res<Shown>,
    mut friends: ResMut<Friends>,
    mut view: ResMut<View>,
    mut notices: MessageWriter<Notice>,
) {
    let &FriendPinged(player, tile) = &*pinged;
    if is_on_board(&shown, tile) {
        friends.pings.insert(player, (tile, PING_SECONDS));
        view.keep_in_sight(tile);
        notices
            .write(Notice::brief(phrase!("pings-a-tile", player = player_name(&session, player))));
    }
}

fn ping(
    room: If<Res<CurrentRoom>>,
    session: If<Res<Session>>,
    hover: Res<Hover>,
    mut friends: ResMut<Friends>,
    mut notices: MessageWriter<Notice>,
) {
    match hover.tile {
        Some(tile) => {
            room.connection.with_client(|client| client.ping(tile));
            friends.pings.insert(session.me(), (tile, PING_SECONDS));
        }
        None => _ = notices.write(Notice::brief(phrase!("point-at-tile-first"))),
    }
}

fn send_pointer(
    room: Res<CurrentRoom>,
    hover: Res<Hover>,
    preview: Res<Preview>,
    mut sent: Local<Pointer>,
) {
    let pointer = Pointer::new(hover.tile, preview.plan.as_ref().map_or(&[], |plan| plan.walk()));
    if pointer != *sent {
        sent.clone_from(&pointer);
        room.connection.with_client(|client| client.point(pointer));
    }
}

fn mark(
    room: Res<CurrentRoom>,
    time: Res<Time>,
    palette: Res<Palette>,
    mut friends: ResMut<Friends>,
    mut marks: ResMut<Marks>,
    mut awake: ResMut<Awake>,
) {
    let mut all = Vec::new();
    for (&player, pointer) in &friends.pointers {
        if room.presence(player) == Presence::Here && room.trouble.is_none() {
            all.extend(Mark::rimmed_line(pointer.route(), Sign::Friend.colour(&palette), 0.035));
            all.extend(pointer.tile().map(|tile| Sign::Friend.on(tile, &palette)));
        }
    }
    friends.pings.retain(|_, (_, seconds_left)| *seconds_left > 0.0);
    for (tile, seconds_left) in friends.pings.values_mut() {
        *seconds_left -= frame_seconds(&time);
        all.push(Sign::Ping.on(*tile, &palette).scaled(1.3));
        awake.stay();
    }
    marks.set(Layer::Friends, all);
}
