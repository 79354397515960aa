//! What sets the kinds of enemy apart.

use super::*;

#[test]
fn a_pack_closes_in_from_opposite_sides() {
    let pieces = "knight 2,2 health=99; wolf 3,2; wolf 4,2";
    for mut game in games(mission("...../...../...../...../.....", pieces, "")) {
        pass(&mut game);
        assert_eq!(enemy_tiles(&game), tiles("3,2 1,2"));
    }
}

#[test]
fn an_archer_backs_off_or_comes_up_to_its_range_and_shoots() {
    for start in ["1,0", "7,0"] {
        let mut game = game(".........", &format!("knight 0,0; archer {start}"), "");
        let events = pass(&mut game);
        assert_eq!(at(&game, E0), tile("4,0"));
        assert!(events.iter().any(|event| matches!(event, Event::Attacked { .. })));
    }
}

#[test]
fn an_archer_walks_to_where_it_has_a_line_of_sight() {
    let mut game = game(".#./.#./...", "knight 0,0; archer 2,0 steps=9", "");
    pass(&mut game);
    assert_eq!(at(&game, E0), tile("0,2"));
}

#[test]
fn a_hurt_coward_runs_past_the_hero_for_open_space_and_not_into_the_corner() {
    let board = "...................../##...................";
    let hurt = games(mission(board, "knight 3,0 attack=1; kobold 2,0 health=9 defence=0", ""))
        .filter_map(|mut game| {
            game.apply(Command::Attack { piece: H0, target: E0 }).unwrap();
            let is_hurt = game.table().piece(E0).unwrap().health() < 9;
            (0..3).for_each(|_| drop(pass(&mut game)));
            assert_eq!(at(&game, E0).x > 8, is_hurt, "at {}", at(&game, E0));
            is_hurt.then_some(())
        });
    assert!((10..40).contains(&hurt.count()));
}

#[test]
fn a_guard_fights_near_its_post_and_goes_back() {
    let mut game = game("...............", "rogue 8,0 health=99; sentinel 0,0", "");
    pass(&mut game);
    assert_eq!(at(&game, E0), tile("0,0"));
    walk(&mut game, H0, "8,0 7,0 6,0 5,0").unwrap();
    pass(&mut game);
    assert_eq!(at(&game, E0), tile("4,0"));
    walk(&mut game, H0, "5,0 6,0 7,0").unwrap();
    pass(&mut game);
    assert_eq!(at(&game, E0), tile("0,0"));
}

#[test]
fn the_cat_cannot_be_fought_and_catches_only_what_it_starts_beside() {
    let mut game = game("...", "knight 0,0; cat 2,0", "");
    pass(&mut game);
    assert_eq!(game.apply(Command::Attack { piece: H0, target: E0 }), Err(Refusal::CannotBeFought));
    assert!(pass(&mut game).contains(&Event::Caught { piece: E0, target: H0 }));
    assert_eq!(game.table().outcome(), Some(Outcome::Lost));
}

#[test]
fn in_the_maze_they_alternate_and_the_cat_always_steps_nearer() {
    let maze = flagstone_files::open("cat-and-mouse".as_ref(), &ReadOptions::default()).unwrap();
    let mut game = Game::new(maze.into_mission(), 1).unwrap();
    assert_eq!((game.table().board().width(), game.table().board().height()), (31, 23));
    let (mut players, mut maps) = (Autoplay::new(Heroes::Bot), EnemyMaps::default());
    let mut last_to_move = E0;
    while game.table().outcome().is_none() {
        maps.refresh(game.table());
        for event in players.step(&mut game).unwrap() {
            if let Event::Moved { piece, path, .. } = event {
                let distance = |step: usize| maps.approach().get(path[step]).unwrap().whole();
                assert_eq!(path.len(), 2);
                assert!(piece == H0 && last_to_move == E0 || distance(1) + 1 == distance(0));
                last_to_move = piece;
            }
        }
    }
    assert!(game.table().round() > 20);
}

#[test]
fn a_melee_enemy_beside_a_hero_holds_its_ground() {
    for kind in ["goblin", "wolf"] {
        let pieces = format!("knight 1,1 health=99; {kind} 2,1; {kind} 1,0");
        for mut game in games(mission(".../.../...", &pieces, "rough=[[1,1],[2,1]]")) {
            pass(&mut game);
            assert_eq!(enemy_tiles(&game), tiles("2,1 1,0"));
        }
    }
}

#[test]
fn a_follower_with_no_attack_goes_round_furniture_that_it_cannot_cross() {
    let pieces = "knight 0,0; goblin 2,0 attack=0 steps=1; barrel 1,0; barrel 1,1";
    let mut game = game(".../.../...", pieces, "");
    (0..5).for_each(|_| drop(pass(&mut game)));
    assert_eq!(at(&game, E0), tile("0,1"));
}

#[test]
fn an_archer_with_no_shot_this_turn_comes_nearer() {
    let mut game = game("..............", "knight 0,0; archer 13,0", "");
    pass(&mut game);
    assert_eq!(at(&game, E0), tile("10,0"));
}

#[test]
fn an_enemy_with_range_that_cannot_get_beside_a_hero_takes_a_shot() {
    let pieces = "knight 0,0; goblin 9,0 range=4 steps=1; barrel 1,0; barrel 2,0";
    let mut game = game("..........", pieces, "");
    (0..5).for_each(|_| drop(pass(&mut game)));
    assert_eq!(at(&game, E0), tile("4,0"));
    assert!(game.table().piece(E0).unwrap().has_attacked());
}

#[test]
fn a_long_look_ahead_sees_a_blocked_corridor_and_a_short_one_does_not() {
    let board = "............../.############./..............";
    for (lookahead, expected) in [(3, "12,0"), (40, "13,1")] {
        let walker = format!("goblin 13,0 steps=1 lookahead={lookahead}");
        let pieces = format!("knight 0,0; {walker}; orc 5,0 steps=0");
        let mut game = game(board, &pieces, "");
        pass(&mut game);
        assert_eq!(at(&game, E0), tile(expected), "looking {lookahead} ahead");
    }
}
