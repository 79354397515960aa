//! From a Tiled map to a board.

use flagstone_rules::{Board, Mission, Pos, Tile};
use flagstone_text::{Cause, cause};

use super::{
    floor,
    geometry::Gid,
    map::{self, Layer, Map},
    roles, second_guess,
    solids::{Solids, shift_of},
};
use crate::import::find::{Example, quoted};
use crate::{
    import::{
        cover::{Coverage, tile_of},
        marks::{self, Judge, Mark},
        names,
        options::ReadOptions,
        patches::Patches,
        sanity_checks::{self, DrawnLayer},
        survey::{FLOOR, Survey},
    },
    io::{error::FileError, source::Source},
};

pub(crate) fn read(source: &Source, options: &ReadOptions) -> Result<Survey, FileError> {
    let map = map::read(source)?;
    let survey = survey_of(&map, source, options)?;
    let may_guess = !options.only_named_are_solid && !options.names_floor();
    if may_guess
        && !survey.marks.iter().any(Mark::is_solid)
        && let Some(guessed) = second_guess::options_for(&map, options)
    {
        return survey_of(&map, source, &guessed);
    }
    Ok(survey)
}

fn survey_of(map: &Map, source: &Source, options: &ReadOptions) -> Result<Survey, FileError> {
    let (first, [width, height]) = extent(map);
    let board = Board::filled(width, height, Tile::None)
        .map_err(|error| source.error(Cause::of(&error)))?;
    let mut survey = Survey::new(Mission::new(source.title(), board), Cause::default());

    for name in &map.missing_files {
        survey.tally.add(
            cause!(
                "file-is-missing-so-any",
                "a file is missing, so any walls that it marks are too"
            ),
            || Example::of(quoted(name)),
        );
    }
    let coverage = Coverage::new(first, [width as i32, height as i32]);
    let mut solids = Solids { map, judge: Judge::new(options), coverage };
    for layer in &map.layers {
        let objects = solids.add_layer(layer);
        roles::add_objects(layer, &objects, first, &mut survey);
        roles::add_tiles(map, layer, first, &mut survey);
    }
    let mut named_floor =
        options.names_floor().then(|| Coverage::new(first, [width as i32, height as i32]));
    if let Some(named_floor) = &mut named_floor {
        for layer in &map.layers {
            floor::add_layer(map, layer, &mut solids.judge, named_floor);
        }
    }
    let art = solids.guess_from_names().map(|name| name.to_string());
    if solids.coverage.is_overworked() || named_floor.as_ref().is_some_and(Coverage::is_overworked)
    {
        return Err(source.error(cause!(
            "maps-collision-shapes-are-too",
            "the map's collision shapes are too many and too large to be measured"
        )));
    }
    survey.likenesses = vec![None; (width * height) as usize];
    for (pos, gid) in drawn_tiles(map) {
        let pos = pos.offset(-first.x, -first.y);
        survey.mission.board.set_tile(pos, FLOOR);
        if let Some(index) = survey.mission.board.index(pos) {
            survey.likenesses[index] = Some(gid.number());
        }
    }
    if solids.coverage.is_empty() {
        solids.judge.offer_border_tiles(&survey.likenesses, width as usize);
    }
    survey.marks = solids.judge.finish(source)?;
    survey.walls = marks::walls_in_words(&survey.marks);
    if let Some(name) = art {
        survey.walls = cause!(
            "so-layer-is-only-art",
            "{walls} (so the layer `{name}` is only art)",
            walls = survey.walls,
            name
        );
    }
    solids.coverage.apply(&mut survey.mission.board);
    if let Some(named_floor) = &named_floor {
        named_floor.apply_as_floor(&mut survey.mission.board);
    } else if is_floor_left_undrawn(map, &survey) {
        lay_floor(&mut survey.mission.board, |_| true);
    } else {
        lay_floor_under_decorations(&mut survey.mission.board);
    }
    // Walls on edges need floor on both sides.
    solids.coverage.apply(&mut survey.mission.board);
    note_what_is_drawn(map, first, &mut survey);
    let in_layers = map.images.iter().filter_map(|image| image.picture.as_ref());
    let named = map.tilesets.sheets().flat_map(|sheet| sheet.pictures()).chain(in_layers);
    let mut pictures: Vec<_> = named.map(|picture| picture.path.clone()).collect();
    // A note names the first, and a tileset keeps its pictures in no order.
    pictures.sort();
    if map.projection.is_isometric && !pictures.is_empty() {
        survey.art_note = Some(cause!("it-is-isometric", "it is isometric"));
    } else {
        survey.offer_art(source, &pictures, None);
    }
    Ok(survey)
}

