//! Printing a game's events, as text or as JSON.

use std::io::{self, Write};

use flagstone_files::printable;
use flagstone_rules::{Event, Side, Table};
use flagstone_text::Phrase;
use serde::Serialize;

use super::output::Output;
use crate::language::translator::in_english;
use crate::view::narration;

pub(super) const ROUND_BEGAN: Event = Event::TurnBegan { side: Side::Heroes };

#[derive(Serialize)]
struct Line<'a> {
    #[serde(flatten)]
    event: &'a Event,
    round: u32,
}

pub(super) struct Printer<'a> {
    pub(super) is_json: bool,
    pub(super) round: u32,
    pub(super) out: &'a mut Output,
}

impl Printer<'_> {
    /// A round that begins among them is the table's.
    pub(super) fn print(
        &mut self,
        events: impl IntoIterator<Item = Event>,
        table: &Table,
    ) -> io::Result<()> {
        for event in events {
            if event == ROUND_BEGAN {
                self.round = table.round();
            }
            self.print_one(&event, table)?;
        }
        Ok(())
    }

    pub(super) fn print_one(&mut self, event: &Event, table: &Table) -> io::Result<()> {
        let name = |id| format!("{} {id}", table.name(id));
        let line = match event {
            _ if self.is_json => return self.out.json(&Line { event, round: self.round }),
            &ROUND_BEGAN => Some(format!("Round {}", self.round)),
            Event::Moved { piece, path, .. } => {
                let tiles: Vec<_> = path.iter().map(ToString::to_string).collect();
                Some(format!("  {} walks {}", name(*piece), tiles.join(" > ")))
            }
            other => narration::event(other, table, |id| Phrase::verbatim(name(id)))
                .map(|line| format!("  {}", in_english(&line))),
        };
        match line {
            Some(line) => writeln!(self.out, "{}", printable(&line)),
            None => Ok(()),
        }
    }
}
