//! Hazards, the enemies who read the map in their own way, and optional goals.

use super::*;

#[test]
fn a_route_goes_round_spikes_and_pits_and_a_shot_goes_over() {
    for hazard in ["spikes", "pits", "fire"] {
        let game = game("..../....", "ranger 0,0; orc 3,0", &format!("{hazard}=[[1,0]]"));
        assert!(!plan(&game, "2,0").unwrap().tiles().contains(&tile("1,0")));
        assert_eq!(plan(&game, "3,0").unwrap().commands().len(), 1);
    }
    assert_eq!(plan(&game("...", "knight 0,0", "pits=[[1,0]]"), "1,0"), Err(NoRoute::Pit));
}

#[test]
fn a_walk_over_spikes_wounds_and_can_be_undone_even_if_it_was_fatal() {
    let mut game = game("..../....", "knight 0,0 health=2; rogue 0,1", "spikes=[[1,0]]");
    walk(&mut game, H0, "0,0 1,0 2,0").unwrap();
    assert!(game.table().is_defeated(H0));
    game.apply(Command::Undo).unwrap();
    assert_eq!((health(&game, H0), game.table().standing(Goal::Wounds(0))), (2, Standing::Met));
}

#[test]
fn fire_takes_a_tile_of_straw_a_round_burns_whoever_stands_in_it_and_waits_under_fog() {
    let rest = "fog=true\nfire=[[0,0],[6,0]]\nstraw=[[1,0],[2,0],[4,0],[5,0]]";
    let mut game = game("aaaaabb", "knight 2,0", rest);
    let fires = |game: &Game| {
        (0..7).filter(|&x| game.table().hazard(Pos::new(x, 0)) == Some(Hazard::Fire)).count()
    };
    for (burning, left) in [(3, 7), (4, 5), (4, 3)] {
        pass(&mut game);
        assert_eq!((fires(&game), health(&game, H0)), (burning, left));
    }
}

#[test]
fn a_rat_runs_into_the_pit_that_a_goblin_goes_round_and_the_forecast_says_so() {
    for (kind, falls) in [("rat", 1.0), ("goblin", 0.0)] {
        let mut game = game("...../.....", &format!("knight 0,0; {kind} 4,0"), "pits=[[2,0]]");
        let mut forecaster = Forecaster::new(game.table(), &[], Coverage::All);
        forecaster.play();
        assert_eq!(forecaster.forecast().peril(E0).falls, falls);
        pass(&mut game);
        assert_eq!(game.table().outcome() == Some(Outcome::Won), falls == 1.0);
    }
}

#[test]
fn a_ghost_passes_walls_rock_and_hazards_but_not_the_fog() {
    let mut game = game("aa#bb", "knight 0,0; wraith 4,0", "spikes=[[3,0]]");
    pass(&mut game);
    assert_eq!((at(&game, E0), health(&game, E0)), (tile("1,0"), 2));
    let mut game =
        super::game("aba/aba/a a", "knight 0,0; rogue 2,2 steps=0; wraith 2,0 steps=1", "fog=true");
    pass(&mut game);
    assert_eq!(at(&game, E0), tile("2,1"));
}

#[test]
fn a_summoner_calls_until_it_is_struck_at_and_the_called_need_not_all_be_beaten() {
    let pieces = "ranger 0,0 health=99 range=9 attack=40; necromancer 8,0 health=50 defence=0; skeleton 0,0 called=true steps=0";
    let mut game = game("..........", pieces, "");
    let calls =
        |game: &mut Game| pass(game).iter().any(|event| matches!(event, Event::Called { .. }));
    let shoot =
        |game: &mut Game, target| drop(game.apply(Command::Attack { piece: H0, target }).unwrap());
    assert!(calls(&mut game) && !calls(&mut game), "it has only one to call");
    shoot(&mut game, E1);
    assert!(calls(&mut game), "the fallen can be called again");
    shoot(&mut game, E1);
    game.apply(Command::EndTurn).unwrap();
    game.apply(Command::EndTurn).unwrap();
    shoot(&mut game, E0);
    assert!(!calls(&mut game));
    while game.table().outcome().is_none() {
        shoot(&mut game, E0);
        pass(&mut game);
    }
    assert_eq!(game.table().outcome(), Some(Outcome::Won));
}

#[test]
fn the_next_form_of_a_boss_rises_where_the_last_one_fell() {
    let mut game = game("....", "knight 0,0 attack=40; goblin 1,0; wraith 3,0 after='e0'", "");
    game.apply(Command::Attack { piece: H0, target: E0 }).unwrap();
    assert_eq!((at(&game, E1), game.table().outcome()), (tile("1,0"), None));
}

#[test]
fn the_game_is_lost_when_a_vital_hero_falls() {
    let mut game =
        game("....", "knight 0,0; scholar 2,0 vital=true wounds=3; orc 3,0 attack=40", "");
    pass(&mut game);
    assert_eq!(game.table().outcome(), Some(Outcome::Lost));
}

#[test]
fn goals_are_met_open_or_missed_as_the_game_goes() {
    use Standing::*;
    let goals = [
        Goal::Within(1),
        Goal::Wounds(1),
        Goal::Traps(1),
        Goal::Slay(2),
        Goal::NoneFall,
        Goal::Loot,
    ];
    let rest = "pits=[[3,0]]\nspikes=[[1,0]]\nitems=[{kind='treasure',at=[1,0]}]";
    let mut game = game(".....", "knight 0,0; orc 2,0; orc 4,0", rest);
    assert_eq!(goals.map(|goal| game.table().standing(goal)), [Met, Met, Open, Open, Met, Open]);
    walk(&mut game, H0, "0,0 1,0").unwrap();
    use_ability(&mut game, H0, "2,0").unwrap();
    pass(&mut game);
    assert_eq!(
        goals.map(|goal| game.table().standing(goal)),
        [Missed, Missed, Met, Open, Met, Met]
    );
}
