//! What must hold on every board, tried on random ones against the oracle.

use rand::RngExt;

use super::{boards::Setup, oracle::Oracle, *};

fn strikes(events: &[Event], enemy: PieceId) -> bool {
    events.iter().any(|event| {
        matches!(*event, Event::Attacked { piece, .. } | Event::Caught { piece, .. } if piece == enemy)
    })
}

fn first_strike(game: &mut Game, enemy: PieceId, rounds: u32) -> Option<u32> {
    (1..=rounds).find(|_| strikes(&pass(game), enemy))
}

/// Plays the bot, none of whose commands may be refused.
fn bot_wins(setup: &Setup, rounds: u32) -> bool {
    let (mut game, mut players) = (setup.game(), Autoplay::new(Heroes::Bot));
    while game.table().outcome().is_none() && game.table().round() <= rounds {
        let refusal = players.step(&mut game).err();
        setup.require(refusal.is_none(), &format!("refused: {refusal:?}"));
    }
    game.table().outcome() == Some(Outcome::Won)
}

#[test]
fn a_lone_melee_enemy_attacks_as_soon_as_it_possibly_can() {
    let mut far = 0;
    for seed in 0..1500 {
        let mut setup = Setup::new(seed);
        (0..1 + seed % 2).for_each(|_| _ = setup.add("knight"));
        setup.add_any(&["goblin", "wolf", "kobold", "cat"]).lookahead =
            Some([1, 3, 6, 1000][seed as usize / 2 % 4]);
        let enemy = &setup.mission.enemies[0];
        let oracle = Oracle::new(&setup.mission, Side::Enemies);
        let is_beside =
            |walk: &oracle::Walk| oracle.foes.iter().any(|&foe| oracle.is_step(walk, walk.at, foe));
        let soonest = match enemy.stats().behaviour {
            Behaviour::Catcher => oracle.fewest_moves(enemy.at, is_beside).map(|moves| moves + 1),
            _ => oracle.soonest_attack(enemy.at),
        };
        let found = first_strike(&mut setup.game(), E0, 40);
        setup.require(found == soonest, &format!("struck in round {found:?}, not {soonest:?}"));
        far += usize::from(soonest > Some(3));
    }
    assert!(far > 100, "only {far} enemies had far to come");
}

#[test]
fn among_hazards_each_way_of_moving_attacks_as_soon_as_it_possibly_can() {
    let mut far = 0;
    for seed in 0..900 {
        let mut setup = Setup::new(seed);
        // A rat's shortest way may be its last, and a troll's may be through a door.
        let (kind, hazards): (_, &[_]) = match seed % 4 {
            0 => ("rat", &[Hazard::Spikes, Hazard::Caltrops]),
            1 => ("wraith", &[Hazard::Pit, Hazard::Spikes]),
            2 => ("troll", &[Hazard::Pit, Hazard::Caltrops]),
            _ => ("goblin", &[Hazard::Pit, Hazard::Spikes, Hazard::Caltrops]),
        };
        setup.mission.doors.retain(|door| door.open || kind != "troll");
        setup.add("knight");
        setup.add(kind);
        setup.scatter(hazards);
        let board = setup.mission.board.clone();
        setup
            .mission
            .doors
            .retain(|door| door.between.iter().all(|&pos| board.hazard(pos) != Some(Hazard::Pit)));
        let soonest =
            Oracle::new(&setup.mission, Side::Enemies).soonest_attack(setup.mission.enemies[0].at);
        // A troll with no way makes one through the furniture.
        let found = first_strike(&mut setup.game(), E0, 40)
            .filter(|_| kind != "troll" || soonest.is_some());
        setup.require(found == soonest, &format!("struck in round {found:?}, not {soonest:?}"));
        far += usize::from(soonest > Some(3));
    }
    assert!(far > 60, "only {far} enemies had far to come");
}

#[test]
fn among_pits_check_is_right_and_the_bot_wins_what_can_be_won() {
    let mut verdicts = [0; 2];
    for seed in 0..300 {
        let mut setup = Setup::new(seed);
        setup.add("knight");
        setup.scatter(&[Hazard::Pit]);
        let board = setup.mission.board.clone();
        setup
            .mission
            .doors
            .retain(|door| door.between.iter().all(|&pos| board.hazard(pos).is_none()));
        setup.add_errands();
        let can_win = Oracle::new(&setup.mission, Side::Heroes).can_win();
        setup.require(setup.mission.unwinnable().is_empty() == can_win, "check is wrong");
        setup.require(!can_win || bot_wins(&setup, 400), "the bot did not win");
        verdicts[usize::from(can_win)] += 1;
    }
    assert!(verdicts[0].min(verdicts[1]) > 40, "{verdicts:?}");
}

