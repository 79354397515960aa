//! A game as data, for saving.

use flagstone_text::{Phrase, ToPhrase, phrase};
use rand_pcg::Pcg32;
use serde::{Deserialize, Serialize};

use super::{
    history::History,
    play::{Game, UndoPoint},
    record::Record,
};
use crate::{
    mission::{contents::Mission, side::Side},
    rules::{flaws::Flaw, setting_up::checked_table},
    table::{
        changes::checkpoint::Checkpoint,
        event::{Event, Outcome},
        piece::Piece,
        state::State,
    },
};

/// The generator that rolls a game's dice. It serialises as PCG32's `state` and `increment`.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Dice(Pcg32);

/// All of a game but its mission.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Snapshot {
    seed: u64,
    dice: Dice,
    state: State,
    /// How many events came before each move that can be undone.
    undo: Vec<usize>,
    events: History,
}

impl Snapshot {
    /// The seed that the game began with.
    pub fn seed(&self) -> u64 {
        self.seed
    }

    /// The dice as they stand.
    pub fn dice(&self) -> &Dice {
        &self.dice
    }

    /// Everything that has happened and not been undone.
    pub fn events(&self) -> impl Iterator<Item = &Event> {
        self.events.iter()
    }

    /// How many events this and `other` have in common from the start. For two snapshots of one
    /// game, the cost follows what happened between them.
    pub fn events_shared_with(&self, other: &Self) -> usize {
        self.events.shared_with(&other.events)
    }

    /// How many events came before each move that can be undone.
    pub fn undo_points(&self) -> &[usize] {
        &self.undo
    }

    /// The round, counted from one.
    pub fn round(&self) -> u32 {
        self.state.round
    }

    /// Whose turn it is.
    pub fn turn(&self) -> Side {
        self.state.turn
    }

    /// How the game ended, if it has.
    pub fn outcome(&self) -> Option<Outcome> {
        self.state.outcome
    }

    /// All of one side's pieces, on the board or not, in the mission's order.
    pub fn roster(&self, side: Side) -> &[Piece] {
        match side {
            Side::Heroes => &self.state.heroes,
            Side::Enemies => &self.state.enemies,
        }
    }

    /// Whether each door stands open.
    pub fn doors_open(&self) -> &[bool] {
        &self.state.doors_open
    }

    /// How often each item was taken or pulled.
    pub fn item_uses(&self) -> &[u32] {
        &self.state.item_uses
    }

    /// The names of the keys that the party holds.
    pub fn keys(&self) -> &[String] {
        &self.state.keys
    }

    /// Whether each room is known, in reading order of their first tiles. Empty without fog.
    pub fn rooms_revealed(&self) -> &[bool] {
        &self.state.revealed
    }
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

impl ToPhrase for ResumeError {
    fn to_phrase(&self) -> Phrase {
        match self {
            Self::Mission(flaw) => phrase!("its-mission-is-flawed", flaw),
            Self::Event(number) => phrase!("its-event-number-cannot-follow", number),
            Self::State => phrase!("its-state-is-not-what"),
        }
    }
}

impl Game {
    /// A copy to save. Its cost does not grow with the length of the game.
    pub fn snapshot(&self) -> Snapshot {
        Snapshot {
            seed: self.seed,
            dice: Dice(self.record.dice.clone()),
            state: self.record.table.state().clone(),
            undo: self.undo.iter().map(|point| point.events).collect(),
            events: self.record.history.clone(),
        }
    }

    /// Carries on from a snapshot, after checking that its events lead to its state.
    pub fn resume(mission: Mission, snapshot: Snapshot) -> Result<Self, ResumeError> {
        let Snapshot { seed, dice, state, undo, events } = snapshot;
        let game = Self::from_history(mission, seed, dice, events, &undo)?;
        if *game.record.table.state() == state { Ok(game) } else { Err(ResumeError::State) }
    }

    /// Carries on from wherever `events` lead. The arguments are those of a [`Snapshot`].
    pub fn replay(
        mission: Mission,
        seed: u64,
        dice: Dice,
        events: Vec<Event>,
        undo_points: Vec<usize>,
    ) -> Result<Self, ResumeError> {
        Self::from_history(mission, seed, dice, events.into(), &undo_points)
    }

    fn from_history(
        mission: Mission,
        seed: u64,
        Dice(dice): Dice,
        history: History,
        undo_points: &[usize],
    ) -> Result<Self, ResumeError> {
        let mut table = checked_table(mission)?;
        let mut undo = Vec::new();
        for (index, event) in history.iter().enumerate() {
            if undo_points.get(undo.len()) == Some(&index) {
                undo.push(UndoPoint { events: index, table: Checkpoint::of(&table) });
            }
            let is_final = matches!(event, Event::Revealed { .. } | Event::TurnBegan { .. });
            if table.record(event).is_err() || (is_final && !undo.is_empty()) {
                return Err(ResumeError::Event(index + 1));
            }
        }
        if undo.len() != undo_points.len() || table.round() == 0 {
            return Err(ResumeError::State);
        }
        let mut record = Record::new(table, seed);
        (record.dice, record.history, record.scenes_before) = (dice, history, 0);
        Ok(Self::of(record, seed, undo))
    }
}
