//! The mission format, and its errors.

use super::*;

#[test]
fn each_key_is_read() {
    let mission = read("a.toml", MISSION);
    assert_eq!(picture(&mission), "HaaabbbM/aaaabb#M/  ....  ");
    assert_eq!(mission.name, "Café Cellar");
    assert_eq!(mission.objective, Some(Objective::Defeat(PieceId::new(Side::Enemies, 1))));
    assert_eq!(mission.doors[0].lock, Some(Lock::Key("iron".into())));
    assert_eq!(mission.items[0].kind, ItemKind::Chest(Loot::Key("iron".into())));
    assert_eq!(mission.heroes[0].stats().steps, Steps::Dice { count: 2, sides: 6 });
    assert_eq!((mission.enemies[0].stats().attack, mission.enemies[1].arrives), (0, Some(2)));
    assert!(mission.board.is_rough(Pos::new(4, 2)) && mission.doors[1].open && !mission.fog);
    assert_eq!(mission.hints, [Hint::new("Open the chest.".into(), Cue::Take)]);
}

#[test]
fn each_fault_is_named_on_its_line() {
    for (good, bad, line, cause) in [
        ("format = 1", "format = 99\nmagic = true", 2, "from a newer Flagstone"),
        ("format = 1", "format = \"one\"", 2, "must be a whole number"),
        ("format = 1", "", 1, "`format` is missing"),
        ("Cellar\"", "Cellar", 3, "not valid TOML"),
        ("\"e1\"", "\"e7\"", 4, "no such enemy"),
        ("aaaabb#b", "aaaabb?b", 7, "`?` is not a tile"),
        ("  ....", "\t....", 8, "a tab inside a board"),
        ("[4, 1]]", "[5, 1]]", 11, "3,1 and 5,1 share no side"),
        ("[5, 2]]", "[6, 1]]", 11, "6,1 is not on the floor"),
        ("[2, 2]]", "[1, 1]]", 12, "do not touch"),
        ("rough =", "ruogh =", 13, "did you mean `rough`?"),
        ("[[4, 2]]", "[[0, 2]]", 13, "not on the floor"),
        ("\"2d6\"", "\"lots\"", 16, "neither a number nor dice"),
        ("at = [0, 0]", "at = [1, 1]", 16, "same tile as the table"),
        ("\"goblin\"", "\"gobiln\"", 18, "did you mean `goblin`?"),
        ("at = [7, 0]", "at = [6, 1]", 18, "that tile is solid"),
        ("at = [7, 0]", "at = [-1, 0]", 18, "outside the 8×3 board"),
        ("at = [7, 0]", "at = [7]", 18, "two whole numbers"),
        ("attack = 0", "atack = 0", 18, "did you mean `attack`?"),
        ("attack = 0", "health = 0", 18, "`health` must be from 1"),
        ("steps = 1", "steps = -1", 18, "0 or more"),
    ] {
        assert_refused("a.toml", MISSION.replacen(good, bad, 1), Some(line), cause);
    }
}

#[test]
fn a_report_shows_the_line_with_a_caret_under_the_fault() {
    let report = try_read("a.toml", MISSION.replace("\"orc\"", "\"ork\"")).unwrap_err().report();
    let mut lines = report.lines().skip_while(|line| !line.starts_with("20 |"));
    assert_eq!(
        lines.next().unwrap().find("\"ork\""),
        lines.next().unwrap().find("^^^^^"),
        "{report}"
    );
}

#[test]
fn text_from_a_file_cannot_drive_the_terminal() {
    for text in [MISSION.replace("\"orc\"", "\"\\u001b[2J\""), MISSION.replace("#b", "\x1b[2J")] {
        assert!(!try_read("\x1b.toml", text).unwrap_err().report().contains('\x1b'));
    }
}

#[test]
fn a_built_in_mission_opens_by_its_id_and_a_near_miss_is_suggested() {
    let open = |id: &str| open(id.as_ref(), &ReadOptions::default());
    assert_eq!(open("Wolf-Yard").unwrap().mission().name, "Wolf Yard");
    assert!(open("wolfyard").unwrap_err().to_string().contains("did you mean `wolf-yard`?"));
}

#[test]
fn the_example_in_the_authors_guide_is_a_mission() {
    let guide = include_str!("../../../../docs/missions.md");
    let example = guide.split("```").find_map(|block| block.strip_prefix("toml")).unwrap();
    assert_eq!(picture(&read("a.toml", example)), "HaaabbbM/aaaabb#b/  ....M.");
}
