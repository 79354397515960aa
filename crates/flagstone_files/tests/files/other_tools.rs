//! LDtk projects and Watabou's dungeons.

use super::*;

#[test]
fn an_ldtk_level_has_walls_by_value_or_by_layer_and_pieces_by_name_or_tag() {
    assert_eq!(picture(&read("a.ldtk", LDTK)), "H#.M/...>");
    assert_eq!(picture(&read("a.json", LDTK.replace("Terrain", "Collisions"))), "H#.M/#..>");
    assert_eq!(picture(&read("a.ldtk", LDTK.replace("\"Wall\"", "null"))), "H#.M/#..>");
    let paved =
        LDTK.replace("Wall", "floor").replace("0, 1, 0, 0, 2, 0, 0, 0", "1, 0, 1, 1, 1, 1, 1, 1");
    assert_eq!(picture(&read("a.ldtk", paved)), "H#.M/...>");
    assert_refused("a.ldtk", LDTK.replace("2, 0, 0, 0", "2"), None, "5 values for its 8 tiles");
    assert_refused("a.ldtk", LDTK.replace("[48, 0]", "48"), Some(9), "expected an array");
}

#[test]
fn a_level_is_chosen_by_name_or_number_and_may_be_a_file_of_its_own() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("rooms.ldtk");
    std::fs::write(&path, LDTK).unwrap();
    let level = |name: &str| {
        let mut options = ReadOptions::default();
        options.level = Some(name.to_owned());
        open(&path, &options)
            .map(|opened| picture(opened.mission()))
            .map_err(|error| error.to_string())
    };
    assert!(level("attic").unwrap_err().contains("Attic.ldtkl: cannot be read"));
    let attic = r#"{"identifier": "Attic", "layerInstances": [{"__identifier": "Terrain",
        "__type": "IntGrid", "__cWid": 2, "__cHei": 1, "__gridSize": 8, "intGridCsv": [1, 0]}]}"#;
    std::fs::create_dir(folder.path().join("rooms")).unwrap();
    std::fs::write(folder.path().join("rooms/Attic.ldtkl"), attic).unwrap();
    assert_eq!((level("attic"), level("1")), (Ok("#H".to_owned()), Ok("#H".to_owned())));
    assert!(level("cellar").unwrap_err().contains("no level `cellar`"));
}

#[test]
fn a_dungeon_has_its_rooms_doors_stairs_water_and_story() {
    let mission = read("a.json", DUNGEON);
    assert_eq!(picture(&mission), "...../...#./#H##>");
    assert_eq!(mission.doors, [Door::new([Pos::new(3, 0), Pos::new(4, 0)], None)]);
    assert_eq!((mission.name.as_str(), mission.briefing.as_str()), ("Café Crypt", "It is dark."));
    assert!(mission.board.is_rough(Pos::new(0, 0)) && mission.unwinnable().is_empty());
    assert_refused(
        "a.json",
        DUNGEON.replace("\"w\": 3", "\"w\": 5000"),
        None,
        "limit of 4096×4096",
    );
}