#[test]
fn a_melee_enemy_beside_a_hero_attacks_in_that_turn() {
    let mut beside = 0;
    for seed in 0..400 {
        let mut setup = Setup::new(seed);
        (0..3).for_each(|_| _ = setup.add("knight"));
        (0..5).for_each(|_| {
            setup.add_any(&["orc", "wolf", "kobold", "sentinel", "archer"]).range = Some(1)
        });
        let (mut game, oracle) = (setup.game(), Oracle::new(&setup.mission, Side::Enemies));
        for _ in 0..4 {
            let places = enemy_tiles(&game);
            let events = pass(&mut game);
            for (index, at) in places.into_iter().enumerate() {
                if oracle.foes.iter().any(|&foe| oracle.is_step(&oracle.start(at), at, foe)) {
                    beside += 1;
                    setup.require(
                        strikes(&events, PieceId::new(Side::Enemies, index)),
                        &format!("e{index} did not"),
                    );
                }
            }
        }
    }
    assert!(beside > 1000);
}

#[test]
fn a_crowd_comes_to_rest_with_nobody_waiting_who_has_a_way_round() {
    let mut waiting = 0;
    for seed in 0..1000 {
        let mut setup = Setup::new(seed);
        setup.add("knight");
        (0..2 + seed % 5).for_each(|_| _ = setup.add_any(&["goblin", "wolf"]));
        let mut game = setup.game();
        (0..80).for_each(|_| drop(pass(&mut game)));
        let places = enemy_tiles(&game);
        let events: Vec<_> = (0..4).flat_map(|_| pass(&mut game)).collect();
        setup.require(
            !events.iter().any(|event| matches!(event, Event::Moved { .. })),
            "never at rest",
        );
        for (index, enemy) in setup.mission.enemies.iter().enumerate() {
            if !strikes(&events, PieceId::new(Side::Enemies, index)) {
                let mut friends = places.clone();
                let at = friends.remove(index);
                let steps = enemy.stats().steps.most();
                let oracle =
                    Oracle { steps, friends, ..Oracle::new(&setup.mission, Side::Enemies) };
                setup.require(
                    oracle.soonest_attack(at).is_none(),
                    &format!("e{index} waits on {at}"),
                );
                waiting += 1;
            }
        }
    }
    assert!(waiting > 500);
}

#[test]
fn an_enemy_waits_two_rounds_and_then_goes_round_unless_it_cannot_attack() {
    let board = "............../.############./............../.#############";
    for (attack, first_move) in [(2, Some(3)), (0, None)] {
        let pieces = format!("knight 0,2 health=1000; goblin 1,2; goblin 2,2 attack={attack}");
        let mut game = game(board, &pieces, "");
        let has_left = |game: &mut Game| !pass(game).is_empty() && at(game, E1) != tile("2,2");
        assert_eq!((1..=20).find(|_| has_left(&mut game)), first_move);
        assert_eq!(first_strike(&mut game, E1, 20), first_move.map(|_| 6));
    }
}

#[test]
fn an_archer_that_can_get_a_shot_this_turn_takes_it() {
    let mut shots = 0;
    for seed in 0..600 {
        let mut setup = Setup::new(seed);
        setup.add("knight");
        (0..3).for_each(|_| setup.add("goblin").steps = Some(Steps::Fixed(0)));
        setup.add("archer").range = Some(2 + seed as u32 % 3);
        let (archer, hero) = (&setup.mission.enemies[3], setup.mission.heroes[0].at);
        let friends = setup.mission.enemies[..3].iter().map(|friend| friend.at).collect();
        let steps = archer.stats().steps.most();
        let oracle = Oracle { steps, friends, ..Oracle::new(&setup.mission, Side::Enemies) };
        // Shots along a row or a column, which need no second opinion on lines of sight.
        let has_shot = |walk: &oracle::Walk| {
            let (dx, dy) = ((hero.x - walk.at.x).signum(), (hero.y - walk.at.y).signum());
            let span = walk.at.manhattan(hero) as i32;
            let along = |n| walk.at.offset(dx * n, dy * n);
            dx * dy == 0
                && span as u32 <= archer.stats().range
                && (0..span).all(|n| oracle.is_step(walk, along(n), along(n + 1)))
        };
        if oracle.fewest_moves(archer.at, has_shot).is_some_and(|moves| moves <= 1) {
            shots += 1;
            setup.require(
                strikes(&pass(&mut setup.game()), PieceId::new(Side::Enemies, 3)),
                "no shot",
            );
        }
    }
    assert!(shots > 150);
}

