//! Abilities and doors by mouse and by keyboard, goals, upgrades and the Descent.

use bevy::input::keyboard::Key;
use flagstone_files::{Autosave, Profile, Progress, built_in_missions, descent_data, kinds};
use flagstone_rules::{Autoplay, Difficulty, Side, Upgrade};

use super::rig::{Rig, mission};
use crate::language::translator::in_english;
use crate::{
    base::folders::Folders,
    play::{aim::Aim, campaign::CurrentCampaign, loading::StartGame, session::Session},
    ui::art::picture::Picture,
    view::board::marks::Layer,
};

const LEDGE: &str = r#"
    pits = [[4, 0]]
    enemies = [{ kind = "orc", at = [3, 0] }, { kind = "orc", at = [5, 1], steps = 0 }]"#;

#[test]
fn a_shove_is_aimed_foreseen_done_logged_and_undone() {
    let mut rig = Rig::playing(&mission("....../......", LEDGE));
    rig.press("Shove");
    assert_eq!(rig.marked(Layer::Reach, Picture::Aim), [[3, 0]]);
    rig.hover([3, 0]);
    rig.wait_for("Orc drops into the pit.");
    assert_eq!(rig.marked(Layer::Gauges, Picture::Skull), [[4, 0]]);
    rig.click([3, 0]);
    assert_eq!((rig.places(Side::Heroes), rig.places(Side::Enemies).len()), (vec![[2, 0]], 1));
    ["Knight shoves.", "In 2 rounds"].into_iter().for_each(|words| rig.assert_shows(words));
    rig.type_in("z");
    assert_eq!(rig.places(Side::Enemies).len(), 2);
}

#[test]
fn each_verb_works_by_keyboard_and_escape_only_lowers_the_aim() {
    for (kind, key, steps, told) in [
        ("ranger", "e", 2, "throws caltrops"),
        ("rogue", "e", 2, "makes a noise"),
        ("barbarian", "e", 1, "heaves the furniture"),
        ("knight", "c", 1, "shuts the door"),
    ] {
        let rest = format!(
            "heroes = [{{ kind = '{kind}', at = [0, 0] }}]\nenemies = [{{ kind = 'orc', at = [7, 0] }}]
            furniture = [{{ kind = 'table', at = [0, 1] }}]\ndoors = [{{ between = [[1, 0], [2, 0]], open = true }}]"
        );
        let mut rig = Rig::playing(&mission("......../........", &rest));
        rig.type_in(key);
        rig.key(Key::Escape);
        assert!(*rig.get::<Aim>() == Aim::Walk && !rig.text().contains("Paused"));
        rig.type_in(key);
        (0..steps).for_each(|_| rig.key(Key::ArrowRight));
        rig.key(Key::Enter);
        assert!(rig.table().pieces(Side::Heroes).all(|(_, hero)| hero.has_attacked()), "{kind}");
        rig.assert_shows(told);
    }
}

/// Lets the bot finish the game in play.
fn finish(rig: &mut Rig) {
    let (mut game, mut players) =
        (rig.get::<Session>().game().clone(), Autoplay::new(flagstone_rules::Heroes::Bot));
    while game.table().outcome().is_none() {
        players.step(&mut game).unwrap();
    }
    let origin = rig.get::<Session>().origin.clone();
    rig.app.world_mut().trigger(StartGame::new(game, origin));
    rig.settle();
}

#[test]
fn goals_earn_stars_that_buy_upgrades_for_the_menus_games_only() {
    let mut rig = Rig::new();
    let mut progress = Progress::default();
    (0..4).for_each(|goal| progress.record_goal(built_in_missions()[1 + goal / 2].id(), goal % 2));
    progress.save(&rig.get::<Folders>().progress()).unwrap();
    rig = rig.reopen();
    for label in [
        "Missions",
        "Upgrades (4 stars to spend)",
        "Hurl: A shove carries two tiles.",
        "Echo: A lure lasts two rounds.",
    ] {
        rig.press(label);
    }
    rig.assert_shows("Not enough stars.");
    ["Back", "1. First Steps", "Begin"].into_iter().for_each(|label| rig.press(label));
    assert_eq!(rig.table().mission().upgrades, [Upgrade::Hurl]);
    finish(&mut rig);
    rig.assert_shows("Take all the loot");
    assert_eq!(
        [0, 1].map(|goal| rig.get::<CurrentCampaign>().has_met("first-steps", goal)),
        [true, true]
    );
    rig.play("first-steps");
    assert_eq!(rig.table().mission().upgrades, []);
}

#[test]
fn a_descent_goes_down_by_a_choice_and_continues_from_the_stairs_with_the_same_dice() {
    let mut rig = Rig::new();
    ["Descent", "Seed"].into_iter().for_each(|label| rig.press(label));
    rig.replace_text("flagstone descent --seed 7 --difficulty easy --party knight,ranger,rogue");
    ["OK", "Rogue", "Barbarian", "Begin"].into_iter().for_each(|label| rig.press(label));
    let floor = rig.table().mission();
    assert_eq!((&*floor.name, floor.difficulty), ("Descent 7, floor 1", Difficulty::Easy));
    assert_eq!(floor.heroes[2].kind.id, "barbarian");
    finish(&mut rig);
    let (game, folders) = (rig.get::<Session>().game(), rig.get::<Folders>());
    Autosave::new(folders.autosave(), folders.saves(), game, None).write(game.snapshot()).unwrap();
    let stair = descent_data().stairs(game.table(), kinds()).remove(0);
    rig = rig.reopen();
    let flagstone_rules::Reward::Relic(relic) = stair.reward() else {
        panic!("the first pays a relic")
    };
    rig.press("Continue");
    rig.assert_shows(stair.task().about());
    rig.press(&in_english(&crate::view::catalogue::relic(relic).0.into()));
    let game = rig.get::<Session>().game();
    assert_eq!(
        (game.table().mission(), game.seed()),
        (stair.floor(), stair.floor().descent.unwrap().dice_seed())
    );
    assert!(
        rig.table().score() >= Some(100)
            && rig.get::<CurrentCampaign>().best_descent() == rig.table().score()
    );
}

