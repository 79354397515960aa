//! Finds a seed and orders that earn each star of the campaign, where the file that is there no
//! longer does. A test replays them.

use std::{error::Error, fs, path::Path};

use flagstone_files::{OrdersFile, built_in_missions};
use flagstone_rules::{
    Autoplay, Command, Game, Goal, Heroes, Mission, Order, Outcome, Prompt, Side, Standing,
};

const FOLDER: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/solutions");
const ROUNDS: u32 = 400;
/// The quick players first, each with its number of seeds.
const TRIES: [(Heroes, u64); 3] =
    [(Heroes::Bot, 150), (Heroes::WallIn, 100), (Heroes::Expert, 300)];

fn earns(game: &Game, goal: Goal) -> bool {
    game.table().outcome() == Some(Outcome::Won) && game.table().standing(goal) == Standing::Met
}

/// The game that a solution's file leads to. Its first line ends with the seed.
fn replay(mission: &Mission, path: &Path) -> Option<Game> {
    let seed = fs::read_to_string(path).ok()?.lines().next()?.rsplit(' ').next()?.parse().ok()?;
    let (mut game, mut script) =
        (Game::new(mission.clone(), seed).ok()?, OrdersFile::read(path).ok()?.script());
    let mut enemies = Autoplay::new(Heroes::Idle);
    while game.table().outcome().is_none() {
        let command = match game.table().turn() {
            Side::Enemies => enemies.decide(&game),
            Side::Heroes => match script.prompt(&game).ok()?? {
                Prompt::Apply { command, .. } => command,
                _ => continue,
            },
        };
        game.apply(command).ok()?;
    }
    Some(game)
}

/// Plays a game, and writes the heroes' orders down, a round to a line.
fn transcribe(mission: &Mission, player: Heroes, seed: u64, goal: Goal) -> Option<String> {
    let (mut game, mut players) = (Game::new(mission.clone(), seed).ok()?, Autoplay::new(player));
    let mut moves = Vec::new();
    while game.table().outcome().is_none()
        && game.table().round() <= ROUNDS
        && game.table().standing(goal) != Standing::Missed
    {
        let command = players.decide(&game);
        if game.table().turn() == Side::Heroes {
            moves.push((game.table().clone(), command.clone()));
        }
        game.apply(command).ok()?;
    }
    let mut text = String::new();
    for (table, command) in earns(&game, goal).then_some(moves)? {
        let is_last_of_round =
            command == Command::EndTurn || (mission.brisk && table.round().is_multiple_of(6));
        text += &format!(
            "{}{}",
            Order::giving(&table, &command)?,
            if is_last_of_round { "\n" } else { "; " }
        );
    }
    Some(text.trim_end_matches([';', ' ', '\n']).to_owned() + "\n")
}

fn main() -> Result<(), Box<dyn Error>> {
    fs::create_dir_all(FOLDER)?;
    let mut unmet = Vec::new();
    for built_in in built_in_missions() {
        let (id, mission) = (built_in.id(), built_in.mission());
        for (number, &goal) in (1..).zip(&mission.goals) {
            let path = Path::new(FOLDER).join(format!("{id}-{number}.orders"));
            if replay(&mission, &path).is_some_and(|game| earns(&game, goal)) {
                continue;
            }
            let mut tries = TRIES
                .into_iter()
                .flat_map(|(player, seeds)| (0..seeds).map(move |seed| (player, seed)));
            match tries.find_map(|(player, seed)| {
                Some((player, seed, transcribe(&mission, player, seed, goal)?))
            }) {
                Some((player, seed, orders)) => {
                    fs::write(
                        &path,
                        format!(
                            "# {goal:?}: flagstone simulate {id} --orders FILE --seed {seed}\n{orders}"
                        ),
                    )?;
                    println!("{id}: {goal:?} is met by {} on seed {seed}", player.id());
                }
                None => unmet.push(format!("{id}: {goal:?}")),
            }
        }
    }
    if unmet.is_empty() { Ok(()) } else { Err(format!("nobody met {}", unmet.join(", ")).into()) }
}
