//! Joining a room, remembering the way back to it, and leaving it.

use std::path::PathBuf;

use bevy::prelude::*;
use flagstone_files::{FileError, JoinedRoom, Profile};
use flagstone_rooms::{Client, NewGame, Presence, RoomError, RoomLink, Token};
use flagstone_rules::PlayerId;

use crate::{
    base::{
        connection::Connection, folders::Folders, preferences::Preferences, problem::Problem,
        screen::Screen, wake::Waker,
    },
    platform::system,
    play::{loading::StartGame, session::Players},
};

pub(crate) fn plugin(app: &mut App) {
    app.add_systems(OnExit(Screen::Play), |mut commands: Commands| {
        commands.remove_resource::<CurrentRoom>()
    });
    app.add_observer(|start: On<StartGame>, mut commands: Commands| {
        if matches!(start.players, Players::AtThisScreen { .. }) {
            commands.remove_resource::<CurrentRoom>();
        }
    });
    app.add_observer(|_: On<Remove, CurrentRoom>| system::show_link(None));
}

/// The room that the player is in, or is joining. Without it, the game opens no connection.
#[derive(Resource)]
pub(crate) struct CurrentRoom {
    /// For friends: it has no seat in it.
    pub(crate) link: RoomLink,
    pub(crate) seat: Token,
    pub(crate) is_own_making: bool,
    pub(crate) stage: Joining,
    /// Why there is no connection now.
    pub(crate) trouble: Option<RoomError>,
    pub(super) connection: Connection,
    pub(super) presence: Vec<(PlayerId, Presence)>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Joining {
    Connecting,
    /// The game is on show, and the player has asked for a hero.
    AskingForSeat,
    Done,
}

/// The player is in a room, with a seat or with none.
#[derive(Event)]
pub(crate) struct Arrived;

impl CurrentRoom {
    /// One whom the server has not spoken of yet has only just come.
    pub(crate) fn presence(&self, player: PlayerId) -> Presence {
        let known = self.presence.iter().find(|(other, _)| *other == player);
        known.map_or(Presence::Here, |&(_, presence)| presence)
    }

    pub(super) fn remember(&self, mission: &str, folders: &Folders) -> Result<(), FileError> {
        let mut joined = JoinedRoom::default();
        (joined.link, joined.seat) = (self.link.to_string(), self.seat.to_string());
        joined.mission = mission.to_owned();
        joined.save(&file_of(&self.link, folders))
    }
}

/// Starts to join the room at `link`, as the same player as last time. With a game, it makes the room first.
pub(crate) fn join(world: &mut World, link: RoomLink, game: Option<NewGame>) {
    let (joined, error) = JoinedRoom::load(&file_of(&link, world.resource()));
    if let Some(error) = error {
        world.write_message(Problem::of(&error));
    }
    let random = &mut rand::rng();
    let seat = link.seat().or(joined.seat.parse().ok()).unwrap_or_else(|| Token::random(random));
    let mut client = Client::new(&link, seat, &world.resource::<Preferences>().name, random);
    let is_own_making = game.is_some();
    if let Some(game) = game {
        client.create(game, None);
    }
    let connection = Connection::open(client, Waker::from_world(world));
    world.insert_resource(CurrentRoom {
        link: link.with_seat(None),
        seat,
        is_own_making,
        stage: Joining::Connecting,
        trouble: None,
        connection,
        presence: Vec::new(),
    });
}

fn file_of(link: &RoomLink, folders: &Folders) -> PathBuf {
    folders.rooms().join(format!("{}.toml", link.room()))
}
