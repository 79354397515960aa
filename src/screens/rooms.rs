//! Making a room, joining one, and going back to one.

use std::path::{Path, PathBuf};

use bevy::prelude::*;
use flagstone_files::{JoinedRoom, Profile, disk, previous_copy};
use flagstone_rooms::{NewGame, RoomLink, Token};

use super::awaited::at_title;
use crate::{
    base::{
        folders::{Folders, files_in},
        preferences::Preferences,
    },
    platform::system,
    play::{
        mission_art::with_art,
        room::joining::{self, CurrentRoom},
        session::Session,
    },
    ui::{
        callback::Callback,
        dialog::Dialog,
        notice::Notice,
        row::{Choice, Row},
    },
};
use flagstone_rules::mission_name_phrase;
use flagstone_text::{Phrase, ToPhrase, phrase};

/// Where `scripts/server` listens unless it is told otherwise.
const OWN_MACHINE: &str = "http://127.0.0.1:8080/";

/// Asks for a server, and moves the game in play to a new room there.
pub(super) fn invite(back: Callback) -> Callback {
    Dialog::show(move |world| {
        let last = Some(world.resource::<Preferences>().server.clone()).filter(|it| !it.is_empty());
        let address = last.or_else(system::page_address).unwrap_or(OWN_MACHINE.to_owned());
        let (help, cancel) = (phrase!("address-of-flagstone-server"), back.clone());
        Dialog::prompt(
            phrase!("invite-friends"),
            help,
            &address,
            back.clone(),
            move |world, address| {
                let (link, game) = new_room(world, address)?;
                world.resource_mut::<Preferences>().server = link.server().to_owned();
                joining::join(world, link, Some(game));
                progress(cancel.clone()).run(world);
                Ok(())
            },
        )
    })
}

fn new_room(world: &World, address: &str) -> Result<(RoomLink, NewGame), Phrase> {
    let session = world.get_resource::<Session>().ok_or(phrase!("there-is-no-game"))?;
    let mut link = RoomLink::new(address, Token::random(&mut rand::rng()))
        .map_err(|error| error.to_phrase())?;
    if let Some(page) = system::page_address() {
        link = link.on_page(&page).map_err(|error| error.to_phrase())?;
    }
    let game = NewGame::from_start(&with_art(session.game().table().mission()), session.campaign())
        .map_err(|error| error.to_phrase())?;
    Ok((link, game.as_far_as(session.game())))
}

pub(super) fn join(link: RoomLink, back: Callback) -> Callback {
    Callback::new(move |world| joining::join(world, link.clone(), None)).then(progress(back))
}

/// Leaves whatever is on screen for the room.
pub(crate) fn join_from_title(link: RoomLink) -> Callback {
    at_title(move |back| join(link.clone(), back))
}

/// It stays until the room's game starts.
fn progress(back: Callback) -> Callback {
    Dialog::show(move |world| {
        let room = world.get_resource::<CurrentRoom>();
        let state = match room.and_then(|room| room.trouble.as_ref()) {
            Some(cause) if cause.is_temporary() => {
                vec![Row::warning(cause.to_phrase()), Row::note(phrase!("trying-again"))]
            }
            Some(cause) => vec![Row::warning(cause.to_phrase())],
            None => vec![Row::note(phrase!("connecting"))],
        };
        let server = room.map(|room| Row::text(Phrase::verbatim(room.link.server())));
        let cancel = Callback::new(|world| _ = world.remove_resource::<CurrentRoom>());
        let mut dialog =
            Dialog::new([Row::title(phrase!("joining-a-room"))]).with(server).with(state);
        dialog.refresh = Some(progress(back.clone()));
        dialog.wide().back(cancel.then(back.clone()))
    })
}

pub(super) fn list(back: Callback) -> Callback {
    Dialog::show(move |world| {
        let here = list(back.clone());
        let mut files = files_in(&world.resource::<Folders>().rooms(), &["toml"]);
        files.sort_by_key(|path| disk::changed_at(path));
        let help = phrase!("to-make-room-choose-play");
        Dialog::new([Row::title(phrase!("join-a-room")), Row::note(help)])
            .with([Row::button(phrase!("paste-a-link"), ask_for_link(here.clone()))])
            .list(files.into_iter().rev().map(|path| room_row(path, here.clone())))
            .wide()
            .back(back.clone())
    })
}

fn ask_for_link(back: Callback) -> Callback {
    Dialog::show(move |_| {
        let cancel = back.clone();
        Dialog::prompt(
            phrase!("a-rooms-link"),
            phrase!("paste-link-that-you-were"),
            "",
            back.clone(),
            move |world, text| {
                let link = text.parse::<RoomLink>().map_err(|error| error.to_phrase())?;
                join(link, cancel.clone()).run(world);
                Ok(())
            },
        )
    })
}

fn room_row(path: PathBuf, back: Callback) -> Row {
    let (joined, _) = JoinedRoom::load(&path);
    let forget = Choice::new(phrase!("forget"), ask_to_forget(path, back.clone()));
    match joined.link.parse::<RoomLink>() {
        Ok(link) => {
            let name = mission_name_phrase(&joined.mission).shortened(60);
            let enter = Choice::new(phrase!("join"), join(link.clone(), back))
                .tip(Phrase::verbatim(link.server()));
            Row::Field(name, Phrase::EMPTY, vec![enter, forget])
        }
        Err(_) => Row::Field(phrase!("room-whose-file-is-damaged"), Phrase::EMPTY, vec![forget]),
    }
}

fn ask_to_forget(path: PathBuf, back: Callback) -> Callback {
    Dialog::show(move |_| {
        let path = path.clone();
        let forget = Callback::new(move |world| {
            if let Err(error) = delete(&path) {
                world.write_message(Notice::problem(phrase!("room-is-not-forgotten", error)));
            }
        });
        let answers = [
            Choice::new(phrase!("keep"), back.clone()),
            Choice::new(phrase!("forget"), forget.then(back.clone())),
        ];
        Dialog::question(phrase!("forget-this-room"), phrase!("you-will-not-get-your"), answers)
            .on_escape(back.clone())
    })
}

fn delete(path: &Path) -> std::io::Result<()> {
    let files = [previous_copy(path), path.to_owned()];
    files.iter().filter(|file| disk::exists(file)).try_for_each(|file| disk::remove(file))
}
