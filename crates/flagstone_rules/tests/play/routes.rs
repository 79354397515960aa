//! The routes that a player is shown.

use std::collections::BTreeMap;

use super::*;

fn cost(game: &Game, from: &str, to: &str) -> Result<u64, NoRoute> {
    let mut planner = Planner::default();
    let routes = planner.routes(game.table(), tile(from), tile(to))?;
    Ok(routes.draw(&mut Pcg32::seed_from_u64(1)).unwrap().cost().whole())
}

#[test]
fn heroes_pass_a_closed_door_and_enemies_do_not() {
    let game = game("a/a/b/b", "knight 0,0; goblin 0,3", "doors=[{between=[[0,1],[0,2]]}]");
    assert_eq!(cost(&game, "0,0", "0,2"), Ok(2));
    assert_eq!(cost(&game, "0,3", "0,1"), Err(NoRoute::NoWay));
}

#[test]
fn a_diagonal_cuts_no_corner_of_rock_wall_or_closed_door() {
    let rock = game("../#./..", "knight 0,0", "moves=8");
    assert_eq!(cost(&rock, "0,0", "0,2"), Ok(4));
    for (open, steps) in [(true, 1), (false, 2)] {
        let rest = format!("moves=8\ndoors=[{{between=[[0,0],[1,0]],open={open}}}]");
        assert_eq!(cost(&game("../..", "knight 0,0", &rest), "0,0", "1,1"), Ok(steps));
    }
    let wall = game("ab/aa", "knight 0,0", "moves=8");
    assert_eq!(cost(&wall, "0,0", "1,1"), Ok(2));
}

#[test]
fn friends_and_furniture_are_passed_but_not_stopped_on_and_foes_block() {
    let game = game("..../..../.# .", "knight 0,0; rogue 1,0; table 2,0; goblin 0,1", "");
    let answers =
        ["0,0", "3,0", "1,0", "2,0", "0,2", "1,2", "2,2"].map(|to| cost(&game, "0,0", to));
    use NoRoute::*;
    let expected =
        [Ok(0), Ok(3), Err(Taken), Err(Furniture), Err(FoesInTheWay), Err(Solid), Err(OffBoard)];
    assert_eq!(answers, expected);
}

#[test]
fn rough_ground_is_walked_round_only_when_that_is_shorter() {
    for (rough, steps) in [("[0,1]", 6), ("[0,1],[0,2],[0,3],[0,4]", 7)] {
        let game = game("../../../../../..", "knight 0,0", &format!("rough=[{rough}]"));
        assert_eq!(cost(&game, "0,0", "0,5"), Ok(steps));
    }
}

#[test]
fn a_route_never_crosses_a_wall_toward_a_lower_number() {
    let game = game("ab/ab/ab/ab", "knight 0,0", "doors=[{between=[[0,3],[1,3]]}]");
    assert_eq!(plan(&game, "1,0").unwrap().tiles(), tiles("0,0 0,1 0,2 0,3 1,3 1,2 1,1 1,0"));
}

#[test]
fn each_shortest_route_is_drawn_as_often_as_any_other() {
    let game = game("..../..../....", "knight 0,0", "");
    let (mut planner, mut rng, mut counts) =
        (Planner::default(), Pcg32::seed_from_u64(1), BTreeMap::new());
    for _ in 0..10_000 {
        let plan = planner.plan(game.table(), H0, &[], tile("3,2"), &mut rng).unwrap();
        *counts.entry(plan.tiles().to_vec()).or_insert(0) += 1;
    }
    assert_eq!(counts.len(), 10);
    assert!(counts.values().all(|count| (880..1120).contains(count)), "{counts:?}");
}

#[test]
fn a_route_out_of_range_is_walked_as_far_as_a_tile_that_can_be_stopped_on() {
    let plan = plan(&game(".......", "knight 0,0 steps=3; table 3,0", ""), "6,0").unwrap();
    assert_eq!((plan.cost(), plan.in_range(), plan.walk()), (6, 4, &tiles("0,0 1,0 2,0")[..]));
}

#[test]
fn pointing_at_a_foe_walks_up_and_attacks_if_it_gets_there() {
    let commands = |steps| {
        plan(&game("....", &format!("knight 0,0 steps={steps}; goblin 3,0"), ""), "3,0")
            .unwrap()
            .commands()
    };
    let walk = |route| Command::Move { piece: H0, route: tiles(route) };
    assert_eq!(commands(2), [walk("0,0 1,0 2,0"), Command::Attack { piece: H0, target: E0 }]);
    assert_eq!(commands(1), [walk("0,0 1,0")]);
}

#[test]
fn a_waypoint_steers_the_route() {
    let game = game(".../.../...", "knight 0,0", "");
    let rng = &mut Pcg32::seed_from_u64(1);
    let plan = Planner::default().plan(game.table(), H0, &tiles("2,0"), tile("2,2"), rng);
    assert_eq!(plan.unwrap().tiles(), tiles("0,0 1,0 2,0 2,1 2,2"));
}

#[test]
fn a_long_detour_round_a_foe_is_flagged() {
    let plan = |board| plan(&game(board, "knight 0,0; goblin 1,0", ""), "2,0").unwrap();
    let (long, short) = (plan(".../.#./..."), plan(".../..."));
    assert_eq!((long.cost(), long.cost_without_foes()), (6, Some(2)));
    assert_eq!((short.cost(), short.cost_without_foes()), (4, None));
}

#[test]
fn a_link_serves_heroes_only() {
    let game = game(".......", "mouse 1,0; cat 6,0", "links=[{between=[[0,0],[5,0]]}]");
    assert_eq!(plan(&game, "5,0").unwrap().tiles(), tiles("1,0 0,0 5,0"));
    assert_eq!(cost(&game, "6,0", "0,0"), Err(NoRoute::FoesInTheWay));
}

#[test]
fn the_straight_plan_turns_once_and_a_tile_that_is_cut_off_has_a_nearest_stop() {
    let game = game("....#./....#./....#.", "knight 0,0; barrel 3,1", "");
    let (table, mut planner) = (game.table(), Planner::default());
    let plan = planner.plan_straight(table, H0, &[], tile("2,2")).unwrap();
    assert!([tile("2,0"), tile("0,2")].contains(&plan.tiles()[2]));
    assert_eq!(planner.nearest_stop(table, H0, tile("5,2")), Some(tile("3,2")));
    assert_eq!(planner.nearest_stop(table, H0, tile("5,1")), Some(tile("3,0")));
}
