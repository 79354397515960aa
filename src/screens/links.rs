//! Following a link. It leads to a briefing, so that it never replaces a game unasked.

use bevy::prelude::*;
use flagstone_rules::Game;
use flagstone_text::{Phrase, phrase};

use super::{awaited::at_title, descent, missions, rooms};
use crate::{
    base::{screen::Screen, seeds::Seeds},
    editor::{draft::document::Draft, files::saving::once_work_is_safe},
    platform::clock,
    play::{
        link::Link,
        loading::StartGame,
        origin::{BoardFile, Origin},
        run::RunSetup,
    },
    ui::{
        callback::Callback,
        dialog::{Dialog, go_to},
        row::Choice,
    },
};

pub(crate) fn plugin(app: &mut App) {
    app.add_observer(|link: On<FollowLink>, mut commands: Commands| {
        let link = Link::read(&link.0);
        commands.queue(once_work_is_safe(at_title(move |back| show(link.clone(), back))));
    });
}

#[derive(Event)]
pub(crate) struct FollowLink(pub(crate) String);

fn show(link: Result<Link, Phrase>, back: Callback) -> Callback {
    let draw = |world: &World| world.resource::<Seeds>().draw();
    match link {
        Ok(Link::Descent(setup)) => descent::show(setup, back),
        // A room's game is kept by its server, so it replaces no save.
        Ok(Link::Room(link)) => rooms::join(link, back),
        Ok(Link::Daily) => descent::show(RunSetup::daily(clock::now()), back),
        Ok(Link::BuiltIn { id, level, seed }) => Dialog::show(move |world| {
            let file = BoardFile { path: id.into(), difficulty: level, ..default() };
            let start = StartGame::from_file(&file, seed.unwrap_or_else(|| draw(world)));
            missions::brief(start, None, back.clone())
        }),
        Ok(Link::Carried { mission, seed }) => Dialog::show(move |world| {
            let game = Game::new(*mission.clone(), seed.unwrap_or_else(|| draw(world)));
            let start = game.map(|game| StartGame::new(game, Origin::Other));
            let draft = Draft::imported(*mission.clone());
            let edit = Callback::once(draft, |world, draft| world.insert_resource(draft));
            missions::brief(
                start,
                Some(Choice::new(phrase!("edit"), edit.then(go_to(Screen::Editor)))),
                back.clone(),
            )
        }),
        Err(cause) => Dialog::show(move |_| {
            Dialog::message(phrase!("that-link-cannot-be-followed"), &cause, back.clone())
        }),
    }
}