#[test]
fn the_last_floor_ends_a_run_which_the_history_keeps() {
    let rest = "descent = { seed = 5, floor = 12, score = 900 }\nrelics = ['maul']
        objective = { kind = 'exit' }\nitems = [{ kind = 'exit', at = [1, 0] }]";
    let mut rig = Rig::playing(&mission("..", rest));
    rig.click([1, 0]);
    rig.assert_shows("The party has won the Descent.");
    rig.press("Go on down");
    rig.assert_shows("Deeper");
    rig = rig.reopen();
    ["Descent", "History"].into_iter().for_each(|label| rig.press(label));
    rig.assert_shows("Won on floor 12 · Score 2100");
    rig.assert_shows("Relics: Maul");
}

#[test]
fn a_mission_is_played_and_recorded_on_the_level_chosen() {
    let mut rig = Rig::new();
    ["Missions", "1. First Steps", "Easy", "Begin"].into_iter().for_each(|label| rig.press(label));
    assert_eq!(rig.table().mission().difficulty, Difficulty::Easy);
    finish(&mut rig);
    assert_eq!(rig.get::<CurrentCampaign>().hardest("first-steps"), Some(Difficulty::Easy));
}

#[test]
fn explore_walks_to_the_next_door_and_opens_it() {
    let rest = "fog = true\ndoors = [{ between = [[7, 0], [8, 0]] }]\nenemies = [{ kind = 'orc', at = [11, 0] }]";
    let mut rig = Rig::playing(&mission("aaaaaaaabbbb", rest));
    rig.press("Explore");
    rig.wait_for("A room comes into view.");
    assert_eq!(rig.places(Side::Heroes), [[7, 0]]);
    rig.type_in("v");
    rig.assert_shows("Not with enemies about.");
}

#[test]
fn a_hint_previews_the_experts_move_and_enter_makes_it() {
    let mut rig = Rig::playing(&mission("....../......", LEDGE));
    rig.press("Hint");
    rig.wait_for("Hint: Knight shoves.");
    rig.wait_for("Orc drops into the pit.");
    assert_eq!(rig.places(Side::Enemies).len(), 2);
    rig.key(Key::Enter);
    assert_eq!(rig.places(Side::Enemies), [[5, 1]]);
}

#[test]
fn an_impasse_is_announced_once_with_a_restart() {
    let rest = "pits = [[2, 0]]\nenemies = [{ kind = 'orc', at = [5, 0] }]";
    let mut rig = Rig::playing(&mission("......", rest));
    rig.wait_for("Nothing more can happen");
    rig.press("Keep looking");
    rig.click([1, 0]);
    assert!(!rig.text().contains("Nothing more"));
    rig.key(Key::Escape);
    ["Restart", "Restart"].into_iter().for_each(|label| rig.press(label));
    rig.wait_for("Nothing more can happen");
    rig.press("Restart");
    assert_eq!(rig.places(Side::Heroes), [[0, 0]]);
}

#[test]
fn a_shove_is_offered_from_the_side_with_the_pit_and_the_others_come_in_turn() {
    let rest = "heroes = [{ kind = 'knight', at = [0, 1] }]
        enemies = [{ kind = 'orc', at = [2, 1] }, { kind = 'orc', at = [4, 0] }]
        pits = [[2, 2]]";
    let mut rig =
        Rig::playing(&mission("...../...../.....", rest).replace("format = 1", "format = 2"));
    let stand = |rig: &Rig| {
        let plan = rig.get::<crate::play::preview::Preview>().plan.clone().unwrap();
        *plan.tiles().last().unwrap()
    };
    rig.type_in("e");
    rig.hover([2, 1]);
    assert_eq!(stand(&rig), [2, 0].into());
    rig.assert_shows("Orc drops into the pit.");
    rig.type_in("r");
    assert_eq!(stand(&rig), [1, 1].into());
}

#[test]
fn a_hero_with_no_steps_stays_selected_to_throw_and_the_aim_says_what_is_out_of_sight() {
    let rest =
        "heroes = [{ kind = 'rogue', at = [0, 0], steps = 1 }, { kind = 'knight', at = [0, 1] }]
        enemies = [{ kind = 'orc', at = [5, 1] }]";
    let mut rig = Rig::playing(&mission("..#.../......", rest));
    rig.click([1, 0]);
    rig.type_in("e");
    assert!(rig.marked(Layer::Reach, Picture::Cross).contains(&[3, 0]));
    assert!(rig.outlined().contains(&[1, 1]));
    rig.hover([3, 0]);
    rig.assert_shows("No line of sight from here");
}

#[test]
fn what_a_relic_would_do_is_drawn_before_the_click() {
    let rest = "relics = ['trail', 'bolt']
        heroes = [{ kind = 'ranger', at = [1, 0] }]
        enemies = [{ kind = 'orc', at = [4, 0], health = 30 }]";
    let mut rig = Rig::playing(&mission("........", rest).replace("format = 1", "format = 3"));
    rig.hover([4, 0]);
    assert_eq!(rig.marked(Layer::Aim, Picture::Orc), [[5, 0]]);
    assert_eq!(rig.marked(Layer::Aim, Picture::RelicBolt).len(), 1);
    rig.click([4, 0]);
    rig.hover([0, 0]);
    assert_eq!(rig.marked(Layer::Aim, Picture::Caltrops), [[1, 0]]);
}