/// `first` is the map's tile that becomes 0,0.
fn note_what_is_drawn(map: &Map, first: Pos, survey: &mut Survey) {
    let drawn_by = |layer| drawn_on(map, layer).map(|pos| pos.offset(-first.x, -first.y));
    let board = &survey.mission.board;
    for layer in &map.layers {
        survey.drawn_layers.push(DrawnLayer::new(layer.name(), drawn_by(layer), board));
    }
    if !survey.finds.iter().any(|find| find.is_hero()) {
        let floors = map.layers.iter().filter(|layer| names::is_the_floor(layer.name()));
        survey.start_on_floor =
            sanity_checks::start_on_drawn_floor(board, floors.flat_map(drawn_by));
    }
}

/// Where a layer has a tile, or a picture that is no piece or item.
fn drawn_on(map: &Map, layer: &Layer) -> impl Iterator<Item = Pos> {
    let (dx, dy) = shift_of(map, layer);
    let pictures =
        layer.objects.iter().filter(|object| object.is_picture && object.role().is_none());
    layer.tiles().map(move |(pos, _)| pos.offset(dx, dy)).chain(pictures.map(|object| object.at))
}

fn lay_floor(board: &mut Board, is_meant: impl Fn(Pos) -> bool) {
    for pos in board.positions() {
        if board.tile(pos) == Tile::None && is_meant(pos) {
            board.set_tile(pos, FLOOR);
        }
    }
}

/// If all that is drawn between the walls is specks, the floor is what those walls enclose.
fn lay_floor_under_decorations(board: &mut Board) {
    if board.positions().all(|pos| board.tile(pos) != Tile::None) {
        return;
    }
    let drawn = Patches::of_floor(board);
    let open = Patches::of(board, |pos| board.tile(pos) != Tile::NonWalkable);
    let is_specks = drawn.largest() <= 3 || drawn.largest() * 4 < drawn.tiles();
    if !is_specks || drawn.largest() * 8 > open.largest() || drawn.tiles() * 2 > open.tiles() {
        return;
    }
    let is_enclosed = |pos| open.at(pos).is_some_and(|patch| !open.all[patch].touches_border);
    let enclosed = board.positions().filter(|&pos| board.is_floor(pos) && is_enclosed(pos)).count();
    lay_floor(board, |pos| enclosed * 2 < drawn.tiles() || is_enclosed(pos));
}

fn drawn_tiles(map: &Map) -> impl Iterator<Item = (Pos, Gid)> {
    map.layers.iter().flat_map(|layer| {
        let (dx, dy) = shift_of(map, layer);
        layer.tiles().map(move |(pos, gid)| (pos.offset(dx, dy), gid))
    })
}

/// The tile that becomes 0,0, and the board's size. An infinite map is as large as what is on it.
pub(super) fn extent(map: &Map) -> (Pos, [u64; 2]) {
    if let Some(size) = map.size {
        return (Pos::default(), size.map(u64::from));
    }
    let corners = map
        .layers
        .iter()
        .flat_map(|layer| &layer.objects)
        .flat_map(|object| object.outline.points());
    let bounds = bounds(drawn_tiles(map).map(|(pos, _)| pos))
        .or_else(|| bounds(corners.map(|&point| tile_of(point))));
    let Some([first, last]) = bounds else { return (Pos::default(), [0, 0]) };
    let side = |first: i32, last: i32| u64::from(first.abs_diff(last)) + 1;
    (first, [side(first.x, last.x), side(first.y, last.y)])
}

fn bounds(tiles: impl Iterator<Item = Pos>) -> Option<[Pos; 2]> {
    tiles.map(|pos| [pos; 2]).reduce(|[first, last], [pos, _]| {
        [
            Pos::new(first.x.min(pos.x), first.y.min(pos.y)),
            Pos::new(last.x.max(pos.x), last.y.max(pos.y)),
        ]
    })
}

/// Some maps paint only their walls and pieces, or have a picture for their ground.
fn is_floor_left_undrawn(map: &Map, survey: &Survey) -> bool {
    let board = &survey.mission.board;
    let floor = board.positions().filter(|&pos| board.is_floor(pos)).count();
    let under_finds = survey.finds.iter().filter(|find| board.is_floor(find.at)).count();
    let starts_on_nothing =
        survey.finds.iter().any(|find| find.is_hero() && board.tile(find.at) == Tile::None);
    let has_only_pieces = floor <= under_finds && survey.finds.iter().all(|find| find.is_painted());
    floor == 0
        || has_only_pieces
        || (!map.images.is_empty() && (starts_on_nothing || floor < board.positions().count() / 4))
}
