//! Who plays each hero and the dungeon, and asking friends to a room.

use bevy::prelude::*;
use flagstone_rooms::{Action as RoomAction, Limit, Presence};
use flagstone_rules::Seat;
use flagstone_text::{Phrase, Separator, phrase};

use super::rooms;
use crate::{
    base::{
        actions::{current::on_action, table::Action},
        preferences::Preferences,
        stage::Stage,
    },
    play::{
        room::{
            joining::{Arrived, CurrentRoom},
            names::{holder_name, player_name, seat_name},
        },
        session::{SeatChange, Session},
    },
    ui::{
        callback::Callback,
        dialog::Dialog,
        notice::Notice,
        row::{Choice, Row},
        sharing::copy,
    },
};

pub(crate) fn plugin(app: &mut App) {
    app.add_observer(greet);
    let open = |mut commands: Commands| commands.queue(show());
    app.add_systems(Update, open.run_if(on_action(Action::Seats)).in_set(Stage::Decide));
    let is_new =
        resource_exists_and_changed::<Session>.or_eager(resource_exists_and_changed::<CurrentRoom>);
    app.add_systems(Update, refresh.run_if(is_new).in_set(Stage::Settle));
}

fn refresh(mut commands: Commands, dialog: If<Res<Dialog>>) {
    if let Some(refresh) = dialog.refresh.clone() {
        commands.queue(refresh);
    }
}

/// A guest who has a seat goes straight to the board. The host has a link to pass on.
fn greet(_: On<Arrived>, mut commands: Commands, session: Res<Session>, room: Res<CurrentRoom>) {
    let table = session.game().table();
    let own: Vec<_> = session.seats().filter(|&seat| session.plays(seat)).collect();
    if room.is_own_making || own.is_empty() {
        commands.queue(show());
    } else {
        let names: Vec<_> = own.into_iter().map(|seat| seat_name(table, seat)).collect();
        commands.write_message(Notice::brief(phrase!(
            "you-play",
            seats = Phrase::list(names, Separator::Comma)
        )));
    }
}

pub(super) fn show() -> Callback {
    Callback::new(|world| {
        if world.contains_resource::<Session>() {
            Dialog::show(dialog).run(world);
        }
    })
}

fn dialog(world: &World) -> Dialog {
    let session = world.resource::<Session>();
    let room = world.get_resource::<CurrentRoom>().filter(|_| session.room().is_some());
    let mut rows = match room {
        Some(room) => invitation(room),
        None => vec![
            Row::note(phrase!("share-this-screen-or-invite")),
            Row::button(phrase!("invite-friends-menu"), rooms::invite(show())),
        ],
    };
    rows.extend(session.seats().map(|seat| seat_row(session, room, seat)));
    if let Some(room) = room {
        let own_link = room.link.clone().with_seat(Some(room.seat)).to_string();
        let name = player_name(session, session.me());
        rows.push(Row::Field(
            phrase!("your-name"),
            name,
            vec![Choice::new(phrase!("change"), ask_name())],
        ));
        let copy = Choice::new(phrase!("copy"), copy_link(own_link))
            .tip(phrase!("whoever-has-this-link-plays"));
        rows.push(Row::Field(phrase!("your-seats-on-another-device"), Phrase::EMPTY, vec![copy]));
    }
    let mut dialog = Dialog::new([Row::title(phrase!("seats"))]).list(rows).wide();
    dialog.refresh = Some(show());
    dialog.with([Row::button(phrase!("to-the-board"), Dialog::close())]).on_escape(Dialog::close())
}

fn invitation(room: &CurrentRoom) -> Vec<Row> {
    vec![
        Row::text(phrase!("send-this-link-whoever-opens")),
        Row::note(Phrase::verbatim(&room.link)),
        Row::button(phrase!("copy-the-link"), copy_link(room.link.to_string())),
    ]
}

fn seat_row(session: &Session, room: Option<&CurrentRoom>, seat: Seat) -> Row {
    let seating = session.seating();
    let other = seating.player(seat).filter(|&player| player != session.me());
    let presence = other.zip(room).map(|(player, room)| room.presence(player));
    let holder = match (other, presence) {
        (Some(player), _) if seating.is_computers(seat) => {
            phrase!("computer-for", player = player_name(session, player))
        }
        (_, Some(Presence::Absent)) => {
            phrase!("player-absent", player = holder_name(session, seat))
        }
        (_, Some(Presence::Idle)) => phrase!("player-idle", player = holder_name(session, seat)),
        _ => holder_name(session, seat),
    };
    let button = |label, change| Choice::new(label, Callback::send(change));
    let first = if session.plays(seat) && room.is_some() {
        button(phrase!("leave"), SeatChange::Leave(seat))
    } else {
        button(phrase!("take"), SeatChange::Take(seat))
            .enabled(other.is_none() && !session.plays(seat))
    };
    // At one screen, somebody has to play something.
    let is_last = room.is_none() && session.seats().filter(|&it| session.plays(it)).count() == 1;
    let can_be_given = !seating.is_computers(seat) && presence != Some(Presence::Here) && !is_last;
    let give = button(phrase!("computer"), SeatChange::GiveToComputer(seat)).enabled(can_be_given);
    Row::Field(seat_name(session.game().table(), seat), holder, vec![first, give])
}

fn copy_link(link: String) -> Callback {
    Callback::new(move |world| {
        let text = link.clone();
        let by_hand = Dialog::show(move |_| {
            let help = phrase!("clipboard-cannot-be-used-copy");
            Dialog::prompt(phrase!("the-link"), help, &text, show(), |world, _| {
                show().run(world);
                Ok(())
            })
        });
        copy(world, &link, Callback::send(Notice::brief(phrase!("the-link-is-copied"))), by_hand);
    })
}

fn ask_name() -> Callback {
    Dialog::show(|world| {
        let name = &world.resource::<Preferences>().name;
        Dialog::prompt(
            phrase!("your-name"),
            phrase!("others-in-room-see-it"),
            name,
            show(),
            |world, name| {
                if name.chars().count() > Limit::NAME_CHARACTERS {
                    return Err(phrase!(
                        "name-has-characters-at-most",
                        limit = Limit::NAME_CHARACTERS
                    ));
                }
                world.resource_mut::<Preferences>().name = name.to_owned();
                if let Some(mut session) = world.get_resource_mut::<Session>() {
                    session.request(vec![RoomAction::rename(name)]);
                }
                show().run(world);
                Ok(())
            },
        )
    })
}
