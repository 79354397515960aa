//! Wiring a scene by clicks on the board, and drawing its wires.

use std::sync::Arc;

use bevy::prelude::*;
use flagstone_rules::{Entrance, Mission, Moment, Pos, Scene, ScenePart, Side, Slot, Target};
use flagstone_text::{Phrase, phrase};

use super::brush::{Brush, Mode};
use crate::{
    base::{input::mouse::Mouse, stage::Stage},
    editor::draft::{
        document::Draft,
        figure::edge_under,
        state::is_editing,
        thing::{Thing, is_same_edge},
    },
    play::picking::Hover,
    ui::{
        art::picture::Picture,
        callback::Callback,
        dialog::Dialog,
        notice::Notice,
        theme::{self, Palette},
    },
    view::{
        board::{
            depth::Depth,
            mark::Mark,
            marks::{Layer, Marks},
        },
        camera::{View, world},
    },
};

/// A room is marked tile by tile, up to this many.
const MOST_TILES_MARKED: usize = 2000;

pub(crate) fn plugin(app: &mut App) {
    app.init_resource::<Wiring>();
    let systems = (take_click.in_set(Stage::Decide), draw_wires.in_set(Stage::Describe));
    app.add_systems(Update, systems.distributive_run_if(is_editing));
}

/// What was clicked.
#[derive(Clone, Copy)]
pub(in crate::editor) struct Clicked {
    pub(in crate::editor) tile: Pos,
    pub(in crate::editor) door: Option<[Pos; 2]>,
}

/// Puts what was clicked into a mission, or says what should have been.
type Apply = Arc<dyn Fn(&mut Mission, Clicked) -> Result<(), Phrase> + Send + Sync>;

/// A value that waits for the next click.
#[derive(Clone)]
pub(in crate::editor) struct Pick {
    pub(in crate::editor) prompt: Phrase,
    pub(in crate::editor) apply: Apply,
}

#[derive(Resource, Default)]
pub(in crate::editor) struct Wiring {
    /// The scene that the sidebar shows, and that clicks wire.
    pub(in crate::editor) scene: Option<usize>,
    pub(in crate::editor) pick: Option<Pick>,
}

/// Closes any dialog, and wires this scene from now on.
pub(in crate::editor) fn select(scene: usize) -> Callback {
    let select = Callback::new(move |world| {
        world.resource_mut::<Brush>().mode = Mode::Select;
        world.insert_resource(Wiring { scene: Some(scene), pick: None });
    });
    select.then(Dialog::close())
}

fn take_click(
    mouse: Res<Mouse>,
    hover: Res<Hover>,
    view: Res<View>,
    brush: Res<Brush>,
    mut wiring: ResMut<Wiring>,
    mut draft: ResMut<Draft>,
    mut notices: MessageWriter<Notice>,
) {
    let Some(scene) = wiring.scene else { return };
    if brush.mode != Mode::Select || draft.needs_framing || scene >= draft.mission().story.len() {
        *wiring = Wiring::default();
        return;
    }
    let click = mouse.click.filter(|click| click.button == MouseButton::Left);
    let (Some(_), Some(cursor), Some(tile)) = (click, mouse.cursor, hover.tile) else { return };
    let door = edge_under(view.board_point(cursor));
    let clicked = Clicked {
        tile,
        door: door.filter(|&edge| Thing::on_edge(draft.mission(), edge).is_some()),
    };
    let mut outcome = Ok(());
    draft.edit(|mission| {
        outcome = match &wiring.pick {
            Some(pick) => (pick.apply)(mission, clicked),
            None => wire(mission, scene, clicked),
        }
    });
    match outcome {
        Ok(()) => wiring.pick = None,
        Err(advice) => _ = notices.write(Notice::brief(advice)),
    }
}

