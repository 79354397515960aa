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
