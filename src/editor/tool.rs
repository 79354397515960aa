//! What each tool does to a mission.

use std::sync::Arc;

use bevy::prelude::*;
use flagstone_files::kinds;
use flagstone_rules::{
    Door, Furniture, FurnitureKind, Item, ItemKind, Kind, Lock, Loot, Mission, Objective, PieceId,
    Placement, Pos, Room, Side, Tile,
};

use crate::{
    ui::{art::picture::Picture, theme},
    view::looks::{
        picture_of_door, picture_of_furniture, picture_of_item, picture_of_kind, room_colour,
    },
};

/// A map needs only four symbols, so eight leave room for choice.
const ROOMS_OFFERED: usize = 8;

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Tool {
    Move,
    Erase,
    /// Makes an enemy the objective.
    Quarry,
    Tile(Tile),
    Rough,
    Door {
        lock: Option<Lock>,
        open: bool,
    },
    Link,
    Furniture(FurnitureKind),
    Item(ItemKind),
    Piece(Arc<Kind>),
}

impl Tool {
    /// Every tool, in groups. Keys, locks and levers take `name`.
    pub(super) fn all(name: &str) -> [Vec<Self>; 4] {
        let (key, lever) = (Lock::Key(name.to_owned()), Lock::Lever(name.to_owned()));
        let floors = Room::all().take(ROOMS_OFFERED).map(|room| Self::Tile(Tile::Walkable(room)));
        let general = [
            Self::Move,
            Self::Erase,
            Self::Quarry,
            Self::Tile(Tile::NonWalkable),
            Self::Tile(Tile::None),
            Self::Rough,
            Self::Link,
        ];
        let mut things = vec![
            Self::Door { lock: None, open: false },
            Self::Door { lock: None, open: true },
            Self::Door { lock: Some(key), open: false },
            Self::Door { lock: Some(lever.clone()), open: false },
            Self::Door { lock: Some(lever), open: true },
            Self::Item(ItemKind::Lever(name.to_owned())),
            Self::Item(ItemKind::Exit),
        ];
        let loot = [Loot::Key(name.to_owned()), Loot::Potion, Loot::Treasure];
        things.extend(loot.clone().map(ItemKind::Loose).map(Self::Item));
        things.push(Self::Item(ItemKind::Loose(Loot::Cheese)));
        things.extend(loot.map(ItemKind::Chest).map(Self::Item));
        things.extend(FurnitureKind::ALL.iter().copied().map(Self::Furniture));
        let pieces = kinds().iter().cloned().map(Self::Piece).collect();
        [general.into(), floors.collect(), things, pieces]
    }

    pub(super) fn icon(&self) -> (Picture, Color) {
        let picture = match self {
            Self::Tile(Tile::Walkable(room)) => {
                return (Picture::Flags1, room_colour(*room));
            }
            Self::Tile(Tile::None) => return (Picture::Tile, theme::FELT),
            Self::Tile(Tile::NonWalkable) => Picture::Rock,
            Self::Move => Picture::Move,
            Self::Erase => Picture::Eraser,
            Self::Quarry => Picture::Target,
            Self::Rough => Picture::Rubble,
            Self::Link => Picture::Link,
            Self::Door { lock, open } => {
                picture_of_door(&Door::new(default(), lock.clone()), *open)
            }
            Self::Furniture(kind) => picture_of_furniture(*kind),
            Self::Item(kind) => picture_of_item(kind),
            Self::Piece(kind) => picture_of_kind(kind),
        };
        (picture, Color::WHITE)
    }

