//! Files as people really save them.

use super::*;

fn savings(text: &str) -> Vec<(&'static str, Vec<u8>)> {
    let utf16 =
        |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
    let marked = format!("\u{FEFF}{text}");
    vec![
        ("a byte-order mark", marked.clone().into()),
        ("UTF-16 LE with CRLF", utf16(&marked.replace('\n', "\r\n"), u16::to_le_bytes)),
        ("UTF-16 BE", utf16(&marked, u16::to_be_bytes)),
        ("UTF-16 with no mark", utf16(text, u16::to_le_bytes)),
        ("Windows-1252", encoding_rs::WINDOWS_1252.encode(text).0.into_owned()),
        ("CRLF", text.replace('\n', "\r\n").into()),
        ("CR", text.replace('\n', "\r").into()),
        ("no last newline", text.trim_end().into()),
        ("empty lines at the end", format!("{text}\n\n").into()),
    ]
}

#[test]
fn each_way_of_saving_gives_the_clean_files_board() {
    for (name, text) in SAMPLES {
        let clean = read(name, text);
        for (way, bytes) in savings(text) {
            assert_eq!(read(name, bytes), clean, "{name} with {way}");
        }
        assert_eq!(read(&name.to_uppercase().replace("A.", "a."), text), clean);
        assert_eq!(read("a.unknown", text), clean, "{name} by its look");
    }
}

#[test]
fn letter_case_and_trailing_spaces_change_nothing() {
    let text = MISSION
        .replace("goblin", "Goblin")
        .replace("heroes", "Heroes")
        .replace("....\n", "....     \n");
    assert_eq!(read("a.toml", text), read("a.toml", MISSION));
}

#[test]
fn what_is_not_text_is_refused() {
    assert_refused("a.txt", b"\x7FELF\r\n\x1a\n\0\0", None, "not text");
    assert_refused("a.txt", b"\xFF\xFE\0\0H\0\0\0", None, "UTF-32");
    assert_refused("a.txt", b"\xEF\xBB\xBFH.\n.\xFF", Some(2), "not valid UTF-8");
}

#[test]
fn a_syntax_error_names_a_cause_that_is_hard_to_see() {
    for (line, cause) in [
        ("name =\u{A0}'a'".as_bytes(), "U+00A0"),
        ("name = “a”".as_bytes(), "curly quotes"),
        // In Shift JIS, the second byte of this character is a backslash.
        (b"name = \"\x95\x5Cx\"", "Windows-1252"),
    ] {
        let error = try_read("a.toml", [b"format = 1\n", line].concat()).unwrap_err();
        assert!(error.line() == Some(2) && error.report().contains(cause), "{}", error.report());
    }
}

#[test]
fn no_control_character_from_a_file_reaches_a_report() {
    for control in ('\u{1}'..='\u{9F}').filter(|c| c.is_control() && !"\t\n\r".contains(*c)) {
        let text = MISSION.replacen("goblin", &format!("gob{control}lin"), 1);
        let report = try_read("a.toml", text).unwrap_err().report();
        assert!(report.contains("gob") && !report.contains(control), "{report:?}");
    }
}
