//! Checks on data that is not ours to ship. Each reads the folder that a variable names:
//!
//! `FLAGSTONE_MAPS=… FLAGSTONE_CASES=… scripts/test --test whole -- --ignored`

use std::{
    collections::HashMap,
    fs,
    path::{Path, PathBuf},
};

use flagstone_files::ReadOptions;
use flagstone_path::{DistanceMap, Grid, Moves, Pathfinder, Pos, Query};
use serde_json::Value;

use super::{FLAGSTONE, Ran, Sandbox};

fn files(variable: &str, extension: &str) -> Vec<PathBuf> {
    let folder = std::env::var_os(variable).unwrap_or_else(|| panic!("{variable} is not set"));
    let entries = fs::read_dir(fs::canonicalize(folder).unwrap()).unwrap();
    let mut files: Vec<_> = entries.map(|entry| entry.unwrap().path()).collect();
    files.retain(|path| path.extension().is_some_and(|found| found == extension));
    assert!(!files.is_empty(), "{variable} holds no .{extension} file");
    files
}

fn run_on(board: &Path, command: &str, rest: &str) -> Vec<Value> {
    let sandbox = Sandbox::new();
    let mut flagstone = sandbox.command(FLAGSTONE);
    Ran::of(flagstone.args([command, "--json"]).arg(board).args(rest.split(' '))).json()
}

#[test]
#[ignore = "needs FLAGSTONE_MAPS, a folder of Moving AI maps with their .map.scen files"]
fn every_scenario_has_its_published_length() {
    for map in files("FLAGSTONE_MAPS", "map") {
        let (sandbox, scenarios) = (Sandbox::new(), map.with_added_extension("scen"));
        let ran = Ran::of(sandbox.command(FLAGSTONE).arg("scen").args([&map, &scenarios])).done();
        print!("{}: {}", map.display(), ran.out);
    }
}

/// A row of `NAME.4way.tsv` is a start, a goal and the steps between them.
#[test]
#[ignore = "needs FLAGSTONE_MAPS, a folder of Moving AI maps with their .4way.tsv files"]
fn every_four_way_distance_matches() {
    let (mut finder, mut distances) = (Pathfinder::new(), DistanceMap::default());
    for map in files("FLAGSTONE_MAPS", "map") {
        let board =
            flagstone_files::open(&map, &ReadOptions::default()).unwrap().into_mission().board;
        let grid =
            Grid::from_fn(board.width(), board.height(), Moves::Four, |pos| board.is_floor(pos))
                .unwrap();
        let table = fs::read_to_string(map.with_extension("4way.tsv")).unwrap();
        for row in table.lines().skip(1) {
            let row: Vec<i32> = row.split('\t').map(|number| number.parse().unwrap()).collect();
            let (from, to) = (Pos::new(row[0], row[1]), Pos::new(row[2], row[3]));
            distances.fill_toward(&grid, [to], Query::new());
            let routed = finder.route(&grid, from, to, Query::new()).map(|route| route.cost());
            let found = [routed, distances.get(from)].map(|cost| cost.map(|cost| cost.whole()));
            assert_eq!(found, [Some(row[4] as u64); 2], "{map:?}: {row:?}");
        }
        println!("{}: {} rows", map.display(), table.lines().count() - 1);
    }
}

/// A case is a mission with comments like `# from 0,0 to 4,0: cost 4` or `# after round 1: e0=1,0`.
#[test]
#[ignore = "needs FLAGSTONE_CASES, a folder of missions whose comments say what should happen"]
fn every_case_does_what_its_comments_say() {
    for case in files("FLAGSTONE_CASES", "toml") {
        let (text, mut checked) = (fs::read_to_string(&case).unwrap(), 0);
        for (question, answer) in text.lines().filter_map(|line| line.split_once(": ")) {
            match question.split(' ').collect::<Vec<_>>()[..] {
                ["#", "from", from, "to", to] => {
                    let cost =
                        &run_on(&case, "path", &format!("--from {from} --to {to}"))[0]["cost"];
                    let found =
                        cost.as_u64().map_or("no route".to_owned(), |cost| format!("cost {cost}"));
                    assert_eq!(found, answer, "{case:?}: {question}");
                }
                ["#", "after", "round", rounds] => (0..20).for_each(|seed| {
                    assert_eq!(places_after(&case, rounds, seed), answer, "{case:?}: {question}");
                }),
                _ => continue,
            }
            checked += 1;
        }
        assert!(checked > 0, "{case:?} says nothing");
    }
}

fn places_after(case: &Path, rounds: &str, seed: u32) -> String {
    let mut moved = HashMap::new();
    for line in run_on(case, "simulate", &format!("--rounds {rounds} --seed {seed}")) {
        if let Some(end) = line["path"].as_array().and_then(|path| path.last()) {
            moved.insert(
                line["piece"].as_str().unwrap().to_owned(),
                format!("{},{}", end[0], end[1]),
            );
        }
    }
    let mission = flagstone_files::open(case, &ReadOptions::default()).unwrap().into_mission();
    let places = mission.pieces().skip(mission.heroes.len()).map(|(id, piece)| {
        format!("{id}={}", moved.remove(&id.to_string()).unwrap_or(piece.at.to_string()))
    });
    places.collect::<Vec<_>>().join(" ")
}
