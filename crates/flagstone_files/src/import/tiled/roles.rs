//! Finding the start, the exits and the enemies of a Tiled map.

use std::collections::HashMap;

use flagstone_rules::{Mission, Pos};
use flagstone_text::cause;

use super::{
    geometry::Gid,
    map::{Layer, Map},
    objects::{Object, role_by_property},
    solids::shift_of,
};
use crate::import::find::Example;
use crate::import::{
    find::{Evidence, Find},
    names::{self, Role},
    survey::Survey,
};
use crate::io::error::Flags;

/// `first` is the map's tile that becomes 0,0.
pub(super) fn add_objects(layer: &Layer, objects: &[&Object], first: Pos, survey: &mut Survey) {
    let by_layer = names::role(layer.name());
    for object in objects {
        let at = object.at.offset(-first.x, -first.y);
        // On a layer of enemies, `spawn_bat` is one of them.
        let own = object
            .role()
            .filter(|(_, evidence, _)| by_layer.is_none() || *evidence > Evidence::Layer);
        let find = match (own, by_layer.clone()) {
            (Some((role, evidence, word)), _) => Find {
                role,
                at,
                evidence,
                label: cause!("the-object", "the object `{word}`", word),
            },
            (None, Some(role)) => {
                let label = cause!(
                    "object-on-layer",
                    "an object on the layer `{name}`",
                    name = layer.name()
                );
                Find { role, at, evidence: Evidence::Layer, label }
            }
            (None, None) if object.is_picture && object.name.is_empty() => {
                let flags =
                    Flags::other(format!("--solid-layer '{}' makes them solid", layer.name()));
                survey.tally.add_with_flags(
                    cause!(
                        "pictures-that-stand-as-objects",
                        "pictures that stand as objects do not block"
                    ),
                    flags,
                    || Example::at(&cause!("one-on", "one on `{name}`", name = layer.name()), at),
                );
                continue;
            }
            (None, None) => {
                let name = if object.name.is_empty() { &object.class } else { &object.name };
                survey.tally.add(
                    cause!("skipped-what-means-nothing-here", "skipped what means nothing here"),
                    || match name.is_empty() {
                        true => Example::at(
                            &cause!(
                                "object-on-layer",
                                "an object on the layer `{name}`",
                                name = layer.name()
                            ),
                            at,
                        ),
                        false => {
                            Example::at(&cause!("object-named", "the object \"{name}\"", name), at)
                        }
                    },
                );
                continue;
            }
        };
        survey.finds.push(find);
    }
}

/// Pieces and exits that are painted as tiles.
pub(super) fn add_tiles(map: &Map, layer: &Layer, first: Pos, survey: &mut Survey) {
    let by_layer = names::role_of_painted(layer.name()).map(|role| {
        (role, cause!("tile-on-layer", "a tile on the layer `{name}`", name = layer.name()))
    });
    let role_of = |gid: Gid| {
        let art = map.tilesets.art(gid);
        let by_class = names::role(&art.class).map(|role| (role, art.class.clone()));
        let own = by_class.or_else(|| role_by_property(&art.properties));
        let found = own
            .map(|(role, word)| (role, cause!("the-tile", "the tile `{word}`", word)))
            .or(by_layer.clone());
        // Painted furniture is scenery, whose collision the map marks if it wants any.
        found.filter(|(role, _)| matches!(role, Role::Piece(_) | Role::Exit))
    };
    let (dx, dy) = shift_of(map, layer);
    let mut known = HashMap::new();
    for (pos, gid) in layer.tiles() {
        if let Some((role, label)) = known.entry(gid).or_insert_with(|| role_of(gid))
            && survey.finds.len() < 2 * Mission::MAX_PIECES
        {
            let at = pos.offset(dx - first.x, dy - first.y);
            survey.finds.push(Find {
                role: role.clone(),
                at,
                evidence: Evidence::Tile,
                label: label.clone(),
            });
        }
    }
}
