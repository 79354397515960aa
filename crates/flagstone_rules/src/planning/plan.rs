//! A route that a player is offered, or the reason that there is none.

use flagstone_path::Pos;
use flagstone_text::{Phrase, ToPhrase, phrase};

use crate::{
    mission::side::PieceId,
    rules::command::{Command, Refusal},
};

/// Why there is no route to a tile. The messages are for players, and tell nothing that fog hides.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[expect(missing_docs, reason = "the messages say it")]
pub enum NoRoute {
    #[error("Unexplored")]
    Unexplored,
    #[error("Not part of the board")]
    OffBoard,
    #[error("Solid rock")]
    Solid,
    #[error("Furniture can be crossed, but not stood on")]
    Furniture,
    #[error("That tile is taken")]
    Taken,
    #[error("That cannot be fought")]
    CannotBeFought,
    #[error("No attack left this turn")]
    NoAttackLeft,
    #[error("No free tile to attack from")]
    NowhereToAttackFrom,
    #[error("No room to stand at that door")]
    DoorwayTaken,
    #[error("Enemies block every way there")]
    FoesInTheWay,
    #[error("Locked: it takes the {0} key")]
    Locked(String),
    #[error("Shut off: a lever moves that wall")]
    Lever,
    #[error("No way leads there")]
    NoWay,
    #[error("A pit")]
    Pit,
    #[error("There is more in the way than one move can cross")]
    Uncrossable,
    #[error("{0}")]
    Refused(Refusal),
    #[error("Only a floor of a Descent has stairs to choose from")]
    NoStairs,
}

impl ToPhrase for NoRoute {
    fn to_phrase(&self) -> Phrase {
        match self {
            Self::Unexplored => phrase!("unexplored"),
            Self::OffBoard => phrase!("not-part-of-board"),
            Self::Solid => phrase!("solid-rock"),
            Self::Furniture => phrase!("furniture-can-be-crossed-but"),
            Self::Taken => phrase!("that-tile-is-taken-label"),
            Self::CannotBeFought => phrase!("that-cannot-be-fought-label"),
            Self::NoAttackLeft => phrase!("no-attack-left-this-turn-label"),
            Self::NowhereToAttackFrom => phrase!("no-free-tile-to-attack"),
            Self::DoorwayTaken => phrase!("no-room-to-stand"),
            Self::FoesInTheWay => phrase!("enemies-block-every-way-there"),
            Self::Locked(key) => phrase!("locked-it-takes-key", key = Phrase::authored(key)),
            Self::Lever => phrase!("shut-off-lever-moves"),
            Self::NoWay => phrase!("no-way-leads-there"),
            Self::Pit => phrase!("a-pit"),
            Self::Uncrossable => phrase!("there-is-more-in-way"),
            Self::Refused(refusal) => refusal.to_phrase(),
            Self::NoStairs => phrase!("only-floor-of-descent-has"),
        }
    }
}

/// A route for one piece, and how much of it this turn pays for.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Plan {
    pub(crate) piece: PieceId,
    pub(crate) tiles: Vec<Pos>,
    pub(crate) cost: u32,
    pub(crate) in_range: usize,
    pub(crate) walked: usize,
    /// Whether the walker falls on the way.
    pub(crate) is_fatal: bool,
    pub(crate) target: Option<PieceId>,
    /// What is done at the end of the route.
    pub(crate) deed: Option<Command>,
    pub(crate) cost_without_foes: Option<u32>,
}

impl Plan {
    /// Whose it is.
    pub fn piece(&self) -> PieceId {
        self.piece
    }

    /// The whole route, starting on the piece's tile.
    pub fn tiles(&self) -> &[Pos] {
        &self.tiles
    }

    /// What the whole route costs.
    pub fn cost(&self) -> u32 {
        self.cost
    }

    /// How many of the tiles, the first included, lie within the steps left.
    pub fn in_range(&self) -> usize {
        self.in_range
    }

    /// The part that is walked now: as far as the steps allow, to a tile that can be stopped on.
    pub fn walk(&self) -> &[Pos] {
        &self.tiles[..self.walked]
    }

    /// The foe that the route leads up to.
    pub fn target(&self) -> Option<PieceId> {
        self.target
    }

    /// What the route would cost with no foe in the way, if they make it a long detour.
    pub fn cost_without_foes(&self) -> Option<u32> {
        self.cost_without_foes
    }

    /// The attack, ability or other deed that the route leads up to.
    pub fn deed(&self) -> Option<&Command> {
        self.deed.as_ref()
    }

    /// The walk, then the deed if the walk gets all the way.
    pub fn commands(&self) -> Vec<Command> {
        let piece = self.piece;
        let walk = (self.walked > 1).then(|| Command::Move { piece, route: self.walk().to_vec() });
        let deed = self.deed.clone().filter(|_| self.walked == self.tiles.len() && !self.is_fatal);
        walk.into_iter().chain(deed).collect()
    }
}
