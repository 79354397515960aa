//! Plain text mazes.

use super::*;

#[test]
fn every_spelling_gives_the_same_board() {
    for text in [
        MAZE,
        "wwwww\nwh m\nw w\nwwwww\n\n\n",
        "#####|\n#@.M|\n#.#..|\n#####|",
        "WWWWW|WH M|W #|WWWWW",
    ] {
        assert_eq!(picture(&read("a.txt", text)), "#####/#H.M./#.#../#####", "{text}");
    }
}

#[test]
fn an_empty_line_inside_is_a_row_of_floor() {
    assert_eq!(picture(&read("maze", "H#\n\n#M\n")), "H#/../#M");
}

#[test]
fn another_character_is_an_error_at_its_line_and_column() {
    assert_refused("a.txt", "H..\n.|.é.\n", Some(2), "a.txt:2:4: `é` is not a tile");
    assert_refused("a.txt", "H\t.\n", Some(1), "a tab");
    assert_refused("a.txt", "HHHHH", Some(1), "limit of 4 heroes");
    assert_refused("a.txt", "##\n##", None, "no free floor");
    assert_refused("a.txt", " \n", None, "empty");
}

#[test]
fn other_peoples_conventions_give_the_same_board() {
    for text in [
        "#####\n#S E#\n#####",
        "\n#####\n#A.B#\n#####",
        "3 5\n#####\n#S.G#\n#####",
        "5x3\nstart: 1,1\nend: 3,1\n#####\n#...#\n#####",
        "3 5\n1 1\n1 3\n#####\n#...#\n#####",
        "XXXXX\nXs fX\nXXXXX",
        "%%%%%\n%PoE%\n%%%%%",
        "█████\n█S E█\n█████",
        "11111\n1S0E1\n11111",
        "5\n11111\n12031\n11111",
        "1\t1\t1\t1\t1\n1\t200\t0\t201\t1\n1\t1\t1\t1\t1",
        "[[1, 1, 1, 1, 1], [1, 2, 0, 3, 1], [1, 1, 1, 1, 1]]",
        "3 5 \n##### \n#S E# \n##### ",
        "1,1,1,1,1\n,,,,\n1,2,0,3,1\n1,1,1,1,1\n,,,,",
        "1.0 1.0 1.0 1.0 1.0\n1.0 2.0 0.00e+00 3.0 1.0\n1.0 1.0 1.0 1.0 1.0",
        MATRIX,
    ] {
        assert_eq!(picture(&read("a.txt", text)), "#####/#H.>#/#####", "{text}");
    }
    assert_eq!(picture(&read("a.lay", "%%%%%\n%P.G%\n%%%%%")), "#####/#H.M#/#####");
}

#[test]
fn a_matrix_says_which_value_it_took_for_the_wall_and_why() {
    let summary = |text: &str| try_read("a.txt", text).unwrap().summary().unwrap();
    assert!(
        summary("10111\n10001\n11101")
            .contains("`1`, since it lines the border; start: the gap in its border at 1,0")
    );
    assert!(summary("01000\n01110\n00010").contains("`0`, since it lines the border"));
    assert!(summary("S111\n0010\n001E").contains("`0`, since only the other joins"));
    let field = try_read("a.txt", "00000\n01000\n00010\n00000").unwrap();
    assert!(field.warnings()[0].to_string().contains("`1` was taken"));
    let mut options = ReadOptions::default();
    options.solid_properties = vec!["0".to_owned()];
    let flipped = open_bytes("a.txt".as_ref(), b"111\n101\n111", &options).unwrap();
    assert!(!flipped.mission().board.is_floor(Pos::new(1, 1)));
}

#[test]
fn a_maze_that_contradicts_itself_is_refused_at_the_line() {
    assert_refused("a.txt", "6 6\n######\n#S..E#\n", Some(1), "neither the size of the 6×2 grid");
    assert_refused("a.txt", "1,1,1\n1,0\n1,1,1", Some(2), "2 values, but the first has 3");
    assert_refused(
        "a.csv",
        ",1,1,1,1\n1,0,0,0,1\n1,1,1,1,1",
        Some(2),
        "5 values, but the first has 4",
    );
    assert_refused("a.json", "// A map\n{}", Some(1), "not valid JSON");
    assert_refused("a.txt", "1 1 1 1\n1 5 5 1\n1 0 1 1", Some(2), "`5` is neither 0 nor 1");
    assert_refused("a.txt", "+--+--+\n|   | |\n+--+--+", Some(2), "out of step");
    assert_refused("a.txt", "+--+--+\n|  |  |", Some(2), "ends before its bottom wall");
}

#[test]
fn a_line_drawing_has_its_walls_on_the_edges() {
    let wide =
        "  o---o---o---o\n  | S |       |\n  o   o   o---o\n  |         G |\n  o---o---o---o";
    let gaps = "+ +-+-+\n| |   |\n+ + +-+\n|      \n+-----+";
    for text in [DRAWING, wide, gaps] {
        let mission = read("a.txt", text);
        let walls: Vec<_> = mission.board.walls().map(|[a, b]| format!("{a}|{b}")).collect();
        assert_eq!(picture(&mission), "H../..>", "{text}");
        assert_eq!(walls, ["0,0|1,0", "2,0|2,1"], "{text}");
    }
}
