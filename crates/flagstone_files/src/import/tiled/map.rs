//! A Tiled map with its groups flattened and its layers unpacked.

use std::collections::HashMap;

use flagstone_rules::{Board, Mission, Pos};
use flagstone_text::{Cause, cause};

use super::{
    files,
    geometry::{Gid, Projection, add},
    layer_data,
    node::{Node, inherit},
    objects::{Object, ObjectReader},
    sheet::picture_of,
    tileset::{TilesetCache, Tilesets},
};
use crate::{
    art::art_builder::{self, PictureFile},
    import::cover::Point,
    io::{
        error::FileError,
        source::{MAX_BYTES, Source},
    },
};

const FARTHEST_CHUNK: u64 = 1 << 28;
/// What objects take from templates and tiles is copied, so it is counted against a limit too.
const MAX_OBJECT_PARTS: usize = 1 << 23;

#[derive(Debug)]
pub(super) struct Map {
    pub(super) projection: Projection,
    /// None if the map is infinite.
    pub(super) size: Option<[u32; 2]>,
    pub(super) tilesets: Tilesets,
    pub(super) layers: Vec<Layer>,
    pub(super) images: Vec<ImageLayer>,
    pub(super) background: Option<[u8; 4]>,
    /// Whether its tiles are drawn from the right, and from the bottom.
    pub(super) is_drawn_backward: [bool; 2],
    pub(super) missing_files: Vec<String>,
}

#[derive(Debug)]
pub(super) struct ImageLayer {
    /// The index of the first other layer that is drawn over it.
    pub(super) below: usize,
    pub(super) picture: Option<PictureFile>,
    pub(super) repeats: [bool; 2],
    pub(super) layer: Layer,
}

/// A layer of tiles or of objects, with what it takes from the groups round it.
#[derive(Debug, Default)]
pub(super) struct Layer {
    /// The names of the layer's groups, then its own.
    pub(super) names: Vec<String>,
    pub(super) classes: Vec<String>,
    pub(super) properties: Vec<(String, String)>,
    /// On the screen.
    pub(super) offset: Point,
    pub(super) objects: Vec<Object>,
    pub(super) keeps_order: bool,
    /// Its tint, with its opacity, which is zero if it is hidden.
    pub(super) tint: [u8; 4],
    chunks: Vec<Chunk>,
}

#[derive(Debug)]
struct Chunk {
    corner: Pos,
    width: usize,
    tiles: Vec<u32>,
}

impl Layer {
    pub(super) fn name(&self) -> &str {
        self.names.last().map_or("", String::as_str)
    }

    /// Every drawn tile, before the layer's offset.
    pub(super) fn tiles(&self) -> impl Iterator<Item = (Pos, Gid)> {
        let tiles = self.chunks.iter().flat_map(|chunk| {
            chunk.tiles.iter().enumerate().map(|(index, &gid)| {
                let (x, y) = (index % chunk.width, index / chunk.width);
                (chunk.corner.offset(x as i32, y as i32), Gid(gid))
            })
        });
        tiles.filter(|(_, gid)| gid.number() != 0)
    }
}

pub(super) fn read(source: &Source) -> Result<Map, FileError> {
    let root = files::parse(source, "map")?;
    let projection = read_projection(&root, source)?;
    let is_infinite = root.is_set("infinite");
    let size = if is_infinite { None } else { Some(read_size(&root, source)?) };
    let mut tileset_cache = TilesetCache::beside(source)?;
    let tilesets = Tilesets::read(&root, source, projection, &mut tileset_cache)?;
    let mut reader = LayerReader {
        source,
        objects: ObjectReader {
            source,
            projection,
            tilesets: &tilesets,
            tileset_cache,
            templates: HashMap::new(),
        },
        is_infinite,
        layers: Vec::new(),
        images: Vec::new(),
        tiles_left: MAX_BYTES / 4,
        objects_read: 0,
        object_parts: 0,
    };
    reader.read_group(&root, &Layer { tint: [255; 4], ..Layer::default() })?;
    let LayerReader { layers, images, objects, .. } = reader;
    let missing_files = objects.tileset_cache.missing.into_iter().collect();
    let background = root.get("backgroundcolor").and_then(art_builder::colour);
    let order = root.get("renderorder").unwrap_or_default();
    let is_drawn_backward = [order.starts_with("left"), order.ends_with("up")];
    Ok(Map {
        projection,
        size,
        tilesets,
        layers,
        images,
        background,
        is_drawn_backward,
        missing_files,
    })
}

