//! Commands in, events out.

mod attack;
mod history;
mod movement;
mod rehearsal;
mod snapshot;
mod turn;

use flagstone_path::Pos;
use history::History;
use rand::SeedableRng;
use rand_pcg::Pcg32;
pub use snapshot::{Dice, ResumeError, Snapshot};

use crate::{Event, Flaw, ItemKind, Mission, Piece, PieceId, Side, Table, table::State};

/// What a player or the enemy AI asks for.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[expect(missing_docs, reason = "each variant's line covers its fields")]
pub enum Command {
    /// Walk exactly this route, which includes the piece's own tile. A last step through a door
    /// into the fog only opens the door.
    Move { piece: PieceId, route: Vec<Pos> },
    /// Attack from where the piece stands.
    Attack { piece: PieceId, target: PieceId },
    /// Spend a step and a teleport to land on a random free tile.
    Teleport { piece: PieceId },
    /// Hand over to the other side.
    EndTurn,
    /// Take the last move back, unless dice were rolled or something was discovered since.
    Undo,
}

/// Why a command was not carried out. The messages are for players.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[expect(missing_docs, reason = "the messages say it")]
pub enum Refusal {
    #[error("The game is over.")]
    GameOver,
    #[error("There is no such piece on the board.")]
    NoSuchPiece,
    #[error("It is the other side's turn.")]
    NotItsTurn,
    #[error("A route starts on the piece's own tile and takes at least one step.")]
    NotARoute,
    #[error("There is no way from {0} to {1}.")]
    NoStep(Pos, Pos),
    #[error("A foe stands in the way.")]
    Blocked,
    #[error("That tile is taken.")]
    CannotStop,
    #[error("Not enough steps left.")]
    NotEnoughSteps,
    #[error("No attack left this turn.")]
    NoAttackLeft,
    #[error("That cannot be fought.")]
    CannotBeFought,
    #[error("That is out of reach.")]
    OutOfReach,
    #[error("No teleport left.")]
    NoTeleportLeft,
    #[error("There is nowhere to land.")]
    NowhereToLand,
    #[error("Nothing to undo since the last roll or discovery.")]
    NothingToUndo,
}

#[derive(Clone, Debug)]
struct UndoPoint {
    events: usize,
    state: State,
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
        let could_undo =
            matches!(command, Command::Move { piece, .. } if piece.side() == Side::Heroes);
        let before = could_undo.then(|| self.table.state().clone());
        match command {
            Command::Move { piece, route } => self.walk(piece, route)?,
            Command::Attack { piece, target } => self.attack(piece, target)?,
            Command::Teleport { piece } => self.teleport(piece)?,
            Command::EndTurn => self.end_turn(),
            Command::Undo => return self.take_back(),
        }
        self.settle();
        let events = self.history.since(start).to_vec();
        match before {
            Some(state) if events.iter().all(|event| self.can_be_undone(event)) => {
                self.undo.push(UndoPoint { events: start, state });
            }
            _ => self.undo.clear(),
        }
        Ok(events)
    }

    /// A generator for a choice that is no die roll. It depends only on the seed, how far the game
    /// has got and `purpose`, so a resumed game chooses the same and the dice are left alone.
    pub(crate) fn rng_for(&self, purpose: Side) -> Pcg32 {
        let moment = Pcg32::seed_from_u64(self.history.len() as u64 * 2 + purpose as u64);
        Pcg32::seed_from_u64(self.seed ^ rand::Rng::next_u64(&mut { moment }))
    }

    fn can_be_undone(&self, event: &Event) -> bool {
        match *event {
            Event::Took { item, .. } => {
                !matches!(self.table.mission().items[item].kind, ItemKind::Chest(_))
            }
            Event::Revealed { .. } | Event::TurnBegan { .. } | Event::Ended { .. } => false,
            _ => true,
        }
    }

    fn take_back(&mut self) -> Result<Vec<Event>, Refusal> {
        let point = self.undo.pop().ok_or(Refusal::NothingToUndo)?;
        self.table.restore(point.state);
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
