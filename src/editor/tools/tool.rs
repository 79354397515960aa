//! What the brush can hold, page by page.

use std::sync::Arc;

use bevy::prelude::*;
use flagstone_files::kinds;
use flagstone_rules::{
    Door, FurnitureKind, Hazard, ItemKind, Kind, Lock, Loot, Mission, Pos, Room, Side, Tile,
};
use flagstone_text::{Phrase, phrase};

use crate::{
    editor::draft::thing::Thing,
    ui::art::picture::Picture,
    ui::theme,
    view::{
        catalogue,
        looks::{picture_of_door, picture_of_furniture, picture_of_item, picture_of_kind},
        places::environment::Environment,
    },
};

/// A map needs only four symbols. The inspector offers the rest.
const ROOMS_OFFERED: usize = 6;

#[derive(Clone, Debug, PartialEq)]
pub(in crate::editor) enum Tool {
    Erase,
    Tile(Tile),
    Rough,
    Hazard(Hazard),
    Trap,
    Wall,
    Door { lock: Option<Lock>, open: bool },
    Link,
    Furniture(FurnitureKind),
    Item(ItemKind),
    Piece(Arc<Kind>),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Page {
    Ground,
    Doors,
    Things,
    Heroes,
    Enemies,
}

impl Page {
    /// The page's tools. Keys, locks and levers take `lock_name`.
    pub(super) fn tools(self, lock_name: &str, mission: &Mission) -> Vec<Tool> {
        let (key, lever) = (Lock::Key(lock_name.to_owned()), Lock::Lever(lock_name.to_owned()));
        let mut tools = Vec::new();
        match self {
            Self::Ground => {
                tools.extend([Tool::Tile(Tile::NonWalkable), Tool::Tile(Tile::None)]);
                tools.extend(Room::all().take(ROOMS_OFFERED).map(Tile::Walkable).map(Tool::Tile));
                tools.push(Tool::Rough);
                tools.extend(Hazard::ALL.iter().copied().map(Tool::Hazard));
                tools.push(Tool::Trap);
            }
            Self::Doors => tools.extend([
                Tool::Door { lock: None, open: false },
                Tool::Door { lock: None, open: true },
                Tool::Door { lock: Some(key), open: false },
                Tool::Item(ItemKind::Loose(Loot::Key(lock_name.to_owned()))),
                Tool::Door { lock: Some(lever.clone()), open: false },
                Tool::Door { lock: Some(lever), open: true },
                Tool::Item(ItemKind::Lever(lock_name.to_owned())),
                Tool::Wall,
                Tool::Link,
            ]),
            Self::Things => {
                tools.extend(
                    item_kinds(lock_name)
                        .into_iter()
                        .filter(|kind| kind.opens().is_none() || matches!(kind, ItemKind::Chest(_)))
                        .map(Tool::Item),
                );
                tools.extend(FurnitureKind::ALL.iter().copied().map(Tool::Furniture));
            }
            Self::Heroes | Self::Enemies => {
                let side = if self == Self::Heroes { Side::Heroes } else { Side::Enemies };
                tools.extend(
                    kinds_of(mission).filter(|kind| kind.side == side).cloned().map(Tool::Piece),
                );
            }
        }
        tools
    }
}

/// The mission's own kinds, then the built-in ones that they do not replace.
pub(in crate::editor) fn kinds_of(mission: &Mission) -> impl Iterator<Item = &Arc<Kind>> {
    let is_replaced =
        |kind: &Kind| mission.kinds.iter().any(|own| own.id.eq_ignore_ascii_case(&kind.id));
    mission.kinds.iter().chain(kinds().iter().filter(move |kind| !is_replaced(kind)))
}

/// Every kind of item. Keys and levers take `lock_name`.
pub(in crate::editor) fn item_kinds(lock_name: &str) -> Vec<ItemKind> {
    let loot = [Loot::Treasure, Loot::Potion, Loot::Cheese, Loot::Key(lock_name.to_owned())];
    let mut kinds = vec![ItemKind::Exit, ItemKind::Lever(lock_name.to_owned())];
    kinds.extend(loot.clone().map(ItemKind::Loose));
    kinds.extend(loot.map(ItemKind::Chest));
    kinds
}

impl Tool {
    /// The tool that makes what is on top at `tile`, or on its `edge` if that is given.
    pub(super) fn found_at(mission: &Mission, tile: Pos, edge: Option<[Pos; 2]>) -> Self {
        let board = &mission.board;
        match edge.and_then(|edge| Thing::on_edge(mission, edge)).or(Thing::at(mission, tile)) {
            Some(Thing::Piece(id)) => {
                Self::Piece(mission.placements(id.side())[id.index()].kind.clone())
            }
            Some(Thing::Furniture(index)) => Self::Furniture(mission.furniture[index].kind),
            Some(Thing::Item(index)) => Self::Item(mission.items[index].kind.clone()),
            Some(Thing::LinkEnd(..)) => Self::Link,
            Some(Thing::Door(index)) => {
                let Door { lock, open, .. } = mission.doors[index].clone();
                Self::Door { lock, open }
            }
            None if edge.is_some_and(|[a, b]| board.has_wall(a, b)) => Self::Wall,
            None if mission.traps.contains(&tile) => Self::Trap,
            None if board.is_rough(tile) => Self::Rough,
            None => board.hazard(tile).map_or(Self::Tile(board.tile(tile)), Self::Hazard),
        }
    }

    pub(super) fn goes_on_an_edge(&self) -> bool {
        matches!(self, Self::Door { .. } | Self::Wall)
    }

