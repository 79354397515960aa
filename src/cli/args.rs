//! The commands and their flags.

use std::{path::PathBuf, sync::Arc};

use bevy::math::UVec2;
use clap::{Args, Parser, Subcommand, ValueEnum};
use flagstone_rooms::RoomLink;
use flagstone_rules::{Difficulty, Heroes, Kind, Pos, Seat, Theme, Upgrade};

use crate::language::tag::Tag;
use crate::{
    base::size::parse_size,
    play::run::{read_difficulty, read_party},
};

const EXAMPLES: &str = "\
BOARD is a built-in mission's id, or a file: a mission (.toml), a save, a text or PNG maze, or a map
from Tiled, LDtk, Universal VTT, Sokoban, donjon, One Page Dungeon or Moving AI.

Examples:
  flagstone                                        open the game
  flagstone play wolf-yard                         go straight to a mission
  flagstone play den520d.map --enemies 2000        face a horde on a benchmark map
  flagstone edit my-mission.toml                   edit a mission, or start one
  flagstone check my-mission.toml                  find out whether it can be won
  flagstone convert town.tmx town.toml --stock     put a game on a published map
  flagstone path wolf-yard --from 10,8 --to 3,3    draw a shortest route
  flagstone forecast wolf-yard                     the odds of the enemies' turn
  flagstone room wolf-yard --server http://127.0.0.1:8080    get a link to play it with friends
  flagstone simulate the-gaol --heroes bot --seed 7

Exit status: 0 done, 1 a negative answer, 2 bad input or usage.";

/// A turn-based adventure board game
#[derive(Debug, Parser)]
#[command(name = "flagstone", version, after_help = EXAMPLES)]
pub(super) struct Cli {
    #[command(subcommand)]
    pub(super) task: Option<CliCommand>,
    /// Makes everything random repeatable
    #[arg(long, global = true, value_name = "N")]
    pub(super) seed: Option<u64>,
    /// A layer of an imported map that is solid, in place of those guessed; may be repeated
    #[arg(long, global = true, value_name = "NAME")]
    pub(super) solid_layer: Vec<String>,
    /// A property, class or value that is solid, in place of those guessed; may be repeated
    #[arg(long, global = true, value_name = "NAME[=VALUE]")]
    pub(super) solid_property: Vec<String>,
    /// A layer of an imported map that is floor, so that all else is solid; may be repeated
    #[arg(long, global = true, value_name = "NAME")]
    pub(super) floor_layer: Vec<String>,
    /// A property, class or value that is floor, so that all else is solid; may be repeated
    #[arg(long, global = true, value_name = "NAME[=VALUE]")]
    pub(super) floor_property: Vec<String>,
    /// What a text maze's symbols mean, like 'wall=X floor=*o start=S exit=E enemy=12'
    #[arg(long, global = true, value_name = "MEANING=SYMBOLS")]
    pub(super) legend: Vec<String>,
    /// The tile of an imported map that the hero starts on
    #[arg(long, global = true, value_name = "X,Y", allow_hyphen_values = true)]
    pub(super) start: Option<Pos>,
    /// The level of an LDtk project or a Sokoban collection, by its name or its number from 0
    #[arg(long, global = true, value_name = "NAME")]
    pub(super) level: Option<String>,
    /// How hard a new game is: easy, normal or hard
    #[arg(long, global = true, value_name = "LEVEL", value_parser = read_difficulty)]
    pub(super) difficulty: Option<Difficulty>,
    #[command(flatten)]
    pub(super) window: WindowArgs,
}

/// One value, where clap would take a `Vec` for a flag that is repeated.
pub(super) type Party = Vec<Arc<Kind>>;

