//! The title screen.

use bevy::prelude::*;
use flagstone_files::disk;
use flagstone_text::phrase;

use super::{
    awaited::Awaited,
    campaign_map, credits, descent,
    desktop::quit_safely,
    help::{self, Page},
    interludes, missions, rooms, saves, settings, stored_files,
};
use crate::{
    base::{file_writer::FileWriter, folders::Folders, screen::Screen},
    editor::{draft::document::Draft, files::recovery::offer_recovery},
    platform::system::CAN_QUIT,
    play::campaign::{CurrentCampaign, switch_campaign},
    ui::{
        callback::Callback,
        dialog::{Dialog, NARROW, go_to},
        row::{Choice, Row},
        viewport::Covers,
    },
};

pub(crate) fn plugin(app: &mut App) {
    app.add_systems(OnEnter(Screen::Title), enter);
}

fn enter(mut commands: Commands, file_writer: Res<FileWriter>, awaited: Option<Res<Awaited>>) {
    commands.spawn((Covers::Left(NARROW + 24.0), DespawnOnExit(Screen::Title)));
    commands.remove_resource::<Draft>();
    // Continue must find the last move of the game that was just left.
    file_writer.finish();
    commands.queue(|world: &mut World| switch_campaign(world, None));
    // What was asked for comes first, since recovering a draft leaves this screen.
    let home = offer_recovery(Dialog::show(menu));
    commands.remove_resource::<Awaited>();
    commands.queue(match awaited {
        Some(awaited) => awaited.0(home),
        None => home,
    });
}

fn menu(world: &World) -> Dialog {
    let here = || Dialog::show(menu);
    let autosave = world.resource::<Folders>().autosave();
    let edit = Callback::new(Draft::begin_blank).then(go_to(Screen::Editor));
    let current_campaign = world.resource::<CurrentCampaign>();
    let first_action = match current_campaign.next_to_win() {
        _ if disk::exists(&autosave) => {
            Choice::new(phrase!("continue"), saves::resume(autosave, here()))
        }
        Some(chapter) => {
            Choice::new(phrase!("play"), interludes::lead_into(chapter.clone(), here()))
        }
        None => Choice::new(phrase!("play"), descent::prepare(here())),
    };
    let own = vec![
        Choice::new(phrase!("saved-games"), saves::list(here())),
        Choice::new(phrase!("join-a-room"), rooms::list(here())),
        Choice::new(phrase!("editor"), edit),
    ];
    let mut last = vec![Choice::new(phrase!("credits"), credits::show(here()))];
    last.push(Choice::new(phrase!("files"), stored_files::show(here())));
    last.extend(CAN_QUIT.then(|| Choice::new(phrase!("quit"), quit_safely())));
    let games = vec![
        Choice::new(phrase!("missions"), campaign_map::show(here())),
        Choice::new(phrase!("descent"), descent::prepare(here())),
        Choice::new(phrase!("random-dungeon"), missions::random_dungeon(here())),
    ];
    let aids = vec![
        Choice::new(phrase!("settings"), settings::show(here())),
        Choice::new(phrase!("help"), help::show(Page::Controls, here())),
    ];
    Dialog::new([Row::Logo, Row::note(phrase!("turn-based-adventure-one-flagstone"))])
        .aside()
        .with([Row::MainButton(first_action)])
        .with([games, own, aids, last].map(Row::Buttons))
}
