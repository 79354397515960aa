//! Tiled objects that become pieces, furniture and exits.

use flagstone_rules::{
    Furniture, FurnitureKind, Item, ItemKind, Mission, Objective, Placement, Pos,
};
use tiled::{Map, Object, ObjectShape, Orientation};

use super::Flat;
use crate::builtin;

/// `first` is the map's tile that becomes 0,0.
pub(super) fn place(
    map: &Map,
    layers: &[Flat<'_>],
    first: Pos,
    mission: &mut Mission,
    mut warn: impl FnMut(String),
) {
    for flat in layers {
        for object in flat.layer.as_object_layer().iter().flat_map(|layer| layer.objects()) {
            let at = tile_under(map, &object, flat.offset).offset(-first.x, -first.y);
            let inherited = || {
                object
                    .get_tile()
                    .and_then(|shown| shown.get_tile())
                    .map(|tile| tile.user_type.clone())
            };
            let class =
                Some(object.user_type.clone()).filter(|class| !class.is_empty()).or_else(inherited);
            let class = class.unwrap_or_default().trim().to_lowercase();
            let kind = match class.as_str() {
                "hero" | "start" => Some(builtin::plain_hero()),
                "enemy" => Some(builtin::plain_enemy()),
                id => builtin::kinds().get(id),
            };
            if let Some(kind) = kind {
                mission.placements_mut(kind.side).push(Placement::new(kind, at));
            } else if let Some(&kind) = FurnitureKind::ALL.iter().find(|kind| kind.id() == class) {
                mission.furniture.push(Furniture::new(kind, at));
            } else if class == "exit" {
                mission.items.push(Item::new(ItemKind::Exit, at));
                mission.objective = Some(Objective::Exit);
            } else {
                let reason = match class.as_str() {
                    "" => "it has no class".to_owned(),
                    _ => format!("the class `{class}` means nothing here"),
                };
                warn(format!(
                    "skipped object {} \"{}\" at {at}: {reason}",
                    object.id(),
                    object.name
                ));
            }
        }
    }
}

/// The tile under an object's middle.
fn tile_under(map: &Map, object: &Object<'_>, offset: [f32; 2]) -> Pos {
    let (width, height) = match object.shape {
        ObjectShape::Rect { width, height } => (width, height),
        _ => (0.0, 0.0),
    };
    // An isometric map measures both axes in tile heights.
    let is_isometric = map.orientation == Orientation::Isometric;
    let (across, down) = (
        if is_isometric { map.tile_height } else { map.tile_width } as f32,
        map.tile_height as f32,
    );
    // An object that shows a tile hangs from its bottom: the left corner, or the middle if isometric.
    let (dx, dy) = match object.tile_data() {
        Some(_) if is_isometric => (-across / 2.0, -down / 2.0),
        Some(_) if height == 0.0 => (across / 2.0, -down / 2.0),
        Some(_) => (width / 2.0, -height / 2.0),
        None => (width / 2.0, height / 2.0),
    };
    let (x, y) = ((object.x + offset[0] + dx) / across, (object.y + offset[1] + dy) / down);
    Pos::new(x.floor() as i32, y.floor() as i32)
}
