//! The title screen.

use bevy::prelude::*;
use flagstone_files::built_in_missions;
use flagstone_rules::Table;

use super::{
    desktop::quit_safely,
    help::{self, Page},
    missions, saves, settings,
};
use crate::{
    base::{folders::Folders, screen::Screen, scribe::Scribe},
    editor::{draft::Draft, recovery::offer_recovery},
    ui::{
        callback::Callback,
        dialog::{Dialog, go_to},
        row::{Choice, Row},
    },
    view::shown::LayTable,
};

pub(crate) fn plugin(app: &mut App) {
    app.add_systems(OnEnter(Screen::Title), enter);
}

/// Behind the menu lies a mission that has no secrets to spoil.
fn enter(mut commands: Commands, scribe: Res<Scribe>) {
    let backdrop = built_in_missions()
        .iter()
        .map(|built_in| built_in.mission())
        .rfind(|mission| !mission.fog && !mission.brisk);
    commands.trigger(LayTable(Table::draft(backdrop.unwrap_or_default())));
    commands.remove_resource::<Draft>();
    // Continue must find the last move of the game that was just left.
    scribe.finish();
    commands.queue(offer_recovery(Dialog::show(menu)));
}

fn menu(world: &World) -> Dialog {
    let here = || Dialog::show(menu);
    let autosave = world.resource::<Folders>().autosave();
    let edit =
        Callback::new(|world| world.insert_resource(Draft::blank())).then(go_to(Screen::Editor));
    let mut rows = vec![Row::Logo, Row::note("A turn-based adventure, one flagstone at a time.")];
    if autosave.exists() {
        rows.push(Row::button("Continue", saves::resume(autosave, here())));
    }
    Dialog::new(rows).with([
        Row::button("Missions", missions::select(here())),
        Row::button("Random dungeon", missions::random_dungeon(here())),
        Row::button("Saved games", saves::list(here())),
        Row::button("Editor", edit),
        Row::Buttons(vec![
            Choice::new("Settings", settings::show(here())),
            Choice::new("Help", help::show(Page::Controls, here())),
        ]),
        Row::button("Quit", quit_safely()),
    ])
}