/// A door is opened, shut, or left alone, in turn. An enemy comes with the scene or not. A tile sets it off.
fn wire(mission: &mut Mission, index: usize, clicked: Clicked) -> Result<(), Phrase> {
    let Clicked { tile, door } = clicked;
    let (thing, scene) = (Thing::at(mission, tile), &mut mission.story[index]);
    if let Some(door) = door {
        let take_out = |list: &mut Vec<[Pos; 2]>| {
            list.extract_if(.., |it| is_same_edge(*it, door)).count() > 0
        };
        if take_out(&mut scene.opens) {
            scene.shuts.push(door);
        } else if !take_out(&mut scene.shuts) {
            scene.opens.push(door);
        }
        return Ok(());
    }
    let is_unwired = scene.when == Moment::StepsOn && scene.tiles.is_empty();
    match thing {
        Some(Thing::Piece(id)) if id.side() == Side::Enemies => {
            let (enemy, entrance) =
                (&mut mission.enemies[id.index()], Some(Entrance::Scene(index)));
            (enemy.entrance, enemy.arrives) =
                (entrance.filter(|_| enemy.entrance != entrance), None);
        }
        Some(Thing::Item(_)) if is_unwired => scene.when = Moment::Takes(tile),
        _ if scene.when != Moment::StepsOn => {
            return Err(phrase!("for-tiles-to-set"));
        }
        _ if scene.tiles.contains(&tile) => scene.tiles.retain(|&other| other != tile),
        _ if mission.board.is_floor(tile) => scene.tiles.push(tile),
        _ => return Err(phrase!("click-floor-tile-item-door")),
    }
    Ok(())
}

fn draw_wires(
    wiring: Res<Wiring>,
    draft: Res<Draft>,
    palette: Res<Palette>,
    mut marks: ResMut<Marks>,
) {
    let mission = draft.mission();
    let Some((index, scene)) =
        wiring.scene.and_then(|index| Some((index, mission.story.get(index)?)))
    else {
        return marks.set(Layer::Wires, Vec::new());
    };
    let middle = |&[a, b]: &[Pos; 2]| world(a).midpoint(world(b));
    let cast =
        mission.enemies.iter().filter(|enemy| enemy.entrance == Some(Entrance::Scene(index)));
    let mut ends: Vec<_> = cast.map(|enemy| (world(enemy.at), theme::OMEN)).collect();
    ends.extend(scene.opens.iter().map(|door| (middle(door), palette.good)));
    ends.extend(scene.shuts.iter().map(|door| (middle(door), palette.bad)));
    let acted_on = scene.effects.iter().flat_map(|effect| places_of(effect, mission));
    ends.extend(acted_on.map(|point| (point, theme::HERO)));

    let starts = starts_of(scene, mission);
    let sign = |picture, point, colour| {
        Mark::new(picture, default(), colour, Depth::Labels).moved_to(point)
    };
    let mut all: Vec<_> =
        starts.iter().map(|&start| sign(Picture::Frame, start, theme::GOLD)).collect();
    for (end, colour) in ends {
        all.push(sign(Picture::Ring, end, colour));
        let nearest = starts.iter().min_by(|a, b| a.distance(end).total_cmp(&b.distance(end)));
        all.extend(nearest.into_iter().flat_map(|&start| Mark::wire(start, end, colour)));
    }
    marks.set(Layer::Wires, all);
}

/// The points of the world where a scene is set off.
fn starts_of(scene: &Scene, mission: &Mission) -> Vec<Vec2> {
    let tiles =
        scene.tiles.iter().filter(|_| scene.when == Moment::StepsOn).map(|&tile| world(tile));
    tiles.chain(places_of(&scene.when, mission)).collect()
}

fn places_of(part: &impl ScenePart, mission: &Mission) -> Vec<Vec2> {
    let (board, mut places) = (&mission.board, Vec::new());
    for (_, slot) in part.clone().row().slots {
        match slot {
            Slot::Tile(tile) | Slot::Item(tile) => places.push(world(*tile)),
            Slot::Door([a, b]) => places.push(world(*a).midpoint(world(*b))),
            Slot::Piece(id) | Slot::Target(Target::Piece(id)) => {
                places.extend(mission.placements(id.side()).get(id.index()).map(|it| world(it.at)))
            }
            Slot::Room(room) => {
                let tiles = board.positions().filter(|&pos| board.tile(pos).room() == Some(*room));
                places.extend(tiles.take(MOST_TILES_MARKED).map(world));
            }
            _ => {}
        }
    }
    places
}
