//! The layers of one level.

use flagstone_text::cause;

use super::schema::{Layer, Level};
use crate::{
    import::{json, names},
    io::{error::FileError, source::Source},
};

pub(super) fn read_layers(level: &Level<'_>, source: &Source) -> Result<Vec<Layer>, FileError> {
    if let (None, Some(name)) = (level.layer_instances, &level.external_rel_path) {
        let file = source.read_named(name)?;
        let mut level: Level<'_> = json::parse(&file, &file.text)?;
        level.external_rel_path = None;
        return read_layers(&level, &file);
    }
    let Some(written) = level.layer_instances else { return Ok(Vec::new()) };
    let layers: Vec<Layer> = json::parse(source, written.get())?;
    for layer in &layers {
        let (held, count) =
            (layer.int_grid_csv.len() as u64, u64::from(layer.width) * u64::from(layer.height));
        if count == 0 {
            return Err(source.error(cause!(
                "layer-has-no-width",
                "the layer `{name}` has no width or no height",
                name = layer.name
            )));
        }
        if layer.grid_size == 0 {
            return Err(source.error(cause!(
                "tiles-of-layer-have-no",
                "the tiles of the layer `{name}` have no size",
                name = layer.name
            )));
        }
        if layer.is_int_grid() && held != count {
            let error = source.error(cause!(
                "layer-holds-values",
                "the layer `{name}` holds {held} values for its {count} tiles",
                name = layer.name,
                held,
                count
            ));
            return Err(error.advise(cause!(
                "project-from-before-ldtk-0",
                "a project from before LDtk 0.8 must be saved again in a later one"
            )));
        }
    }
    Ok(layers)
}

/// Layers may have tiles of different sizes. The board has those of the likeliest walls.
pub(super) fn choose_grid(layers: &[Layer]) -> Option<&Layer> {
    layers.iter().min_by_key(|layer| (!layer.is_int_grid(), !names::sounds_solid(&layer.name)))
}
