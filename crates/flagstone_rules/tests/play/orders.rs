//! Tricks that a sly player might try, each as orders on a small board.

use super::*;

/// Gives the orders, with the enemies' turns between, and returns the first refusal.
fn obey(game: &mut Game, orders: &str) -> Result<(), NoRoute> {
    let mut script = Script::new(orders.split(';').map(|order| order.parse().unwrap()).collect());
    let mut enemies = Autoplay::new(Heroes::Idle);
    while game.table().outcome().is_none() {
        if game.table().turn() == Side::Enemies {
            enemies.step(game).unwrap();
        } else if let Some(Prompt::Apply { command, .. }) = script.prompt(game)? {
            game.apply(command).map_err(NoRoute::Refused)?;
        } else {
            break;
        }
    }
    Ok(())
}

fn after(board: &str, pieces: &str, rest: &str, orders: &str) -> Game {
    let mut game = game(board, pieces, rest);
    obey(&mut game, orders).unwrap();
    game
}

fn has_struck(game: &Game, enemy: PieceId) -> bool {
    game.history().any(|event| matches!(*event, Event::Attacked { piece, .. } if piece == enemy))
}

fn has_been_hurt(game: &Game, id: PieceId) -> bool {
    game.history().any(|event| matches!(*event, Event::Hurt { piece, .. } if piece == id))
}

#[test]
fn an_order_reads_back_as_it_is_written_and_a_bad_one_says_why() {
    for text in [
        "h0 click 3,1",
        "h1 use e2",
        "h0 shut 2,1 via 1,1 1,0",
        "h2 point e0",
        "h0 aim 1,1",
        "h0 teleport",
        "undo",
        "end",
        "end 30",
    ] {
        assert_eq!(text.parse::<Order>().unwrap().to_string(), text);
    }
    assert_eq!(" H0  Click 3 , 1 ".parse::<Order>(), "h0 click 3,1".parse());
    for (text, cause) in [
        ("e0 click 1,1", "not a hero's name"),
        ("h0 jump 1,1", "`jump` is not one of"),
        ("h0 click", "needs a tile"),
        ("h0 click 1", "not a tile"),
        ("h0 click 2147483647,0", "not a tile"),
        ("h0 click 1,1 end", "`end` is not expected"),
        ("end 0", "number of turns"),
        ("hello", "an order is"),
    ] {
        assert!(text.parse::<Order>().unwrap_err().contains(cause), "{text}");
    }
}

#[test]
fn an_order_that_the_window_would_not_carry_out_is_refused() {
    for (orders, cause) in [
        ("h0 click 2,1", NoRoute::Solid),
        ("h3 click 1,0", NoRoute::Refused(Refusal::NoSuchPiece)),
        ("h0 click e5", NoRoute::Refused(Refusal::NoSuchPiece)),
        ("h0 click 5,0; h0 click 6,0", NoRoute::Refused(Refusal::NotEnoughSteps)),
        ("undo", NoRoute::Refused(Refusal::NothingToUndo)),
    ] {
        assert_eq!(
            obey(&mut game("........./..#......", "knight 0,0; goblin 8,0", ""), orders),
            Err(cause)
        );
    }
}

#[test]
fn a_door_a_barricade_and_furniture_in_a_row_only_delay() {
    let rest = "doors=[{between=[[2,0],[3,0]],open=true}]";
    let pieces = "barbarian 1,0; knight 2,0; table 0,0; barrel 3,0; barrel 4,0; orc 9,0 arrives=4";
    let game = after(
        "aaabbbbbbb/aaa#######",
        pieces,
        rest,
        "h1 shut 2,0; h1 click 2,1; h0 use 2,0; end 25",
    );
    let broken: Vec<_> = game
        .history()
        .filter_map(
            |event| if let Event::Broken { barrier } = *event { Some(barrier) } else { None },
        )
        .collect();
    assert_eq!(
        broken,
        [
            Barrier::Furniture(tile("4,0")),
            Barrier::Furniture(tile("3,0")),
            Barrier::Door(0),
            Barrier::Barricade(tile("2,0"))
        ]
    );
    assert!(has_struck(&game, E0));
}

