//! The stated limits.

use super::*;

#[test]
fn a_board_may_be_4096_tiles_a_side_and_no_more() {
    assert_eq!(read("a.txt", format!("H{}", ".".repeat(4095))).board.width(), 4096);
    assert_refused("a.txt", format!("H{}", ".".repeat(4096)), None, "limit of 4096×4096");
    assert_refused(
        "a.toml",
        MISSION.replace("  ....\n", &".\n".repeat(4095)),
        Some(5),
        "limit of 4096×4096",
    );
}

#[test]
fn a_header_that_claims_a_billion_rows_is_refused_before_anything_is_allocated() {
    let claims = [
        ("a.map", MAP.replace("height 2", "height 1000000000"), 2),
        ("a.tmx", TILED.replacen("height=\"3\"", "height=\"1000000000\"", 1), 2),
        ("a.toml", format!("size = [1000000000, 1000000000]\n{MISSION}"), 1),
    ];
    for (name, text, line) in claims {
        let cost =
            allocation_counter::measure(|| assert_refused(name, &text, Some(line), "4096×4096"));
        assert!(cost.bytes_max < 1 << 20, "{name} took {} bytes", cost.bytes_max);
    }
}

#[test]
fn a_tileset_that_claims_billions_of_tiles_costs_nothing() {
    let text = TILED.replace("tilecount=\"2\"", "tilecount=\"4000000000\"");
    assert_eq!(read("a.tmx", text), read("a.tmx", TILED));
}

#[test]
fn a_layer_is_not_unpacked_past_its_size() {
    let bomb = tiled::packed("zlib", &vec![0; 70 << 20]);
    let cost = allocation_counter::measure(|| {
        assert_refused("a.tmx", &bomb, Some(20), "more than the 12 tiles")
    });
    assert!(cost.bytes_max < 8 << 20, "it took {} bytes", cost.bytes_max);
}

#[test]
fn there_may_be_100_000_pieces_and_no_more() {
    let horde = format!("H{}", &format!("{}\n", "M".repeat(1000)).repeat(100)[1..]);
    assert_eq!(read("a.txt", &horde).pieces().count(), 100_000);
    assert_refused("a.txt", horde + "M", Some(101), "limit of 100000 pieces");
}

#[test]
fn a_file_over_64_mb_is_refused_by_its_size() {
    let file = tempfile::NamedTempFile::new().unwrap();
    file.as_file().set_len((64 << 20) + 1).unwrap();
    assert!(
        open(file.path(), &ReadOptions::default())
            .unwrap_err()
            .to_string()
            .contains("limit of 64 MB")
    );
}
