//! The menu during a game.

use bevy::prelude::*;
use flagstone_text::phrase;

use super::{
    desktop::quit_safely,
    help::{self, Page},
    keep_mission, missions, saves, seats, settings,
};
use crate::{
    base::{
        actions::{current::on_action, table::Action},
        screen::Screen,
        stage::Stage,
    },
    editor::{draft::document::Draft, files::saving::once_work_is_safe},
    platform::system::CAN_QUIT,
    play::{loading::StartGame, session::Session},
    ui::{
        callback::Callback,
        dialog::{Dialog, go_to},
        notice::Notice,
        row::{Choice, Row},
        sharing::has_transfers,
    },
    view::shown::Shown,
};

pub(crate) fn plugin(app: &mut App) {
    let is_asked = on_action(Action::Menu).and_then(in_state(Screen::Play));
    app.add_systems(Update, open.run_if(is_asked).in_set(Stage::Decide));
}

fn open(mut commands: Commands) {
    commands.queue(Dialog::show(menu));
}

pub(crate) fn menu(world: &World) -> Dialog {
    let here = || Dialog::show(menu);
    let briefing = Dialog::show(move |world| {
        missions::about(world.resource::<Shown>().mission()).back(here())
    });
    let ask_restart = Dialog::show(move |_| {
        let answers = [
            Choice::new(phrase!("keep-playing"), here()),
            Choice::new(phrase!("restart"), restart()),
        ];
        Dialog::question(
            phrase!("restart-question"),
            phrase!("mission-begins-again-with-new"),
            answers,
        )
        .on_escape(here())
    });
    let mut saving = vec![
        Choice::new(phrase!("save-as"), saves::save_as(here())),
        Choice::new(phrase!("saved-games"), once_work_is_safe(saves::list(here()))),
    ];
    saving
        .extend(has_transfers(world).then(|| Choice::new(phrase!("download"), saves::download())));
    let mut ways_out = vec![leave(world)];
    ways_out.extend(CAN_QUIT.then(|| Choice::new(phrase!("quit"), quit_safely())));
    Dialog::new([
        Row::title(phrase!("paused")),
        Row::button(phrase!("resume"), Dialog::close()),
        Row::Buttons(vec![
            Choice::new(phrase!("briefing"), briefing),
            Choice::new(phrase!("play-together"), seats::show()),
        ]),
        Row::Buttons(saving),
    ])
    .with(keep_mission::button(world))
    .with([
        Row::Buttons(vec![
            Choice::new(phrase!("settings"), settings::show(here())),
            Choice::new(phrase!("help"), help::show(Page::Controls, here())),
        ]),
        // A floor that could be tried again would make a score mean nothing.
        Row::Buttons(vec![
            Choice::new(phrase!("restart"), ask_restart)
                .enabled(world.resource::<Shown>().mission().descent.is_none()),
        ]),
        Row::Buttons(ways_out),
    ])
    .on_escape(Dialog::close())
}

/// Back to where the game was started from.
pub(super) fn leave(world: &World) -> Choice {
    if world.contains_resource::<Draft>() {
        Choice::new(phrase!("back-to-the-editor"), go_to(Screen::Editor))
    } else {
        Choice::new(phrase!("title-screen"), go_to(Screen::Title))
    }
}

pub(super) fn restart() -> Callback {
    Callback::new(|world| {
        let Some(session) = world.get_resource::<Session>() else { return };
        match StartGame::fresh(
            session.game().table().mission().clone(),
            session.origin.clone(),
            world.resource(),
        ) {
            Ok(start) => start.with_same_seats(world),
            Err(flaw) => _ = world.write_message(Notice::problem(flaw)),
        }
    })
}
