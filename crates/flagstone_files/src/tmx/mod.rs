//! Maps from the Tiled editor.

mod layer_data;
mod objects;
mod vet;

use std::{collections::HashSet, io::Cursor, path::Path};

use flagstone_rules::{Board, Mission, Pos, Room, Tile};
use tiled::{
    ChunkData, Layer, LayerTileData, LayerType, Loader, Map, Properties, PropertyValue,
    ResourceReader, TileLayer,
};

use crate::{FileError, ReadOptions, source::Source};

const SOLID_LAYERS: [&str; 2] = ["walls", "collision"];

/// Hands `tiled` the vetted text of the map and of each file that the map names.
struct Vetted<'a>(&'a Source);

impl ResourceReader for Vetted<'_> {
    type Resource = Cursor<String>;
    type Error = FileError;

    fn read_from(&mut self, path: &Path) -> Result<Self::Resource, FileError> {
        if path == self.0.path {
            return vet::vet(self.0).map(Cursor::new);
        }
        if path.exists() && !path.is_file() {
            return Err(FileError::new(path, "a tileset or template must be an ordinary file"));
        }
        let source = Source::read(path);
        vet::vet(
            &source.map_err(|error| error.help(format!("{} needs it", self.0.path.display())))?,
        )
        .map(Cursor::new)
    }
}

/// A layer with what it takes from the groups round it.
struct Flat<'map> {
    layer: Layer<'map>,
    is_solid: bool,
    offset: [f32; 2],
}

pub(crate) fn read(
    source: &Source,
    options: &ReadOptions,
    warnings: &mut Vec<FileError>,
) -> Result<Mission, FileError> {
    let map =
        Loader::with_reader(Vetted(source)).load_tmx_map(&source.path).map_err(
            |error| match error {
                tiled::Error::ResourceLoadingError { err, .. } => err
                    .downcast::<FileError>()
                    .map_or_else(|other| source.error(other), |error| *error),
                other => source.error(format!("not a valid Tiled map: {other}")),
            },
        )?;
    let layers = flatten(&map, options);
    for wanted in &options.solid_layers {
        let names = || layers.iter().map(|flat| flat.layer.name.as_str());
        if !names().any(|name| is_named(name, wanted)) {
            return Err(source
                .error(format!("the map has no layer named `{wanted}`"))
                .suggest(wanted, names()));
        }
    }

    let (mut first, mut last) =
        (Pos::default(), Pos::new(map.width as i32 - 1, map.height as i32 - 1));
    if map.infinite() {
        (first, last) = (Pos::new(i32::MAX, i32::MAX), Pos::new(i32::MIN, i32::MIN));
        each_drawn_tile(&layers, |pos, _, _| {
            first = Pos::new(first.x.min(pos.x), first.y.min(pos.y));
            last = Pos::new(last.x.max(pos.x), last.y.max(pos.y));
        });
    }
    let side = |first: i32, last: i32| (i64::from(last) - i64::from(first) + 1).max(0) as u64;
    let board = Board::filled(side(first.x, last.x), side(first.y, last.y), Tile::None);
    let mut mission = Mission::new(source.title(), board.map_err(|error| source.error(error))?);

    let mut solid_tiles = HashSet::new();
    for (index, tileset) in map.tilesets().iter().enumerate() {
        solid_tiles.extend(
            tileset
                .tiles()
                .filter(|(_, tile)| says_solid(&tile.properties))
                .map(|(id, _)| (index, id)),
        );
    }
    each_drawn_tile(&layers, |pos, flat, tile| {
        let pos = pos.offset(-first.x, -first.y);
        if flat.is_solid || solid_tiles.contains(&(tile.tileset_index(), tile.id())) {
            mission.board.set_tile(pos, Tile::NonWalkable);
        } else if mission.board.tile(pos) == Tile::None {
            mission.board.set_tile(pos, Tile::Walkable(Room::PLAIN));
        }
    });
    objects::place(&map, &layers, first, &mut mission, |cause| warnings.push(source.error(cause)));
    Ok(mission)
}

fn is_named(name: &str, wanted: &str) -> bool {
    name.trim().to_lowercase() == wanted.trim().to_lowercase()
}

fn says_solid(properties: &Properties) -> bool {
    properties.iter().any(|(name, value)| {
        is_named(name, "solid") && matches!(value, PropertyValue::StringValue(text) if is_named(text, "true") || text == "1")
    })
}

/// Every layer, those inside groups too, in the file's order.
fn flatten<'map>(map: &'map Map, options: &ReadOptions) -> Vec<Flat<'map>> {
    let nest = |layer: Layer<'map>, is_solid: bool, offset: [f32; 2]| {
        let is_solid_name = match &options.solid_layers[..] {
            [] => SOLID_LAYERS.iter().any(|wanted| is_named(&layer.name, wanted)),
            names => names.iter().any(|wanted| is_named(&layer.name, wanted)),
        };
        let is_solid = is_solid || is_solid_name || says_solid(&layer.properties);
        Flat { is_solid, offset: [offset[0] + layer.offset_x, offset[1] + layer.offset_y], layer }
    };
    let mut waiting: Vec<_> = map.layers().map(|layer| nest(layer, false, [0.0; 2])).collect();
    waiting.reverse();
    let mut layers = Vec::new();
    while let Some(flat) = waiting.pop() {
        if let LayerType::Group(group) = flat.layer.layer_type() {
            let start = waiting.len();
            waiting.extend(group.layers().map(|layer| nest(layer, flat.is_solid, flat.offset)));
            waiting[start..].reverse();
        }
        layers.push(flat);
    }
    layers
}

fn each_drawn_tile(layers: &[Flat<'_>], mut visit: impl FnMut(Pos, &Flat<'_>, &LayerTileData)) {
    let square = |width: u32, height: u32| {
        (0..height as i32).flat_map(move |y| (0..width as i32).map(move |x| (x, y)))
    };
    for flat in layers {
        match flat.layer.as_tile_layer() {
            Some(TileLayer::Finite(layer)) => {
                for (x, y) in square(layer.width(), layer.height()) {
                    layer
                        .get_tile_data(x, y)
                        .into_iter()
                        .for_each(|tile| visit(Pos::new(x, y), flat, tile));
                }
            }
            Some(TileLayer::Infinite(layer)) => {
                for ((column, row), chunk) in layer.chunk_data() {
                    let corner =
                        Pos::new(column * ChunkData::WIDTH as i32, row * ChunkData::HEIGHT as i32);
                    for (x, y) in square(ChunkData::WIDTH, ChunkData::HEIGHT) {
                        chunk
                            .get_tile_data(x, y)
                            .into_iter()
                            .for_each(|tile| visit(corner.offset(x, y), flat, tile));
                    }
                }
            }
            None => {}
        }
    }
}
