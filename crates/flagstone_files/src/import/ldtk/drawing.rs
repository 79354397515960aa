//! A level as LDtk draws it.

use flagstone_text::cause;

use super::{
    level::{choose_grid, read_layers},
    schema::{Definitions, Entity, EntityTile, Layer, Project},
};
use crate::{
    art::{
        art_builder::{self, ArtBuilder, LayerEffects, PictureFile, upright},
        artwork::Artwork,
    },
    import::{
        cover::Point,
        json, levels,
        names::{self, Role},
    },
    io::{error::FileError, source::Source},
};

struct Painter<'a> {
    source: &'a Source,
    defs: &'a Definitions,
    art_builder: ArtBuilder,
    /// Where the board's first tile lies.
    origin: Point,
}

pub(crate) fn draw(source: &Source, level: Option<&str>) -> Result<Artwork, FileError> {
    let Project { defs, mut levels, worlds } = json::parse(source, &source.text)?;
    levels.extend(worlds.into_iter().flat_map(|world| world.levels));
    let names: Vec<_> = levels.iter().map(|level| level.identifier.clone()).collect();
    let level = &levels[levels::choose(&names, level, source)?];
    let layers = read_layers(level, source)?;
    let grid = choose_grid(&layers)
        .ok_or_else(|| source.error(cause!("level-has-no-layers", "the level has no layers")))?;
    let background = level.colour.as_deref().and_then(art_builder::colour);
    let art_builder =
        ArtBuilder::new(source, [grid.grid_size; 2], [grid.width, grid.height], background);
    let mut painter =
        Painter { source, defs: &defs, art_builder, origin: [grid.offset_x, grid.offset_y] };

    if let (Some(name), Some(place)) = (&level.background, &level.background_place) {
        let size = [0, 1].map(|axis| place.crop_rect[axis + 2] * place.scale[axis]);
        let part = place.crop_rect.map(|length| length as u32);
        painter.stamp(name, part, upright(place.top_left_px, size), LayerEffects::PLAIN)?;
    }
    // The file lists its layers from the top down.
    for layer in layers.iter().rev().filter(|layer| layer.visible != Some(false)) {
        painter.draw_tiles(layer)?;
        for entity in &layer.entity_instances {
            painter.draw_entity(layer, entity)?;
        }
    }
    painter.art_builder.finish()
}

fn finish(layer: &Layer, opacity: Option<f64>) -> LayerEffects {
    let alpha = 255.0 * layer.opacity.unwrap_or(1.0) * opacity.unwrap_or(1.0);
    LayerEffects {
        tint: [255, 255, 255, alpha.round() as u8],
        is_overhead: names::is_overhead(&layer.name),
    }
}

impl Painter<'_> {
    fn stamp(
        &mut self,
        name: &str,
        part: [u32; 4],
        corners: [Point; 3],
        finish: LayerEffects,
    ) -> Result<(), FileError> {
        let (picture, _) =
            self.art_builder.read(&PictureFile { path: self.source.path_of(name), clear: None })?;
        let animation = self.art_builder.still(picture, part);
        self.art_builder.stamp(
            animation,
            corners.map(|[x, y]| [x - self.origin[0], y - self.origin[1]]),
            finish,
        )
    }

    fn draw_tiles(&mut self, layer: &Layer) -> Result<(), FileError> {
        let Some(name) = &layer.picture else { return Ok(()) };
        let tileset = self.defs.tilesets.iter().find(|tileset| Some(tileset.uid) == layer.tileset);
        let side = tileset
            .map(|tileset| tileset.tile_grid_size)
            .filter(|&side| side > 0)
            .unwrap_or(layer.grid_size);
        for tile in layer.tiles() {
            let mut corner = [tile.px[0] + layer.offset_x, tile.px[1] + layer.offset_y];
            let mut size = [f64::from(side); 2];
            for axis in (0..2).filter(|axis| tile.flips >> axis & 1 == 1) {
                (corner[axis], size[axis]) = (corner[axis] + size[axis], -size[axis]);
            }
            self.stamp(
                name,
                [tile.src[0], tile.src[1], side, side],
                upright(corner, size),
                finish(layer, tile.opacity),
            )?;
        }
        Ok(())
    }

    /// What becomes one of our own pieces or items is left out, or it would stay behind them.
    fn draw_entity(&mut self, layer: &Layer, entity: &Entity) -> Result<(), FileError> {
        let Some(EntityTile { tileset_uid, x, y, w, h }) = entity.tile else { return Ok(()) };
        let tileset = self.defs.tilesets.iter().find(|tileset| tileset.uid == tileset_uid);
        let Some(name) = tileset.and_then(|tileset| tileset.rel_path.as_ref()) else {
            return Ok(());
        };
        if !matches!(names::role(&entity.name), None | Some(Role::Exit)) {
            return Ok(());
        }
        let (size, offset) = ([entity.width, entity.height], [layer.offset_x, layer.offset_y]);
        let corner =
            [0, 1].map(|axis| entity.px[axis] + offset[axis] - entity.pivot[axis] * size[axis]);
        self.stamp(name, [x, y, w, h], upright(corner, size), finish(layer, None))
    }
}
