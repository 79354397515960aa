//! The ways in which Tiled maps mark their walls and their start, and their geometry.

use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg32;

use super::*;

const SQUARE: &str = "x='16' y='16' width='16' height='16'";
const MIDDLE: &str = "0,0,0,0,0,3,0,0,0,0,0,0,0,0,0,0";

/// 4×4 tiles of 16 pixels. Tile 1,1 is the tileset's `tile`, and the others are plain.
pub(super) fn map(tile: &str, layers: &str) -> String {
    format!(
        "<map orientation='orthogonal' width='4' height='4' tilewidth='16' tileheight='16'>
          <tileset firstgid='1' tilewidth='16' tileheight='16'><tile id='1'>{tile}</tile></tileset>
          {}{layers}</map>",
        tiles("name='ground'", "1,1,1,1,1,2,1,1,1,1,1,1,1,1,1,1")
    )
}

pub(super) fn tiles(attributes: &str, csv: &str) -> String {
    format!("<layer {attributes} width='4' height='4'><data encoding='csv'>{csv}</data></layer>")
}

pub(super) fn objects(layer: &str, objects: &str) -> String {
    format!("<objectgroup name='{layer}'>{objects}</objectgroup>")
}

pub(super) fn property(name: &str, value: &str) -> String {
    format!("<properties><property name='{name}' value='{value}'/></properties>")
}

/// A map with every kind of shape, to be damaged.
pub(super) fn shapely() -> String {
    let shapes = "<object x='3' y='5' width='20' height='9' rotation='30'><ellipse/></object>
        <object x='30' y='30'><polygon points='0,0 20,3 9,25'/></object>
        <object x='1' y='48'><polyline points='0,0 30,2'/></object>
        <object gid='2147483650' x='40' y='20' width='18' height='7'/>";
    map(&objects("", "<object x='0' y='0' width='16' height='3'/>"), &objects("walls", shapes))
}

pub(super) fn solid(text: &str) -> Vec<(i32, i32)> {
    let board = read("a.tmx", text).board;
    board.positions().filter(|&pos| !board.is_floor(pos)).map(|pos| (pos.x, pos.y)).collect()
}

fn walls(text: &str) -> Vec<String> {
    read("a.tmx", text).board.walls().map(|[a, b]| format!("{a}|{b}")).collect()
}

fn start(text: &str) -> Option<(i32, i32)> {
    let opened = try_read("a.tmx", text).unwrap();
    let at = opened.mission().heroes[0].at;
    (!opened.has_stand_in_hero()).then_some((at.x, at.y))
}

#[test]
fn every_spelling_of_collision_is_solid() {
    let square = format!("<object {SQUARE}/>");
    let mut maps = Vec::new();
    for name in [
        "walls",
        "Wall",
        "Collision Boxes",
        "MAP_COLLISION_LAYER",
        "boundaries",
        "Obstacles2",
        "blockers",
        "Hitbox",
        "Colliders",
    ] {
        maps.push(map("", &objects(name, &square)));
    }
    for mark in ["name='wall'", "name='Blocker 3'", "class='collision'", "type='COLLISIONBOX'"] {
        maps.push(map("", &objects("things", &format!("<object {mark} {SQUARE}/>"))));
    }
    for (name, value) in [
        ("collides", "true"),
        ("ge_collide", "1"),
        ("solid", ""),
        ("Impassable", "True"),
        ("isWalkable", "false"),
        ("passable", "0"),
        ("Name", "Solid"),
    ] {
        maps.push(map(&property(name, value), ""));
        maps.push(map(
            "",
            &objects("things", &format!("<object {SQUARE}>{}</object>", property(name, value))),
        ));
        maps.push(map("", &tiles("", MIDDLE).replace("<data", &(property(name, value) + "<data"))));
    }
    for name in ["Collision", "walls_blocking", "blocks", "Walls 2", "collisions' visible='0"] {
        maps.push(map("", &tiles(&format!("name='{name}'"), MIDDLE)));
    }
    maps.push(map(&objects("", "<object x='0' y='4' width='16' height='8'/>"), ""));
    for text in maps {
        assert_eq!(solid(&text), [(1, 1)], "{text}");
        let opened = try_read("a.tmx", &text).unwrap();
        let ticked = open_bytes("a.tmx".as_ref(), text.as_bytes(), &importing::as_ticked(&opened));
        assert_eq!(ticked.unwrap().mission(), opened.mission(), "{text}");
    }
}

