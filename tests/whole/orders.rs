//! `simulate --orders`, and the campaign's solutions.

use std::{fs, path::Path};

use flagstone_files::{SavedGame, built_in_missions};
use flagstone_rules::{Outcome, Standing};

use super::Sandbox;

const MISSION: &str = r#"
format = 2
name = "Next form"
objective = { kind = "defeat", enemy = "e1" }
board = "...#."
heroes = [{ kind = "knight", at = [0, 0], wounds = 5 }]
enemies = [{ kind = "skeleton", at = [1, 0] }, { kind = "king", at = [1, 0], after = "e0" }]
"#;

fn simulate(orders: &str, flags: &str) -> super::Ran {
    Sandbox::new()
        .with("a.toml", MISSION)
        .with("a.orders", orders)
        .run(format!("simulate a.toml --seed 1 --orders a.orders {flags}").trim_end())
}

#[test]
fn pointing_prints_the_forecast_and_changes_nothing() {
    let lines = simulate("h0 point e0 # the king rises", "--json --rounds 1").done().json();
    let (forecasts, events): (Vec<_>, Vec<_>) =
        lines.into_iter().partition(|line| line["event"] == "forecast");
    let knight = forecasts.iter().find(|line| line["piece"] == "h0").unwrap();
    assert!((0.65..0.70).contains(&knight["falls"].as_f64().unwrap()), "{knight}");
    assert_eq!(events, simulate("", "--json --rounds 1").done().json());
}

#[test]
fn a_bad_or_refused_order_is_named_with_its_line_and_cause() {
    for (orders, line, cause) in [
        ("h0 point e0\r\n\r\nh0 point e0; h0 click 3,0", "a.orders:3", "Solid rock"),
        ("# nothing\nundo", "a.orders:2", "Nothing to undo"),
        ("end\nh0 dance 1,0", "a.orders:2", "`dance` is not one of"),
    ] {
        let ran = simulate(orders, "");
        [line, cause].into_iter().for_each(|part| ran.assert_failed(2, part));
    }
}

#[test]
fn a_game_in_which_nothing_more_can_happen_says_so() {
    let cut_off = MISSION.replace("[1, 0]", "[4, 0]");
    let lines = Sandbox::new()
        .with("a.toml", cut_off)
        .run("simulate a.toml --rounds 2 --json")
        .done()
        .json();
    assert_eq!(lines.last().unwrap()["impasse"], true);
}

/// After a change of the rules, `cargo run -p flagstone_files --example solutions` finds them again.
#[test]
fn every_star_of_the_campaign_is_earned_by_its_solution() {
    let folder =
        Path::new(env!("CARGO_MANIFEST_DIR")).join("crates/flagstone_files/tests/solutions");
    let mut stars = 0;
    for built_in in built_in_missions() {
        for (number, &goal) in (1..).zip(&built_in.mission().goals) {
            let id = built_in.id();
            let orders = fs::read_to_string(folder.join(format!("{id}-{number}.orders"))).unwrap();
            let seed = orders.lines().next().unwrap().rsplit(' ').next().unwrap();
            let sandbox = Sandbox::new().with("a.orders", &orders);
            sandbox
                .run(&format!("simulate {id} --orders a.orders --seed {seed} --save a.save"))
                .done();
            let save = SavedGame::read(&sandbox.path("a.save")).unwrap();
            let table = save.game().table();
            assert_eq!(
                (table.outcome(), table.standing(goal)),
                (Some(Outcome::Won), Standing::Met),
                "{id}: {goal:?}"
            );
            stars += 1;
        }
    }
    assert_eq!(stars, 34);
}
