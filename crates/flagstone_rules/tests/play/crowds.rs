//! Enemies getting round each other.

use std::collections::BTreeSet;

use super::*;

/// Harmless one-step goblins on `starts` must stand on each of `rounds` in turn, whatever the seed.
fn assert_rounds(board: &str, hero: &str, starts: &str, rounds: &[&str]) {
    let goblins = starts.split(' ').map(|at| format!("; goblin {at} steps=1 attack=0"));
    for mut game in
        games(mission(board, &format!("knight {hero}{}", goblins.collect::<String>()), ""))
    {
        for expected in rounds {
            pass(&mut game);
            assert_eq!(enemy_tiles(&game), tiles(expected), "seed {}", game.seed());
        }
    }
}

#[test]
fn a_queue_stays_closed_whatever_the_file_order() {
    assert_rounds("././././././.", "0,6", "0,0 0,2 0,1", &["0,1 0,3 0,2", "0,2 0,4 0,3"]);
}

#[test]
fn a_short_way_round_beats_queueing() {
    assert_rounds("..../.#.#/...#/##.#", "2,3", "3,0 1,0", &["2,0 0,0", "2,1 0,1"]);
}

#[test]
fn queueing_beats_a_long_way_round() {
    let board = "......../.#####.#/.#####.#/.......#";
    assert_rounds(board, "6,3", "7,0 5,0", &["6,0 5,0", "6,1 6,0"]);
}

#[test]
fn an_enemy_steps_away_to_get_round_a_friend() {
    assert_rounds("../../..", "1,2", "1,1 1,0", &["1,1 0,0", "1,1 0,1", "1,1 0,2", "1,1 0,2"]);
}

#[test]
fn with_no_way_through_it_gets_as_near_as_it_can_and_stays() {
    let queue = "2,0 1,0 0,0";
    let rounds = ["0,2", "1,2", "2,2", "2,1", "2,1"].map(|last| format!("{queue} {last}"));
    assert_rounds(
        "..../.#.#/...#",
        "3,0",
        &format!("{queue} 0,1"),
        &rounds.each_ref().map(String::as_str),
    );
}

#[test]
fn an_enemy_passes_a_friend_only_if_it_gets_past_in_one_move() {
    for (steps, end) in [(1, "4,0"), (2, "2,0")] {
        let pieces = format!("knight 0,0; goblin 3,0 steps=0; goblin 4,0 steps={steps}");
        let mut game = game(".....", &pieces, "");
        pass(&mut game);
        assert_eq!(at(&game, E1), tile(end));
    }
}

#[test]
fn enemies_take_every_shortest_route_sooner_or_later() {
    let mission = mission("..../..../..../....", "knight 0,0; goblin 2,2 steps=3 attack=0", "");
    let walked = (0..200).map(|seed| {
        let events = pass(&mut Game::new(mission.clone(), seed).unwrap());
        events.into_iter().find_map(|event| match event {
            Event::Moved { path, .. } => Some(path),
            _ => None,
        })
    });
    assert_eq!(walked.collect::<BTreeSet<_>>().len(), 6);
}

#[test]
fn the_map_ignores_enemies_and_furniture_and_is_blocked_by_closed_doors() {
    let doors = "doors=[{between=[[3,0],[4,0]]}]";
    let game = game("aaaab/aaaa", "knight 0,0; goblin 0,1; table 1,0", doors);
    let mut maps = EnemyMaps::default();
    maps.refresh(game.table());
    let steps = |pos| maps.approach().get(pos).map(|cost| cost.whole());
    let found: Vec<_> = tiles("0,0 1,1 2,0 1,0 4,0").into_iter().map(steps).collect();
    assert_eq!(found, [Some(0), Some(2), Some(2), Some(1), None]);
}

#[test]
fn the_map_is_rebuilt_only_after_a_hero_or_the_board_changed() {
    let mut game = game("..........", "knight 0,0; goblin 9,0 steps=1; goblin 8,0 steps=1", "");
    let (mut ai, mut maps) = (EnemyAi::default(), EnemyMaps::default());
    let mut round = |game: &mut Game| {
        game.apply(Command::EndTurn).unwrap();
        while game.table().turn() == Side::Enemies {
            game.apply(ai.decide(game, &mut maps)).unwrap();
        }
        maps.rebuilds()
    };
    assert_eq!([round(&mut game), round(&mut game)], [1, 1]);
    walk(&mut game, H0, "0,0 1,0").unwrap();
    assert_eq!(round(&mut game), 2);
}

#[test]
fn far_off_enemies_take_varied_shortest_routes_and_all_arrive() {
    let row = |y| (0..150).map(move |x| if x % 30 == 15 && y % 6 > 0 { '#' } else { '.' });
    let board: Vec<String> = (0..12).map(|y| row(y).collect()).collect();
    let pieces = "knight 0,0 health=900; goblin 149,11; wolf 149,10; archer 149,9; wraith 149,8";
    let mut first_moves = std::collections::HashSet::new();
    for seed in 0..20 {
        let mut game = Game::new(mission(&board.join("/"), pieces, ""), seed).unwrap();
        let (mut players, mut strikers) =
            (Autoplay::new(Heroes::Idle), std::collections::HashSet::new());
        while game.table().round() < 70 {
            for event in players.step(&mut game).unwrap() {
                match event {
                    Event::Moved { piece, path, .. } if game.table().round() == 1 => {
                        assert_eq!(path.len() as u32 - 1, game.table().stats(piece).steps.most());
                        assert!(path.is_sorted_by(|a, b| b.x <= a.x && b.y <= a.y), "{path:?}");
                        first_moves.insert(path);
                    }
                    Event::Attacked { piece, .. } => _ = strikers.insert(piece),
                    _ => {}
                }
            }
        }
        assert!(strikers.len() >= 3, "seed {seed}: {strikers:?}");
        assert!(enemy_tiles(&game).iter().all(|pos| pos.x < 10), "seed {seed}");
    }
    assert!(first_moves.len() > 20, "{}", first_moves.len());
}
