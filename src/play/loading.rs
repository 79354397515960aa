//! Board loading: a mission becomes a [`Session`], and a table that `board` draws as tilemaps.

use std::{
    fs,
    path::PathBuf,
    sync::{
        Arc,
        atomic::{AtomicBool, Ordering},
    },
    thread,
    time::Duration,
};

use bevy::prelude::*;
use flagstone_files::{FileError, Opened, SavedGame, built_in_missions};
use flagstone_rules::{Game, Mission, Side, Table};

use super::session::{BoardFile, Origin, Session};
use crate::{
    Stage,
    base::{seeds::Seeds, wake::Waker},
    screens::Screen,
    ui::{dialog::Dialog, notice::Notice},
    view::{
        animation::Playback,
        board::{Shown, marks::Marks},
        camera::View,
    },
};

const WATCH_INTERVAL: Duration = Duration::from_millis(250);

pub(crate) fn plugin(app: &mut App) {
    app.add_observer(start_game).add_observer(lay_table);
    app.add_systems(Update, reload.run_if(resource_exists::<Watch>).in_set(Stage::Apply));
    app.add_systems(OnExit(Screen::Play), |mut commands: Commands| {
        commands.remove_resource::<Watch>();
        commands.remove_resource::<Session>();
    });
}

/// Puts a table on screen and frames it.
#[derive(Event)]
pub(crate) struct LayTable(pub(crate) Table);

/// Plays a game, new or resumed. Every plugin with state of its own resets it on this.
#[derive(Event, Clone)]
pub(crate) struct StartGame {
    pub(crate) game: Game,
    pub(crate) origin: Origin,
}

impl StartGame {
    pub(crate) fn fresh(
        mission: Mission,
        origin: Origin,
        seeds: &Seeds,
    ) -> Result<Self, flagstone_rules::Flaw> {
        Ok(Self { game: Game::new(mission, seeds.draw())?, origin })
    }

    pub(crate) fn resumed(save: SavedGame) -> Self {
        let (game, campaign) = save.into_parts();
        Self { game, origin: campaign.map_or(Origin::Other, Origin::Campaign) }
    }

    /// From a built-in mission's id, a board in any format, or a save.
    pub(crate) fn from_file(file: &BoardFile, seed: u64) -> Result<Self, FileError> {
        Self::from_opened(flagstone_files::open(&file.path, &file.options)?, file, seed)
    }

    pub(crate) fn from_opened(
        mut opened: Opened,
        file: &BoardFile,
        seed: u64,
    ) -> Result<Self, FileError> {
        match opened.take_save() {
            Some(_) if file.horde > 0 => {
                return Err(FileError::new(&file.path, "enemies cannot be added to a saved game"));
            }
            Some(save) => return Ok(Self::resumed(save)),
            None if file.horde > 0 => opened.add_horde(file.horde, seed)?,
            None => {}
        }
        let built_in = built_in_missions()
            .iter()
            .find(|mission| file.path.as_os_str().eq_ignore_ascii_case(mission.id()));
        let origin = match built_in {
            Some(mission) if file.horde == 0 => Origin::Campaign(mission.id().to_owned()),
            Some(_) => Origin::Other,
            None => Origin::File(file.clone()),
        };
        let game = Game::new(opened.into_mission(), seed)
            .map_err(|flaw| FileError::new(&file.path, flaw))?;
        Ok(Self { game, origin })
    }
}

fn start_game(
    start: On<StartGame>,
    mut commands: Commands,
    mut screen: ResMut<NextState<Screen>>,
    waker: Local<Waker>,
) {
    commands.trigger(LayTable(start.game.table().clone()));
    commands.insert_resource(Session::new(start.game.clone(), start.origin.clone()));
    commands.remove_resource::<Dialog>();
    match &start.origin {
        Origin::File(file) => {
            commands.insert_resource(Watch::new(file.path.clone(), waker.clone()))
        }
        _ => commands.remove_resource::<Watch>(),
    }
    screen.as_mut().set_if_neq(Screen::Play);
}

fn lay_table(
    mut lay: On<LayTable>,
    mut shown: ResMut<Shown>,
    mut view: ResMut<View>,
    mut playback: ResMut<Playback>,
    mut marks: ResMut<Marks>,
) {
    let table = std::mem::replace(&mut lay.event_mut().0, Table::draft(Mission::default()));
    let focus = table.pieces(Side::Heroes).next().map(|(_, hero)| hero.at());
    view.open_on(table.board(), focus.unwrap_or_default());
    shown.replace(table);
    *playback = Playback::default();
    marks.clear_all_but_fixtures();
}

/// Raised by a thread when the file changes. The thread ends once this is dropped.
#[derive(Resource)]
struct Watch(Arc<AtomicBool>);

impl Watch {
    /// Polling one path also follows editors that save by renaming a new file over the old.
    fn new(path: PathBuf, waker: Waker) -> Self {
        let stamp = move || fs::metadata(&path).ok().map(|file| (file.modified().ok(), file.len()));
        let has_changed = Arc::new(AtomicBool::new(false));
        let (flag, mut loaded) = (Arc::downgrade(&has_changed), stamp());
        thread::spawn(move || {
            let mut last = loaded;
            while let Some(flag) = flag.upgrade() {
                // Only once it has stopped changing, so that a half-written file is not read.
                let now = stamp();
                if now == last && now != loaded {
                    loaded = now;
                    flag.store(true, Ordering::Relaxed);
                    waker.wake();
                }
                last = now;
                drop(flag);
                thread::sleep(WATCH_INTERVAL);
            }
        });
        Self(has_changed)
    }
}

/// A broken edit shows its error and leaves the last good board in play.
fn reload(
    mut commands: Commands,
    watch: Res<Watch>,
    session: Res<Session>,
    mut notices: MessageWriter<Notice>,
) {
    if let Origin::File(file) = &session.origin
        && watch.0.swap(false, Ordering::Relaxed)
    {
        notices.write(match StartGame::from_file(file, session.game().seed()) {
            Ok(start) => {
                commands.trigger(start);
                Notice::brief("The file changed, so the board was reloaded.")
            }
            Err(error) => Notice::problem(error),
        });
    }
}
