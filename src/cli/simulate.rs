//! `simulate`: a game without a window.

use std::io::Write;

use flagstone_files::{Existing, OrdersFile, SavedGame, descent_data, kinds};
use flagstone_rules::{
    Autoplay, DescentData, Event, Game, Mission, Outcome, Prompt, Script, Side, Stair,
};
use serde::Serialize;

use super::output::counted;
use super::{
    answer::{Answer, Failure},
    args::SimulateArgs,
    events::{Printer, ROUND_BEGAN},
    forecast,
    output::{Output, open_board},
};
use crate::play::{origin::BoardFile, run::RunSetup};

#[derive(Serialize)]
struct LastLine {
    event: &'static str,
    outcome: &'static str,
    rounds: u32,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    impasse: bool,
}

#[derive(Serialize)]
struct FloorLine<'a> {
    event: &'static str,
    floor: u32,
    briefing: &'a str,
    relics: Vec<&'static str>,
}

pub(super) fn board(
    file: &BoardFile,
    args: &SimulateArgs,
    seed: u64,
    out: &mut Output,
) -> Result<Answer, Failure> {
    let opened = open_board(&file.path, &file.options)?;
    let is_new = !opened.is_save();
    let (game, origin) = file.game(opened, seed)?;
    let unprinted = if is_new { game.history().cloned().collect() } else { opening_events(&game) };
    let seed = game.table().mission().descent.map_or(game.seed(), |descent| descent.seed.into());
    let (game, earlier_rounds) = play_floors(game, unprinted, args, out)?;
    finish(&game, origin.campaign(), earlier_rounds, Some(seed), args, out)
}

pub(super) fn descent(
    setup: &RunSetup,
    args: &SimulateArgs,
    out: &mut Output,
) -> Result<Answer, Failure> {
    let game =
        enter(setup.first_floor().map_err(|cause| Failure::Other(cause.to_string()))?, args, out)?;
    let unprinted = game.history().cloned().collect();
    let (game, earlier_rounds) = play_floors(game, unprinted, args, out)?;
    finish(&game, None, earlier_rounds, Some(setup.seed.into()), args, out)
}

/// Plays a game, and in a Descent the floors below it too. Returns the last game, and the rounds of
/// those before it.
fn play_floors(
    mut game: Game,
    mut unprinted: Vec<Event>,
    args: &SimulateArgs,
    out: &mut Output,
) -> Result<(Game, u32), Failure> {
    let file = args.orders.as_deref().map(OrdersFile::read).transpose()?;
    let mut script = file.as_ref().map(OrdersFile::script).unwrap_or_default();
    let (mut earlier_rounds, mut rounds_left) = (0, args.rounds);
    loop {
        let first_round = game.table().round();
        let orders = file.as_ref().map(|file| (file, &mut script));
        let was_over = game.table().outcome().is_some();
        play(&mut game, unprinted, orders, rounds_left, args, out)?;

        let table = game.table();
        let stairs = descent_data().stairs(table, kinds());
        let has_won_the_run =
            table.mission().descent.is_some_and(|it| it.floor == DescentData::LAST_FLOOR);
        let stair = match script.take_stairs() {
            Some(place) => stairs.get(place),
            None if has_won_the_run => None,
            None => Stair::bots_choice(&stairs),
        };
        let Some(stair) = stair else { return Ok((game, earlier_rounds)) };
        earlier_rounds += table.round();
        if !was_over {
            rounds_left = rounds_left.saturating_sub(table.round() - first_round + 1);
        }
        game = enter(stair.floor().clone(), args, out)?;
        unprinted = game.history().cloned().collect();
    }
}

/// Announces a floor of a Descent, and begins it.
fn enter(floor: Mission, args: &SimulateArgs, out: &mut Output) -> Result<Game, Failure> {
    let (number, seed) =
        floor.descent.map_or((0, 0), |descent| (descent.floor, descent.dice_seed()));
    if args.json {
        let relics = floor.relics.iter().map(|relic| relic.id()).collect();
        out.json(&FloorLine { event: "floor", floor: number, briefing: &floor.briefing, relics })?;
    } else {
        writeln!(out, "Floor {number}. {}", floor.briefing)?;
    }
    Game::new(floor, seed).map_err(|flaw| Failure::Other(format!("a fault in Flagstone: {flaw}")))
}

