//! How the sure effects of a plan look, before the click.

use bevy::{platform::collections::HashMap, prelude::*};
use flagstone_rules::{Event, PieceId, Pos, Side, Table};

use super::{depth::Depth, mark::Mark};
use crate::{
    ui::{
        art::picture::Picture,
        theme::{self, Palette},
    },
    view::{
        looks::{picture_of_door, picture_of_furniture, picture_of_kind},
        places::site::Site,
    },
};

pub(crate) fn foreseen_marks(events: &[Event], table: &Table, palette: &Palette) -> Vec<Mark> {
    let ghost = |picture, at| Mark::new(picture, at, Color::WHITE.with_alpha(0.8), Depth::Walker);
    let mut places: HashMap<PieceId, Pos> = HashMap::new();
    let (mut marks, mut wounds) = (Vec::new(), HashMap::<PieceId, u32>::new());
    for event in events {
        match *event {
            Event::Pushed { piece, ref path } => {
                let end = path[path.len() - 1];
                places.insert(piece, end);
                marks.extend(Mark::line(path, theme::GOLD, 0.14));
                if path.len() > 1 {
                    marks.push(ghost(picture_of_kind(table.kind(piece)), end).scaled(0.9));
                }
            }
            Event::Hurt { piece, damage, .. } if piece.side() == Side::Enemies => {
                *wounds.entry(piece).or_default() += damage
            }
            Event::CaltropsLaid { at } => marks.push(ghost(Picture::Caltrops, at)),
            Event::CaltropsGathered { at } => marks.push(ghost(Picture::Cross, at)),
            Event::NoiseMade { at, .. } => {
                marks.push(Mark::new(Picture::Noise, at, theme::GOLD, Depth::Walker))
            }
            Event::Heaved { furniture, to, .. } => {
                let furniture = table.mission().furniture[furniture];
                marks.push(Mark::new(Picture::Ring, furniture.at, theme::GOLD, Depth::Walker));
                marks.push(ghost(picture_of_furniture(furniture.kind), to).at_depth(Depth::Pieces));
                marks.push(ghost(Picture::Barricade, to));
            }
            Event::DoorPulledShut { door, .. } => {
                let door = &table.mission().doors[door];
                marks.push(Mark::on_edge(
                    picture_of_door(
                        door,
                        false,
                        Site::of(table.mission()).among(table, &door.edge()),
                    ),
                    door.edge(),
                    Color::WHITE,
                    Depth::Walker,
                ));
            }
            _ => {}
        }
    }
    for (id, damage) in wounds {
        let Some(piece) = table.piece(id) else { continue };
        let text =
            if damage >= piece.health() { "☠".to_owned() } else { format!("−{damage}♥") };
        marks.extend(Mark::badge(
            &text,
            places.get(&id).copied().unwrap_or(piece.at()),
            palette.good,
            0.36,
            Vec2::ZERO,
        ));
    }
    marks
}
