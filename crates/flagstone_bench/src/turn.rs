//! The game's own enemies' turn: every command decided, checked and carried out.

use std::time::Instant;

use flagstone_files::kinds;
use flagstone_path::Moves;
use flagstone_rules::{Autoplay, Game, Heroes, Mission, Room, Side, Tile};

use crate::{
    boards::Board,
    setting::{Setting, Twist},
    textbook::Textbook,
    timing::{ask_once, heading},
};

const HORDES: [(&str, usize); 5] = [
    ("goblin", 10_000),
    ("wolf", 10_000),
    ("archer", 10_000),
    ("wraith", 10_000),
    ("goblin", 99_000),
];
const TURNS: usize = 6;

pub fn run(boards: &[Board]) {
    let Some(board) = boards.iter().max_by_key(|board| board.tiles.len()) else { return };
    let (setting, mut textbook) =
        (Setting::new(board, Moves::Four, Twist::Plain), Textbook::default());
    let (full_map, _) =
        ask_once(&board.tiles[..10], |from| textbook.run(&setting, &[(from, 0)], None));
    let columns = ["Enemies", "First turn, ms", "Full maps", "Later turns, ms", "Full maps"];
    heading(&format!("The game's own turn on {}", board.name), &columns);
    for (kind, count) in HORDES.into_iter().filter(|&(_, count)| count * 2 < board.tiles.len()) {
        let (mut game, mut players) = (horde(board, kind, count), Autoplay::new(Heroes::Idle));
        let mut times = [0.0; TURNS];
        for time in &mut times {
            let began = Instant::now();
            players.step(&mut game).expect("the hero lives to end its turn");
            while game.table().turn() == Side::Enemies {
                players.step(&mut game).expect("the enemies give legal commands");
            }
            *time = began.elapsed().as_secs_f64() * 1e6;
        }
        let later = times[1..].iter().sum::<f64>() / (TURNS - 1) as f64;
        let cells =
            [times[0], later].map(|time| format!("{:.0} | {:.2}", time / 1000.0, time / full_map));
        println!("| {count} of {kind} | {} |", cells.join(" | "));
    }
}

fn horde(board: &Board, kind: &str, count: usize) -> Game {
    let mut floor =
        flagstone_rules::Board::filled(board.width as u64, board.height as u64, Tile::NonWalkable)
            .expect("it fits");
    let room = Tile::Walkable(Room::all().next().expect("there are rooms"));
    for &pos in &board.tiles {
        floor.set_tile(pos, room);
    }
    let kind_of = |id| kinds().get(id).expect("it is built in");
    let mut mission = Mission::new("A horde", floor);
    mission.add_hero(kind_of("knight")).expect("there is floor");
    mission.heroes[0].overrides.health = Some(1000);
    mission.add_horde(kind_of(kind), count, 1).expect("there is room");
    Game::new(mission, 1).expect("it can be played")
}
