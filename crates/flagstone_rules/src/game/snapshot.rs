//! A game as data, for saving.

use rand_pcg::Pcg32;
use serde::{Deserialize, Serialize};

use super::{Game, UndoPoint, history::History};
use crate::{Event, Flaw, Mission, Table, table::State};

/// All of a game but its mission. Its serialised form is part of the save format.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Snapshot {
    seed: u64,
    dice: Pcg32,
    state: State,
    /// How many events came before each move that can be undone.
    undo: Vec<usize>,
    events: History,
}

/// Why a snapshot and a mission make no game.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[expect(missing_docs, reason = "the messages say it")]
pub enum ResumeError {
    #[error("its mission is flawed: {0}")]
    Mission(#[from] Flaw),
    #[error("its event number {0} cannot follow from those before")]
    Event(usize),
    #[error("its state is not what its events lead to")]
    State,
}

impl Game {
    /// A copy to save. Its cost does not grow with the length of the game.
    pub fn snapshot(&self) -> Snapshot {
        Snapshot {
            seed: self.seed,
            dice: self.dice.clone(),
            state: self.table.state().clone(),
            undo: self.undo.iter().map(|point| point.events).collect(),
            events: self.history.clone(),
        }
    }

    /// Carries on from a snapshot, after checking that its events lead to its state.
    pub fn resume(mission: Mission, snapshot: Snapshot) -> Result<Self, ResumeError> {
        let mut table = Table::new(mission)?;
        let mut undo = Vec::new();
        for (index, event) in snapshot.events.iter().enumerate() {
            if snapshot.undo.get(undo.len()) == Some(&index) {
                undo.push(UndoPoint { events: index, state: table.state().clone() });
            }
            let is_final = matches!(event, Event::Revealed { .. } | Event::TurnBegan { .. });
            if table.record(event).is_err() || (is_final && !undo.is_empty()) {
                return Err(ResumeError::Event(index + 1));
            }
        }
        if *table.state() != snapshot.state
            || undo.len() != snapshot.undo.len()
            || table.round() == 0
        {
            return Err(ResumeError::State);
        }
        Ok(Self { table, seed: snapshot.seed, dice: snapshot.dice, history: snapshot.events, undo })
    }
}
