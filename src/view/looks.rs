//! The pictures, colours and cards that stand for the things of a game.

use bevy::prelude::*;
use flagstone_rules::{
    Door, FurnitureKind, ItemKind, Kind, KindImage, Lock, Loot, PieceId, Relic, Side, Stats, Table,
};
use flagstone_text::Phrase;

use super::names::name_of;
use super::{catalogue, places::environment::Environment};
use crate::ui::{
    art::{
        own::{self, OwnDrawing},
        picture::Picture,
    },
    row::Card,
};

/// A kind with no drawing of its own borrows its side's plainest.
pub(crate) fn picture_of_kind(kind: &Kind) -> Picture {
    if let Some(image) = &kind.image {
        return own::picture(image.fingerprint(), || drawing_of(image));
    }
    let plainest = if kind.side == Side::Heroes { Picture::Knight } else { Picture::Goblin };
    Picture::named(&format!("pieces/{}", kind.picture.as_ref().unwrap_or(&kind.id)))
        .unwrap_or(plainest)
}

fn drawing_of(image: &KindImage) -> OwnDrawing {
    match flagstone_files::kind_image_pixels(image) {
        Some(bitmap) => OwnDrawing::Pixels(bitmap.size(), bitmap.into_bytes()),
        None => OwnDrawing::Svg(String::from_utf8_lossy(image.bytes()).into_owned()),
    }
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
        &ItemKind::Loose(Loot::Relic(relic)) => picture_of_relic(relic),
        _ => Picture::Treasure,
    }
}

pub(crate) fn picture_of_relic(relic: Relic) -> Picture {
    Picture::named(&format!("relics/{}", relic.id())).unwrap_or(Picture::Treasure)
}

pub(crate) fn card_of_relic(relic: Relic) -> Card {
    let (name, meaning) = catalogue::relic(relic);
    Card {
        pictures: vec![picture_of_relic(relic)],
        title: name.into(),
        detail: meaning.into(),
        ..default()
    }
}

pub(crate) fn picture_of_door(door: &Door, is_open: bool, environment: &Environment) -> Picture {
    let [front, side] = match (&door.lock, is_open) {
        _ if door.broken => [Picture::DoorBroken, Picture::DoorBrokenSide],
        (Some(Lock::Lever(_)), true) => [Picture::GateOpen, Picture::GateOpenSide],
        (Some(Lock::Lever(_)), false) => [Picture::GateShut, Picture::GateShutSide],
        (_, true) => environment.doors.open,
        (Some(_), false) => [Picture::DoorLocked, Picture::DoorLockedSide],
        (None, false) => environment.doors.closed,
    };
    if door.between[0].x == door.between[1].x { front } else { side }
}

pub(crate) fn card_of(kind: &Kind, side: Side) -> Card {
    let pictures = vec![picture_of_side(side), picture_of_kind(kind)];
    Card {
        pictures,
        title: Phrase::authored(&kind.name),
        detail: Phrase::authored(&kind.about),
        ..default()
    }
}

pub(crate) fn card_of_piece(table: &Table, id: PieceId) -> Card {
    Card { title: name_of(table, id), ..card_of(table.kind(id), id.side()) }
}

pub(crate) fn with_health(card: Card, health: u32, stats: &Stats, colour: Color) -> Card {
    let bar = Some((health as f32 / stats.health as f32, colour));
    Card { health: Some(Phrase::verbatim(format!("{health}/{}", stats.health))), bar, ..card }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_relic_and_every_boss_of_the_descent_has_a_drawing_of_its_own() {
        for &relic in Relic::ALL {
            assert_ne!(picture_of_relic(relic), Picture::Treasure, "{relic:?}");
        }
        let data: toml::Table = include_str!("../../assets/descent.toml").parse().unwrap();
        let bosses: Vec<Kind> = data["kind"].clone().try_into().unwrap();
        let mut pictures: Vec<_> = bosses.iter().map(picture_of_kind).collect();
        pictures.extend(
            flagstone_files::kinds()
                .iter()
                .filter(|it| it.id != "king")
                .map(|it| picture_of_kind(it)),
        );
        assert_eq!(std::collections::HashSet::<_>::from_iter(&pictures).len(), pictures.len());
    }

    #[test]
    fn every_kind_has_a_drawing_of_its_own() {
        for kind in flagstone_files::kinds().iter() {
            assert_eq!(Some(picture_of_kind(kind)), Picture::named(&format!("pieces/{}", kind.id)));
        }
    }
}
