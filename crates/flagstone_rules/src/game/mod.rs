//! Commands in, events out.

mod abilities;
mod attack;
mod harm;
mod history;
mod movement;
mod rehearsal;
pub(crate) mod snapshot;
mod turn;

use rand::{Rng, SeedableRng};
use rand_pcg::Pcg32;

use self::history::History;
use crate::{
    mission::{
        contents::Mission,
        side::{PieceId, Side},
        things::ItemKind,
    },
    rules::{
        command::{Command, Refusal},
        flaws::Flaw,
    },
    table::{Checkpoint, Table, event::Event, piece::Piece},
};

#[derive(Clone, Debug)]
pub(super) struct UndoPoint {
    events: usize,
    table: Checkpoint,
}

/// A game in progress.
#[derive(Clone, Debug)]
pub struct Game {
    table: Table,
    seed: u64,
    dice: Pcg32,
    history: History,
    undo: Vec<UndoPoint>,
}

impl Game {
    /// Sets `mission` up and begins the heroes' first turn. The seed decides everything random.
    pub fn new(mission: Mission, seed: u64) -> Result<Self, Flaw> {
        let (table, dice) = (Table::new(mission)?, Pcg32::seed_from_u64(seed));
        let mut game = Self { table, seed, dice, history: History::default(), undo: Vec::new() };
        game.begin_turn(Side::Heroes);
        Ok(game)
    }

    /// The state of play.
    pub fn table(&self) -> &Table {
        &self.table
    }

    /// The seed that it began with.
    pub fn seed(&self) -> u64 {
        self.seed
    }

    /// Everything that has happened and not been undone.
    pub fn history(&self) -> impl DoubleEndedIterator<Item = &Event> {
        self.history.iter()
    }

    /// Whether [`Command::Undo`] would be carried out.
    pub fn can_undo(&self) -> bool {
        !self.undo.is_empty()
    }

    /// The only way to change a game. A refused command changes nothing.
    pub fn apply(&mut self, command: Command) -> Result<Vec<Event>, Refusal> {
        if self.table.outcome().is_some() {
            return Err(Refusal::GameOver);
        }
        self.history.seal_if_long();
        let start = self.history.len();
        let could_undo = self.table.turn() == Side::Heroes
            && matches!(
                command,
                Command::Move { .. } | Command::UseAbility { .. } | Command::Shut { .. }
            );
        let before = could_undo.then(|| self.table.checkpoint());
        match command {
            Command::Move { piece, route } => self.walk(piece, route)?,
            Command::Attack { piece, target } => self.attack(piece, target)?,
            Command::Teleport { piece } => self.teleport(piece)?,
            Command::UseAbility { piece, at } => self.use_ability(piece, at)?,
            Command::Shut { piece, door } => self.shut(piece, door)?,
            Command::Batter { piece, barrier } => self.batter(piece, barrier)?,
            Command::Call { piece } => self.call(piece)?,
            Command::EndTurn => self.end_turn(),
            Command::Undo => return self.take_back(),
        }
        self.settle();
        let events = self.history.since(start).to_vec();
        match before {
            Some(table) if events.iter().all(|event| self.can_be_undone(event)) => {
                self.undo.push(UndoPoint { events: start, table });
            }
            _ => self.undo.clear(),
        }
        Ok(events)
    }

    /// A generator for a choice that is no die roll. It depends only on the seed, how far the game
    /// has got and `purpose`, so a resumed game chooses the same and the dice are left alone.
    pub(crate) fn rng_for(&self, purpose: Side) -> Pcg32 {
        let mut moment = Pcg32::seed_from_u64(self.history.len() as u64 * 2 + purpose as u64);
        Pcg32::seed_from_u64(self.seed ^ moment.next_u64())
    }

    fn can_be_undone(&self, event: &Event) -> bool {
        match *event {
            Event::Took { item, .. } => {
                !matches!(self.table.mission().items[item].kind, ItemKind::Chest(_))
            }
            Event::Revealed { .. }
            | Event::Arrived { .. }
            | Event::TurnBegan { .. }
            | Event::Ended { .. } => false,
            _ => true,
        }
    }

    fn take_back(&mut self) -> Result<Vec<Event>, Refusal> {
        let point = self.undo.pop().ok_or(Refusal::NothingToUndo)?;
        self.table.restore(point.table);
        self.history.truncate(point.events);
        Ok(vec![Event::Undone])
    }

    /// The piece `id`, if it may act now. A hidden one is refused like one that does not exist.
    fn actor(&self, id: PieceId) -> Result<Piece, Refusal> {
        let piece = self.visible(id)?;
        (id.side() == self.table.turn()).then_some(piece).ok_or(Refusal::NotItsTurn)
    }

    fn visible(&self, id: PieceId) -> Result<Piece, Refusal> {
        let piece = self.table.piece(id).filter(|piece| self.table.is_visible(piece.at));
        piece.copied().ok_or(Refusal::NoSuchPiece)
    }

    fn emit(&mut self, event: Event) {
        self.table.record(&event).expect("a checked command gives only events that fit");
        self.history.push(event);
    }
}
