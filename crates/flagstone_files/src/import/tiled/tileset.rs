//! What a map's tilesets say of their tiles.

use std::{
    collections::{BTreeSet, HashMap},
    path::PathBuf,
    rc::Rc,
};

use flagstone_text::cause;

use super::{
    classes::Classes,
    files::Library,
    geometry::{self, Gid, Projection},
    node::{Node, inherit},
    sheet::Sheet,
};
use crate::{
    import::cover::{Point, Shape},
    io::{disk, error::FileError, source::Source},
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
    fit: Fit,
}

/// How large a tile is drawn in a layer.
#[derive(Clone, Copy, Debug, Default)]
enum Fit {
    #[default]
    OwnSize,
    FillsCell,
    /// As large as fits the cell, in its own proportions.
    WithinCell,
}

impl Art {
    /// Where a point of its picture lies on the screen, from the origin of a cell that shows it.
    pub(super) fn in_cell(&self, point: Point, gid: Gid, projection: Projection) -> Point {
        let drawn = gid.drawn_size(self.size);
        let stretch = [0, 1].map(|axis| projection.tile[axis] / drawn[axis]);
        let (scale, room) = match self.fit {
            Fit::OwnSize => ([1.0; 2], drawn),
            Fit::FillsCell => (stretch, projection.tile),
            Fit::WithinCell => ([stretch[0].min(stretch[1]); 2], projection.tile),
        };
        let top_left = geometry::add(projection.foot_of_cell(), [0.0, -room[1]]);
        let point = geometry::add(gid.flip(point, self.size), self.offset);
        [0, 1].map(|axis| {
            let margin = (room[axis] - drawn[axis] * scale[axis]) / 2.0;
            top_left[axis] + margin + point[axis] * scale[axis]
        })
    }
}

#[derive(Debug)]
struct Tileset {
    plain: Rc<Art>,
    special: HashMap<u32, Rc<Art>>,
    sheet: Rc<Sheet>,
}

/// The tilesets of a map or of a template, each with the number of its first tile.
#[derive(Debug)]
pub(super) struct Tilesets {
    sets: Vec<(u32, Rc<Tileset>)>,
    missing: Rc<Art>,
}

/// The files that a map names. A tileset is worked out once, however many templates share it.
#[derive(Debug, Default)]
pub(super) struct TilesetCache {
    pub(super) library: Library,
    pub(super) classes: Classes,
    /// The files that it names and that are not there.
    pub(super) missing: BTreeSet<String>,
    tilesets: HashMap<PathBuf, Rc<Tileset>>,
}

impl TilesetCache {
    pub(super) fn beside(map: &Source) -> Result<Self, FileError> {
        Ok(Self { classes: Classes::beside(map)?, ..Self::default() })
    }

    /// A map is often passed on without them, and its layers may still say what is solid.
    pub(super) fn lacks(&mut self, from: &Source, name: &str) -> bool {
        let is_missing = !disk::exists(&from.path_of(name));
        if is_missing {
            self.missing.insert(name.to_owned());
        }
        is_missing
    }

