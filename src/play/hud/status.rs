//! What an upright window has no room for under the board: the goals, the enemies and the log.

use bevy::prelude::*;
use flagstone_text::phrase;

use super::{enemies::EnemyPanel, log::LogPanel};
use crate::view::names::title_of;
use crate::{
    ui::{
        callback::Callback,
        dialog::Dialog,
        panel::Panel,
        row::{Row, unlisted},
    },
    view::shown::Shown,
};

/// The goals, the score, the relics and what the party carries. The sidebar keeps them up to date.
#[derive(Resource, Default)]
pub(super) struct Standings(pub(super) Vec<Row>);

pub(super) fn show() -> Callback {
    Callback::new(|world| {
        let mut rows = world.resource::<Standings>().0.clone();
        rows.extend(rows_of::<EnemyPanel>(world));
        for row in rows_of::<LogPanel>(world) {
            if let Row::Log(lines) = row {
                rows.push(Row::Heading(phrase!("latest-first")));
                rows.extend(lines.into_iter().rev().map(Row::note));
            }
        }
        let name = title_of(world.resource::<Shown>().mission());
        world.insert_resource(Dialog::new([Row::Title(name)]).list(rows).back(Dialog::close()));
    })
}

fn rows_of<Marker: Component>(world: &mut World) -> Vec<Row> {
    let mut panels = world.query_filtered::<&Panel, With<Marker>>();
    panels.single(world).map_or(Vec::new(), |panel| unlisted(panel.rows()))
}
