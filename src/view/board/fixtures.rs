//! Doors, furniture, items, links, coming reinforcements, and the mark of an enemy who is the objective.

use bevy::prelude::*;
use flagstone_rules::Objective;

use super::{
    depth::Depth,
    mark::Mark,
    marks::{Layer, Marks},
};
use crate::{
    base::stage::Stage,
    ui::{art::picture::Picture, theme},
    view::{
        looks::{picture_of_door, picture_of_furniture, picture_of_item, picture_of_kind},
        shown::Shown,
    },
};

pub(crate) fn plugin(app: &mut App) {
    app.add_systems(Update, lay_out.run_if(resource_changed::<Shown>).in_set(Stage::Describe));
}

fn lay_out(shown: Res<Shown>, mut marks: ResMut<Marks>) {
    let mission = shown.mission();
    let fixture =
        |picture, pos| Mark::new(picture, pos, Color::WHITE, Depth::Fixtures).scaled(0.92);
    let mut all = Vec::new();
    for &end in mission.links.iter().flatten().filter(|&&end| shown.is_visible(end)) {
        all.push(Mark::new(Picture::Link, end, Color::WHITE, Depth::Walls));
    }
    for (index, door) in
        mission.doors.iter().enumerate().filter(|&(index, _)| shown.is_door_visible(index))
    {
        let [a, b] = door.edge();
        if a.manhattan(b) == 1 {
            all.push(Mark::on_edge(
                picture_of_door(door, shown.is_open(index)),
                [a, b],
                Color::WHITE,
                Depth::Fixtures,
            ));
        }
    }
    for furniture in mission.furniture.iter().filter(|furniture| shown.is_visible(furniture.at)) {
        all.push(fixture(picture_of_furniture(furniture.kind), furniture.at));
    }
    for (index, item) in shown.visible_items() {
        let mark = fixture(picture_of_item(&item.kind), item.at);
        // A lever leans the other way after each pull.
        all.push(if shown.uses(index) % 2 == 1 { mark.mirrored() } else { mark });
    }
    if shown.round() > 0 && shown.outcome().is_none() {
        for (id, at) in shown.arrivals_due() {
            all.push(Mark::new(Picture::Portent, at, theme::ENEMY, Depth::Line));
            let figure = Mark::new(
                picture_of_kind(shown.kind(id)),
                at,
                Color::srgba(0.5, 0.3, 0.6, 0.7),
                Depth::Marks,
            );
            all.push(figure.scaled(0.72));
        }
    }
    if let Some(Objective::Defeat(quarry)) = mission.objective
        && let Some(piece) = shown.piece(quarry).filter(|piece| shown.is_visible(piece.at()))
    {
        all.push(Mark::new(Picture::Burst, piece.at(), theme::GOLD, Depth::Marks).scaled(1.25));
    }
    marks.set(Layer::Fixtures, all);
}
