//! The state of play as a save spells it. It is only compared with what the events lead to.

use flagstone_rules::{self as rules, Snapshot};
use serde::{Deserialize, Serialize};

use super::{
    events::{Tile, tile},
    words::{Outcome, Side, Unsaveable},
};

#[derive(PartialEq, Serialize, Deserialize)]
pub(super) struct State {
    round: u32,
    turn: Side,
    outcome: Option<Outcome>,
    heroes: Vec<Piece>,
    enemies: Vec<Piece>,
    doors_open: Vec<bool>,
    item_uses: Vec<u32>,
    keys: Vec<String>,
    revealed: Vec<bool>,
}

#[derive(PartialEq, Serialize, Deserialize)]
struct Piece {
    status: Status,
    at: Tile,
    health: u32,
    steps_left: u32,
    teleports_left: u32,
    has_moved: bool,
    has_attacked: bool,
}

#[derive(PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
enum Status {
    Expected,
    OnBoard,
    Defeated,
    Escaped,
}

impl TryFrom<&Snapshot> for State {
    type Error = Unsaveable;

    fn try_from(game: &Snapshot) -> Result<Self, Unsaveable> {
        let roster = |side| game.roster(side).iter().map(Piece::try_from).collect::<Result<_, _>>();
        Ok(Self {
            round: game.round(),
            turn: game.turn().into(),
            outcome: game.outcome().map(Outcome::from),
            heroes: roster(rules::Side::Heroes)?,
            enemies: roster(rules::Side::Enemies)?,
            doors_open: game.doors_open().to_vec(),
            item_uses: game.item_uses().to_vec(),
            keys: game.keys().to_vec(),
            revealed: game.rooms_revealed().to_vec(),
        })
    }
}

impl TryFrom<&rules::Piece> for Piece {
    type Error = Unsaveable;

    fn try_from(piece: &rules::Piece) -> Result<Self, Unsaveable> {
        Ok(Self {
            status: match piece.status() {
                rules::Status::Expected => Status::Expected,
                rules::Status::OnBoard => Status::OnBoard,
                rules::Status::Defeated => Status::Defeated,
                rules::Status::Escaped => Status::Escaped,
                other => return Err(Unsaveable::of(other)),
            },
            at: tile(piece.at()),
            health: piece.health(),
            steps_left: piece.steps_left(),
            teleports_left: piece.teleports_left(),
            has_moved: piece.has_moved(),
            has_attacked: piece.has_attacked(),
        })
    }
}
