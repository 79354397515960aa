//! Generated dungeons, played out with the rules checked afresh after every command.

use std::collections::{HashMap, HashSet};

use super::*;

fn dungeon(seed: u64) -> Mission {
    let (width, height) = (6 + seed % 29, 6 + seed * 7 % 19);
    let mut mission =
        generate_dungeon(width as u32, height as u32, seed, flagstone_files::kinds()).unwrap();
    mission.moves = if seed.is_multiple_of(3) { Moves::Eight } else { Moves::Four };
    mission
}

/// From the board and the doors alone, without the grids that the game itself asks.
fn is_step(table: &Table, a: Pos, b: Pos) -> bool {
    let is_straight = |a: Pos, b: Pos| {
        let is_joined = table.board().tile(a) == table.board().tile(b);
        a.manhattan(b) == 1
            && table.board().is_floor(b)
            && table.door_between(a, b).map_or(is_joined, |door| table.is_open(door))
    };
    let is_detour = |via| is_straight(a, via) && is_straight(via, b);
    is_straight(a, b)
        || table.mission().moves == Moves::Eight
            && is_detour(Pos::new(a.x, b.y))
            && is_detour(Pos::new(b.x, a.y))
}

fn play_checked(game: &mut Game, heroes: Heroes, rounds: u32) {
    let (mut players, last_round) = (Autoplay::new(heroes), game.table().round() + rounds);
    let mut spent: HashMap<PieceId, u32> = HashMap::new();
    while game.table().outcome().is_none() && game.table().round() < last_round {
        let (events, seed) = (players.step(game).unwrap(), game.seed());
        let table = game.table();
        for event in events {
            match event {
                Event::TurnBegan { .. } => spent.clear(),
                Event::Moved { piece, path, .. } => {
                    assert!(
                        path.windows(2).all(|step| is_step(table, step[0], step[1])),
                        "seed {seed}: {path:?}"
                    );
                    let total = spent.entry(piece).or_default();
                    *total += path[1..]
                        .iter()
                        .map(|&pos| 1 + u32::from(table.board().is_rough(pos)))
                        .sum::<u32>();
                    assert!(
                        *total <= table.stats(piece).steps.most(),
                        "seed {seed}: {piece} overspent"
                    );
                }
                _ => {}
            }
        }
        let pieces = table
            .pieces(Side::Heroes)
            .chain(table.pieces(Side::Enemies))
            .map(|(_, piece)| piece.at());
        let mut taken = HashSet::new();
        for pos in pieces.chain(table.mission().furniture.iter().map(|furniture| furniture.at)) {
            assert!(taken.insert(pos), "seed {seed}: two pieces on {pos}");
        }
    }
}

fn with_immortal_heroes(mut mission: Mission) -> Mission {
    mission.heroes.iter_mut().for_each(|hero| hero.overrides.health = Some(1_000_000));
    mission
}

#[test]
fn every_dungeon_is_sound_and_the_same_for_its_seed() {
    for seed in 0..1000 {
        let mission = dungeon(seed);
        assert_eq!((mission.flaws(), mission.unwinnable()), (vec![], vec![]), "seed {seed}");
        assert_eq!(mission, dungeon(seed));
        // The seed is in the name, so it is the contents that must differ.
        let other = dungeon(seed + 29 * 19 * 3);
        assert!(mission.board != other.board || mission.heroes != other.heroes, "seed {seed}");
    }
}

#[test]
fn heroes_who_cannot_fall_finish_every_dungeon_within_the_rules() {
    for seed in 0..150 {
        let mut game = Game::new(with_immortal_heroes(dungeon(seed)), seed).unwrap();
        play_checked(&mut game, Heroes::Bot, 1500);
        assert_eq!(game.table().outcome(), Some(Outcome::Won), "seed {seed}");
    }
}

#[test]
fn enemies_come_to_rest_while_the_heroes_stand_still() {
    for seed in 0..300 {
        let mut mission = with_immortal_heroes(dungeon(seed));
        mission.doors.iter_mut().for_each(|door| door.open = true);
        let mut game = Game::new(mission, seed).unwrap();
        play_checked(&mut game, Heroes::Bot, seed as u32 % 5);
        play_checked(&mut game, Heroes::Idle, 60);
        let settled = enemy_tiles(&game);
        for _ in 0..3 {
            play_checked(&mut game, Heroes::Idle, 1);
            assert_eq!(enemy_tiles(&game), settled, "seed {seed}");
        }
    }
}

#[test]
fn the_bot_takes_up_one_position_before_it_strikes() {
    for seed in 0..100 {
        let mut game = Game::new(with_immortal_heroes(dungeon(seed)), seed).unwrap();
        play_checked(&mut game, Heroes::Bot, 30);
        let events: Vec<_> = game.history().collect();
        for run in events.windows(3) {
            if let [
                Event::Moved { path: first, .. },
                Event::Moved { .. },
                Event::Moved { path: third, .. },
            ] = run
            {
                assert_ne!(first, third, "seed {seed}");
            }
        }
    }
}
