//! Maps from Tiled.

use std::io::Read;

use base64::{Engine, engine::general_purpose::STANDARD};
use flate2::{
    Compression,
    read::{GzEncoder, ZlibEncoder},
};

use ruzstd::encoding::{CompressionLevel, compress_to_vec};

use super::*;

const PICTURE: &str = "H.# /.#.M/>...";

fn with_walls(data: &str) -> String {
    TILED.replace(r#"<data encoding="csv">0,0,1,0,0,0,0,0,0,0,0,0</data>"#, data)
}

pub(super) fn packed(compression: &str, tiles: &[u8]) -> String {
    let mut reader: Box<dyn Read> = match compression {
        "zlib" => Box::new(ZlibEncoder::new(tiles, Compression::fast())),
        "gzip" => Box::new(GzEncoder::new(tiles, Compression::fast())),
        "zstd" => Box::new(std::io::Cursor::new(compress_to_vec(tiles, CompressionLevel::Fastest))),
        _ => Box::new(tiles),
    };
    let mut bytes = Vec::new();
    reader.read_to_end(&mut bytes).unwrap();
    with_walls(&format!(
        "<data encoding='base64' compression='{compression}'>\n {}\n</data>",
        STANDARD.encode(bytes)
    ))
}

#[test]
fn layers_properties_groups_flips_and_objects_are_read() {
    let opened = try_read("a.tmx", TILED).unwrap();
    let mission = opened.mission();
    assert_eq!(picture(mission), PICTURE);
    assert_eq!(
        (mission.enemies[0].kind.id.as_str(), mission.objective),
        ("orc", Some(Objective::Exit))
    );
    assert!(
        matches!(opened.warnings(), [warning] if warning.to_string().contains("\"Café sign\" at 1,0"))
    );
}

#[test]
fn json_gives_the_same_board_under_any_name_and_errors_point_into_it() {
    for name in ["a.tmj", "a.json", "a"] {
        assert_eq!(read(name, TILED_JSON), read("a.tmx", TILED));
    }
    let listed = r#""tiles": [{ "id": 1, "properties": [{ "name": "solid", "type": "bool", "value": true }] }]"#;
    let older = TILED_JSON.replace(listed, r#""tileproperties": { "1": { "blocked": "true" } }"#);
    assert_ne!(older, TILED_JSON);
    assert_eq!(picture(&read("a.json", older)), PICTURE);
    assert_refused(
        "a.json",
        TILED_JSON.replace("2147483649, 1", "1"),
        Some(6),
        "11 of its 12 tiles",
    );
    assert_refused(
        "a.json",
        TILED_JSON.replace("\"Ground\",", "\"Ground\""),
        Some(6),
        "not valid JSON",
    );
    assert_refused("a.json", TILED_JSON.replace("orthogonal", "hexagonal"), Some(1), "hexagonal");
}

#[test]
fn a_map_in_one_form_may_name_tilesets_and_templates_in_the_other() {
    let folder = tempfile::tempdir().unwrap();
    let tileset = &TILED[TILED.find("<tileset").unwrap()..TILED.find("<layer").unwrap()];
    let map = TILED
        .replace(tileset, "<tileset firstgid='1' source='stone.tsj'/>")
        .replace("class=\"Orc\"", "template='wolf.tj'");
    for (name, text) in [
        ("a.tmx", map.as_str()),
        (
            "stone.tsj",
            r#"{"tiles": [{"id": 1, "properties": [{"name": "solid", "value": true}]}]}"#,
        ),
        ("wolf.tj", r#"{"type": "template", "object": {"width": 4, "height": 4}}"#),
    ] {
        std::fs::write(folder.path().join(name), text).unwrap();
    }
    let mission =
        open(&folder.path().join("a.tmx"), &ReadOptions::default()).unwrap().into_mission();
    assert_eq!(
        (picture(&mission).as_str(), mission.enemies[0].kind.id.as_str()),
        (PICTURE, "wolf")
    );
}

#[test]
fn every_layer_encoding_gives_the_same_board() {
    let mut tiles = [0; 48];
    tiles[8] = 1;
    let listed = with_walls(&format!(
        "<data><tile/><tile gid='0'/><tile gid='1'/>{}</data>",
        "<tile/>".repeat(9)
    ));
    for text in ["", "zlib", "gzip", "zstd"]
        .map(|compression| packed(compression, &tiles))
        .into_iter()
        .chain([listed])
    {
        assert_eq!(picture(&read("a.tmx", &text)), PICTURE, "{text}");
    }
}

#[test]
fn a_tileset_may_be_a_file_of_its_own() {
    let folder = tempfile::tempdir().unwrap();
    let tileset = &TILED[TILED.find("<tileset").unwrap()..TILED.find("<layer").unwrap()];
    let path = folder.path().join("a.tmx");
    std::fs::write(
        &path,
        TILED.replace(tileset, "<tileset firstgid='1' source='vieux décor.tsx'/>"),
    )
    .unwrap();
    let open = || open(&path, &ReadOptions::default());
    assert!(
        open()
            .unwrap()
            .warnings()
            .iter()
            .any(|warning| warning.cause().contains("vieux décor.tsx"))
    );
    std::fs::write(folder.path().join("vieux décor.tsx"), tileset.replace("firstgid=\"1\"", ""))
        .unwrap();
    assert_eq!(picture(open().unwrap().mission()), PICTURE);
}

#[test]
fn an_object_takes_its_class_from_its_template_or_its_tile() {
    let folder = tempfile::tempdir().unwrap();
    let text = TILED
        .replace("class=\"Orc\"", "template='wolf.tx'")
        .replace("<tile id", "<tile id='0' type='exit'/><tile id");
    std::fs::write(folder.path().join("a.tmx"), text.replace("type=\"exit\"", "")).unwrap();
    std::fs::write(folder.path().join("wolf.tx"), "<template><object type='wolf'/></template>")
        .unwrap();
    let mission =
        open(&folder.path().join("a.tmx"), &ReadOptions::default()).unwrap().into_mission();
    assert_eq!(
        (picture(&mission).as_str(), mission.enemies[0].kind.id.as_str()),
        (PICTURE, "wolf")
    );
}

#[test]
fn an_infinite_map_takes_all_its_chunks_and_its_corner_becomes_the_origin() {
    let text = "<map orientation='orthogonal' width='1' height='1' tilewidth='8' tileheight='8' infinite='1'>
        <tileset firstgid='1' tilecount='1'/>
        <layer width='1' height='1'><data encoding='csv'>
          <chunk x='-2' y='-2' width='2' height='2'>0,0,1,1</chunk>
          <chunk x='0' y='0' width='2' height='2'>1,1,0,1</chunk>
        </data></layer>
        <objectgroup><object type='hero' x='-12' y='-4'/><object type='enemy' x='12' y='12'/></objectgroup>
      </map>";
    assert_eq!(picture(&read("a.tmx", text)), "H.  /  ../   M");
}

#[test]
fn another_layer_can_be_named_as_solid() {
    let mut options = ReadOptions::default();
    options.solid_layers = vec!["trees".to_owned()];
    let open = |text: &str| open_bytes("a.tmx".as_ref(), text.as_bytes(), &options);
    let text = TILED.replace("Walls", "Trees");
    assert_eq!(picture(open(&text).unwrap().mission()), PICTURE);
    assert_eq!(picture(&read("a.tmx", &text)), PICTURE.replacen('#', ".", 1));
    assert!(open(TILED).unwrap_err().to_string().contains("no layer named `trees`"));
}

#[test]
fn with_no_hero_one_is_placed_and_a_warning_says_so() {
    let opened = try_read("a.tmx", TILED.replace("start", "goblin")).unwrap();
    let warning = format!("one was placed at {}", opened.mission().heroes[0].at);
    assert!(opened.warnings().iter().any(|found| found.to_string().contains(&warning)));
}

#[test]
fn what_cannot_be_a_board_is_refused_by_name() {
    for shape in ["hexagonal", "staggered"] {
        assert_refused("a.tmx", TILED.replace("orthogonal", shape), Some(2), shape);
    }
    assert_refused(
        "a.tmx",
        with_walls("<data encoding='csv'>0,0</data>"),
        Some(20),
        "2 of its 12 tiles",
    );
    assert_refused("a.tmx", TILED.replace("</map>", ""), Some(2), "ends before this <map>");
}
