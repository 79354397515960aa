//! The table as it would be after a plan, as far as the heroes can know beforehand.

use crate::{
    game::play::Game,
    mission::things::ItemKind,
    rules::command::Command,
    table::{event::Event, state::Table},
};

pub(super) struct Premise<'a> {
    pub(super) table: Table,
    pub(super) events: Vec<Event>,
    /// The commands that take luck, and any after them.
    pub(super) gambles: &'a [Command],
}

impl<'a> Premise<'a> {
    pub(super) fn of(table: &Table, plan: &'a [Command]) -> Self {
        let mut premise = Self { table: table.clone(), events: Vec::new(), gambles: plan };
        while let [
            sure @ (Command::Move { .. } | Command::UseAbility { .. } | Command::Shut { .. }),
            rest @ ..,
        ] = premise.gambles
        {
            let events = Game::rehearsal(premise.table.clone()).apply(sure.clone());
            premise.record_what_is_no_secret(events.unwrap_or_default());
            premise.gambles = rest;
        }
        premise
    }

    fn record_what_is_no_secret(&mut self, events: Vec<Event>) {
        let (table, mut is_from_a_chest) = (&mut self.table, false);
        for event in events {
            let is_secret = match event {
                // A brisk turn ends by itself, and what follows takes luck.
                Event::TurnBegan { .. } => return,
                Event::Revealed { .. } => true,
                Event::Ended { .. } => table.mission().fog,
                Event::DoorOpened { door } => {
                    table.mission().doors[door].between.iter().any(|&side| !table.is_visible(side))
                }
                Event::Took { item, .. } => {
                    is_from_a_chest =
                        matches!(table.mission().items[item].kind, ItemKind::Chest(_));
                    is_from_a_chest
                }
                Event::Healed { .. } => is_from_a_chest,
                _ => false,
            };
            if !is_secret && table.record(&event).is_ok() {
                self.events.push(event);
            }
        }
    }
}

pub(crate) fn foresee(table: &Table, plan: &[Command]) -> Vec<Event> {
    Premise::of(table, plan).events
}

impl Table {
    /// What the heroes' `plan` would bring about before any die is rolled, with nothing in it that
    /// fog or a chest hides.
    pub fn foresee(&self, plan: &[Command]) -> Vec<Event> {
        foresee(self, plan)
    }
}