    pub(super) fn label(&self) -> String {
        let loot = |loot: &Loot| match loot {
            Loot::Key(name) => format!("Key “{name}”"),
            other => format!("{other:?}"),
        };
        match self {
            Self::Move => "Move: drag a piece or an item".to_owned(),
            Self::Erase => "Erase pieces, items and doors".to_owned(),
            Self::Quarry => "Mark the enemy to defeat".to_owned(),
            Self::Tile(Tile::Walkable(room)) => format!("Floor of room “{}”", room.symbol()),
            Self::Tile(Tile::NonWalkable) => "Solid rock".to_owned(),
            Self::Tile(Tile::None) => "No tile".to_owned(),
            Self::Rough => "Rough ground, on or off".to_owned(),
            Self::Link => "Link: click one end, then the other".to_owned(),
            Self::Door { lock: Some(Lock::Key(name)), .. } => format!("Door locked with “{name}”"),
            Self::Door { lock: Some(Lock::Lever(name)), open } => {
                format!("Wall of lever “{name}”, {}", if *open { "open" } else { "shut" })
            }
            Self::Door { open, .. } => if *open { "Open door" } else { "Door" }.to_owned(),
            Self::Furniture(kind) => format!("{kind:?}"),
            Self::Item(ItemKind::Lever(name)) => format!("Lever “{name}”"),
            Self::Item(ItemKind::Loose(inside)) => loot(inside),
            Self::Item(ItemKind::Chest(inside)) => format!("Chest: {}", loot(inside)),
            Self::Item(_) => "Exit".to_owned(),
            Self::Piece(kind) => format!(
                "{} ({})",
                kind.name,
                if kind.side == Side::Heroes { "hero" } else { "enemy" }
            ),
        }
    }
}

/// Something on a tile that can be dragged or erased, by its place in the mission's lists.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Thing {
    Piece(PieceId),
    Furniture(usize),
    Item(usize),
    LinkEnd(usize, usize),
}

impl Thing {
    /// The topmost thing on `pos`.
    pub(super) fn at(mission: &Mission, pos: Pos) -> Option<Self> {
        if let Some((id, _)) = mission.pieces().find(|(_, piece)| piece.at == pos) {
            return Some(Self::Piece(id));
        }
        if let Some(index) = mission.furniture.iter().position(|furniture| furniture.at == pos) {
            return Some(Self::Furniture(index));
        }
        if let Some(index) = mission.items.iter().position(|item| item.at == pos) {
            return Some(Self::Item(index));
        }
        let end = mission.links.iter().flatten().position(|&end| end == pos)?;
        Some(Self::LinkEnd(end / 2, end % 2))
    }

    pub(super) fn place(self, mission: &mut Mission) -> Option<&mut Pos> {
        Some(match self {
            Self::Piece(id) => &mut mission.placements_mut(id.side()).get_mut(id.index())?.at,
            Self::Furniture(index) => &mut mission.furniture.get_mut(index)?.at,
            Self::Item(index) => &mut mission.items.get_mut(index)?.at,
            Self::LinkEnd(index, end) => &mut mission.links.get_mut(index)?[end],
        })
    }

    pub(super) fn remove(self, mission: &mut Mission) {
        match self {
            Self::Piece(id) => remove_piece(mission, id),
            Self::Furniture(index) => _ = mission.furniture.remove(index),
            Self::Item(index) => _ = mission.items.remove(index),
            Self::LinkEnd(index, _) => _ = mission.links.remove(index),
        }
    }
}

/// Pieces are named by their order, so the objective must follow its enemy down the list.
pub(super) fn remove_piece(mission: &mut Mission, id: PieceId) {
    mission.placements_mut(id.side()).remove(id.index());
    if let Some(Objective::Defeat(quarry)) = mission.objective
        && quarry.side() == id.side()
        && quarry >= id
    {
        mission.objective =
            (quarry != id).then(|| Objective::Defeat(PieceId::new(id.side(), quarry.index() - 1)));
    }
}

/// Puts what a placing tool holds on a free floor tile.
pub(super) fn put(tool: &Tool, mission: &mut Mission, at: Pos, arrives: Option<u32>) {
    let is_reinforcement =
        arrives.is_some() && matches!(tool, Tool::Piece(kind) if kind.side == Side::Enemies);
    let is_free = match Thing::at(mission, at) {
        None | Some(Thing::LinkEnd(..)) => true,
        // Waves may come in by the same tile.
        Some(Thing::Piece(_)) => {
            is_reinforcement
                && !mission.enemies.iter().any(|enemy| (enemy.at, enemy.arrives) == (at, arrives))
        }
        Some(_) => false,
    };
    match tool {
        _ if !is_free || !mission.board.is_floor(at) => {}
        Tool::Furniture(kind) => mission.furniture.push(Furniture::new(*kind, at)),
        Tool::Item(kind) => mission.items.push(Item::new(kind.clone(), at)),
        Tool::Piece(kind) => {
            let mut piece = Placement::new(kind, at);
            piece.arrives = arrives.filter(|_| is_reinforcement);
            mission.placements_mut(kind.side).push(piece);
        }
        _ => {}
    }
}
