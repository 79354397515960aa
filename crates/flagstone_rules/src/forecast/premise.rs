//! The table as it would be after a plan, as far as the heroes can know beforehand.

use crate::{Command, Event, Game, ItemKind, Table};

/// Makes the walks that `plan` starts with, and returns the commands that are left.
pub(super) fn suppose<'a>(table: &Table, mut plan: &'a [Command]) -> (Table, &'a [Command]) {
    let mut supposed = table.clone();
    while let [walk @ Command::Move { .. }, rest @ ..] = plan {
        let events = Game::rehearsal(supposed.clone()).apply(walk.clone()).unwrap_or_default();
        record_what_is_no_secret(&mut supposed, &events);
        plan = rest;
    }
    (supposed, plan)
}

fn record_what_is_no_secret(table: &mut Table, events: &[Event]) {
    let mut is_from_a_chest = false;
    for event in events {
        let is_secret = match *event {
            // A brisk turn ends by itself, and what follows takes luck.
            Event::TurnBegan { .. } => return,
            Event::Revealed { .. } => true,
            Event::Ended { .. } => table.mission().fog,
            Event::DoorOpened { door } => {
                table.mission().doors[door].between.iter().any(|&side| !table.is_visible(side))
            }
            Event::Took { item, .. } => {
                is_from_a_chest = matches!(table.mission().items[item].kind, ItemKind::Chest(_));
                is_from_a_chest
            }
            Event::Healed { .. } => is_from_a_chest,
            _ => false,
        };
        if !is_secret {
            // It follows from the events that are kept, so it fits.
            _ = table.record(event);
        }
    }
}