#[derive(Debug, Subcommand)]
pub(super) enum CliCommand {
    /// Go straight to a board, a save or a campaign; a board's file is reloaded when it changes
    Play {
        /// A built-in mission's id, or a file
        board: PathBuf,
        /// Scatter this many goblins over the board
        #[arg(long, value_name = "N", default_value_t = 0)]
        enemies: usize,
        /// Give the party this upgrade; may be repeated
        #[arg(long, value_name = "NAME", value_parser = parse_upgrade)]
        upgrade: Vec<Upgrade>,
        #[command(flatten)]
        window: WindowArgs,
    },
    /// Begin a Descent: a run of twelve generated floors, which --seed picks
    Descent {
        /// Three heroes, like knight,ranger,rogue [default: by the seed]
        #[arg(long, value_name = "HEROES", value_parser = read_party)]
        party: Option<Party>,
        /// Today's run, which is the same for everyone
        #[arg(long, conflicts_with_all = ["party", "seed", "difficulty"])]
        daily: bool,
        #[command(flatten)]
        window: WindowArgs,
    },
    /// Make a room on a server, and print the link that players join it by
    Room {
        /// A built-in mission's id, or a file
        board: PathBuf,
        /// The server's address, like http://127.0.0.1:8080
        #[arg(long, value_name = "ADDRESS")]
        server: String,
    },
    /// Play in a room
    Join {
        /// The room's link
        link: RoomLink,
        #[command(flatten)]
        window: WindowArgs,
    },
    /// Open the editor
    Edit {
        /// A board, or the name of a new .toml file
        board: Option<PathBuf>,
        #[command(flatten)]
        window: WindowArgs,
    },
    /// Show a saved game from its start
    Replay {
        /// A saved game's file
        save: PathBuf,
        #[command(flatten)]
        window: WindowArgs,
    },
    /// List the built-in missions
    Missions,
    /// Check that boards and campaigns are valid and that their objectives can be reached
    Check {
        /// Built-in missions' ids, or files
        #[arg(required = true, value_name = "BOARD")]
        boards: Vec<PathBuf>,
    },
    /// Draw a shortest route, as the piece on --from would walk it, or else a hero
    Path(PathArgs),
    /// Play without a window; a save is continued
    Simulate(SimulateArgs),
    /// Give the odds of the enemies' turn, as if the heroes ended theirs now
    Forecast(ForecastArgs),
    /// Solve Moving AI scenarios and compare with their published lengths
    Scen(ScenArgs),
    /// Write any readable board as a mission file
    Convert {
        /// A built-in mission's id, or a file
        #[arg(value_name = "IN")]
        input: PathBuf,
        /// The mission file to write
        #[arg(value_name = "OUT")]
        output: PathBuf,
        /// Put a party, an objective, enemies, hazards and prizes on it, balanced by play
        #[arg(long)]
        stock: bool,
        /// The enemies to stock it with: own, raiders, beasts or undead [default: own]
        #[arg(long, requires = "stock", value_parser = read_theme)]
        theme: Option<Theme>,
    },
    /// Write a campaign as one zip file, with its missions and their art
    Pack {
        /// The campaign's folder, which has a campaign.toml
        #[arg(value_name = "CAMPAIGN")]
        input: PathBuf,
        /// The zip file to write
        #[arg(value_name = "OUT")]
        output: PathBuf,
    },
    /// Write a new random dungeon
    Generate {
        /// The mission file to write
        #[arg(value_name = "OUT")]
        output: PathBuf,
        /// The dungeon's size in tiles [default: 24x16]
        #[arg(long, value_name = "WxH", value_parser = parse_size)]
        size: Option<UVec2>,
    },
}

#[derive(Debug, Args)]
pub(super) struct WindowArgs {
    /// The window's size
    #[arg(long, value_name = "WxH", default_value = "1280x720", value_parser = parse_window_size)]
    pub(super) window: UVec2,
    /// Draw N frames, print how long they took, and quit
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..))]
    pub(super) time_frames: Option<u16>,
    /// The window's language for this run, such as de, es, fr, ru or zh
    #[arg(long, value_name = "TAG")]
    pub(super) language: Option<Tag>,
}

#[derive(Debug, Args)]
pub(super) struct PathArgs {
    /// A built-in mission's id, or a file
    pub(super) board: PathBuf,
    /// The start; 0,0 is the top-left tile
    #[arg(long, value_name = "X,Y", allow_hyphen_values = true)]
    pub(super) from: Pos,
    /// The goal
    #[arg(long, value_name = "X,Y", allow_hyphen_values = true)]
    pub(super) to: Pos,
    /// The directions to move in, in place of the board's own
    #[arg(long)]
    pub(super) moves: Option<Directions>,
    /// Draw this many routes, each uniformly from all the shortest
    #[arg(long, value_name = "N", default_value_t = 1, value_parser = clap::value_parser!(u64).range(1..))]
    pub(super) samples: u64,
    /// Print a JSON object for each route
    #[arg(long)]
    pub(super) json: bool,
}

#[derive(Clone, Copy, Debug, ValueEnum)]
pub(super) enum Directions {
    #[value(name = "4")]
    Four,
    #[value(name = "8")]
    Eight,
}

