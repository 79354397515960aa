//! The pictures, colours and cards that stand for the things of a game.

use bevy::prelude::*;
use flagstone_rules::{Door, FurnitureKind, ItemKind, Kind, Lock, Loot, Room, Side, Stats};

use crate::ui::{art::picture::Picture, row::Card};

/// Close in value and nearly grey, so that strong colour is left for what means something.
const ROOMS: [Color; 8] = [
    Color::srgb_u8(200, 193, 180),
    Color::srgb_u8(208, 188, 162),
    Color::srgb_u8(190, 191, 190),
    Color::srgb_u8(203, 188, 178),
    Color::srgb_u8(196, 186, 164),
    Color::srgb_u8(196, 189, 190),
    Color::srgb_u8(203, 195, 170),
    Color::srgb_u8(200, 184, 166),
];

/// A room's place among the symbols, which picks its colour and its paving.
fn room_number(room: Room) -> usize {
    match room.symbol() as u8 {
        letter @ b'a'..=b'z' => usize::from(letter - b'a') + 1,
        letter @ b'A'..=b'Z' => usize::from(letter - b'A') + 27,
        _ => 0,
    }
}

#[derive(Clone, Copy)]
pub(crate) enum Paving {
    Flagstones,
    Planks,
    Mosaic,
}

impl Paving {
    pub(crate) fn of(room: Room) -> Self {
        [Self::Flagstones, Self::Planks, Self::Mosaic][room_number(room) % 3]
    }
}

pub(crate) fn room_colour(room: Room) -> Color {
    ROOMS[room_number(room) % ROOMS.len()]
}

/// A kind with no drawing of its own borrows its side's plainest.
pub(crate) fn picture_of_kind(kind: &Kind) -> Picture {
    let plainest = if kind.side == Side::Heroes { Picture::Knight } else { Picture::Goblin };
    Picture::named(&format!("pieces/{}", kind.picture.as_ref().unwrap_or(&kind.id)))
        .unwrap_or(plainest)
}

pub(crate) fn picture_of_side(side: Side) -> Picture {
    if side == Side::Heroes { Picture::HeroBase } else { Picture::EnemyBase }
}

pub(crate) fn picture_of_furniture(kind: FurnitureKind) -> Picture {
    match kind {
        FurnitureKind::Barrel => Picture::Barrel,
        FurnitureKind::Bookcase => Picture::Bookcase,
        FurnitureKind::Altar => Picture::Altar,
        _ => Picture::Table,
    }
}

pub(crate) fn picture_of_item(kind: &ItemKind) -> Picture {
    match kind {
        ItemKind::Chest(_) => Picture::Chest,
        ItemKind::Lever(_) => Picture::Lever,
        ItemKind::Exit => Picture::Exit,
        ItemKind::Loose(Loot::Cheese) => Picture::Cheese,
        ItemKind::Loose(Loot::Potion) => Picture::Potion,
        ItemKind::Loose(Loot::Key(_)) => Picture::Key,
        _ => Picture::Treasure,
    }
}

pub(crate) fn picture_of_door(door: &Door, is_open: bool) -> Picture {
    let [front, side] = match (&door.lock, is_open) {
        _ if door.broken => [Picture::DoorBroken, Picture::DoorBrokenSide],
        (Some(Lock::Lever(_)), true) => [Picture::GateOpen, Picture::GateOpenSide],
        (Some(Lock::Lever(_)), false) => [Picture::GateShut, Picture::GateShutSide],
        (_, true) => [Picture::DoorOpen, Picture::DoorOpenSide],
        (Some(_), false) => [Picture::DoorLocked, Picture::DoorLockedSide],
        (None, false) => [Picture::DoorClosed, Picture::DoorClosedSide],
    };
    if door.between[0].x == door.between[1].x { front } else { side }
}

pub(crate) fn card_of(kind: &Kind, side: Side) -> Card {
    let pictures = vec![picture_of_side(side), picture_of_kind(kind)];
    Card { pictures, title: kind.name.clone(), detail: kind.about.clone(), ..default() }
}

pub(crate) fn with_health(card: Card, health: u32, stats: &Stats, colour: Color) -> Card {
    let bar = Some((health as f32 / stats.health as f32, colour));
    Card { aside: format!("♥ {health}/{}", stats.health), bar, ..card }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_kind_has_a_drawing_of_its_own() {
        for kind in flagstone_files::kinds().iter() {
            assert_eq!(Some(picture_of_kind(kind)), Picture::named(&format!("pieces/{}", kind.id)));
        }
    }
}
