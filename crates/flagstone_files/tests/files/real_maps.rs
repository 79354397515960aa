//! Published maps against what their authors meant. Ignored unless asked for, since they are not ours.
//!
//! `FLAGSTONE_REAL_MAPS` names a folder with a folder for each map. In that, `about.json` has the
//! map's `file` and its `start` and `goal`, and `truth.txt` has `#` for wall, `.` for floor and `?`
//! for either.

use std::{fs, path::Path};

use serde_json::Value;

use super::*;

fn pos_of(value: &Value) -> Option<Pos> {
    Some(Pos::new(value[0].as_i64()? as i32, value[1].as_i64()? as i32))
}

fn compare_walls(truth: &str, board: &Board) -> Result<String, String> {
    let size = (truth.lines().next().unwrap().len() as u32, truth.lines().count() as u32);
    if size != (board.width(), board.height()) {
        return Err(format!("it is {}×{}, not {size:?}", board.width(), board.height()));
    }
    let tiles = board.positions().zip(truth.chars().filter(|symbol| !symbol.is_whitespace()));
    let is_wrong =
        |&(pos, meant): &(Pos, char)| meant != '?' && (meant == '.') != board.is_floor(pos);
    let wrong: Vec<Pos> = tiles.filter(is_wrong).map(|(pos, _)| pos).collect();
    let walls = truth.matches('#').count();
    let verdict = format!("{} tiles wrong to {walls} walls", wrong.len());
    if wrong.len() * 50 <= walls {
        Ok(verdict)
    } else {
        Err(format!("{verdict}, the first at {}", wrong[0]))
    }
}

/// Line drawings and dungeons have no grid to compare, but some figures.
fn compare_figures(about: &Value, mission: &Mission) -> Result<String, String> {
    let board = &mission.board;
    let floor = board.positions().filter(|&pos| board.is_floor(pos)).count() as u64;
    let cells = about["cells_wide"].as_u64().zip(about["cells_high"].as_u64());
    match cells.map(|(wide, high)| wide * high).or(about["rect_cells"].as_u64()) {
        Some(meant) if meant == floor && mission.unwinnable().is_empty() => Ok(format!(
            "{floor} floor tiles, {} walls, {} doors",
            board.walls().count(),
            mission.doors.len()
        )),
        meant => Err(format!("{floor} floor tiles for {meant:?}, or no way to its exit")),
    }
}

fn check(folder: &Path) -> Result<String, String> {
    let about: Value =
        serde_json::from_slice(&fs::read(folder.join("about.json")).unwrap()).unwrap();
    let path = folder.join(about["file"].as_str().unwrap());
    let opened = open(&path, &ReadOptions::default()).map_err(|error| error.to_string())?;
    let mission = opened.mission();
    let verdict = match fs::read_to_string(folder.join("truth.txt")) {
        Ok(truth) => compare_walls(&truth, &mission.board)?,
        Err(_) => compare_figures(&about, mission)?,
    };
    let start = pos_of(&about["start"])
        .or(pos_of(&about["start_cell"]))
        .or(pos_of(&about["gaps"]["top"][0]));
    if let Some(start) = start.filter(|start| start.chebyshev(mission.heroes[0].at) > 1) {
        return Err(format!("it starts at {}, not {start}", mission.heroes[0].at));
    }
    let goal =
        pos_of(&about["goal"]).or(pos_of(&about["goal_cell"])).or(pos_of(&about["goal_cells"][0]));
    if let Some(goal) =
        goal.filter(|&goal| mission.items.iter().all(|exit| exit.at.chebyshev(goal) > 1))
    {
        return Err(format!("it has no exit at {goal}"));
    }
    let ticked = open(&path, &importing::as_ticked(&opened)).map_err(|error| error.to_string())?;
    if ticked.mission() != mission {
        return Err("naming its solid marks gives another mission".to_owned());
    }
    Ok(format!("{verdict}; {}", opened.summary().unwrap()))
}

#[test]
#[ignore = "needs FLAGSTONE_REAL_MAPS"]
fn published_maps_open_as_their_authors_meant() {
    let root =
        std::env::var_os("FLAGSTONE_REAL_MAPS").expect("FLAGSTONE_REAL_MAPS names the folder");
    let mut folders: Vec<_> =
        fs::read_dir(root).unwrap().map(|entry| entry.unwrap().path()).collect();
    folders.retain(|folder| folder.is_dir());
    folders.sort();
    let mut wrong = Vec::new();
    for folder in &folders {
        let name = folder.file_name().unwrap().to_string_lossy();
        match check(folder) {
            Ok(verdict) => println!("{name}: {verdict}"),
            Err(reason) => wrong.push(format!("{name}: {reason}")),
        }
    }
    assert!(
        !folders.is_empty() && wrong.is_empty(),
        "of {} maps:\n{}",
        folders.len(),
        wrong.join("\n")
    );
}
