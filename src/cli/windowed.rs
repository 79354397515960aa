//! The commands that open a window. Their files are read first, so a bad one needs no display.

use std::{
    path::{Path, PathBuf},
    time::Instant,
};

use bevy::prelude::*;
use flagstone_files::{Campaign, FileError, ReadOptions, SavedGame};
use flagstone_rooms::RoomLink;
use flagstone_rules::Difficulty;

use super::{
    answer::{Answer, Failure},
    args::WindowArgs,
    output::open_board,
    window::{self, Launch},
};
use crate::{
    base::screen::Screen,
    editor::{draft::document::Draft, files::menu::file_preview, files::recovery::offer_recovery},
    play::{loading::StartGame, origin::BoardFile, run::RunSetup},
    screens::{campaign_map, descent, difficulty, replay, rooms},
    ui::{
        callback::Callback,
        dialog::{Dialog, go_to},
    },
};

fn launch(
    first: Callback,
    seed: u64,
    args: &WindowArgs,
    started: Instant,
) -> Result<Answer, Failure> {
    let timed_frames = args.time_frames.map(usize::from);
    let language = args.language.clone();
    match window::open(Launch { first, seed, size: args.window, timed_frames, language, started }) {
        AppExit::Success => Ok(Answer::Done),
        AppExit::Error(_) => {
            Err(Failure::Other("the window closed after a graphics error".to_owned()))
        }
    }
}

/// A level that is given becomes the one that the menus show.
fn on_level(level: Option<Difficulty>, first: Callback) -> Callback {
    match level {
        Some(level) => difficulty::choose(level).then(first),
        None => first,
    }
}

pub(super) fn title(
    level: Option<Difficulty>,
    seed: u64,
    args: &WindowArgs,
) -> Result<Answer, Failure> {
    launch(on_level(level, go_to(Screen::Title)), seed, args, Instant::now())
}

pub(super) fn descend(setup: &RunSetup, args: &WindowArgs) -> Result<Answer, Failure> {
    let floor = setup.first_floor().map_err(|cause| Failure::Other(cause.to_string()))?;
    launch(descent::enter(floor), setup.seed.into(), args, Instant::now())
}

pub(super) fn play(file: &BoardFile, seed: u64, args: &WindowArgs) -> Result<Answer, Failure> {
    let started = Instant::now();
    if Campaign::is_at(&file.path) {
        if file.horde > 0 || !file.upgrades.is_empty() {
            return Err(FileError::new(
                &file.path,
                "enemies and upgrades cannot be added to a campaign",
            )
            .into());
        }
        let campaign = Campaign::open(&file.path)?;
        for chapter in &campaign.manifest().chapters {
            campaign.mission(chapter, &file.options)?;
        }
        return launch(
            on_level(file.difficulty, campaign_map::open_at_title(file.path.clone())),
            seed,
            args,
            started,
        );
    }
    let start = StartGame::from_opened(file, open_board(&file.path, &file.options)?, seed)?;
    launch(Callback::once(start, |world, start| world.trigger(start)), seed, args, started)
}

pub(super) fn edit(
    board: Option<PathBuf>,
    mut options: ReadOptions,
    seed: u64,
    args: &WindowArgs,
) -> Result<Answer, Failure> {
    let started = Instant::now();
    options.allow_flaws = true;
    let is_new_mission = |path: &Path| {
        !path.exists()
            && path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("toml"))
    };
    let mut after = Dialog::close();
    let draft = match board {
        Some(path) if is_new_mission(&path) => Draft::for_new_file(path),
        Some(path) => {
            let opened = open_board(&path, &options)?;
            if opened.marks().is_empty() {
                Draft::opened(opened, &path)
            } else {
                let draft = Draft::imported(opened.mission().clone());
                after = file_preview(path, options).show_read(opened);
                draft
            }
        }
        None => Draft::blank(),
    };
    let first = Callback::once(draft, |world, draft| world.insert_resource(draft))
        .then(go_to(Screen::Editor))
        .then(offer_recovery(after));
    launch(first, seed, args, started)
}

pub(super) fn watch(save: &Path, seed: u64, args: &WindowArgs) -> Result<Answer, Failure> {
    let started = Instant::now();
    launch(replay::watch(SavedGame::read(save)?.into_parts().0), seed, args, started)
}

pub(super) fn join(link: RoomLink, seed: u64, args: &WindowArgs) -> Result<Answer, Failure> {
    launch(rooms::join_from_title(link), seed, args, Instant::now())
}
