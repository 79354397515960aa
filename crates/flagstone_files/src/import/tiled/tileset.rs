//! What a map's tilesets say of their tiles.

use std::{collections::HashMap, path::PathBuf, rc::Rc};

use super::{
    files::Library,
    geometry::{self, Gid, Projection},
    node::Node,
};
use crate::{
    import::cover::{Point, Shape},
    io::{error::FileError, source::Source},
};

const MAX_TILESETS: usize = 1000;

/// One tile of a tileset.
#[derive(Clone, Debug, Default)]
pub(super) struct Art {
    pub(super) class: String,
    pub(super) properties: Vec<(String, String)>,
    /// Its collision shapes, in pixels from the top left of its picture.
    pub(super) shapes: Vec<Shape>,
    pub(super) size: [f64; 2],
    /// How far it is drawn from its place.
    pub(super) offset: Point,
    /// Which point of the picture an object's position is, as shares of its size.
    pub(super) anchor: Point,
}

#[derive(Debug)]
struct Tileset {
    plain: Rc<Art>,
    special: HashMap<u32, Rc<Art>>,
}

/// The tilesets of a map or of a template, each with the number of its first tile.
#[derive(Debug)]
pub(super) struct Tilesets {
    sets: Vec<(u32, Rc<Tileset>)>,
    missing: Rc<Art>,
}

/// The files that a map names. A tileset is worked out once, however many templates share it.
#[derive(Debug, Default)]
pub(super) struct Shelf {
    pub(super) library: Library,
    tilesets: HashMap<PathBuf, Rc<Tileset>>,
}

impl Shelf {
    fn named(
        &mut self,
        from: &Source,
        name: &str,
        projection: Projection,
    ) -> Result<Rc<Tileset>, FileError> {
        let file = self.library.get(from, name, "tileset")?;
        if !self.tilesets.contains_key(&file.source.path) {
            let set = read_tileset(&file.root, &file.source, projection)?;
            self.tilesets.insert(file.source.path.clone(), Rc::new(set));
        }
        Ok(self.tilesets[&file.source.path].clone())
    }
}

impl Tilesets {
    pub(super) fn read(
        owner: &Node,
        source: &Source,
        projection: Projection,
        shelf: &mut Shelf,
    ) -> Result<Self, FileError> {
        let mut sets = Vec::new();
        for node in owner.all("tileset") {
            if sets.len() == MAX_TILESETS {
                return Err(node.error(
                    source,
                    format!("the map is over the limit of {MAX_TILESETS} tilesets"),
                ));
            }
            let first = node.whole("firstgid", source)?.clamp(0, u32::MAX.into()) as u32;
            let set = match node.get("source") {
                None => Rc::new(read_tileset(node, source, projection)?),
                Some(name) => shelf.named(source, name, projection)?,
            };
            sets.push((first, set));
        }
        sets.sort_by_key(|(first, _)| *first);
        let missing = read_tileset(&Node::default(), source, projection)?.plain;
        Ok(Self { sets, missing })
    }

    pub(super) fn art(&self, gid: Gid) -> &Rc<Art> {
        let before = self.sets.partition_point(|(first, _)| *first <= gid.number());
        let Some((first, set)) = self.sets[..before].last() else { return &self.missing };
        set.special.get(&(gid.number() - first)).unwrap_or(&set.plain)
    }
}

fn read_tileset(
    node: &Node,
    source: &Source,
    projection: Projection,
) -> Result<Tileset, FileError> {
    let plain = Art {
        size: or_else(node.pair(["tilewidth", "tileheight"], source)?, projection.tile),
        offset: node
            .child("tileoffset")
            .map_or(Ok([0.0; 2]), |offset| offset.pair(["x", "y"], source))?,
        anchor: anchor(node.get("objectalignment"), projection),
        ..Art::default()
    };
    let mut special: HashMap<u32, Art> = HashMap::new();
    for tile in node.all("tile") {
        let id = tile.whole("id", source)?.clamp(0, u32::MAX.into()) as u32;
        let art = special.entry(id).or_insert_with(|| plain.clone());
        let size = match tile.child("image") {
            Some(image) => image.pair(["width", "height"], source)?,
            None => tile.pair(["imagewidth", "imageheight"], source)?,
        };
        // A tile may show only a part of its image.
        art.size = or_else(tile.pair(["width", "height"], source)?, or_else(size, art.size));
        art.class.push_str(tile.class());
        art.properties.extend(tile.properties.iter().cloned());
        for object in tile.all("objectgroup").flat_map(|group| group.all("object")) {
            let (at, degrees) =
                (object.pair(["x", "y"], source)?, object.number("rotation", source)?);
            let outline = geometry::outline(object, source)?;
            // A point marks a spot on the tile, and blocks nothing.
            if outline.points().iter().any(|&point| point != [0.0; 2]) {
                art.shapes
                    .push(outline.map(|point| geometry::add(at, geometry::turn(point, degrees))));
            }
        }
    }
    let special = special.into_iter().map(|(id, art)| (id, Rc::new(art))).collect();
    Ok(Tileset { plain: Rc::new(plain), special })
}

/// `size`, unless it was left out.
pub(super) fn or_else(size: [f64; 2], fallback: [f64; 2]) -> [f64; 2] {
    if size[0] > 0.0 && size[1] > 0.0 { size } else { fallback }
}

fn anchor(alignment: Option<&str>, projection: Projection) -> Point {
    match alignment {
        Some("topleft") => [0.0, 0.0],
        Some("top") => [0.5, 0.0],
        Some("topright") => [1.0, 0.0],
        Some("left") => [0.0, 0.5],
        Some("center") => [0.5, 0.5],
        Some("right") => [1.0, 0.5],
        Some("bottomleft") => [0.0, 1.0],
        Some("bottom") => [0.5, 1.0],
        Some("bottomright") => [1.0, 1.0],
        _ if projection.is_isometric => [0.5, 1.0],
        _ => [0.0, 1.0],
    }
}