/// A round's opening events wait in `unprinted` until it is played, so that a run in two parts prints
/// just what an unbroken one does.
fn play(
    game: &mut Game,
    mut unprinted: Vec<Event>,
    mut orders: Option<(&OrdersFile, &mut Script)>,
    rounds: u32,
    args: &SimulateArgs,
    out: &mut Output,
) -> Result<(), Failure> {
    let mut players = Autoplay::new(args.heroes.into());
    let stop_at = game.table().round().saturating_add(rounds);
    let mut printer = Printer { is_json: args.json, round: game.table().round(), out };
    while game.table().outcome().is_none() && game.table().round() < stop_at {
        if printer.out.is_closed() && args.save.is_none() {
            return Ok(());
        }
        printer.print(unprinted.drain(..), game.table())?;
        let mut events = match &mut orders {
            Some((file, script)) if game.table().turn() == Side::Heroes => {
                match script.prompt(game).map_err(|cause| file.refusal(script, cause))? {
                    Some(Prompt::Apply { command, .. }) => {
                        game.apply(command).map_err(|cause| file.refusal(script, cause))?
                    }
                    Some(Prompt::Forecast { plan, .. }) => {
                        forecast::print_in_a_game(game.table(), &plan, args.json, printer.out)?;
                        continue;
                    }
                    _ => play_on(&mut players, game)?,
                }
            }
            _ => play_on(&mut players, game)?,
        };
        unprinted = events.split_off(
            events.iter().position(|event| *event == ROUND_BEGAN).unwrap_or(events.len()),
        );
        printer.print(events, game.table())?;
    }
    if game.table().outcome().is_some() {
        printer.print(unprinted, game.table())?;
    }
    Ok(())
}

/// Saves the game if that was asked for, and prints the last line. A room's seed is its server's secret.
pub(super) fn finish(
    game: &Game,
    campaign: Option<&str>,
    earlier_rounds: u32,
    seed: Option<u64>,
    args: &SimulateArgs,
    out: &mut Output,
) -> Result<Answer, Failure> {
    let table = game.table();
    let (outcome, rounds) = match table.outcome() {
        Some(Outcome::Won) => ("won", table.round()),
        Some(Outcome::Lost) => ("lost", table.round()),
        None => ("undecided", table.round() - 1),
    };
    let rounds = earlier_rounds + rounds;
    if let Some(path) = &args.save {
        SavedGame::write(path, table.mission(), game.snapshot(), campaign, Existing::Protect)?;
    }
    let impasse = table.is_at_an_impasse();
    if args.json {
        out.json(&LastLine { event: "finished", outcome, rounds, impasse })?;
    } else {
        if impasse {
            writeln!(out, "Nothing more can happen.")?;
        }
        let seed = seed.map_or(String::new(), |seed| format!(" (seed {seed})"));
        writeln!(out, "{outcome} after {}{seed}", counted(rounds, "round"))?;
    }
    Ok(Answer::Done)
}

fn play_on(players: &mut Autoplay, game: &mut Game) -> Result<Vec<Event>, Failure> {
    let refused =
        |refusal| Failure::Other(format!("a fault in Flagstone: it broke its own rule: {refusal}"));
    players.step(game).map_err(refused)
}

/// The events that began the current round, if nobody has acted in it yet.
fn opening_events(game: &Game) -> Vec<Event> {
    let mut events = Vec::new();
    for event in game.history().rev() {
        match event {
            &ROUND_BEGAN => break,
            Event::TurnBegan { .. }
            | Event::Moved { .. }
            | Event::Teleported { .. }
            | Event::Attacked { .. }
            | Event::AbilityUsed { .. }
            | Event::DoorPulledShut { .. }
            | Event::Searched { .. }
            | Event::Battered { .. }
            | Event::Ended { .. } => return Vec::new(),
            other => events.push(other.clone()),
        }
    }
    events.push(ROUND_BEGAN);
    events.reverse();
    events
}
