//! A Tiled map as Tiled draws it.

use std::collections::{HashMap, hash_map::Entry};

use flagstone_text::cause;

use super::{
    geometry::add,
    map::{self, ImageLayer, Layer, Map},
    objects::Object,
    survey::extent,
};
use crate::{
    art::{
        art_builder::{ArtBuilder, LayerEffects, upright},
        artwork::Artwork,
    },
    import::{
        cover::Point,
        names::{self, Role},
    },
    io::{error::FileError, source::Source},
};

struct Painter<'a> {
    map: &'a Map,
    art_builder: ArtBuilder,
    /// From the map's pixels to the board's.
    shift: Point,
    size: Point,
    is_above_the_pieces: bool,
}

pub(crate) fn draw(source: &Source) -> Result<Artwork, FileError> {
    let map = map::read(source)?;
    if map.projection.is_isometric {
        return Err(source.error(cause!("it-is-isometric", "it is isometric")));
    }
    if let Some(name) = map.missing_files.first() {
        return Err(source.error(cause!("is-missing", "`{name}` is missing", name)));
    }
    let ((first, tiles), tile) = (extent(&map), map.projection.tile);
    let mut painter = Painter {
        map: &map,
        art_builder: ArtBuilder::new(
            source,
            tile.map(|side| side as u32),
            tiles.map(|side| side as u32),
            map.background,
        ),
        shift: [-f64::from(first.x) * tile[0], -f64::from(first.y) * tile[1]],
        size: [tiles[0] as f64 * tile[0], tiles[1] as f64 * tile[1]],
        is_above_the_pieces: false,
    };
    let mut images = map.images.iter().peekable();
    for (index, layer) in map.layers.iter().enumerate() {
        while let Some(image) = images.next_if(|image| image.below == index) {
            painter.draw_image(image)?;
        }
        if layer.tint[3] > 0 {
            painter.draw_tiles(layer)?;
            painter.draw_objects(layer)?;
        }
        let is_figure = |object: &Object| {
            object.is_picture && matches!(object.role(), Some((Role::Piece(_), ..)))
        };
        painter.is_above_the_pieces |= layer.objects.iter().any(is_figure);
    }
    images.try_for_each(|image| painter.draw_image(image))?;
    painter.art_builder.finish()
}

impl Painter<'_> {
    fn finish(&self, layer: &Layer) -> LayerEffects {
        let is_overhead =
            self.is_above_the_pieces || layer.names.iter().any(|name| names::is_overhead(name));
        LayerEffects { tint: layer.tint, is_overhead }
    }

    fn draw_tiles(&mut self, layer: &Layer) -> Result<(), FileError> {
        let (map, finish, mut animations) = (self.map, self.finish(layer), HashMap::new());
        let [across, down] =
            map.is_drawn_backward.map(|is_backward| if is_backward { -1 } else { 1 });
        let mut tiles: Vec<_> = layer.tiles().collect();
        tiles.sort_by_key(|(pos, _)| (pos.y * down, pos.x * across));
        for (pos, gid) in tiles {
            let animation = match (animations.entry(gid.number()), map.tilesets.sheet(gid)) {
                (Entry::Occupied(known), _) => *known.get(),
                (Entry::Vacant(new), Some((sheet, id))) => {
                    *new.insert(sheet.animation(id, &mut self.art_builder)?)
                }
                (Entry::Vacant(_), None) => None,
            };
            let Some(animation) = animation else { continue };
            let (art, tile) = (map.tilesets.art(gid), map.projection.tile);
            let cell = add(
                add(self.shift, layer.offset),
                [f64::from(pos.x) * tile[0], f64::from(pos.y) * tile[1]],
            );
            let corners = upright([0.0; 2], art.size)
                .map(|point| add(cell, art.in_cell(point, gid, map.projection)));
            self.art_builder.stamp(animation, corners, finish)?;
        }
        Ok(())
    }

    /// What becomes one of our own pieces or items is left out, or it would stay behind them.
    fn draw_objects(&mut self, layer: &Layer) -> Result<(), FileError> {
        let is_scenery =
            |object: &&Object| matches!(object.role(), None | Some((Role::Exit | Role::Door, ..)));
        let mut objects: Vec<_> = layer.objects.iter().filter(is_scenery).collect();
        if !layer.keeps_order {
            objects.sort_by(|a, b| a.depth.total_cmp(&b.depth));
        }
        let tile = self.map.projection.tile;
        for object in objects {
            if let (Some((sheet, id)), &[top_left, top_right, _, bottom_left]) =
                (&object.shows, object.outline.points())
                && let Some(animation) = sheet.animation(*id, &mut self.art_builder)?
            {
                let corners = [top_left, top_right, bottom_left]
                    .map(|[x, y]| add(self.shift, [x * tile[0], y * tile[1]]));
                self.art_builder.stamp(animation, corners, self.finish(layer))?;
            }
        }
        Ok(())
    }

    fn draw_image(&mut self, image: &ImageLayer) -> Result<(), FileError> {
        let Some(file) = image.picture.as_ref().filter(|_| image.layer.tint[3] > 0) else {
            return Ok(());
        };
        let (picture, [width, height]) = self.art_builder.read(file)?;
        let animation = self.art_builder.still(picture, [0, 0, width, height]);
        let (size, corner) = ([width, height].map(f64::from), add(self.shift, image.layer.offset));
        let [(left, columns), (top, rows)] = [0, 1].map(|axis| match image.repeats[axis] {
            true => (
                corner[axis].rem_euclid(size[axis]) - size[axis],
                (self.size[axis] / size[axis] + 2.0) as u32,
            ),
            false => (corner[axis], 1),
        });
        for row in 0..rows {
            for column in 0..columns {
                let place = [left + f64::from(column) * size[0], top + f64::from(row) * size[1]];
                self.art_builder.stamp(
                    animation,
                    upright(place, size),
                    self.finish(&image.layer),
                )?;
            }
        }
        Ok(())
    }
}
