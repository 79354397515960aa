//! Prints how often the bot, and idle heroes, win each built-in mission: the table in the docs.

use flagstone_files::built_in_missions;
use flagstone_rules::{Autoplay, Game, Heroes, Mission, Outcome};

const SEEDS: u64 = 200;
const ROUNDS: u32 = 1000;

/// The rounds that each won game took, and the number of games left undecided.
fn play(mission: &Mission, heroes: Heroes) -> (Vec<u32>, usize) {
    let (mut wins, mut undecided) = (Vec::new(), 0);
    for seed in 0..SEEDS {
        let mut game = Game::new(mission.clone(), seed).expect("a built-in mission has no flaws");
        let mut players = Autoplay::new(heroes);
        while game.table().outcome().is_none() && game.table().round() <= ROUNDS {
            players.step(&mut game).expect("the bot and the enemies keep the rules");
        }
        match game.table().outcome() {
            Some(Outcome::Won) => wins.push(game.table().round()),
            Some(Outcome::Lost) => {}
            None => undecided += 1,
        }
    }
    wins.sort_unstable();
    (wins, undecided)
}

fn main() {
    println!("| Mission | Bot wins | Undecided | Median rounds to win | Idle wins |");
    println!("| --- | ---: | ---: | ---: | ---: |");
    for built_in in built_in_missions() {
        let mission = built_in.mission();
        let ((wins, undecided), (idle, _)) =
            (play(&mission, Heroes::Bot), play(&mission, Heroes::Idle));
        let median = wins.get(wins.len() / 2).map_or("-".to_owned(), u32::to_string);
        println!(
            "| `{}` | {} | {undecided} | {median} | {} |",
            built_in.id(),
            wins.len(),
            idle.len()
        );
    }
}
