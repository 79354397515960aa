//! The rules of Flagstone, a turn-based board game, free of any engine and any file format. Use this
//! crate to play, simulate, judge or generate a game without a window.
//!
//! A [`Mission`] is the set-up of a game. A [`Game`] plays it: [`Game::apply`] checks a [`Command`] and
//! answers with [`Event`]s. The [`Table`] is the state of play, which is what those events add up to.
//! [`Planner`], [`EnemyAi`] and [`Bot`] only read a table and propose commands, and a [`Forecaster`]
//! gives the odds of the enemies' coming turn.
//!
//! This program loads a mission, makes a move, reads its events and asks for the forecast. Missions are
//! read by the crate `flagstone_files`.
//!
//! ```
//! use std::path::Path;
//!
//! use flagstone_files::{ReadOptions, open_bytes};
//! use flagstone_rules::{Coverage, Event, Forecaster, Game, PieceId, Planner, Pos, Side};
//! use rand::SeedableRng;
//!
//! let text = r#"
//!     format = 1
//!     name = "A Corridor"
//!     board = "........"
//!     heroes = [{ kind = "knight", at = [0, 0] }]
//!     enemies = [{ kind = "goblin", at = [5, 0] }]
//! "#;
//! let opened = open_bytes(Path::new("corridor.toml"), text.as_bytes(), &ReadOptions::default())?;
//! let mut game = Game::new(opened.into_mission(), 7)?;
//!
//! // The planner turns a tile that a player points at into commands.
//! let knight = PieceId::new(Side::Heroes, 0);
//! let mut rng = rand_pcg::Pcg32::seed_from_u64(1);
//! let plan = Planner::default().plan(game.table(), knight, &[], Pos::new(2, 0), &mut rng)?;
//! for command in plan.commands() {
//!     for event in game.apply(command)? {
//!         if let Event::Moved { piece, cost, .. } = event {
//!             println!("{piece} walked {cost} steps");
//!         }
//!     }
//! }
//!
//! // What would the enemies do if the heroes' turn ended now?
//! let mut forecaster = Forecaster::new(game.table(), &[], Coverage::All);
//! for _ in 0..100 {
//!     forecaster.play();
//! }
//! let peril = forecaster.forecast().peril(knight);
//! println!("the knight expects {:.1} wounds", peril.wounds);
//! assert!(peril.wounds > 0.0);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! | To | See |
//! | --- | --- |
//! | Build a mission in code, or check one | [`Mission`], [`Review`] |
//! | Let the computer play | [`EnemyAi`], [`Autoplay`] |
//! | Generate a dungeon, or put a game on a bare map | [`generate_dungeon`], [`stock`] |
//! | Play the Descent | [`DescentData`] |
//! | Share a game among several players | [`SeatedGame`], [`GameMirror`] |
//! | Keep a game and resume it | [`Snapshot`] |

mod computer_heroes;
mod design;
mod enemies;
mod forecast;
mod game;
mod mission;
mod orders;
mod planning;
mod rules;
mod seats;
mod slices;
mod solver;
mod table;
mod table_queries;

pub use computer_heroes::{
    autoplay::{Autoplay, Heroes},
    bot::Bot,
    expert::Expert,
    passive::PassivePlan,
};
pub use design::generated_names::mission_name_phrase;
pub use design::{
    dungeon::{DungeonSizeError, generate_dungeon},
    populate::NoRoom,
    review::Review,
    run::{
        descent_data::DescentData,
        floor::Task,
        stairs::{Reward, Stair},
    },
    stocking::{
        theme::Theme,
        tuning::{
            NoGame, Stocked, stock, stock_in_slices, stock_with_theme, stock_with_theme_in_slices,
        },
    },
};
#[expect(deprecated, reason = "a released name stays")]
pub use design::{endless_descent::Boon, run::descent_data::Depths};
pub use enemies::{maps::EnemyMaps, turn::EnemyAi};
pub use flagstone_path::{Moves, Pos};
pub use forecast::{
    forecaster::{Coverage, Forecaster},
    report::{Forecast, Intent, Peril},
};
pub use game::{
    mirror::{GameMirror, MirrorError},
    play::Game,
    snapshot::{Dice, ResumeError, Snapshot},
    wound_totals::WoundTotals,
};
pub use mission::{
    ability::{Ability, Upgrade},
    board::{Board, BoardTooLarge, Room, Tile},
    contents::{Cue, Descent, Entrance, Hint, Mission, Placement, Variation},
    difficulty::Difficulty,
    goal::{Goal, Objective, ObjectivePart, Requirement},
    hazard::{Cause, Hazard},
    kind::{Behaviour, Kind, KindImage, Kinds, Overrides, Stats, Steps, Talent},
    relic::Relic,
    scenery::{Landmark, OwnArt, Scenery},
    side::{PieceId, Side},
    story::{
        Scene,
        condition::Condition,
        effect::SceneEffect,
        moment::Moment,
        row::{ScenePart, SceneRow, Slot},
        target::Target,
    },
    things::{Door, Furniture, FurnitureKind, Item, ItemKind, Lock, Loot},
};
pub use orders::{
    order::Order,
    script::{Prompt, Script},
};
pub use planning::{
    march::March,
    plan::{NoRoute, Plan},
    planner::Planner,
    threat::Threat,
};
pub use rules::{
    combat::Odds,
    command::{Command, Refusal},
    flaws::{Flaw, Part},
    goals::Standing,
};
pub use seats::{
    refusal::SeatRefusal,
    seat::{PlayerId, Seat},
    seated_game::SeatedGame,
    seating::Seating,
};
pub use slices::Slices;
pub use table::{
    changes::record::Inconsistent,
    die::Die,
    event::{Barrier, Event, Outcome},
    occupants::Occupant,
    piece::{Piece, Status},
    state::Table,
};
