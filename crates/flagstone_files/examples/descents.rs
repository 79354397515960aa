//! Prints how often each kind of player wins a Descent, and what each relic is worth: the tables on the
//! page on balance.

use std::{
    collections::BTreeMap,
    error::Error,
    sync::atomic::{AtomicU32, Ordering},
    thread,
};

use flagstone_files::{ReadOptions, depths, kinds, open_bytes};
use flagstone_rules::{
    Autoplay, Depths, Descent, Difficulty, Event, Game, Heroes, Mission, Outcome, Relic, Side,
    Stair,
};

const USAGE: &str =
    "arguments: runs SEEDS PLAYER,… LEVEL,… [DATA.toml] | relics SEEDS | pairs SEEDS";
/// The deadline has long come by then.
const MOST_ROUNDS: u32 = 60;
/// Relics are tried on this floor, at full health and with no other help.
const TRIAL_FLOOR: u32 = 11;

#[derive(Default)]
struct Run {
    party: String,
    /// The floor and the task that ended it.
    end: Option<String>,
    rounds: u32,
    quiet_rounds: u32,
}

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    match &arguments.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        ["runs", seeds, players, levels, data @ ..] => {
            let own: Option<Depths> = match data.first() {
                Some(path) => Some(toml::from_str(&std::fs::read_to_string(path)?)?),
                None => None,
            };
            let known = [&[Heroes::Bot, Heroes::Rush, Heroes::Expert], Heroes::DULL].concat();
            for id in players.split(',') {
                let &heroes = known.iter().find(|heroes| heroes.id() == id).ok_or(USAGE)?;
                for level in levels.split(',') {
                    let level = Difficulty::named(level).ok_or(USAGE)?;
                    print_runs(own.as_ref().unwrap_or(depths()), heroes, level, seeds.parse()?);
                }
            }
        }
        ["relics", seeds] => print_relics(seeds.parse()?),
        ["pairs", seeds] => print_pairs(seeds.parse()?),
        _ => return Err(USAGE.into()),
    }
    Ok(())
}

fn on_every_core<T: Send>(seeds: u32, work: impl Fn(u32) -> T + Sync) -> Vec<T> {
    let next = AtomicU32::new(0);
    let take = || Some(next.fetch_add(1, Ordering::Relaxed)).filter(|&seed| seed < seeds);
    let cores = thread::available_parallelism().map_or(1, usize::from);
    thread::scope(|scope| {
        let spawn = |_| scope.spawn(|| std::iter::from_fn(take).map(&work).collect::<Vec<_>>());
        let workers: Vec<_> = (0..cores).map(spawn).collect();
        workers.into_iter().flat_map(|worker| worker.join().expect("no game panics")).collect()
    })
}

fn play(floor: &Mission, heroes: Heroes, run: &mut Run) -> Game {
    let seed = floor.descent.map_or(0, |descent| descent.dice_seed());
    let mut game = Game::new(floor.clone(), seed).expect("a floor has no flaw");
    let mut players = Autoplay::new(heroes);
    let is_quiet = |game: &Game| game.table().visible_pieces(Side::Enemies).next().is_none();
    let mut has_been_quiet = is_quiet(&game);
    while game.table().round() <= MOST_ROUNDS
        && let Ok(events) = players.step(&mut game)
    {
        has_been_quiet &= is_quiet(&game);
        if events.contains(&Event::TurnBegan { side: Side::Heroes })
            || game.table().outcome().is_some()
        {
            run.rounds += 1;
            run.quiet_rounds += u32::from(has_been_quiet);
            has_been_quiet = is_quiet(&game);
        }
    }
    game
}

fn first_floor(depths: &Depths, seed: u32, level: Difficulty) -> Mission {
    depths
        .begin(seed, &Depths::party_for(seed, kinds()), level, kinds())
        .expect("the data is whole")
}

fn descend(depths: &Depths, heroes: Heroes, level: Difficulty, seed: u32) -> Run {
    let (mut floor, mut task) = (first_floor(depths, seed, level), "First".to_owned());
    let party: Vec<_> =
        floor.heroes.iter().take(Depths::PARTY_SIZE).map(|hero| hero.kind.id.clone()).collect();
    let mut run = Run { party: party.join(","), ..Run::default() };
    for number in 1..=Depths::LAST_FLOOR {
        let stairs = depths.stairs(play(&floor, heroes, &mut run).table(), kinds());
        let Some(stair) = Stair::bots_choice(&stairs) else {
            return Run { end: Some(format!("{number:02} {task}")), ..run };
        };
        (floor, task) = (stair.floor().clone(), format!("{:?}", stair.task()));
    }
    run
}

