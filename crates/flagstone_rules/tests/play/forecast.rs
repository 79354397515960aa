//! The forecast, against sums done by hand and against real turns.

use std::collections::BTreeMap;

use super::*;

fn forecast(game: &Game, plan: &[Command], coverage: Coverage, trials: u32) -> Forecast {
    let mut forecaster = Forecaster::new(game.table(), plan, coverage);
    (0..trials).for_each(|_| forecaster.play());
    forecaster.forecast()
}

#[test]
fn a_lone_enemys_routes_and_blow_are_exact_from_one_trial() {
    // Two tiles are beside the knight. Three routes lead to each, and two of those pass 1,1.
    let far = game(".../.../...", "knight 0,0; goblin 2,2 steps=2", "");
    let odds = forecast(&far, &[], Coverage::All, 1);
    let stops: BTreeMap<_, _> = odds.intents()[0].stops().iter().copied().collect();
    for (stop, sixths) in [("1,1", 4.0), ("2,0", 1.0), ("0,2", 1.0)] {
        assert!((stops[&tile(stop)] - sixths / 6.0).abs() < 1e-9, "{stops:?}");
    }
    let near = game("...", "knight 0,0 health=2 defence=0; goblin 2,0", "");
    let odds = forecast(&near, &[], Coverage::All, 1);
    assert!(
        (odds.peril(H0).wounds - 4.0 / 3.0).abs() + (odds.peril(H0).falls - 4.0 / 9.0).abs() < 1e-9
    );
    assert_eq!(odds.intents()[0].strikes(), [(H0, 1.0)]);
}

#[test]
fn it_matches_the_frequencies_of_real_turns() {
    const TURNS: u64 = 3000;
    let party = "knight 1,1 health=2; ranger 0,3 health=3; barrel 3,1; barrel 3,2";
    let foes = "wolf 6,0; wolf 6,4; goblin 4,3 steps='1d4'; archer 7,2; ogre 3,4; cat 7,4";
    for moves in [4, 8] {
        let rest = format!("moves={moves}\nrough=[[2,2],[5,2],[4,4]]");
        let mission = mission(
            "......../..#...../......../.....#../........",
            &format!("{party}; {foes}"),
            &rest,
        );
        let start = Game::new(mission.clone(), 0).unwrap();
        let odds = forecast(&start, &[], Coverage::All, TURNS as u32);
        let mut expected = BTreeMap::new();
        for intent in odds.intents() {
            let id = intent.piece();
            expected.extend(
                intent.stops().iter().map(|(at, chance)| (format!("{id} on {at}"), *chance)),
            );
            expected.extend(
                intent.steps().iter().map(|(step, chance)| (format!("{id} by {step:?}"), *chance)),
            );
            expected.extend(
                intent.strikes().iter().map(|(hero, chance)| (format!("{id} at {hero}"), *chance)),
            );
        }
        for hero in [H0, H1] {
            expected.insert(format!("{hero} hurt"), odds.peril(hero).wounds / 3.0);
            expected.insert(format!("{hero} falls"), odds.peril(hero).falls);
        }
        assert!(
            expected.len() > 50 && (0.05..0.95).contains(&expected["h0 falls"]),
            "{expected:?}"
        );
        let mut count =
            |what: String, times: f64| *expected.entry(what).or_default() -= times / TURNS as f64;
        for seed in 0..TURNS {
            let mut game = Game::new(mission.clone(), seed).unwrap();
            for event in pass(&mut game) {
                match event {
                    Event::Moved { piece, path, .. } => {
                        path.windows(2).for_each(|step| count(format!("{piece} by {step:?}"), 1.0));
                    }
                    Event::Attacked { piece, target, .. } => {
                        count(format!("{piece} at {target}"), 1.0)
                    }
                    Event::Defeated { piece } => count(format!("{piece} falls"), 1.0),
                    _ => {}
                }
            }
            for (id, enemy) in game.table().pieces(Side::Enemies) {
                count(format!("{id} on {}", enemy.at()), 1.0);
            }
            for hero in [H0, H1] {
                let left = game.table().piece(hero).map_or(0, Piece::health);
                count(
                    format!("{hero} hurt"),
                    f64::from(game.table().stats(hero).health - left) / 3.0,
                );
            }
        }
        expected.retain(|_, error| error.abs() > 0.045);
        assert_eq!(expected, BTreeMap::new(), "with {moves} directions");
    }
}

#[test]
fn supposing_a_walk_gives_what_making_it_does() {
    let mut game = game("......./.......", "knight 0,0; goblin 6,0; goblin 6,1", "");
    let step_up = plan(&game, "3,0").unwrap().commands();
    let supposed = forecast(&game, &step_up, Coverage::All, 50);
    assert_eq!(forecast(&game, &[], Coverage::All, 50).peril(H0), Peril::default());
    game.apply(step_up[0].clone()).unwrap();
    assert!(supposed.peril(H0).wounds > 0.5);
    assert_eq!(supposed, forecast(&game, &[], Coverage::All, 50));
}

#[test]
fn it_knows_nothing_of_the_fog_a_chests_contents_or_the_dice() {
    let odds = |hidden: &str, holds: &str, seed| {
        let rest = format!(
            "fog=true\ndoors=[{{between=[[3,0],[4,0]]}}]\nitems=[{{kind='chest',at=[3,0],holds='{holds}'}}]"
        );
        let pieces = format!("knight 2,0; goblin 0,0; {hidden}");
        let mut game = Game::new(mission("aaaabbbb", &pieces, &rest), seed).unwrap();
        let (attack, defence) = (Vec::new(), Vec::new());
        let blow = Event::Attacked { piece: E0, target: H0, attack, defence, damage: 6 };
        let events = game.history().cloned().chain([blow]).collect();
        let (mission, dice) = (game.table().mission().clone(), game.snapshot().dice().clone());
        game = Game::replay(mission, seed, dice, events, Vec::new()).unwrap();
        forecast(&game, &plan(&game, "4,0").unwrap().commands(), Coverage::All, 50)
    };
    let plain = odds("goblin 7,0", "treasure", 1);
    assert!(plain.peril(H0).falls > 0.3 && plain.intents().len() == 1);
    assert_eq!(plain, odds("ogre 4,0; archer 6,0; barrel 5,0", "potion", 2));
}

#[test]
fn on_a_horde_it_covers_the_enemies_that_matter_as_if_all_were_played() {
    let mut mission = mission(&vec![".".repeat(60); 40].join("/"), "knight 30,20; wolf 33,22", "");
    mission.add_horde(flagstone_files::kinds().get("goblin").unwrap(), 600, 1).unwrap();
    let game = Game::new(mission, 1).unwrap();
    let (all, nearest) =
        (forecast(&game, &[], Coverage::All, 3), forecast(&game, &[], Coverage::Nearest, 3));
    assert!(nearest.intents().len() < 100 && nearest.peril(H0).wounds > 0.0);
    assert_eq!(nearest.intents(), &all.intents()[..nearest.intents().len()]);
    assert_eq!(nearest.peril(H0), all.peril(H0));
    let last = all.intents()[600].piece();
    assert!(forecast(&game, &[], Coverage::NearestAnd(last), 3).intent(last).is_some());
}