fn read_projection(map: &Node, source: &Source) -> Result<Projection, FileError> {
    let shape = map.get("orientation").unwrap_or("orthogonal");
    if !matches!(shape, "orthogonal" | "isometric") {
        let cause = cause!(
            "map-is-only-orthogonal",
            "the map is {shape}; only orthogonal and isometric maps have square tiles",
            shape
        );
        return Err(map.error(source, cause));
    }
    let tile = [map.whole("tilewidth", source)?, map.whole("tileheight", source)?];
    if tile[0].min(tile[1]) < 1 {
        return Err(map.error(
            source,
            cause!(
                "maps-tiles-must-be",
                "the map's tiles must be at least one pixel wide and high"
            ),
        ));
    }
    Ok(Projection { tile: tile.map(|side| side as f64), is_isometric: shape == "isometric" })
}

fn read_size(node: &Node, source: &Source) -> Result<[u32; 2], FileError> {
    let (width, height) = (node.whole("width", source)?, node.whole("height", source)?);
    let limit = i64::from(Board::MAX_SIDE);
    if width.min(height) < 0 || width.max(height) > limit {
        let cause = cause!(
            "is-tiles-limit-is",
            "the {name} is {width}×{height} tiles; the limit is {limit}×{limit}",
            name = node.name,
            width,
            height,
            limit
        );
        return Err(node.error(source, cause));
    }
    Ok([width as u32, height as u32])
}

struct LayerReader<'a> {
    source: &'a Source,
    objects: ObjectReader<'a>,
    is_infinite: bool,
    layers: Vec<Layer>,
    images: Vec<ImageLayer>,
    tiles_left: u64,
    objects_read: usize,
    object_parts: usize,
}

