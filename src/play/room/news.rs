//! Taking in what the server says.

use bevy::prelude::*;
use flagstone_rooms::{Action, News, RoomError, RoomGame, Update as RoomUpdate};
use flagstone_rules::PlayerId;
use flagstone_text::{ToPhrase, phrase};

use super::{
    friends::{FriendPinged, FriendPointed},
    joining::{Arrived, CurrentRoom, Joining},
    names::player_name,
};
use crate::{
    base::{problem::Problem, stage::Stage, wake::Awake},
    platform::system,
    play::{
        loading::StartGame,
        march::Marching,
        origin::Origin,
        session::{InRoom, Players, Session},
    },
    ui::notice::Notice,
    view::animation::playback::Playback,
};

/// A player who has missed more events than this is shown the table as it stands.
const MOST_EVENTS_TO_REPLAY: usize = 60;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Update, take_news.run_if(resource_exists::<CurrentRoom>).in_set(Stage::Apply));
}

/// News may start a game, and the next item is about that game, so each is taken in whole.
fn take_news(world: &mut World) {
    let connection = world.resource::<CurrentRoom>().connection.clone();
    let all_news = connection.take_news();
    if all_news.is_empty() {
        return;
    }
    world.resource_mut::<Awake>().stay();
    for news in all_news {
        if let Err(cause) = take_in(world, news) {
            world.resource_mut::<CurrentRoom>().trouble = Some(cause);
            return connection.close();
        }
    }
    if let Some(mut session) = world.get_resource_mut::<Session>()
        && session.is_waiting()
        && !connection.is_waiting()
    {
        session.set_waiting(false);
    }
}

fn take_in(world: &mut World, news: News) -> Result<(), RoomError> {
    match news {
        News::Joined { player, updates, .. } => catch_up(world, player, &updates)?,
        News::Updated { update, .. } => {
            let Some(me) = world.get_resource::<Session>().map(Session::me) else { return Ok(()) };
            follow(world, me, &[update])?;
        }
        News::Answered { refusal, .. } => take_answer(world, refusal),
        News::Presence { players, .. } => world.resource_mut::<CurrentRoom>().presence = players,
        News::Pointed { player, pointer, .. } => world.trigger(FriendPointed(player, pointer)),
        News::Pinged { player, tile, .. } => world.trigger(FriendPinged(player, tile)),
        News::Lost { cause, .. } => world.resource_mut::<CurrentRoom>().trouble = Some(cause),
        News::Ended { cause, .. } => return Err(cause),
        _ => {}
    }
    Ok(())
}

fn catch_up(world: &mut World, me: PlayerId, updates: &[RoomUpdate]) -> Result<(), RoomError> {
    follow(world, me, updates)?;
    if updates.iter().map(|update| update.events().len()).sum::<usize>() > MOST_EVENTS_TO_REPLAY {
        world.resource_mut::<Playback>().skip_queued();
    }
    let mut room = world.resource_mut::<CurrentRoom>();
    room.trouble = None;
    if room.stage == Joining::Connecting {
        room.stage = Joining::AskingForSeat;
        system::show_link(Some(&room.link.to_string()));
        if let Some(mut session) = world.get_resource_mut::<Session>() {
            session.request(vec![Action::TakeAnyHero]);
        }
    }
    Ok(())
}

fn follow(world: &mut World, me: PlayerId, updates: &[RoomUpdate]) -> Result<(), RoomError> {
    if updates.first().is_some_and(RoomUpdate::begins_a_game) {
        let mut room = None;
        RoomGame::catch_up(&mut room, updates)?;
        room.into_iter().for_each(|room| start_game(world, room, me));
        return Ok(());
    }
    if updates.iter().any(RoomUpdate::ran_out_of_time) {
        world.write_message(Notice::brief(phrase!("computer-ran-out-of-time")));
    }
    world.resource_scope(|world, mut playback: Mut<Playback>| {
        let Some(mut session) = world.get_resource_mut::<Session>() else { return Ok(()) };
        updates.iter().try_for_each(|update| session.follow(update, &mut playback))
    })
}

fn start_game(world: &mut World, room: RoomGame, me: PlayerId) {
    let (current, game) = (world.resource::<CurrentRoom>(), room.game().clone());
    let connection = current.connection.clone();
    if let Err(error) = current.remember(&game.table().mission().name, world.resource()) {
        world.write_message(Problem(phrase!("your-seat-will-be-lost", error)));
    }
    let origin = room.campaign().map_or(Origin::Other, |id| Origin::Campaign(id.to_owned()));
    let players = Players::InRoom(Box::new(InRoom { room, me, connection }));
    world.trigger(StartGame { game, origin, players });
    world.flush();
}

fn take_answer(world: &mut World, refusal: Option<RoomError>) {
    let mut room = world.resource_mut::<CurrentRoom>();
    if room.stage == Joining::AskingForSeat {
        room.stage = Joining::Done;
        world.trigger(Arrived);
    }
    let (Some(refusal), Some(session)) = (refusal, world.get_resource::<Session>()) else { return };
    let text = match refusal {
        RoomError::Overtaken { by: Some(player), cause, .. } => {
            phrase!("moved-first", player = player_name(session, player), cause)
        }
        other => other.to_phrase(),
    };
    world.remove_resource::<Marching>();
    world.write_message(Notice::brief(text));
}
