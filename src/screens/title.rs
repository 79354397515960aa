//! The title screen.

use bevy::prelude::*;
use flagstone_files::disk;

use super::{
    atlas,
    awaited::Awaited,
    credits, descent,
    desktop::quit_safely,
    help::{self, Page},
    missions, saves, settings, stored_files,
};
use crate::{
    base::{folders::Folders, screen::Screen, scribe::Scribe},
    editor::{draft::document::Draft, files::recovery::offer_recovery},
    platform::system::CAN_QUIT,
    play::campaign::take_up,
    ui::{
        callback::Callback,
        dialog::{Dialog, NARROW, go_to},
        row::{Choice, Row},
        sharing::has_transfers,
        viewport::Covers,
    },
};

pub(crate) fn plugin(app: &mut App) {
    app.add_systems(OnEnter(Screen::Title), enter);
}

fn enter(mut commands: Commands, scribe: Res<Scribe>, awaited: Option<Res<Awaited>>) {
    commands.spawn((Covers::Left(NARROW + 24.0), DespawnOnExit(Screen::Title)));
    commands.remove_resource::<Draft>();
    // Continue must find the last move of the game that was just left.
    scribe.finish();
    commands.queue(|world: &mut World| take_up(world, None));
    let first = match awaited {
        Some(awaited) => awaited.0(Dialog::show(menu)),
        None => Dialog::show(menu),
    };
    commands.remove_resource::<Awaited>();
    commands.queue(offer_recovery(first));
}

fn menu(world: &World) -> Dialog {
    let here = || Dialog::show(menu);
    let autosave = world.resource::<Folders>().autosave();
    let edit =
        Callback::new(|world| world.insert_resource(Draft::blank())).then(go_to(Screen::Editor));
    let mut rows = vec![Row::Logo, Row::note("A turn-based adventure, one flagstone at a time.")];
    if disk::exists(&autosave) {
        rows.push(Row::button("Continue", saves::resume(autosave, here())));
    }
    let mut last = vec![Choice::new("Credits", credits::show(here()))];
    last.extend(has_transfers(world).then(|| Choice::new("Files", stored_files::show(here()))));
    last.extend(CAN_QUIT.then(|| Choice::new("Quit", quit_safely())));
    Dialog::new(rows).aside().with([
        Row::button("Missions", atlas::show(here())),
        Row::Buttons(vec![
            Choice::new("Descent", descent::prepare(here())),
            Choice::new("Random dungeon", missions::random_dungeon(here())),
        ]),
        Row::button("Saved games", saves::list(here())),
        Row::button("Editor", edit),
        Row::Buttons(vec![
            Choice::new("Settings", settings::show(here())),
            Choice::new("Help", help::show(Page::Controls, here())),
        ]),
        Row::Buttons(last),
    ])
}