    fn named(
        &mut self,
        from: &Source,
        name: &str,
        projection: Projection,
    ) -> Result<Rc<Tileset>, FileError> {
        if self.lacks(from, name) {
            return Ok(Rc::new(read_tileset(&Node::default(), from, projection, &self.classes)?));
        }
        let file = self.library.get(from, name, "tileset")?;
        if !self.tilesets.contains_key(&file.source.path) {
            let set = read_tileset(&file.root, &file.source, projection, &self.classes)?;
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
        tileset_cache: &mut TilesetCache,
    ) -> Result<Self, FileError> {
        let mut sets = Vec::new();
        for node in owner.all("tileset") {
            if sets.len() == MAX_TILESETS {
                return Err(node.error(
                    source,
                    cause!(
                        "map-is-over-limit-of-tilesets",
                        "the map is over the limit of {limit} tilesets",
                        limit = MAX_TILESETS
                    ),
                ));
            }
            let first = node.whole("firstgid", source)?.clamp(0, u32::MAX.into()) as u32;
            let set = match node.get("source") {
                None => Rc::new(read_tileset(node, source, projection, &tileset_cache.classes)?),
                Some(name) => tileset_cache.named(source, name, projection)?,
            };
            sets.push((first, set));
        }
        sets.sort_by_key(|(first, _)| *first);
        let missing =
            read_tileset(&Node::default(), source, projection, &tileset_cache.classes)?.plain;
        Ok(Self { sets, missing })
    }

    /// The set that has a tile, and the tile's id in it.
    fn find(&self, gid: Gid) -> Option<(&Tileset, u32)> {
        let before = self.sets.partition_point(|(first, _)| *first <= gid.number());
        self.sets[..before].last().map(|(first, set)| (&**set, gid.number() - first))
    }

    pub(super) fn art(&self, gid: Gid) -> &Rc<Art> {
        self.find(gid).map_or(&self.missing, |(set, id)| set.special.get(&id).unwrap_or(&set.plain))
    }

    pub(super) fn sheet(&self, gid: Gid) -> Option<(Rc<Sheet>, u32)> {
        self.find(gid).map(|(set, id)| (set.sheet.clone(), id))
    }

    pub(super) fn sheets(&self) -> impl Iterator<Item = &Sheet> {
        self.sets.iter().map(|(_, set)| &*set.sheet)
    }
}

fn read_tileset(
    node: &Node,
    source: &Source,
    projection: Projection,
    classes: &Classes,
) -> Result<Tileset, FileError> {
    let plain = Art {
        size: or_else(node.pair(["tilewidth", "tileheight"], source)?, projection.tile),
        offset: node
            .child("tileoffset")
            .map_or(Ok([0.0; 2]), |offset| offset.pair(["x", "y"], source))?,
        anchor: anchor(node.get("objectalignment"), projection),
        fit: match (node.get("tilerendersize"), node.get("fillmode")) {
            (Some("grid"), Some("preserve-aspect-fit")) => Fit::WithinCell,
            (Some("grid"), _) => Fit::FillsCell,
            _ => Fit::OwnSize,
        },
        ..Art::default()
    };
    let grid = isometric_grid(node, source)?;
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
        inherit(&mut art.properties, classes.defaults(tile.class()));
        for object in tile.all("objectgroup").flat_map(|group| group.all("object")) {
            art.shapes.extend(read_shape(object, grid, art.size, source)?);
        }
    }
    let special = special.into_iter().map(|(id, art)| (id, Rc::new(art))).collect();
    Ok(Tileset { plain: Rc::new(plain), special, sheet: Rc::new(Sheet::read(node, source)) })
}

/// A tileset with an isometric grid gives its collision shapes along that grid's axes.
fn isometric_grid(tileset: &Node, source: &Source) -> Result<Option<Projection>, FileError> {
    let Some(grid) =
        tileset.child("grid").filter(|grid| grid.get("orientation") == Some("isometric"))
    else {
        return Ok(None);
    };
    let tile = grid.pair(["width", "height"], source)?;
    Ok((tile[0].min(tile[1]) > 0.0).then_some(Projection { tile, is_isometric: true }))
}

/// A collision shape, in pixels from the top left of a picture of `size`.
fn read_shape(
    object: &Node,
    grid: Option<Projection>,
    size: [f64; 2],
    source: &Source,
) -> Result<Option<Shape>, FileError> {
    let (at, degrees) = (object.pair(["x", "y"], source)?, object.number("rotation", source)?);
    let outline = geometry::outline(object, source)?;
    // A point marks a spot on the tile, and blocks nothing.
    if outline.points().iter().all(|&point| point == [0.0; 2]) {
        return Ok(None);
    }
    let on_screen = |point| grid.map_or(point, |grid| grid.object_to_screen(point));
    let origin = grid.map_or([0.0; 2], |grid| [grid.tile[0] / 2.0, size[1] - grid.tile[1]]);
    let corner = geometry::add(origin, on_screen(at));
    Ok(Some(outline.map(|point| geometry::add(corner, geometry::turn(on_screen(point), degrees)))))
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