#[test]
fn a_guard_under_fire_closes_in_or_else_takes_cover() {
    let barrels = "; barrel 3,0; barrel 4,0; barrel 5,0; barrel 6,0";
    for (furniture, expected) in [("", "5,0"), (barrels, "9,1")] {
        let pieces = format!("ranger 0,0 range=10; sentinel 9,0 health=1000{furniture}");
        let mut game = game("........../#########.", &pieces, "");
        pass(&mut game);
        assert_eq!(at(&game, E0), tile("9,0"));
        game.apply(Command::Attack { piece: H0, target: E0 }).unwrap();
        pass(&mut game);
        assert_eq!(at(&game, E0), tile(expected));
    }
}

#[test]
fn a_provoked_guard_goes_home_once_it_is_left_alone() {
    let pieces = "ranger 0,0 range=20; sentinel 19,0 health=1000 steps=2";
    let mut game = game(&".".repeat(20), pieces, "");
    game.apply(Command::Attack { piece: H0, target: E0 }).unwrap();
    let columns = [(); 7].map(|()| (pass(&mut game), at(&game, E0).x).1);
    assert_eq!(columns, [17, 15, 13, 15, 17, 19, 19]);
}

#[test]
fn a_lone_hero_passes_the_check_exactly_when_it_can_win_and_then_the_bot_does() {
    let (mut winnable, mut only_by_order) = (0, 0);
    for seed in 0..1200 {
        let mut setup = Setup::new(seed);
        setup.add_errands();
        let has_luck = seed % 7 == 0;
        let hero = setup.add("knight");
        hero.teleports = Some(u32::from(has_luck));
        hero.steps = match seed % 50 {
            0 => Some(Steps::Fixed(0)),
            1..5 => Some(Steps::Dice { count: 1, sides: 3 }),
            _ => hero.steps,
        };
        setup.mission.fog = seed % 5 == 0;
        let (can_win, review) =
            (Oracle::new(&setup.mission, Side::Heroes).can_win(), setup.mission.review());
        setup.require(
            review.obstacles().is_empty() == can_win && review.doubts().is_empty(),
            &format!("{review:?}"),
        );
        // Neither luck nor a guess in the fog can be counted on.
        let is_certain = !has_luck && !setup.mission.fog;
        let has_won = bot_wins(&setup, if can_win { 300 } else { 20 });
        setup.require(
            has_won == can_win || (can_win && !is_certain),
            "the bot's game ended otherwise",
        );
        winnable += usize::from(can_win);
        only_by_order +=
            usize::from(review.obstacles().iter().any(|flaw| flaw.part() == Part::Objective));
    }
    assert!((400..1000).contains(&winnable) && only_by_order > 0, "{winnable}, {only_by_order}");
}

#[test]
fn with_any_cast_no_command_is_refused_and_no_mission_that_gets_won_is_ruled_out() {
    let mut won = 0;
    for seed in 0..1000 {
        let mut setup = Setup::new(seed);
        setup.add_errands();
        setup.mission.objective =
            [None, Some(Objective::Survive(5)), setup.mission.objective, setup.mission.objective]
                [seed as usize % 4];
        (setup.mission.fog, setup.mission.brisk) = (setup.rng.random(), setup.rng.random_bool(0.2));
        for _ in 0..setup.rng.random_range(1..=3) {
            setup.add_any(&["knight", "ranger", "barbarian", "mouse"]).health = None;
        }
        for _ in 0..setup.rng.random_range(0..=3) {
            setup.add_any(&["goblin", "archer", "kobold", "sentinel", "cat"]).health = None;
        }
        if bot_wins(&setup, 60) {
            won += 1;
            setup.require(setup.mission.unwinnable().is_empty(), "won, but ruled out");
        }
    }
    assert!(won > 200);
}

#[test]
fn a_hero_who_cannot_leave_is_a_doubt_if_it_can_fall_and_an_obstacle_if_not() {
    let exit = "objective={kind='exit'}\nitems=[{kind='exit',at=[1,0]}]";
    for (enemy, counts) in [("; orc 4,0", [0, 1]), ("; orc 4,0 attack=0", [1, 0]), ("", [1, 0])] {
        let review = mission("aa#bb", &format!("rogue 0,0; knight 3,0{enemy}"), exit).review();
        assert_eq!([review.obstacles().len(), review.doubts().len()], counts, "{enemy}");
    }
}

#[test]
fn two_prizes_beyond_two_one_way_crossings_cannot_both_be_had() {
    let rest = |prizes| format!("objective={{kind='collect'}}\nrough=[[2,0]]\nitems=[{prizes}]");
    let (left, right) = ("{kind='cheese',at=[0,0]}", "{kind='cheese',at=[4,0]}");
    let pieces = "knight 2,0 steps=2; barrel 1,0; barrel 3,0";
    let counts = [left.to_owned(), right.to_owned(), format!("{left},{right}")]
        .map(|prizes| mission(".....", pieces, &rest(prizes)).unwinnable().len());
    assert_eq!(counts, [0, 0, 1]);
}
