//! Putting a game on a map, in the background.

use std::sync::Arc;

use bevy::prelude::*;
use flagstone_files::kinds;
use flagstone_rules::{Mission, NoGame, Stocked, Theme, stock_with_theme_in_slices};
use flagstone_text::{Phrase, phrase};

use crate::{
    base::{background::Background, seeds::Seeds, stage::Stage, wake::Waker},
    play::slices::work_through,
    ui::{
        callback::Callback,
        dialog::Dialog,
        notice::Notice,
        row::{Choice, Row},
    },
    view::narration,
};

pub(crate) fn plugin(app: &mut App) {
    app.add_systems(Update, follow.run_if(resource_exists::<Stocking>).in_set(Stage::Decide));
}

/// Goes on with the stocked mission.
pub(crate) type Then = Arc<dyn Fn(&mut World, Mission) + Send + Sync>;

enum Report {
    Played(u32),
    Done(Box<Result<Stocked, NoGame>>),
}

#[derive(Resource)]
struct Stocking {
    work: Background<Report>,
    then: Then,
    back: Callback,
}

/// Asks for a theme, and then stocks `map`.
pub(in crate::editor) fn start(world: &mut World, map: Mission, then: Then, back: Callback) {
    let (map, mut rows) = (Arc::new(map), vec![Row::title(phrase!("stock-it-with"))]);
    for &theme in Theme::ALL {
        let (map, then, back) = (map.clone(), then.clone(), back.clone());
        let begin =
            move |world: &mut World| begin(world, map.clone(), theme, then.clone(), back.clone());
        rows.push(Row::button(name_of(theme), Callback::new(begin)));
    }
    world.insert_resource(Dialog::new(rows).back(back));
}

fn name_of(theme: Theme) -> Phrase {
    match theme {
        Theme::Raiders => phrase!("raiders"),
        Theme::Beasts => phrase!("beasts"),
        Theme::Undead => phrase!("the-undead"),
        _ => phrase!("its-own-kinds-or-else"),
    }
}

fn begin(world: &mut World, map: Arc<Mission>, theme: Theme, then: Then, back: Callback) {
    let seed = world.resource::<Seeds>().draw();
    let work = Background::start(&Waker::from_world(world), |reporter| async move {
        let count = |games| reporter.report(Report::Played(games));
        let stocked =
            work_through(stock_with_theme_in_slices(&map, theme, seed, kinds(), count)).await;
        reporter.report(Report::Done(Box::new(stocked)));
    });
    world.insert_resource(progress(0, &back));
    world.insert_resource(Stocking { work, then, back });
}

fn progress(games: u32, back: &Callback) -> Dialog {
    let cancel = Callback::new(|world| _ = world.remove_resource::<Stocking>()).then(back.clone());
    Dialog::question(
        phrase!("stocking"),
        narration::stocking(games),
        [Choice::new(phrase!("cancel"), cancel.clone())],
    )
    .on_escape(cancel)
}

fn follow(mut commands: Commands, stocking: Res<Stocking>, mut notices: MessageWriter<Notice>) {
    let stocked = match stocking.work.take() {
        None => return,
        Some(Report::Played(games)) => {
            return commands.insert_resource(progress(games, &stocking.back));
        }
        Some(Report::Done(stocked)) => *stocked,
    };
    commands.remove_resource::<Stocking>();
    match stocked {
        Ok(stocked) => {
            notices.write(Notice::problem(narration::stocked(&stocked)));
            let then = stocking.then.clone();
            commands.remove_resource::<Dialog>();
            commands.queue(move |world: &mut World| then(world, stocked.mission().clone()));
        }
        Err(cause) => commands.insert_resource(Dialog::message(
            phrase!("no-room-for-game"),
            cause,
            stocking.back.clone(),
        )),
    }
}