    pub(super) fn icon(&self) -> (Picture, Color) {
        let keep = Environment::named(None);
        let picture = match self {
            Self::Tile(Tile::Walkable(room)) => {
                let floor = keep.floor(*room);
                return (floor.pictures[0], floor.tint);
            }
            Self::Tile(Tile::None) => return (Picture::Tile, theme::FELT),
            Self::Tile(Tile::NonWalkable) => keep.rock,
            Self::Erase => Picture::Eraser,
            Self::Rough => Picture::Rubble,
            Self::Hazard(hazard) => catalogue::hazard(*hazard).picture,
            Self::Trap => return (Picture::Spikes, Color::WHITE.with_alpha(0.5)),
            Self::Wall => Picture::WallTool,
            Self::Link => Picture::Link,
            Self::Door { lock, open } => {
                picture_of_door(&Door::new(default(), lock.clone()), *open, keep)
            }
            Self::Furniture(kind) => picture_of_furniture(*kind),
            Self::Item(kind) => picture_of_item(kind),
            Self::Piece(kind) => picture_of_kind(kind),
        };
        (picture, Color::WHITE)
    }

    /// A word or two.
    pub(in crate::editor) fn label(&self) -> Phrase {
        let loot = |loot: &Loot| match loot {
            Loot::Key(_) => phrase!("key"),
            Loot::Potion => phrase!("potion"),
            Loot::Cheese => phrase!("cheese"),
            Loot::Relic(_) => phrase!("relic"),
            _ => phrase!("treasure"),
        };
        match self {
            Self::Tile(Tile::Walkable(Room::PLAIN)) => phrase!("floor"),
            Self::Tile(Tile::Walkable(room)) => phrase!("room-named", symbol = room.symbol()),
            Self::Tile(Tile::NonWalkable) => phrase!("rock"),
            Self::Tile(Tile::None) => phrase!("no-tile"),
            Self::Erase => phrase!("erase"),
            Self::Rough => phrase!("rubble"),
            Self::Hazard(hazard) => catalogue::hazard(*hazard).name.into(),
            Self::Trap => phrase!("hidden-trap"),
            Self::Wall => phrase!("wall"),
            Self::Link => phrase!("link"),
            Self::Door { lock: Some(Lock::Key(_)), .. } => phrase!("locked-door"),
            Self::Door { lock: Some(_), open: true } => phrase!("open-gate"),
            Self::Door { lock: Some(_), open: false } => phrase!("gate"),
            Self::Door { open: true, .. } => phrase!("open-door"),
            Self::Door { .. } => phrase!("door"),
            Self::Furniture(kind) => match kind {
                FurnitureKind::Barrel => phrase!("barrel"),
                FurnitureKind::Bookcase => phrase!("bookcase"),
                FurnitureKind::Altar => phrase!("altar"),
                _ => phrase!("table"),
            },
            Self::Item(ItemKind::Lever(_)) => phrase!("lever"),
            Self::Item(ItemKind::Loose(inside)) => loot(inside),
            Self::Item(ItemKind::Chest(Loot::Treasure)) => phrase!("gold-chest"),
            Self::Item(ItemKind::Chest(Loot::Key(_))) => phrase!("key-chest"),
            Self::Item(ItemKind::Chest(Loot::Potion)) => phrase!("potion-chest"),
            Self::Item(ItemKind::Chest(Loot::Cheese)) => phrase!("cheese-chest"),
            Self::Item(ItemKind::Chest(_)) => phrase!("relic-chest"),
            Self::Item(_) => phrase!("exit"),
            Self::Piece(kind) => Phrase::authored(&kind.name),
        }
    }

    /// A line on what it does.
    pub(in crate::editor) fn tip(&self) -> Phrase {
        match self {
            Self::Erase => phrase!("removes-things-hazards-and-walls"),
            Self::Tile(Tile::Walkable(_)) => phrase!("floor-wall-stands-wherever-two"),
            Self::Tile(Tile::NonWalkable) => phrase!("blocks-moves-and-shots"),
            Self::Tile(Tile::None) => phrase!("not-part-of-the-board"),
            Self::Rough => phrase!("costs-two-steps-to-enter"),
            Self::Hazard(hazard) => {
                let catalogue::HazardRow { name, meaning, .. } = catalogue::hazard(*hazard);
                phrase!("hazard-tip", name, meaning)
            }
            Self::Trap => phrase!("spikes-that-pass-for-floor"),
            Self::Wall => phrase!("stands-on-edge-inside-room"),
            Self::Link => phrase!("joins-two-distant-tiles"),
            Self::Door { lock: Some(Lock::Key(name)), .. } => {
                phrase!("opens-with-the-key", name)
            }
            Self::Door { lock: Some(Lock::Lever(name)), .. } => {
                phrase!("the-lever-moves-it", name)
            }
            Self::Door { .. } => phrase!("click-edge-between-two-floor"),
            Self::Furniture(_) => phrase!("can-be-crossed-within-move"),
            Self::Item(kind) => match kind.opens() {
                Some(Lock::Key(name)) => phrase!("opens-doors-locked-with", name),
                Some(Lock::Lever(name)) => phrase!("moves-the-gates-named", name),
                _ if *kind == ItemKind::Exit => phrase!("where-heroes-leave-if"),
                _ if kind.is_prize() => phrase!("needed-where-objective"),
                _ => phrase!("heals-hero-who-takes-it"),
            },
            Self::Piece(kind) if kind.about.is_empty() => Phrase::authored(&kind.name),
            Self::Piece(kind) => Phrase::authored(&kind.about),
        }
    }
}
