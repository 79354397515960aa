//! Events as a save spells them.

use flagstone_rules::{self as rules, Die, PieceId, Pos};
use serde::{Deserialize, Serialize};

use super::words::{Outcome, Side, Unsaveable};

/// A piece's name, like `h0`.
#[derive(Clone, Copy, Serialize, Deserialize)]
#[serde(into = "String", try_from = "String")]
pub(super) struct Name(PieceId);

impl From<Name> for String {
    fn from(name: Name) -> Self {
        name.0.to_string()
    }
}

impl TryFrom<String> for Name {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        text.parse().map(Self)
    }
}

pub(super) type Tile = [i32; 2];

pub(super) fn tile(pos: Pos) -> Tile {
    [pos.x, pos.y]
}

fn pos([x, y]: Tile) -> Pos {
    Pos::new(x, y)
}

#[derive(Serialize, Deserialize)]
#[serde(tag = "event", rename_all = "snake_case")]
pub(super) enum Event {
    TurnBegan { side: Side },
    StepsRolled { piece: Name, dice: Vec<u8> },
    Moved { piece: Name, path: Vec<Tile>, cost: u32 },
    Teleported { piece: Name, to: Tile },
    Arrived { piece: Name, at: Tile },
    Escaped { piece: Name },
    DoorOpened { door: usize },
    DoorShut { door: usize },
    Revealed { at: Tile },
    Took { piece: Name, item: usize },
    LeverPulled { piece: Name, item: usize },
    Healed { piece: Name, health: u32 },
    Attacked { piece: Name, target: Name, attack: Vec<u8>, defence: Vec<u8>, damage: u32 },
    Caught { piece: Name, target: Name },
    Defeated { piece: Name },
    Ended { outcome: Outcome },
}

impl TryFrom<&rules::Event> for Event {
    type Error = Unsaveable;

    fn try_from(event: &rules::Event) -> Result<Self, Unsaveable> {
        use rules::Event::*;
        let faces = |dice: &[Die]| dice.iter().map(|die| die.face()).collect();
        Ok(match *event {
            TurnBegan { side } => Self::TurnBegan { side: side.into() },
            StepsRolled { piece, ref dice } => {
                Self::StepsRolled { piece: Name(piece), dice: dice.clone() }
            }
            Moved { piece, ref path, cost } => Self::Moved {
                piece: Name(piece),
                path: path.iter().copied().map(tile).collect(),
                cost,
            },
            Teleported { piece, to } => Self::Teleported { piece: Name(piece), to: tile(to) },
            Arrived { piece, at } => Self::Arrived { piece: Name(piece), at: tile(at) },
            Escaped { piece } => Self::Escaped { piece: Name(piece) },
            DoorOpened { door } => Self::DoorOpened { door },
            DoorShut { door } => Self::DoorShut { door },
            Revealed { at } => Self::Revealed { at: tile(at) },
            Took { piece, item } => Self::Took { piece: Name(piece), item },
            LeverPulled { piece, item } => Self::LeverPulled { piece: Name(piece), item },
            Healed { piece, health } => Self::Healed { piece: Name(piece), health },
            Attacked { piece, target, ref attack, ref defence, damage } => Self::Attacked {
                piece: Name(piece),
                target: Name(target),
                attack: faces(attack),
                defence: faces(defence),
                damage,
            },
            Caught { piece, target } => Self::Caught { piece: Name(piece), target: Name(target) },
            Defeated { piece } => Self::Defeated { piece: Name(piece) },
            Ended { outcome } => Self::Ended { outcome: outcome.into() },
            _ => return Err(Unsaveable::of(event)),
        })
    }
}

impl From<Event> for rules::Event {
    fn from(event: Event) -> Self {
        use Event::*;
        let dice = |faces: Vec<u8>| faces.into_iter().map(Die::showing).collect();
        match event {
            TurnBegan { side } => Self::TurnBegan { side: side.into() },
            StepsRolled { piece, dice } => Self::StepsRolled { piece: piece.0, dice },
            Moved { piece, path, cost } => {
                Self::Moved { piece: piece.0, path: path.into_iter().map(pos).collect(), cost }
            }
            Teleported { piece, to } => Self::Teleported { piece: piece.0, to: pos(to) },
            Arrived { piece, at } => Self::Arrived { piece: piece.0, at: pos(at) },
            Escaped { piece } => Self::Escaped { piece: piece.0 },
            DoorOpened { door } => Self::DoorOpened { door },
            DoorShut { door } => Self::DoorShut { door },
            Revealed { at } => Self::Revealed { at: pos(at) },
            Took { piece, item } => Self::Took { piece: piece.0, item },
            LeverPulled { piece, item } => Self::LeverPulled { piece: piece.0, item },
            Healed { piece, health } => Self::Healed { piece: piece.0, health },
            Attacked { piece, target, attack, defence, damage } => Self::Attacked {
                piece: piece.0,
                target: target.0,
                attack: dice(attack),
                defence: dice(defence),
                damage,
            },
            Caught { piece, target } => Self::Caught { piece: piece.0, target: target.0 },
            Defeated { piece } => Self::Defeated { piece: piece.0 },
            Ended { outcome } => Self::Ended { outcome: outcome.into() },
        }
    }
}
