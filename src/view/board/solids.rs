//! What the rules make of a map's own art: outlines of its walls, its rubble, and on request every
//! solid tile.

use bevy::prelude::*;
use flagstone_rules::{Pos, Table};

use super::{
    depth::Depth,
    ground::shows_wall,
    mark::Mark,
    marks::{Layer, Marks},
    own_art::MapArt,
    signs::Sign,
};
use crate::{
    base::{
        actions::{current::on_action, table::Action},
        screen::Screen,
        stage::Stage,
    },
    ui::{
        art::picture::Picture,
        theme::{self, Palette},
    },
    view::{camera::InView, shown::Shown},
};

pub(crate) fn plugin(app: &mut App) {
    let is_stale = resource_changed::<Shown>
        .or_eager(resource_changed::<InView>)
        .or_eager(resource_changed::<MapArt>)
        .or_eager(resource_changed::<ShowSolids>)
        .or_eager(resource_changed::<Palette>)
        .or_eager(state_changed::<Screen>);
    app.init_resource::<ShowSolids>();
    app.add_systems(Update, toggle.run_if(on_action(Action::Solids)).in_set(Stage::Decide));
    app.add_systems(Update, lay_out.run_if(is_stale).in_set(Stage::Describe));
}

#[derive(Resource, Default)]
struct ShowSolids(bool);

fn toggle(mut is_asked: ResMut<ShowSolids>) {
    is_asked.0 ^= true;
}

/// In the editor they show unless the key hides them, since painting does not change the art.
fn lay_out(
    shown: Res<Shown>,
    art: Res<MapArt>,
    in_view: Res<InView>,
    is_asked: Res<ShowSolids>,
    screen: Res<State<Screen>>,
    palette: Res<Palette>,
    mut marks: ResMut<Marks>,
) {
    let (board, mut all) = (shown.board(), Vec::new());
    let is_hatched = is_asked.0 != (*screen == Screen::Editor);
    for pos in in_view.drawn_tiles().filter(|_| art.is_shown()) {
        if board.index(pos).is_none() || !shown.is_visible(pos) {
            continue;
        }
        if !board.is_floor(pos) {
            all.extend(is_hatched.then(|| Sign::Solid.on(pos, &palette)));
            continue;
        }
        if board.is_rough(pos) {
            all.push(Mark::new(Picture::Rubble, pos, Color::WHITE, Depth::Floor));
        }
        all.extend(outline(&shown, pos));
    }
    marks.set(Layer::Solids, all);
}

/// A dark line and a light one, so that one of them shows on any art.
fn outline(table: &Table, pos: Pos) -> Vec<Mark> {
    let mut marks = Vec::new();
    for side in pos.sides() {
        let is_thin_wall = table.board().is_floor(side) && shows_wall(table, pos, side);
        if is_thin_wall || !table.board().is_floor(side) {
            let (alpha, width) = if is_thin_wall { (1.0, 0.06) } else { (0.45, 0.025) };
            marks.push(Mark::border(
                [pos, side],
                theme::RIM.with_alpha(alpha),
                width * 2.4,
                Depth::Rock,
            ));
            marks.push(Mark::border(
                [pos, side],
                Color::WHITE.with_alpha(alpha),
                width,
                Depth::Walls,
            ));
        }
    }
    marks
}