fn print_runs(depths: &Depths, heroes: Heroes, level: Difficulty, seeds: u32) {
    let runs = on_every_core(seeds, |seed| descend(depths, heroes, level, seed));
    let (mut parties, mut ends) = (BTreeMap::<_, [u32; 2]>::new(), BTreeMap::<_, u32>::new());
    for run in &runs {
        let [won, played] = parties.entry(&run.party).or_default();
        (*won, *played) = (*won + u32::from(run.end.is_none()), *played + 1);
        if let Some(end) = &run.end {
            *ends.entry(end).or_default() += 1;
        }
    }
    let wins: Vec<_> = runs.iter().filter(|run| run.end.is_none()).collect();
    let rounds: u32 = runs.iter().map(|run| run.rounds).sum();
    let quiet: u32 = runs.iter().map(|run| run.quiet_rounds).sum();
    let length = wins.iter().map(|run| run.rounds).sum::<u32>() / wins.len().max(1) as u32;
    println!(
        "{} on {}: {} of {seeds} won, in {length} rounds; {}% of rounds quiet",
        heroes.id(),
        level.id(),
        wins.len(),
        quiet * 100 / rounds.max(1)
    );
    println!("  won and played, by party: {parties:?}\n  lost, by floor and task: {ends:?}");
}

/// Each with the party that its seed gives, so a relic that needs an ability has it on three in four.
fn trial_floors(seeds: u32) -> Vec<Mission> {
    on_every_core(seeds, |seed| {
        let mut above = open_bytes("won.toml".as_ref(), WON_AT_ONCE, &ReadOptions::default())
            .expect("it is a mission")
            .into_mission();
        above.descent = Some(Descent::new(seed, TRIAL_FLOOR - 1, 0));
        above.difficulty = Difficulty::Hard;
        for (hero, kind) in above.heroes.iter_mut().zip(Depths::party_for(seed, kinds())) {
            hero.kind = kind;
        }
        let game = Game::new(above, 0).expect("it has no flaw");
        let mut floor = depths().stairs(game.table(), kinds())[0].floor().clone();
        floor.relics.clear();
        floor
    })
}

const WON_AT_ONCE: &[u8] = b"format = 1\nname = 'Won'\nboard = '...'\nobjective = { kind = 'collect' }
items = [{ kind = 'treasure', at = [0, 0] }]
heroes = [{ kind = 'knight', at = [0, 0] }, { kind = 'knight', at = [1, 0] }, { kind = 'knight', at = [2, 0] }]";

/// In percent. Where `players` are several, they take the floors in turn.
fn wins_with(floors: &[Mission], relics: &[Relic], players: &[Heroes]) -> usize {
    let wins = on_every_core(floors.len() as u32, |index| {
        let mut floor = floors[index as usize].clone();
        floor.relics = relics.to_vec();
        let game = play(&floor, players[index as usize % players.len()], &mut Run::default());
        game.table().outcome() == Some(Outcome::Won)
    });
    wins.iter().filter(|&&is_won| is_won).count() * 100 / floors.len()
}

fn print_relics(seeds: u32) {
    let floors = trial_floors(seeds);
    println!("| Relic | Bot | Dull |\n| --- | ---: | ---: |");
    for relic in [None].into_iter().chain(Relic::ALL.iter().map(Some)) {
        let relics = Vec::from_iter(relic.copied());
        let [bot, dull] =
            [&[Heroes::Bot], Heroes::DULL].map(|players| wins_with(&floors, &relics, players));
        println!("| {} | {bot} | {dull} |", relic.map_or("none", |relic| relic.id()));
    }
}

/// Every pair gets a few games, and the ten best many, since the best of few is mostly luck.
fn print_pairs(seeds: u32) {
    let floors = trial_floors(seeds * 10);
    let (few, many) = floors.split_at(seeds as usize);
    let mut pairs = Vec::new();
    for (index, &first) in Relic::ALL.iter().enumerate() {
        for &second in &Relic::ALL[..index] {
            pairs.push((wins_with(few, &[first, second], Heroes::DULL), [first, second]));
        }
    }
    pairs.sort_unstable();
    println!("| Pair | Bot | Dull |\n| --- | ---: | ---: |");
    for (_, pair) in pairs.iter().rev().take(10) {
        let [bot, dull] =
            [&[Heroes::Bot], Heroes::DULL].map(|players| wins_with(many, pair, players));
        println!("| {} and {} | {bot} | {dull} |", pair[0].id(), pair[1].id());
    }
}