#[derive(Debug, Args)]
pub(super) struct SimulateArgs {
    /// A built-in mission's id, or a file
    #[arg(required_unless_present_any = ["descent", "join"])]
    pub(super) board: Option<PathBuf>,
    /// Play in the room at this link, in place of a board
    #[arg(long, value_name = "LINK", requires = "seat")]
    #[arg(conflicts_with_all = ["board", "descent", "party", "orders", "enemies", "upgrade"])]
    pub(super) join: Option<RoomLink>,
    /// The seats to take in the room, like h0, h0,h1 or enemies
    #[arg(long, value_name = "SEATS", value_delimiter = ',', conflicts_with_all = ["board", "descent"])]
    pub(super) seat: Vec<Seat>,
    /// Play a whole Descent in place of a board, its choices too
    #[arg(long, conflicts_with_all = ["board", "enemies", "upgrade"])]
    pub(super) descent: bool,
    /// The Descent's three heroes, like knight,ranger,rogue [default: by the seed]
    #[arg(long, value_name = "HEROES", value_parser = read_party, conflicts_with = "board")]
    pub(super) party: Option<Party>,
    /// Who plays the heroes
    #[arg(long, default_value = "idle")]
    pub(super) heroes: Player,
    /// First give the orders in this file, like `h0 click 3,1; end`
    #[arg(long, value_name = "FILE")]
    pub(super) orders: Option<PathBuf>,
    /// Stop after this many more rounds
    #[arg(long, value_name = "N", default_value_t = 1000)]
    pub(super) rounds: u32,
    /// Scatter this many goblins over the board
    #[arg(long, value_name = "N", default_value_t = 0)]
    pub(super) enemies: usize,
    /// Give the party this upgrade; may be repeated
    #[arg(long, value_name = "NAME", value_parser = parse_upgrade)]
    pub(super) upgrade: Vec<Upgrade>,
    /// Save the game where it stops
    #[arg(long, value_name = "FILE")]
    pub(super) save: Option<PathBuf>,
    /// Print a JSON object for each event
    #[arg(long)]
    pub(super) json: bool,
}

#[derive(Clone, Copy, Debug, ValueEnum)]
pub(super) enum Player {
    /// The heroes end every turn at once
    Idle,
    /// A bot plays for the objective, with abilities and the forecast
    Bot,
    /// The heroes head for the objective, hit whatever is in reach and use no ability
    Rush,
    /// An expert searches over the party's whole turn with the forecast
    Expert,
    /// The heroes shut themselves into a room, barricade it and wait
    WallIn,
    /// The heroes strike only where they can get out of reach again
    RunAndShoot,
    /// The heroes run and shoot, and make a noise whenever one helps
    LureAndShoot,
    /// The heroes stay out of reach, on the way to the objective or until the clock runs out
    KeepAway,
}

impl From<Player> for Heroes {
    fn from(player: Player) -> Self {
        match player {
            Player::Idle => Self::Idle,
            Player::Bot => Self::Bot,
            Player::Rush => Self::Rush,
            Player::Expert => Self::Expert,
            Player::WallIn => Self::WallIn,
            Player::RunAndShoot => Self::RunAndShoot,
            Player::LureAndShoot => Self::LureAndShoot,
            Player::KeepAway => Self::KeepAway,
        }
    }
}

#[derive(Debug, Args)]
pub(super) struct ForecastArgs {
    /// A built-in mission's id, or a file
    pub(super) board: PathBuf,
    /// Print a JSON object for each piece in sight
    #[arg(long)]
    pub(super) json: bool,
}

#[derive(Debug, Args)]
pub(super) struct ScenArgs {
    /// The .map file
    pub(super) map: PathBuf,
    /// The map's .scen file
    pub(super) scen: PathBuf,
    /// Print a JSON object for each mismatch, then one with the totals
    #[arg(long)]
    pub(super) json: bool,
}

fn parse_upgrade(text: &str) -> Result<Upgrade, String> {
    let names: Vec<_> = Upgrade::ALL.iter().map(|upgrade| upgrade.id()).collect();
    Upgrade::named(text).ok_or_else(|| format!("expected one of {}", names.join(", ")))
}

fn parse_window_size(text: &str) -> Result<UVec2, String> {
    let size = parse_size(text).map_err(|cause| cause.to_string())?;
    if size.max_element() > 8192 {
        return Err("a side can be 8192 at most".to_owned());
    }
    Ok(size)
}

fn read_theme(text: &str) -> Result<Theme, String> {
    let found = Theme::ALL.iter().find(|theme| theme.id().eq_ignore_ascii_case(text));
    let ids: Vec<_> = Theme::ALL.iter().map(|theme| theme.id()).collect();
    found.copied().ok_or_else(|| format!("expected one of {}", ids.join(", ")))
}
