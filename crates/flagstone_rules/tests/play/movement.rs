//! Walking, and taking it back.

use super::*;

#[test]
fn a_refused_command_names_its_reason_and_changes_nothing() {
    let mut game = game("aaaaa/aaabb", "knight 0,0 steps=3; rogue 1,0; goblin 0,1", "");
    let step = |piece, route| Command::Move { piece, route: tiles(route) };
    let nobody = PieceId::new(Side::Heroes, 9);
    let refusals = [
        (step(H0, "0,0"), Refusal::NotARoute),
        (step(H0, ""), Refusal::NotARoute),
        (step(H0, "2,0 3,0"), Refusal::NotARoute),
        (step(H0, "0,0 2,0"), Refusal::NoStep(tile("0,0"), tile("2,0"))),
        (step(H0, "0,0 -1,0"), Refusal::NoStep(tile("0,0"), tile("-1,0"))),
        (step(H1, "1,0 2,0 3,0 3,1"), Refusal::NoStep(tile("3,0"), tile("3,1"))),
        (step(H0, "0,0 0,1 1,1"), Refusal::Blocked),
        (step(H0, "0,0 1,0"), Refusal::CannotStop),
        (step(H0, "0,0 1,0 2,0 3,0 4,0"), Refusal::NotEnoughSteps),
        (step(E0, "0,1 1,1"), Refusal::NotItsTurn),
        (step(nobody, "0,0 1,0"), Refusal::NoSuchPiece),
        (Command::Attack { piece: H0, target: H1 }, Refusal::CannotBeFought),
        (Command::Attack { piece: H1, target: E0 }, Refusal::OutOfReach),
        (Command::Teleport { piece: H0 }, Refusal::NoTeleportLeft),
        (Command::Undo, Refusal::NothingToUndo),
    ];
    let before = format!("{:?}", game.snapshot());
    for (command, refusal) in refusals {
        assert_eq!(game.apply(command.clone()), Err(refusal), "{command:?}");
        assert_eq!(format!("{:?}", game.snapshot()), before, "{command:?}");
    }
}

#[test]
fn a_move_may_be_split_and_steps_come_back_next_round() {
    let mut game = game(".....", "knight 0,0 steps=3", "");
    let moved = Event::Moved { piece: H0, path: tiles("0,0 1,0 2,0"), cost: 2 };
    assert_eq!(walk(&mut game, H0, "0,0 1,0 2,0"), Ok(vec![moved]));
    walk(&mut game, H0, "2,0 3,0").unwrap();
    assert_eq!(walk(&mut game, H0, "3,0 4,0"), Err(Refusal::NotEnoughSteps));
    pass(&mut game);
    assert_eq!(game.table().piece(H0).unwrap().steps_left(), 3);
}

#[test]
fn only_a_first_step_is_always_allowed() {
    let mut game = game("....", "knight 0,0 steps=1; rogue 3,0 steps=2", "rough=[[1,0]]");
    walk(&mut game, H1, "3,0 2,0").unwrap();
    assert_eq!(walk(&mut game, H1, "2,0 1,0"), Err(Refusal::NotEnoughSteps));
    assert_eq!(Planner::default().reach(game.table(), H0), tiles("0,0 1,0"));
    assert!(walk(&mut game, H0, "0,0 1,0").is_ok());
}

#[test]
fn dice_give_the_steps_where_the_mission_says_so() {
    let steps = games(mission("..", "knight 0,0 steps='1d3'", ""));
    let mut steps: Vec<_> =
        steps.map(|game| game.table().piece(H0).unwrap().steps_left()).collect();
    steps.sort_unstable();
    steps.dedup();
    assert_eq!(steps, [1, 2, 3]);
}

#[test]
fn undo_takes_back_moves_doors_and_keys_as_far_as_the_last_roll() {
    let rest =
        "doors=[{between=[[2,0],[3,0]],key='iron'}]\nitems=[{kind='key',name='iron',at=[2,0]}]";
    let mut game = game("aaab/a", "knight 0,0; orc 0,1 health=50", rest);
    game.apply(Command::Attack { piece: H0, target: E0 }).unwrap();
    let before = format!("{:?}", game.snapshot());
    walk(&mut game, H0, "0,0 1,0 2,0").unwrap();
    walk(&mut game, H0, "2,0 3,0").unwrap();
    assert_eq!(
        [game.apply(Command::Undo), game.apply(Command::Undo)],
        [Ok(vec![Event::Undone]), Ok(vec![Event::Undone])]
    );
    assert_eq!(format!("{:?}", game.snapshot()), before);
    assert_eq!(plan(&game, "3,0"), Err(NoRoute::Locked("iron".into())));
    assert_eq!(game.apply(Command::Undo), Err(Refusal::NothingToUndo));
}

#[test]
fn a_discovery_cannot_be_undone() {
    for rest in [
        "fog=true\ndoors=[{between=[[1,0],[2,0]]}]",
        "doors=[{between=[[1,0],[2,0]]}]\nitems=[{kind='chest',at=[2,0]}]",
    ] {
        let mut game = game("aab", "knight 0,0", rest);
        walk(&mut game, H0, "0,0 1,0").unwrap();
        assert!(game.can_undo());
        walk(&mut game, H0, "1,0 2,0").unwrap();
        assert!(!game.can_undo());
    }
}

#[test]
fn a_teleport_lands_on_any_free_tile_and_works_once() {
    let landings =
        games(mission(".....#.", "mouse 0,0 steps=2; cat 4,0; table 2,0", "")).map(|mut game| {
            game.apply(Command::Teleport { piece: H0 }).unwrap();
            assert_eq!(game.apply(Command::Teleport { piece: H0 }), Err(Refusal::NoTeleportLeft));
            at(&game, H0)
        });
    assert!(landings.collect::<std::collections::BTreeSet<_>>().into_iter().eq(tiles("1,0 3,0")));
}
