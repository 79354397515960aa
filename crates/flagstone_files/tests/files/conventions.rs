//! Conventions of published maps that are easy to misread, and readings that are judged by their result.

use std::fs;

use serde_json::{Value, json};

use super::{
    collision::{map, objects, property, solid, tiles},
    *,
};

fn warnings(name: &str, text: &str) -> String {
    try_read(name, text).unwrap().warnings().iter().map(|warning| format!("{warning}\n")).collect()
}

fn with_level(name: &str, text: &str, level: &str) -> Mission {
    let mut options = ReadOptions::default();
    options.level = Some(level.to_owned());
    open_bytes(name.as_ref(), text.as_bytes(), &options).unwrap().into_mission()
}

/// A map whose layers are drawn as rows of tile numbers.
fn drawn(layers: &[(&str, &str)], rest: &str) -> String {
    let (width, height) = (layers[0].1.find('/').unwrap(), layers[0].1.split('/').count());
    let layer = |(name, rows): &(&str, &str)| {
        let csv: Vec<_> = rows.replace('/', "").chars().map(String::from).collect();
        let data = format!("<data encoding='csv'>&#13;{}</data>", csv.join(","));
        format!("<layer name='{name}' width='{width}' height='{height}'>{data}</layer>")
    };
    let layers: String = layers.iter().map(layer).collect();
    format!(
        "<map width='{width}' height='{height}' tilewidth='10' tileheight='10'>{layers}{rest}</map>"
    )
}

#[test]
fn specks_are_decorations_and_the_floor_is_what_the_walls_enclose() {
    let walls = ("Collision", "2222220/2000020/2000020/2222220");
    let text = drawn(&[("Decor", "0000000/0300000/0000300/0000000"), walls], "");
    assert_eq!(picture(&read("a.tmx", text)), "###### /#....# /#..H.# /###### ");
    // A floor that is drawn in one piece is meant as it is.
    let text = drawn(&[("Ground", "0000000/0333300/0000300/0000000"), walls], "");
    assert_eq!(picture(&read("a.tmx", text)), "###### /#..H.# /#   .# /###### ");
}

#[test]
fn a_thin_wall_snaps_to_an_edge_wherever_it_lies() {
    for x in 9..56 {
        let text = map("", &objects("walls", &format!("<object x='{x}' width='1' height='64'/>")));
        let board = read("a.tmx", text).board;
        for y in 0..4 {
            assert!(board.walls().any(|[a, b]| a.y == y && b.y == y), "{x}, row {y}");
        }
    }
}

#[test]
fn a_start_is_made_up_among_the_enemies_and_one_that_is_shut_in_is_warned_of() {
    let layers = [("Ground", "11111111/11111111"), ("Collision", "00200000/00200000")];
    let orc = "<object type='orc' x='5' y='5'/>";
    assert_eq!(picture(&read("a.tmx", drawn(&layers, &objects("", orc)))), "M.#...../.H#.....");
    let shut_off = objects("", &format!("{orc}<object name='player' x='55' y='5'/>"));
    assert!(warnings("a.tmx", &drawn(&layers, &shut_off)).contains("shut off"));
}

#[test]
fn a_patch_of_monsters_is_ground_and_a_layer_at_the_players_level_is_art() {
    let ground = ("Ground", "11111/11111");
    let text = drawn(&[ground, ("Monsters", "44400/44404"), ("player_level", "00030/00000")], "");
    let opened = try_read("a.tmx", &text).unwrap();
    assert_eq!((opened.mission().enemies.len(), opened.has_stand_in_hero()), (1, true));
    assert!(warnings("a.tmx", &text).contains("6 tiles"));
}

#[test]
fn a_tile_is_offered_and_taken_by_its_number() {
    let text = drawn(&[("Tile Layer 1", "2222/2112/2222")], "");
    assert!(warnings("a.tmx", &text).contains("`tile=2`"));
    let mut options = ReadOptions::default();
    options.solid_properties.extend(try_read("a.tmx", &text).unwrap().likeness_at(Pos::new(3, 1)));
    let mission = open_bytes("a.tmx".as_ref(), text.as_bytes(), &options).unwrap().into_mission();
    assert_eq!(picture(&mission), "####/#.H#/####");
}

#[test]
fn trees_beside_guessed_walls_are_warned_of_but_not_beside_marked_ones() {
    let with =
        |walls| drawn(&[("Ground", "111/111"), (walls, "200/000"), ("Trees", "003/000")], "");
    assert!(warnings("a.tmx", &with("Walls")).contains("`Trees` may be solid too"));
    assert!(!warnings("a.tmx", &with("Collision")).contains("Trees"));
}

#[test]
fn a_tilesets_grid_and_render_size_place_its_shapes() {
    let shape = |side| objects("", &format!("<object width='{side}' height='{side}'/>"));
    let large = map(&shape(64), "").replace(
        "firstgid='1' tilewidth='16' tileheight='16'",
        "firstgid='1' tilewidth='64' tileheight='64' tilerendersize='grid'",
    );
    assert_eq!(solid(&large), [(1, 1)]);
    let isometric = map(&shape(16), "")
        .replace("'orthogonal' width='4' height='4' tilewidth='16'", "'isometric' width='4' height='4' tilewidth='32'")
        .replace("firstgid='1' tilewidth='16' tileheight='16'>", "firstgid='1' tilewidth='32' tileheight='48'><grid orientation='isometric' width='32' height='16'/>");
    assert_eq!(solid(&isometric), [(1, 1)]);
}

