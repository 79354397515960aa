//! The rules of Flagstone, free of any engine and any file format.
//!
//! A [`Mission`] sets a [`Game`] up. [`Game::apply`] checks a [`Command`] and answers with
//! [`Event`]s, and a [`Table`] is what those events add up to. [`EnemyAi`], [`Bot`] and
//! [`Planner`] only read a table and propose commands.

mod ability;
mod ai;
mod autoplay;
mod board;
mod bot;
mod combat;
mod command;
mod descent;
mod dungeon;
mod errand;
mod event;
mod forecast;
mod gait;
mod game;
mod goal;
mod hazard;
mod kind;
mod march;
mod mission;
mod piece;
mod plan;
mod planner;
mod solo;
mod table;
mod threat;

pub use ability::{Ability, Upgrade};
pub use ai::{EnemyAi, EnemyMaps};
pub use autoplay::{Autoplay, Heroes};
pub use board::{Board, BoardTooLarge, Room, Tile};
pub use bot::Bot;
pub use combat::{Die, Odds};
pub use command::{Command, Refusal};
pub use descent::Boon;
pub use dungeon::{DungeonSizeError, generate_dungeon};
pub use event::{Event, Outcome};
pub use flagstone_path::{Moves, Pos};
pub use forecast::{Coverage, Forecast, Forecaster, Intent, Peril};
pub use game::{Dice, Game, ResumeError, Snapshot};
pub use goal::{Goal, Standing};
pub use hazard::{Barrier, Cause, Hazard};
pub use kind::{Behaviour, Kind, Kinds, Overrides, Stats, Steps, Talent};
pub use march::March;
pub use mission::{
    Cue, Descent, Door, Entrance, Flaw, Furniture, FurnitureKind, Hint, Item, ItemKind, Lock, Loot,
    Mission, NoRoom, Objective, Part, Placement, Review,
};
pub use piece::{Piece, PieceId, Side, Status};
pub use plan::{NoRoute, Plan};
pub use planner::Planner;
pub use table::{Inconsistent, Occupant, Table};
pub use threat::Threat;