#[test]
fn names_that_mislead_are_not_solid() {
    for name in ["nonblocking", "no collision", "wallpaper", "wall decor", "city blocks"] {
        assert_eq!(solid(&map("", &tiles(&format!("name='{name}'"), MIDDLE))), [], "{name}");
    }
    for (name, value) in [("collides", "false"), ("walkable", "true"), ("solidColour", "1")] {
        assert_eq!(solid(&map(&property(name, value), "")), [], "{name}");
    }
    let mixed = format!(
        "<object name='wall' {SQUARE}/><object name='health' width='16' height='16'/>
        <object name='player' x='32' width='16' height='16'/>"
    );
    let text = map("", &objects("Obstacles", &mixed));
    assert_eq!((solid(&text), start(&text)), (vec![(1, 1)], Some((2, 0))));
    assert_eq!(
        solid(&map("", &objects("boundaries", &format!("<object name='exit' {SQUARE}/>")))),
        [(1, 1)]
    );
}

#[test]
fn a_layer_called_walls_is_art_where_collision_is_marked_in_another_way() {
    let art = tiles("name='walls'", "3,3,3,3,0,0,0,0,0,0,0,0,0,0,0,0");
    assert_eq!(solid(&map("", &art)).len(), 4);
    let barrels = objects("obstacles", &format!("<object class='barrel' {SQUARE}/>"));
    assert_eq!(solid(&map("", &(art.clone() + &barrels))).len(), 4);
    let marked = [
        map(&property("collides", "true"), &art),
        map("", &(art.clone() + &tiles("name='collision'", MIDDLE))),
        map("", &(art.clone() + &objects("Collisions", &format!("<object {SQUARE}/>")))),
    ];
    for text in marked {
        assert_eq!(solid(&text), [(1, 1)]);
        assert!(
            try_read("a.tmx", text).unwrap().summary().unwrap().contains("`walls` is only art")
        );
    }
}

#[test]
fn a_shape_makes_solid_the_tiles_that_it_half_covers() {
    const FINE: i32 = 64;
    for seed in 0..200 {
        let rng = &mut Pcg32::seed_from_u64(seed);
        let [x, y, width, height] =
            [48.0, 48.0, 40.0, 40.0].map(|most: f64| rng.random_range(2.0..most));
        let (degrees, is_round): (f64, bool) = (rng.random_range(0.0..360.0), rng.random());
        let shape = if is_round { "<ellipse/>" } else { "" };
        let object = format!(
            "<object x='{x}' y='{y}' width='{width}' height='{height}' rotation='{degrees}'>{shape}</object>"
        );
        let found = solid(&map("", &objects("collision", &object)));
        let (sin, cos) = degrees.to_radians().sin_cos();
        for (column, row) in (0..16).map(|tile| (tile % 4, tile / 4)) {
            let is_inside = |sample: &i32| {
                let pixel = |tile: i32, part: i32| {
                    (f64::from(tile) + (f64::from(part) + 0.5) / f64::from(FINE)) * 16.0
                };
                let (dx, dy) = (pixel(column, sample % FINE) - x, pixel(row, sample / FINE) - y);
                let (u, v) =
                    ((dx * cos + dy * sin) / width - 0.5, (dy * cos - dx * sin) / height - 0.5);
                if is_round { u.hypot(v) <= 0.5 } else { u.abs().max(v.abs()) <= 0.5 }
            };
            let share = (0..FINE * FINE).filter(is_inside).count() as f64 / f64::from(FINE * FINE);
            assert!(
                (share - 0.5).abs() < 0.02 || found.contains(&(column, row)) == (share > 0.5),
                "seed {seed}"
            );
        }
    }
}

#[test]
fn shapes_add_up_but_do_not_count_twice() {
    let strip = |y: u32| format!("<object x='16' y='{y}' width='16' height='5'/>");
    assert_eq!(solid(&map("", &objects("walls", &(strip(16) + &strip(24))))), [(1, 1)]);
    assert_eq!(solid(&map("", &objects("walls", &(strip(16) + &strip(16))))), []);
}

#[test]
fn a_thin_shape_along_an_edge_is_a_wall_on_it() {
    for shape in [
        "<object x='16' y='15' width='32' height='2'/>",
        "<object x='16' y='16' width='32' height='0.5'/>",
        "<object x='16' y='10' width='32' height='6'/>",
        "<object x='16' y='16'><polyline points='0,0 32,0'/></object>",
        "<object x='16' y='18' width='2' height='32' rotation='-90'/>",
    ] {
        let text = map("", &objects("walls", shape));
        assert_eq!(
            (solid(&text), walls(&text)),
            (vec![], vec!["1,0|1,1".to_owned(), "2,0|2,1".to_owned()]),
            "{shape}"
        );
    }
    let pebble = "<object x='22' y='16' width='4' height='4'/>";
    assert!(walls(&map("", &objects("walls", pebble))).is_empty());
}

