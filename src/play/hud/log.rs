//! The latest events, in words.

use std::collections::VecDeque;

use bevy::prelude::*;
use flagstone_rules::{Event, Table};
use flagstone_text::Phrase;

use crate::view::names::name_of;
use crate::{
    base::stage::Stage,
    play::session::Session,
    ui::{panel::Panel, row::Row},
    view::{
        animation::playback::Happened,
        narration,
        shown::{ShowTable, Shown},
    },
};

const LINES: usize = 14;

pub(crate) fn plugin(app: &mut App) {
    app.init_resource::<Log>().add_observer(recall);
    app.add_observer(|_: On<ShowTable>, mut log: ResMut<Log>| log.0.clear());
    app.add_systems(Update, (follow, show).chain().in_set(Stage::Describe));
}

#[derive(Component)]
pub(super) struct LogPanel;

#[derive(Resource, Default)]
struct Log(VecDeque<Phrase>);

impl Log {
    /// The table may have moved on since the event, but no line depends on that.
    fn add(&mut self, event: &Event, table: &Table) {
        if let Some(line) = narration::event(event, table, |id| name_of(table, id))
            && !(matches!(event, Event::Revealed { .. }) && self.0.back() == Some(&line))
        {
            self.0.push_back(line);
            if self.0.len() > LINES {
                self.0.pop_front();
            }
        }
    }
}

/// A continued game goes on with the log that it had.
fn recall(_: On<Insert, Session>, session: Res<Session>, mut log: ResMut<Log>) {
    let game = session.game();
    for event in game.history() {
        log.add(event, game.table());
    }
}

fn follow(mut happened: MessageReader<Happened>, shown: Res<Shown>, mut log: ResMut<Log>) {
    for happened in happened.read() {
        log.add(&happened.event, &shown);
    }
}

fn show(mut panel: Single<&mut Panel, With<LogPanel>>, log: Res<Log>) {
    panel.show(vec![Row::Log(log.0.iter().cloned().collect())]);
}
