//! A large mission file is parsed in parts, which changes nothing but the memory that it takes.

use super::*;

fn dungeon() -> (Mission, String) {
    let mission = generate_dungeon(400, 400, 1, kinds()).unwrap();
    let text = mission_text(&mission, None);
    (mission, text)
}

/// The same file with its lists as `[[tables]]`, dealt out in turn if `is_mixed`.
fn as_tables(text: &str, is_mixed: bool) -> String {
    let mut document: toml_edit::DocumentMut = text.parse().unwrap();
    let mut sections = Vec::new();
    for key in ["doors", "furniture", "enemies"] {
        let list = document.remove(key).unwrap();
        for (index, element) in list.as_array().unwrap().iter().enumerate() {
            let table = element.as_inline_table().unwrap().clone().into_table();
            sections.push((if is_mixed { index } else { 0 }, format!("[[{key}]]\n{table}")));
        }
    }
    sections.sort_by_key(|&(order, _)| order);
    sections.into_iter().fold(document.to_string(), |text, (_, section)| text + &section)
}

fn spellings(text: &str) -> [String; 6] {
    [
        text.to_owned(),
        text.replace(",\n  ", ",").replace("doors =", "\"Doors\"="),
        text.replace("},\n", "}, # a ], b\n"),
        text.replace("doors = [", &format!("doors = [{}", "\n#".repeat(200_000))),
        as_tables(text, false),
        as_tables(text, true),
    ]
}

#[test]
fn every_spelling_is_read_rightly_in_25_times_its_size() {
    let (mission, text) = dungeon();
    for (index, text) in spellings(&text).iter().enumerate() {
        let cost = allocation_counter::measure(|| assert!(read("a.toml", text) == mission));
        assert!(cost.bytes_max < 25 * text.len() as u64, "{index}: {} bytes", cost.bytes_max);
    }
}

#[test]
fn a_fault_is_on_its_own_line_in_every_part() {
    for text in spellings(&dungeon().1) {
        let places: Vec<_> = text.match_indices("between = [[").map(|(at, _)| at).collect();
        for at in [places[0], places[places.len() / 2], places[places.len() - 1]] {
            let line = Some(text[..at].matches('\n').count() + 1);
            for (wrong, cause) in
                [("betwixt = [[", "unknown key"), ("between = [[@", "not valid TOML")]
            {
                let faulty = format!("{}{wrong}{}", &text[..at], &text[at + 12..]);
                assert_refused("a.toml", faulty, line, cause);
            }
        }
    }
}

#[test]
fn a_list_that_is_given_in_two_ways_is_refused() {
    let text = as_tables(&dungeon().1, false).replacen("board =", "doors = []\nboard =", 1);
    assert!(try_read("a.toml", text).unwrap_err().to_string().contains("duplicate key"));
}

#[test]
fn millions_of_values_outside_the_lists_are_refused() {
    let text = format!("size = [{}9, 4]\n{MISSION}", "1,".repeat(1_100_000));
    assert_refused("a.toml", text, Some(1), "far more values");
}

#[test]
fn a_change_to_a_huge_file_keeps_its_comments() {
    let mut mission = generate_dungeon(900, 900, 1, kinds()).unwrap();
    let original = format!("# Mine.\n{}", mission_text(&mission, None));
    mission.fog ^= true;
    let mut text = String::new();
    let cost = allocation_counter::measure(|| text = mission_text(&mission, Some(&original)));
    assert!(cost.bytes_max < 25 * original.len() as u64, "{} bytes", cost.bytes_max);
    assert!(text.contains("# Mine.") && read("a.toml", text) == mission);
}
