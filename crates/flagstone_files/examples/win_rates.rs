//! Prints how often each kind of player wins each mission: the table on the page on balance.

use std::{
    error::Error,
    path::Path,
    sync::{
        Arc,
        atomic::{AtomicU64, Ordering},
    },
    thread,
    time::Instant,
};

use flagstone_files::{ReadOptions, built_in_missions};
use flagstone_rules::{Autoplay, Game, Goal, Heroes, Mission, Outcome, Upgrade};

const USAGE: &str =
    "arguments: [SEEDS] [BOARD…] [--players ID,…] [--upgrades] [--without ABILITY] [--detail]";
const ROUNDS: u32 = 1000;
/// A dull strategy that has not won by now has only kept itself alive.
const ROUNDS_OF_THE_DULL: u32 = 150;
const PLAYERS: [Heroes; 7] = [
    Heroes::Expert,
    Heroes::Bot,
    Heroes::Rush,
    Heroes::WallIn,
    Heroes::RunAndShoot,
    Heroes::LureAndShoot,
    Heroes::KeepAway,
];

struct Request {
    seeds: u64,
    boards: Vec<String>,
    players: Vec<Heroes>,
    /// Whether each player gets the four upgrades that suit it.
    has_upgrades: bool,
    without: Option<String>,
    has_detail: bool,
}

impl Request {
    fn of_arguments() -> Result<Self, Box<dyn Error>> {
        let mut request = Self {
            seeds: 200,
            boards: Vec::new(),
            players: PLAYERS.to_vec(),
            has_upgrades: false,
            without: None,
            has_detail: false,
        };
        let mut arguments = std::env::args().skip(1);
        while let Some(argument) = arguments.next() {
            match argument.as_str() {
                "--upgrades" => request.has_upgrades = true,
                "--detail" => request.has_detail = true,
                "--without" => request.without = Some(arguments.next().ok_or(USAGE)?),
                "--players" => {
                    let named =
                        |id| PLAYERS.into_iter().find(|player| player.id() == id).ok_or(USAGE);
                    request.players = arguments
                        .next()
                        .ok_or(USAGE)?
                        .split(',')
                        .map(named)
                        .collect::<Result<_, _>>()?;
                }
                other => match other.parse() {
                    Ok(seeds) => request.seeds = seeds,
                    Err(_) => request.boards.push(argument),
                },
            }
        }
        if request.boards.is_empty() {
            request
                .boards
                .extend(built_in_missions().iter().map(|built_in| built_in.id().to_owned()));
        }
        Ok(request)
    }

    fn mission(&self, board: &str, player: Heroes) -> Result<Mission, Box<dyn Error>> {
        let mut mission =
            flagstone_files::open(Path::new(board), &ReadOptions::default())?.into_mission();
        for hero in &mut mission.heroes {
            let ability = &mut Arc::make_mut(&mut hero.kind).stats.ability;
            ability.take_if(|ability| Some(ability.id()) == self.without.as_deref());
        }
        if self.has_upgrades {
            mission.upgrades = upgrades_for(player, &mission);
        }
        Ok(mission)
    }
}

/// The four that it has most use for, of those that the party has the abilities for.
fn upgrades_for(player: Heroes, mission: &Mission) -> Vec<Upgrade> {
    use Upgrade::*;
    let by_use = match player {
        Heroes::WallIn => [Stakes, Barbs, Scatter, Crush, Hurl, Momentum, Sleight, Echo],
        Heroes::LureAndShoot => [Echo, Sleight, Barbs, Scatter, Hurl, Momentum, Stakes, Crush],
        _ => [Barbs, Scatter, Hurl, Momentum, Stakes, Crush, Sleight, Echo],
    };
    let is_usable = |upgrade: &Upgrade| {
        mission.heroes.iter().any(|hero| hero.stats().ability == Some(upgrade.ability()))
    };
    by_use.into_iter().filter(is_usable).take(4).collect()
}

struct Played {
    is_won: bool,
    rounds: u32,
    wounds: u32,
    longest_turn: f64,
    seconds: f64,
}

fn play(mission: &Mission, player: Heroes, seed: u64) -> Played {
    let mut game =
        Game::new(mission.clone(), seed).expect("the mission was checked as it was read");
    let is_dull = Heroes::DULL.contains(&player) && !mission.brisk;
    let (mut players, start, mut longest_turn) = (Autoplay::new(player), Instant::now(), 0.0f64);
    while game.table().outcome().is_none()
        && game.table().round() <= if is_dull { ROUNDS_OF_THE_DULL } else { ROUNDS }
    {
        let (round, start) = (game.table().round(), Instant::now());
        while game.table().outcome().is_none() && game.table().round() == round {
            players.step(&mut game).expect("the players keep the rules");
        }
        longest_turn = longest_turn.max(start.elapsed().as_secs_f64());
    }
    let table = game.table();
    Played {
        is_won: table.outcome() == Some(Outcome::Won),
        rounds: table.round(),
        wounds: table.count_toward(Goal::Wounds(0)).unwrap_or(0),
        longest_turn,
        seconds: start.elapsed().as_secs_f64(),
    }
}

fn play_every_seed(mission: &Mission, player: Heroes, seeds: u64) -> Vec<Played> {
    let next = AtomicU64::new(0);
    let share = || -> Vec<_> {
        let own = std::iter::repeat_with(|| next.fetch_add(1, Ordering::Relaxed))
            .take_while(|&seed| seed < seeds);
        own.map(|seed| play(mission, player, seed)).collect()
    };
    thread::scope(|scope| {
        let cores = thread::available_parallelism().map_or(1, usize::from);
        let workers: Vec<_> = (0..cores).map(|_| scope.spawn(share)).collect();
        workers.into_iter().flat_map(|worker| worker.join().expect("no game panics")).collect()
    })
}

fn cell(games: &[Played], has_detail: bool) -> String {
    let wins = || games.iter().filter(|game| game.is_won);
    let percent = format!("{:.1}", wins().count() as f64 * 100.0 / games.len() as f64);
    if !has_detail {
        return percent;
    }
    let rounds: u32 = games.iter().map(|game| game.rounds).sum();
    let a_round = games.iter().map(|game| game.seconds).sum::<f64>() / f64::from(rounds);
    format!(
        "{percent} ({} unhurt; {} rounds; {:.0} ms a round, {:.0} at most)",
        wins().filter(|game| game.wounds == 0).count(),
        rounds as usize / games.len(),
        a_round * 1000.0,
        games.iter().map(|game| game.longest_turn).fold(0.0, f64::max) * 1000.0,
    )
}

fn main() -> Result<(), Box<dyn Error>> {
    let request = Request::of_arguments()?;
    let names: Vec<_> = request.players.iter().map(|player| player.id()).collect();
    println!("| Mission | {} |\n| --- |{}", names.join(" | "), " ---: |".repeat(names.len()));
    for board in &request.boards {
        let mut cells = Vec::new();
        for &player in &request.players {
            let games =
                play_every_seed(&request.mission(board, player)?, player, request.seeds.max(1));
            cells.push(cell(&games, request.has_detail));
        }
        println!("| `{board}` | {} |", cells.join(" | "));
    }
    Ok(())
}