#[test]
fn a_class_has_the_defaults_of_its_project_unless_a_tile_says_otherwise() {
    let folder = tempfile::tempdir().unwrap();
    let project = json!({"propertyTypes": [{"name": "Rock", "members": [{"name": "collides", "value": true}]}]});
    fs::write(folder.path().join("a.tiled-project"), project.to_string()).unwrap();
    fs::create_dir(folder.path().join("maps")).unwrap();
    let path = folder.path().join("maps/a.tmx");
    for (own, is_floor) in [(String::new(), false), (property("collides", "false"), true)] {
        fs::write(&path, map(&own, "").replace("id='1'", "id='1' type='Rock'")).unwrap();
        let board = open(&path, &ReadOptions::default()).unwrap().into_mission().board;
        assert_eq!(board.is_floor(Pos::new(1, 1)), is_floor);
    }
}

#[test]
fn references_and_lists_say_nothing_and_qualified_names_something() {
    let list = "<properties><property name='collision' type='list'><item value='a'/></property></properties>";
    assert_eq!(solid(&map(list, "")), []);
    let things = "<object x='50' y='50'><properties><property name='player' type='object' value='1'/></properties></object>
        <object name='spawn_crypt' x='2' y='2'/><object name='north exit' x='50' y='2'/><object name='Chest' x='2' y='50'/>";
    let mission = read("a.tmx", map("", &objects("", things)));
    assert_eq!((picture(&mission).as_str(), mission.items.len()), ("H..>/..../..../....", 2));
}

#[test]
fn a_door_in_a_wall_opens_a_way_through_it() {
    let wall = tiles("name='collision'", "0,3,0,0,0,3,0,0,0,3,0,0,0,3,0,0");
    let mission =
        read("a.tmx", map("", &(wall + &objects("", "<object name='door' x='20' y='20'/>"))));
    assert_eq!(mission.doors[0].between, [Pos::new(1, 1), Pos::new(2, 1)]);
}

fn int_grid(name: &str, values: &[u32]) -> Value {
    json!({"__identifier": name, "__type": "IntGrid", "__cWid": 3, "__cHei": 1, "__gridSize": 16,
        "__pxTotalOffsetX": 8, "__pxTotalOffsetY": 8, "intGridCsv": values})
}

fn ldtk(definitions: Value, layers: Value) -> String {
    let other =
        json!({"identifier": "Level_1_1", "layerInstances": [int_grid("Walls", &[0, 0, 1])]});
    json!({"defs": {"layers": definitions}, "levels": [other, {"identifier": "Level_11", "layerInstances": layers}]}).to_string()
}

#[test]
fn ldtk_has_groups_of_values_art_that_is_called_wall_and_entities_told_apart_by_an_enum() {
    let grouped = json!([{"identifier": "Land", "intGridValuesGroups": [{"uid": 7, "identifier": "walls"}],
        "intGridValues": [{"value": 1, "identifier": "brick", "groupUid": 7}, {"value": 2, "identifier": "sand"}]}]);
    let text = ldtk(grouped, json!([int_grid("Land", &[1, 2, 2])]));
    assert_eq!(picture(&with_level("a.ldtk", &text, "level_11")), "#H.");

    let art = json!([{"identifier": "Art", "intGridValues": [{"value": 1, "identifier": "Wall"}]}]);
    let spawn = json!({"__identifier": "Spawn", "px": [36, 4], "fieldInstances": [{"__type": "LocalEnum.Who", "__value": "Enemy"}]});
    let mut collision = int_grid("Collision", &[1, 0, 0]);
    collision["entityInstances"] = json!([spawn]);
    let text = ldtk(art, json!([collision, int_grid("Art", &[1, 1, 1])]));
    assert_eq!(picture(&with_level("a.ldtk", &text, "Level_11")), "#HM");
    assert_refused("a.ldtk", text.replace("\"__cWid\":3", "\"__cWid\":0"), None, "no width");
}

#[test]
fn sokoban_ber_donjon_and_universal_vtt_are_read() {
    let first = read("a.txt", SOKOBAN);
    assert_eq!(
        (picture(&first).as_str(), first.furniture.len()),
        ("  ####/###H.#/#....#/######", 1)
    );
    assert_eq!(picture(&with_level("a.sok", SOKOBAN, "second")), "#####/#H..#/#####");

    let ber = read("a.ber", BER.replace('M', "N"));
    assert_eq!((picture(&ber).as_str(), ber.items.len()), ("######/#H..M#/#...>#/######", 2));

    let donjon = read("a.txt", DONJON);
    assert_eq!(
        (picture(&donjon).as_str(), donjon.doors.len()),
        ("#######/#.H..>#/##.#..#/#######", 1)
    );

    let vtt = read("a.dd2vtt", VTT);
    let edge = |y| [Pos::new(1, y), Pos::new(2, y)];
    assert_eq!(
        (Vec::from_iter(vtt.board.walls()), vtt.doors[0].between),
        (vec![edge(0), edge(2)], edge(1))
    );
}

#[test]
fn a_walled_maze_may_have_spaced_cells_and_unknown_symbols() {
    let text = "# # # #\n# S 7 #\n# # E #\n# # # #\n";
    assert_eq!(picture(&read("a.txt", text)), "####/#H.#/##>#/####");
    assert!(warnings("a.txt", text).contains("`7` at 2,1"));
}
