//! Prints how often the bot and a rush win each mission: the table in the docs.
//!
//! Arguments, all optional: the number of seeds, then boards in place of the built-in missions, and
//! `--without ABILITY` to take one from the heroes.

use std::{error::Error, path::Path, sync::Arc, thread};

use flagstone_files::{ReadOptions, built_in_missions};
use flagstone_rules::{Autoplay, Game, Heroes, Mission, Outcome};

const ROUNDS: u32 = 1000;

/// The rounds that the game took, if it was won.
fn play(mission: &Mission, heroes: Heroes, seed: u64) -> Option<u32> {
    let mut game = Game::new(mission.clone(), seed).ok()?;
    let mut players = Autoplay::new(heroes);
    while game.table().outcome().is_none() && game.table().round() <= ROUNDS {
        players.step(&mut game).expect("the players keep the rules");
    }
    (game.table().outcome() == Some(Outcome::Won)).then(|| game.table().round())
}

fn wins(mission: &Mission, heroes: Heroes, seeds: u64) -> Vec<u32> {
    let cores = thread::available_parallelism().map_or(1, usize::from);
    let share = |first| -> Vec<_> {
        (first..seeds).step_by(cores).filter_map(|seed| play(mission, heroes, seed)).collect()
    };
    let mut wins: Vec<_> = thread::scope(|scope| {
        let workers: Vec<_> =
            (0..cores as u64).map(|first| scope.spawn(move || share(first))).collect();
        workers.into_iter().flat_map(|worker| worker.join().expect("no game panics")).collect()
    });
    wins.sort_unstable();
    wins
}

fn main() -> Result<(), Box<dyn Error>> {
    let mut arguments: Vec<_> = std::env::args().skip(1).collect();
    let flag = arguments.iter().position(|argument| argument == "--without");
    let without = flag.and_then(|flag| arguments.split_off(flag).into_iter().nth(1));
    let seeds = arguments.first().map_or(Ok(200), |seeds| seeds.parse())?;
    let mut boards: Vec<_> = arguments.iter().skip(1).map(String::as_str).collect();
    if boards.is_empty() {
        boards = built_in_missions().iter().map(|built_in| built_in.id()).collect();
    }
    println!(
        "| Mission | Bot wins | Rush wins | The bot's median rounds |\n| --- | ---: | ---: | ---: |"
    );
    for board in boards {
        let mut mission =
            flagstone_files::open(Path::new(board), &ReadOptions::default())?.into_mission();
        for hero in &mut mission.heroes {
            Arc::make_mut(&mut hero.kind)
                .stats
                .ability
                .take_if(|ability| Some(ability.id()) == without.as_deref());
        }
        let (bot, rush) = (wins(&mission, Heroes::Bot, seeds), wins(&mission, Heroes::Rush, seeds));
        let median = bot.get(bot.len() / 2).map_or("-".to_owned(), u32::to_string);
        let percent = |wins: &[u32]| wins.len() as f64 * 100.0 / seeds as f64;
        println!("| `{board}` | {:.1}% | {:.1}% | {median} |", percent(&bot), percent(&rush));
    }
    Ok(())
}
