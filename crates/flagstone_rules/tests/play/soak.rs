//! Generated dungeons, played out with the rules checked afresh after every command.

use std::collections::{HashMap, HashSet};

use flagstone_files::{Existing, SavedGame};
use rand::{RngExt, seq::IndexedRandom};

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
                Event::Moved { piece, path, .. }
                    if table.stats(piece).behaviour == Behaviour::Ghost =>
                {
                    assert!(
                        path.len() as u32 <= table.stats(piece).steps.most() + 1
                            && table.board().is_floor(path[path.len() - 1])
                    );
                }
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
        for pos in pieces.chain(
            table
                .loose_furniture()
                .copied()
                .chain(table.barricades())
                .map(|furniture| furniture.at),
        ) {
            assert_ne!(
                table.hazard(pos),
                Some(Hazard::Pit),
                "seed {seed}: something stands on {pos}"
            );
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
        play_checked(&mut game, Heroes::Rush, seed as u32 % 5);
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

#[test]
fn dungeons_vary_in_outline_loops_hazards_and_objective() {
    let missions: Vec<_> = (0..100)
        .map(|seed| generate_dungeon(24, 16, seed, flagstone_files::kinds()).unwrap())
        .collect();
    let count =
        |has: &dyn Fn(&Mission) -> bool| missions.iter().filter(|mission| has(mission)).count();
    let has_tile = |mission: &Mission, tile| {
        mission.board.positions().any(|pos| mission.board.tile(pos) == tile)
    };
    assert!(
        count(&|mission| has_tile(mission, Tile::None)) > 90
            && count(&|mission| has_tile(mission, Tile::NonWalkable)) > 60
    );
    for hazard in [Hazard::Pit, Hazard::Spikes, Hazard::Straw, Hazard::Fire] {
        assert!(
            count(&|mission| mission.board.hazards().any(|(_, found)| found == hazard)) > 20,
            "{hazard:?}"
        );
    }
    let objectives: HashSet<_> = missions
        .iter()
        .map(|mission| mission.objective.as_ref().map(std::mem::discriminant))
        .collect();
    assert_eq!(objectives.len(), 4);
}

/// A dungeon with every kind of piece, every upgrade on odd seeds, and all its doors open.
fn menagerie(seed: u64) -> Mission {
    let mut mission = generate_dungeon(16, 12, seed, flagstone_files::kinds()).unwrap();
    mission.doors.iter_mut().for_each(|door| door.open = true);
    mission.moves = if seed.is_multiple_of(3) { Moves::Eight } else { Moves::Four };
    mission.upgrades = Upgrade::ALL.iter().copied().filter(|_| seed % 2 == 1).collect();
    for id in ["troll", "wraith", "necromancer", "rat", "rat", "wolf", "archer", "skeleton"] {
        mission.add_horde(flagstone_files::kinds().get(id).unwrap(), 1, seed).unwrap();
    }
    mission.enemies.last_mut().unwrap().entrance = Some(Entrance::Called);
    mission.heroes.iter_mut().for_each(|hero| hero.overrides.health = Some(40));
    mission
}

/// All that a player could tell two tables apart by.
fn looks(table: &Table) -> String {
    let tile = |pos: Pos| {
        let steps = [Side::Heroes, Side::Enemies]
            .map(|side| pos.sides().map(|next| table.grid(side).step_cost(pos, next)));
        (table.occupant(pos), table.hazard(pos), table.strength(Barrier::Barricade(pos)), steps)
    };
    let pieces: Vec<_> = table
        .pieces(Side::Heroes)
        .chain(table.pieces(Side::Enemies))
        .map(|(id, piece)| (id, piece, table.ready_ability(id)))
        .collect();
    let tiles: Vec<_> = table.board().positions().map(tile).collect();
    format!("{pieces:?} {tiles:?} {:?}", Vec::from_iter(table.noises()))
}

#[test]
fn any_verb_anywhere_is_refused_or_done_as_foreseen_and_undone_and_replayed_exactly() {
    let mut seen = HashSet::new();
    for seed in 0..40 {
        let (mut game, mut planner, rng) = (
            Game::new(menagerie(seed), seed).unwrap(),
            Planner::default(),
            &mut Pcg32::seed_from_u64(seed),
        );
        while game.table().outcome().is_none() && game.table().round() < 14 {
            for _ in 0..12 {
                let heroes: Vec<_> =
                    game.table().pieces(Side::Heroes).map(|(id, hero)| (id, hero.at())).collect();
                let Some(&(hero, from)) = heroes.choose(rng) else { break };
                let (table, aim) =
                    (game.table(), from.offset(rng.random_range(-3..=3), rng.random_range(-3..=3)));
                let plan = match rng.random_range(0..6) {
                    0 => planner.plan_straight(table, hero, &[], aim),
                    1 | 2 => planner.plan_shut(table, hero, &[], aim),
                    _ => planner.plan_ability(table, hero, &[], aim),
                };
                for command in plan.map_or(Vec::new(), |plan| plan.commands()) {
                    let (before, foreseen) =
                        (game.clone(), game.table().foresee(std::slice::from_ref(&command)));
                    let Ok(events) = game.apply(command.clone()) else {
                        assert!(
                            game.table().piece(hero).is_none() || game.table().outcome().is_some(),
                            "seed {seed}: {command:?}"
                        );
                        break;
                    };
                    let mut undone = game.clone();
                    if undone.apply(Command::Undo).is_ok()
                        && !matches!(command, Command::Move { .. })
                    {
                        assert_eq!(
                            (looks(undone.table()), foreseen),
                            (looks(before.table()), events),
                            "seed {seed}"
                        );
                    }
                }
            }
            play_checked(&mut game, Heroes::Idle, 1);
        }
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("a.save");
        SavedGame::write(&path, game.table().mission(), game.snapshot(), None, Existing::Protect)
            .unwrap();
        let read = SavedGame::read(&path).unwrap();
        assert!(
            read.game().history().eq(game.history())
                && looks(read.game().table()) == looks(game.table()),
            "seed {seed}"
        );
        seen.extend(
            game.history().map(|event| format!("{event:?}").split(' ').next().unwrap().to_owned()),
        );
    }
    for event in [
        "Pushed",
        "Hurt",
        "CaltropsLaid",
        "CaltropsGathered",
        "NoiseMade",
        "Heaved",
        "DoorPulledShut",
        "Battered",
        "Broken",
        "FireSpread",
        "Called",
    ] {
        assert!(seen.contains(event), "no game had {event}");
    }
}

#[test]
fn the_bot_keeps_the_rules_among_every_kind_of_enemy() {
    for seed in 0..30 {
        let mut game = Game::new(with_immortal_heroes(menagerie(seed)), seed).unwrap();
        play_checked(&mut game, Heroes::Bot, 600);
        let last: Vec<_> = game.history().rev().take(14).collect();
        assert_eq!(
            game.table().outcome(),
            Some(Outcome::Won),
            "seed {seed}: {last:?}\n{}",
            flagstone_files::mission_text(game.table().mission(), None)
        );
    }
}