#[test]
fn a_breaker_goes_round_before_it_smashes_furniture() {
    let rest = "doors=[{between=[[0,0],[1,0]]},{between=[[0,5],[1,5]],open=true}]";
    let game = after(&["abb"; 6].join("/"), "knight 0,0; barrel 1,0; troll 2,0", rest, "end 6");
    assert!(
        has_struck(&game, E0)
            && !game.history().any(|event| matches!(event, Event::Battered { .. }))
    );
}

#[test]
fn an_enemy_that_is_shot_at_or_fooled_twice_gives_a_noise_up() {
    let board = "........./.........";
    let lured = |orders| {
        has_struck(
            &after(board, "rogue 2,0; ranger 3,1; orc 7,0 health=99", "upgrades=['echo']", orders),
            E0,
        )
    };
    assert!(!lured("h0 use 7,0; end 2"));
    assert!(lured("h0 use 7,0; h1 click e0; end 2"));
    assert!(lured("h0 use 7,0; end 2; h0 use 7,0; end 2"));
}

#[test]
fn an_enemy_takes_a_wound_only_to_save_a_round_and_never_one_that_kills() {
    let (board, rest) = ("......./.#####./.......", "spikes=[[3,0]]");
    for (enemy, is_hurt) in
        [("wolf 5,0 health=3", true), ("wolf 5,0", false), ("wolf 5,0 health=3 steps=12", false)]
    {
        let game = after(board, &format!("knight 1,0; {enemy}"), rest, "end 3");
        assert_eq!((has_been_hurt(&game, E0), has_struck(&game, E0)), (is_hurt, true), "{enemy}");
    }
    assert!(!has_been_hurt(&after(".....", "knight 0,0; goblin 4,0", "fire=[[2,0]]", "end 5"), E0));
}

#[test]
fn an_enemy_on_straw_that_is_about_to_catch_strikes_and_then_steps_off() {
    let game = after(".../...", "knight 0,0; orc 1,0", "fire=[[2,0]]\nstraw=[[1,0]]", "end");
    assert!(has_struck(&game, E0) && !has_been_hurt(&game, E0));
}

#[test]
fn the_enemy_who_falls_last_ends_the_game_in_that_round_before_any_other_strikes() {
    let rest = "objective={kind='defeat',enemy='e0'}\ncaltrops=[[7,0]]";
    let game =
        after(".........", "knight 6,0 wounds=6; skeleton 8,0; wolf 0,0 attack=20", rest, "end");
    assert_eq!((game.table().outcome(), game.table().round()), (Some(Outcome::Won), 1));
}

#[test]
fn felling_a_summoner_before_it_calls_wins_whatever_would_have_risen() {
    let pieces =
        "knight 0,0 attack=50; necromancer 1,0; skeleton 5,0 called=true; wraith 5,0 after='e1'";
    for objective in
        ["", "objective={kind='defeat',enemy='e1'}", "objective={kind='defeat',enemy='e2'}"]
    {
        assert_eq!(
            after("......", pieces, objective, "h0 click e0").table().outcome(),
            Some(Outcome::Won)
        );
    }
    let uncalled = mission(
        "......",
        "knight 0,0; skeleton 5,0 called=true",
        "objective={kind='defeat',enemy='e0'}",
    );
    assert_eq!(uncalled.unwinnable().len(), 1);
}

#[test]
fn a_next_form_rises_on_the_side_of_the_pit_that_it_fell_from() {
    let game =
        after("......", "knight 3,0; orc 2,0; ogre 0,0 after='e0'", "pits=[[1,0]]", "h0 use 2,0");
    assert_eq!(at(&game, E1), tile("2,0"));
}

#[test]
fn a_hero_shoved_onto_the_exit_leaves_even_with_no_steps_of_its_own() {
    let rest = "objective={kind='exit'}\nitems=[{kind='exit',at=[2,0]}]";
    let game = after(
        ".../..#/#..",
        "knight 0,0; scholar 1,0 steps=0 vital=true; goblin 2,2 steps=0",
        rest,
        "h0 use 1,0; h0 click 2,0",
    );
    assert!(
        game.table().outcome() == Some(Outcome::Won)
            && game.table().mission().unwinnable().is_empty()
    );
    let stranded =
        mission("...#.", "knight 0,0; scholar 4,0 vital=true", &format!("{rest}\nspikes=[[1,0]]"));
    assert_eq!(stranded.unwinnable().len(), 1);
}

