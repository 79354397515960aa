//! The fields of LDtk's JSON that a board and its art need.

use serde::Deserialize;
use serde_json::value::RawValue;

#[derive(Deserialize)]
pub(super) struct Project<'a> {
    pub(super) defs: Definitions,
    #[serde(borrow)]
    pub(super) levels: Vec<Level<'a>>,
    #[serde(default, borrow)]
    pub(super) worlds: Vec<World<'a>>,
}

#[derive(Deserialize)]
pub(super) struct World<'a> {
    #[serde(borrow)]
    pub(super) levels: Vec<Level<'a>>,
}

#[derive(Default, Deserialize)]
#[serde(default)]
pub(super) struct Definitions {
    pub(super) layers: Vec<LayerDefinition>,
    pub(super) tilesets: Vec<Tileset>,
}

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub(super) struct LayerDefinition {
    pub(super) identifier: String,
    pub(super) int_grid_values: Vec<GridValue>,
    pub(super) int_grid_values_groups: Vec<ValueGroup>,
}

#[derive(Deserialize)]
pub(super) struct ValueGroup {
    pub(super) uid: i64,
    pub(super) identifier: Option<String>,
}

#[derive(Deserialize)]
pub(super) struct GridValue {
    pub(super) value: Option<u32>,
    #[serde(default, rename = "groupUid")]
    pub(super) group: i64,
    pub(super) identifier: Option<String>,
}

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub(super) struct Tileset {
    pub(super) uid: i64,
    pub(super) rel_path: Option<String>,
    pub(super) tile_grid_size: u32,
    pub(super) enum_tags: Vec<EnumTag>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct EnumTag {
    pub(super) enum_value_id: String,
    pub(super) tile_ids: Vec<u32>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Level<'a> {
    pub(super) identifier: String,
    pub(super) external_rel_path: Option<String>,
    #[serde(rename = "__bgColor")]
    pub(super) colour: Option<String>,
    #[serde(rename = "bgRelPath")]
    pub(super) background: Option<String>,
    #[serde(rename = "__bgPos")]
    pub(super) background_place: Option<BackgroundPlace>,
    /// Only the chosen level's are parsed.
    #[serde(borrow)]
    pub(super) layer_instances: Option<&'a RawValue>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Layer {
    #[serde(rename = "__identifier")]
    pub(super) name: String,
    #[serde(rename = "__type")]
    pub(super) kind: String,
    #[serde(rename = "__cWid")]
    pub(super) width: u32,
    #[serde(rename = "__cHei")]
    pub(super) height: u32,
    #[serde(rename = "__gridSize")]
    pub(super) grid_size: u32,
    #[serde(default, rename = "__pxTotalOffsetX")]
    pub(super) offset_x: f64,
    #[serde(default, rename = "__pxTotalOffsetY")]
    pub(super) offset_y: f64,
    #[serde(rename = "__tilesetDefUid")]
    pub(super) tileset: Option<i64>,
    #[serde(rename = "__tilesetRelPath")]
    pub(super) picture: Option<String>,
    #[serde(rename = "__opacity")]
    pub(super) opacity: Option<f64>,
    pub(super) visible: Option<bool>,
    #[serde(default)]
    pub(super) int_grid_csv: Vec<u32>,
    #[serde(default)]
    pub(super) grid_tiles: Vec<PlacedTile>,
    #[serde(default)]
    pub(super) auto_layer_tiles: Vec<PlacedTile>,
    #[serde(default)]
    pub(super) entity_instances: Vec<Entity>,
}

impl Layer {
    pub(super) fn tiles(&self) -> impl DoubleEndedIterator<Item = &PlacedTile> {
        self.grid_tiles.iter().chain(&self.auto_layer_tiles)
    }

    pub(super) fn is_int_grid(&self) -> bool {
        self.kind == "IntGrid"
    }
}

#[derive(Deserialize)]
pub(super) struct PlacedTile {
    pub(super) px: [f64; 2],
    #[serde(rename = "t")]
    pub(super) id: u32,
    #[serde(default)]
    pub(super) src: [u32; 2],
    /// A bit for each axis.
    #[serde(default, rename = "f")]
    pub(super) flips: u8,
    #[serde(rename = "a")]
    pub(super) opacity: Option<f64>,
}

#[derive(Deserialize)]
pub(super) struct Entity {
    #[serde(rename = "__identifier")]
    pub(super) name: String,
    #[serde(default, rename = "__tags")]
    pub(super) tags: Vec<String>,
    /// Which point of it `px` is, as shares of its size.
    #[serde(default, rename = "__pivot")]
    pub(super) pivot: [f64; 2],
    pub(super) px: [f64; 2],
    #[serde(default)]
    pub(super) width: f64,
    #[serde(default)]
    pub(super) height: f64,
    #[serde(default, rename = "fieldInstances")]
    pub(super) fields: Vec<Field>,
    #[serde(rename = "__tile")]
    pub(super) tile: Option<EntityTile>,
}

#[derive(Deserialize)]
pub(super) struct Field {
    #[serde(default, rename = "__type")]
    pub(super) kind: String,
    #[serde(default, rename = "__value")]
    pub(super) value: serde_json::Value,
}

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub(super) struct EntityTile {
    pub(super) tileset_uid: i64,
    pub(super) x: u32,
    pub(super) y: u32,
    pub(super) w: u32,
    pub(super) h: u32,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct BackgroundPlace {
    pub(super) top_left_px: [f64; 2],
    pub(super) scale: [f64; 2],
    pub(super) crop_rect: [f64; 4],
}