impl LayerReader<'_> {
    /// The depth of this recursion was limited when the file was parsed.
    fn read_group(&mut self, group: &Node, around: &Layer) -> Result<(), FileError> {
        for node in &group.children {
            if !matches!(node.name.as_str(), "group" | "layer" | "objectgroup" | "imagelayer") {
                continue;
            }
            let names = around.names.iter().chain(&around.classes).map(|name| name.len() + 16);
            self.count_parts((names.sum::<usize>() + bytes_of(&around.properties)) / 16, node)?;
            let mut layer = Layer {
                names: [&around.names[..], &[node.label().to_owned()]].concat(),
                classes: [&around.classes[..], &[node.class().to_owned()]].concat(),
                properties: [&around.properties[..], &node.properties].concat(),
                offset: add(around.offset, node.pair(["offsetx", "offsety"], self.source)?),
                keeps_order: node.get("draworder") == Some("index"),
                tint: tint_of(node, around.tint),
                ..Layer::default()
            };
            inherit(
                &mut layer.properties,
                self.objects.tileset_cache.classes.defaults(node.class()),
            );
            match node.name.as_str() {
                "group" => {
                    self.read_group(node, &layer)?;
                    continue;
                }
                "imagelayer" => {
                    let (picture, repeats) = (
                        picture_of(node, self.source),
                        ["repeatx", "repeaty"].map(|key| node.is_set(key)),
                    );
                    self.images.push(ImageLayer {
                        below: self.layers.len(),
                        picture,
                        repeats,
                        layer,
                    });
                    continue;
                }
                "layer" => layer.chunks = self.read_chunks(node)?,
                _ => layer.objects = self.read_objects(node, layer.offset)?,
            }
            self.layers.push(layer);
        }
        Ok(())
    }

    fn read_objects(&mut self, layer: &Node, offset: Point) -> Result<Vec<Object>, FileError> {
        let mut objects = Vec::new();
        for node in layer.all("object") {
            self.objects_read += 1;
            if self.objects_read > Mission::MAX_PIECES {
                let cause = cause!(
                    "map-is-over-limit",
                    "the map is over the limit of {limit} objects",
                    limit = Mission::MAX_PIECES
                );
                return Err(node.error(self.source, cause));
            }
            let object = self.objects.read(node, offset)?;
            let shapes = object.tile_shapes.iter().chain([&object.outline]);
            let corners: usize = shapes.map(|shape| shape.points().len()).sum();
            let words = bytes_of(&object.properties);
            self.count_parts(
                corners + (words + object.name.len() + object.class.len()) / 16,
                node,
            )?;
            objects.push(object);
        }
        Ok(objects)
    }

    fn count_parts(&mut self, parts: usize, node: &Node) -> Result<(), FileError> {
        self.object_parts += parts;
        if self.object_parts > MAX_OBJECT_PARTS {
            return Err(node.error(
                self.source,
                cause!(
                    "map-has-too-many-corners",
                    "the map has too many corners, names and properties to be read"
                ),
            ));
        }
        Ok(())
    }

    fn read_chunks(&mut self, layer: &Node) -> Result<Vec<Chunk>, FileError> {
        let source = self.source;
        let Some(data) = layer.child("data") else {
            return Err(layer.error(source, cause!("layer-has-no-data", "the layer has no <data>")));
        };
        if !self.is_infinite {
            if let Some(chunk) = data.child("chunk") {
                return Err(chunk.error(
                    source,
                    cause!("only-infinite-map-has-chunks", "only an infinite map has chunks"),
                ));
            }
            return Ok(vec![self.unpack(data, data, Pos::default(), read_size(layer, source)?)?]);
        }
        let mut chunks = Vec::new();
        for chunk in data.all("chunk") {
            let (x, y) = (chunk.whole("x", source)?, chunk.whole("y", source)?);
            if x.unsigned_abs().max(y.unsigned_abs()) > FARTHEST_CHUNK {
                return Err(chunk.error(
                    source,
                    cause!(
                        "chunk-lies-too-far",
                        "the chunk lies too far from the middle of the map"
                    ),
                ));
            }
            chunks.push(self.unpack(
                chunk,
                data,
                Pos::new(x as i32, y as i32),
                read_size(chunk, source)?,
            )?);
        }
        Ok(chunks)
    }

    fn unpack(
        &mut self,
        node: &Node,
        data: &Node,
        corner: Pos,
        size: [u32; 2],
    ) -> Result<Chunk, FileError> {
        let fail = |cause: Cause| node.error(self.source, cause);
        let count = u64::from(size[0]) * u64::from(size[1]);
        let too_much = || {
            fail(cause!(
                "layers-unpack-to-more-than",
                "the layers unpack to more than the limit of {limit} MB",
                limit = MAX_BYTES >> 20
            ))
        };
        self.tiles_left = self.tiles_left.checked_sub(count).ok_or_else(too_much)?;
        let tiles = layer_data::unpack(&node.text, data, count).map_err(fail)?;
        Ok(Chunk { corner, width: size[0] as usize, tiles })
    }
}

fn bytes_of(properties: &[(String, String)]) -> usize {
    properties.iter().map(|(name, value)| name.len() + value.len() + 16).sum()
}

fn tint_of(layer: &Node, around: [u8; 4]) -> [u8; 4] {
    let opacity = layer.get("opacity").and_then(|text| text.parse().ok()).unwrap_or(1.0f64);
    let mut own = layer.get("tintcolor").and_then(art_builder::colour).unwrap_or([255; 4]);
    own[3] = if layer.is_visible() { (f64::from(own[3]) * opacity).round() as u8 } else { 0 };
    [0, 1, 2, 3].map(|channel| (u32::from(own[channel]) * u32::from(around[channel]) / 255) as u8)
}