#[test]
fn summoners_who_are_listed_together_each_call_those_placed_nearest() {
    let pieces = "knight 0,0; necromancer 9,0; necromancer 14,0; skeleton 13,0 called=true; skeleton 10,0 called=true";
    let game = after(&".".repeat(16), pieces, "", "end");
    let calls = game.history().filter_map(|event| {
        if let Event::Called { piece, target, .. } = *event {
            Some([piece.index(), target.index()])
        } else {
            None
        }
    });
    assert_eq!(Vec::from_iter(calls), [[0, 3], [1, 2]]);
}

#[test]
fn a_route_goes_round_more_furniture_than_a_move_can_cross() {
    let game = game("..../....", "knight 0,0 steps=2; barrel 1,0; barrel 2,0", "");
    assert_eq!(plan(&game, "3,0").unwrap().cost(), 5);
    let walled = super::game("....", "knight 0,0 steps=2; barrel 1,0; barrel 2,0", "");
    assert_eq!(plan(&walled, "3,0"), Err(NoRoute::Uncrossable));
    let far = super::game(".........", "knight 0,0 steps=2; barrel 5,0; barrel 6,0", "");
    assert_eq!(Planner::default().nearest_stop(far.table(), H0, tile("8,0")), Some(tile("4,0")));
}

#[test]
fn routes_are_those_of_a_wraith_or_a_rat_that_stands_at_their_start() {
    let game = game("..#../.....", "knight 0,1; wraith 4,0; rat 4,1", "pits=[[2,1]]");
    for (from, to) in [("4,0", "1,0"), ("4,1", "1,1")] {
        let mut planner = Planner::default();
        let route =
            planner.routes(game.table(), tile(from), tile(to)).unwrap().straightest().unwrap();
        assert_eq!(route.cost().whole(), 3);
    }
}

#[test]
fn a_chasm_between_swords_is_an_impasse_but_not_if_anyone_can_shoot_across() {
    for (pieces, is_stuck) in [
        ("knight 0,0; orc 5,0", true),
        ("ranger 0,0; orc 5,0", false),
        ("knight 0,0; archer 5,0", false),
    ] {
        assert_eq!(
            after("......", pieces, "pits=[[2,0]]", "end 3").table().is_at_an_impasse(),
            is_stuck,
            "{pieces}"
        );
    }
}

#[test]
fn the_experts_hint_is_a_plan_that_takes_the_winning_shove() {
    let game = game("....../......", "knight 0,0; orc 3,0", "pits=[[4,0]]");
    let commands = Expert::hint(&game).unwrap().commands();
    assert_eq!(commands.last(), Some(&Command::UseAbility { piece: H0, at: tile("3,0") }));
}

#[test]
fn the_expert_plays_the_same_whatever_the_fog_and_a_chest_hide() {
    let first_turn = |hidden: &str, holds: &str| {
        let rest = format!(
            "fog=true\ndoors=[{{between=[[5,0],[6,0]]}}]\nitems=[{{kind='chest',at=[2,1],holds='{holds}'}}]"
        );
        let game =
            game("aaaaaabb/aaaaaabb", &format!("knight 2,0 wounds=4; orc 0,0; {hidden}"), &rest);
        Expert::hint(&game)
    };
    assert_eq!(
        first_turn("goblin 7,1", "potion"),
        first_turn("ogre 6,0; wolf 0,1 arrives=3", "treasure")
    );
}

#[test]
fn a_hint_in_slices_is_the_same_hint() {
    let game = game("....../......", "knight 0,0; ranger 0,1; orc 3,0; goblin 5,1", "");
    let (hint, slices) = count_slices(Expert::hint_in_slices(&game));
    assert!(hint.is_some() && hint == Expert::hint(&game) && slices > 10, "{slices}");
}
