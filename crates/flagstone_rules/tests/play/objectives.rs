//! Winning and losing.

use super::*;

fn outcome(game: &Game) -> Option<Outcome> {
    game.table().outcome()
}

#[test]
fn without_an_objective_every_enemy_must_fall() {
    let mut game = game("...", "knight 1,0 attack=60; goblin 0,0; goblin 2,0 attack=0", "");
    game.apply(Command::Attack { piece: H0, target: E0 }).unwrap();
    pass(&mut game);
    assert_eq!(outcome(&game), None);
    game.apply(Command::Attack { piece: H0, target: E1 }).unwrap();
    assert_eq!(outcome(&game), Some(Outcome::Won));
    assert_eq!(game.apply(Command::EndTurn), Err(Refusal::GameOver));
}

#[test]
fn one_enemy_may_be_all_that_matters() {
    for (target, expected) in [(E0, None), (E1, Some(Outcome::Won))] {
        let mut game = game(
            "...",
            "knight 1,0 attack=60; goblin 0,0; goblin 2,0",
            "objective={kind='defeat',enemy='e1'}",
        );
        game.apply(Command::Attack { piece: H0, target }).unwrap();
        assert_eq!(outcome(&game), expected);
    }
}

#[test]
fn the_whole_party_must_reach_the_exit() {
    let mut game = game(
        "...",
        "knight 0,0; rogue 2,0",
        "objective={kind='exit'}\nitems=[{kind='exit',at=[1,0]}]",
    );
    walk(&mut game, H0, "0,0 1,0").unwrap();
    assert_eq!(outcome(&game), None);
    walk(&mut game, H1, "2,0 1,0").unwrap();
    assert_eq!(outcome(&game), Some(Outcome::Won));
}

#[test]
fn collecting_needs_every_prize_but_no_potion() {
    let items = "items=[{kind='cheese',at=[1,0]},{kind='chest',at=[2,0]},{kind='potion',at=[3,0]}]";
    let mut game = game("....", "knight 0,0", &format!("objective={{kind='collect'}}\n{items}"));
    walk(&mut game, H0, "0,0 1,0").unwrap();
    assert_eq!(outcome(&game), None);
    walk(&mut game, H0, "1,0 2,0").unwrap();
    assert_eq!(outcome(&game), Some(Outcome::Won));
}

#[test]
fn surviving_takes_the_enemies_last_turn_too() {
    for (attack, expected) in [(0, Outcome::Won), (60, Outcome::Lost)] {
        let pieces = format!("knight 0,0; goblin 3,0 steps=1 attack={attack}");
        let mut game = game("....", &pieces, "objective={kind='survive',rounds=2}");
        pass(&mut game);
        assert_eq!(outcome(&game), None);
        pass(&mut game);
        assert_eq!((outcome(&game), game.table().round()), (Some(expected), 2));
    }
}

#[test]
fn a_board_with_no_enemy_and_no_objective_never_ends() {
    let mut game = game("..", "knight 0,0", "");
    walk(&mut game, H0, "0,0 1,0").unwrap();
    pass(&mut game);
    assert_eq!(outcome(&game), None);
}

#[test]
fn an_exit_is_only_floor_unless_leaving_is_the_objective() {
    let mut game = game("....", "knight 0,0; goblin 3,0", "items=[{kind='exit',at=[1,0]}]");
    walk(&mut game, H0, "0,0 1,0").unwrap();
    assert_eq!((at(&game, H0), outcome(&game)), (tile("1,0"), None));
}

#[test]
fn a_review_looks_only_at_the_enemy_that_the_objective_names() {
    let review = |target: &str| {
        let objective = format!("objective={{kind='defeat',enemy='{target}'}}");
        mission("..#.", "knight 0,0; goblin 1,0; goblin 3,0", &objective).review()
    };
    assert_eq!(review("e0"), Review::default());
    assert_eq!(review("e1").obstacles()[0].part(), Part::Piece(E1));
}

#[test]
fn furniture_that_only_a_teleport_gets_past_rules_out_only_heroes_without_one() {
    for (teleports, obstacles) in [(0, 1), (1, 0)] {
        let mouse = format!("mouse 0,0 teleports={teleports}");
        let pieces = format!("{mouse}; mouse 1,0 teleports=0; barrel 2,0");
        let errand = "objective={kind='collect'}\nitems=[{kind='cheese',at=[3,0]}]";
        assert_eq!(mission("....", &pieces, errand).unwinnable().len(), obstacles);
    }
}

#[test]
fn an_enemy_that_no_hero_can_walk_to_is_a_doubt() {
    let review = mission("...", "knight 0,0 steps=1; barrel 1,0; goblin 2,0", "").review();
    assert_eq!((review.obstacles().len(), review.doubts().len()), (0, 1));
}
