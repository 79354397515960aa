//! Moving AI maps and scenarios.

use flagstone_files::moving_ai::{Scenario, read_scenarios};

use super::*;

fn scenarios(text: &str) -> Result<Vec<Scenario>, FileError> {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, text).unwrap();
    read_scenarios(file.path(), &read("a.map", MAP).board)
}

#[test]
fn each_symbol_is_read_and_a_hero_is_placed_without_a_warning() {
    let opened = try_read("a.map", MAP).unwrap();
    assert_eq!((picture(opened.mission()).as_str(), opened.warnings()), ("..H / ##.", &[][..]));
}

#[test]
fn a_map_must_match_its_header() {
    assert_refused("a.map", MAP.replace("height 2", "height 3"), Some(2), "after 2 of its 3 rows");
    assert_refused("a.map", MAP.replace("height 2", "height 1"), Some(6), "more rows");
    assert_refused("a.map", MAP.replace("OTW.", "OTW"), Some(6), "3 tiles, but the width is 4");
    assert_refused("a.map", MAP.replace("width", "widht"), Some(3), "did you mean `width`?");
}

#[test]
fn a_length_matches_to_the_digits_that_were_published() {
    let found = scenarios("version 1.0\r\n0 my map.map 4 2 0 0 1 1 1.41\r\n0\ta.map\t4\t2\t0\t0\t1\t1\t1.41000000\r\n").unwrap();
    assert_eq!((found[0].from, found[0].to), (Pos::new(0, 0), Pos::new(1, 1)));
    assert!(
        found[0].matches(2f64.sqrt()) && !found[0].matches(1.42) && !found[1].matches(2f64.sqrt())
    );
}

#[test]
fn a_bad_scenario_is_named_on_its_line() {
    for (row, cause) in [
        ("0 a 5 2 0 0 1 1 2", "5×2 map"),
        ("0 a 4 2 0 0 9 1 2", "9,1 lies outside"),
        ("0 a 4 2", "nine fields"),
        ("0 a 4 2 0 0 1 1 NaN", "not a valid length"),
    ] {
        let error = scenarios(&format!("version 1\n{row}")).unwrap_err();
        assert!(error.line() == Some(2) && error.to_string().contains(cause), "{error}");
    }
}

#[test]
fn a_length_of_zero_between_two_tiles_means_no_route() {
    let found =
        scenarios("version 1\n0 a 4 2 0 0 3 1 0\n0 a 4 2 0 0 0 0 0\n0 a 4 2 0 0 1 0 1").unwrap();
    let agrees = |length| found.iter().map(|one| one.agrees_with(length)).collect::<Vec<_>>();
    assert_eq!(agrees(None), [true, false, false]);
    assert_eq!(agrees(Some(1.0)), [false, false, true]);
}

#[test]
fn six_significant_digits_are_enough_at_any_length() {
    for (published, right, wrong) in
        [("1000.1", 1000.1049, 1000.2), ("12345.6", 12345.649, 12345.8)]
    {
        let found = scenarios(&format!("version 1\n0 a 4 2 0 0 1 1 {published}")).unwrap();
        assert!(found[0].matches(right) && !found[0].matches(wrong), "{published}");
    }
}

#[test]
fn the_version_line_may_be_missing_but_not_unknown() {
    for text in ["0 a 4 2 0 0 2 1 2.41", "0 a 0 0 2 1 2.41"] {
        assert_eq!(scenarios(text).unwrap()[0].to, Pos::new(2, 1));
    }
    assert!(scenarios("version 2\n").unwrap_err().to_string().contains("only `version 1`"));
}