#[test]
fn a_tiles_shape_follows_its_flips() {
    let along_the_top = map(&objects("", "<object width='16' height='3'/>"), "");
    let (across, down, diagonal, hexagon) = (1u32 << 31, 1 << 30, 1 << 29, 1 << 28);
    for (flags, wall) in [
        (0, "1,0|1,1"),
        (across | hexagon, "1,0|1,1"),
        (down, "1,1|1,2"),
        (diagonal, "0,1|1,1"),
        (diagonal | across, "1,1|2,1"),
        (diagonal | down, "0,1|1,1"),
    ] {
        assert_eq!(
            walls(&along_the_top.replace(",2,", &format!(",{},", flags | 2))),
            [wall],
            "{flags:x}"
        );
    }
}

#[test]
fn offsets_of_layers_groups_and_tilesets_move_what_is_on_them() {
    let layer = tiles("name='walls' offsetx='16'", MIDDLE);
    assert_eq!(
        solid(&map("", &format!("<group offsetx='16' offsety='-16'>{layer}</group>"))),
        [(3, 0)]
    );
    let shaped = map(&objects("", "<object width='16' height='16'/>"), "");
    assert_eq!(solid(&shaped.replace("<tile id", "<tileoffset x='0' y='16'/><tile id")), [(1, 2)]);
    // A tall tile stands on its cell and reaches up.
    assert_eq!(
        solid(&shaped.replace("tileheight='16'><tile ", "tileheight='32'><tile ")),
        [(1, 0)]
    );
}

#[test]
fn an_object_lies_where_its_alignment_and_rotation_put_it() {
    let hero = |more: &str| {
        map(
            "",
            &objects(
                "",
                &format!("<object type='hero' x='32' y='32' width='16' height='16' {more}/>"),
            ),
        )
    };
    for (more, at) in [
        ("", (2, 2)),
        ("rotation='90'", (1, 2)),
        ("rotation='180'", (1, 1)),
        ("gid='1'", (2, 1)),
        ("gid='1' rotation='90'", (2, 2)),
    ] {
        assert_eq!(start(&hero(more)), Some(at), "{more}");
    }
    for (alignment, at) in [("topleft", (2, 2)), ("topright", (1, 2)), ("bottomright", (1, 1))] {
        let text =
            hero("gid='1'").replace("firstgid", &format!("objectalignment='{alignment}' firstgid"));
        assert_eq!(start(&text), Some(at), "{alignment}");
    }
}

#[test]
fn an_isometric_map_measures_objects_in_tile_heights() {
    let things = objects("walls", "<object x='32' y='0' width='32' height='16'/>")
        + &objects("", "<object type='hero' gid='1' x='16' y='48' width='32' height='64'/>");
    let text = map("", &things)
        .replace("orthogonal", "isometric")
        .replace("tilewidth='16'", "tilewidth='32'");
    assert_eq!((solid(&text), start(&text)), (vec![(2, 0), (3, 0)], Some((0, 2))));
}

#[test]
fn the_start_is_found_by_class_name_property_layer_or_tile() {
    let mut maps =
        vec![map(&property("playerStart", "down"), ""), map("", &tiles("name='start'", MIDDLE))];
    for name in [
        "player",
        "spawn",
        "SpawnPoint",
        "start point",
        "player-start",
        "PLAYER_START",
        "playerspawn1",
    ] {
        maps.push(map("", &objects("things", &format!("<object name='{name}' {SQUARE}/>"))));
        maps.push(map("", &objects("things", &format!("<object class='{name}' {SQUARE}/>"))));
        maps.push(map(
            "",
            &objects("things", &format!("<object {SQUARE}>{}</object>", property(name, "true"))),
        ));
        maps.push(map("", &objects(name, &format!("<object {SQUARE}/>"))));
    }
    maps.push(map("", &objects("spawns", &format!("<object name='EnemySpawn'/><object name='npc' x='40'/><object name='Player' {SQUARE}/>"))));
    for text in maps {
        assert_eq!(start(&text), Some((1, 1)), "{text}");
    }
}

#[test]
fn a_map_that_paints_only_its_walls_has_floor_elsewhere() {
    let text =
        map("", "").replace("ground", "walls").replace("1,1,1,1,1,2,1,1,1,1,1,1,1,1,1,1", MIDDLE);
    assert_eq!(solid(&text), [(1, 1)]);
}
