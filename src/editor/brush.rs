//! The mouse in the editor: painting, placing, dragging and erasing.

use bevy::prelude::*;
use flagstone_rules::{Door, Mission, Objective, Pos, Side, Tile};

use super::{
    draft::Draft,
    state::is_editing,
    tool::{self, Thing, Tool},
};
use crate::{
    base::{input::mouse::Mouse, stage::Stage},
    play::picking::Hover,
    ui::{art::picture::Picture, theme},
    view::{
        board::{
            depth::Depth,
            mark::Mark,
            marks::{Layer, Marks},
        },
        camera::{InView, View},
    },
};

pub(crate) fn plugin(app: &mut App) {
    app.init_resource::<Brush>();
    app.add_systems(
        Update,
        (
            (begin_stroke, continue_stroke, end_stroke).chain().in_set(Stage::Decide),
            show_brush.in_set(Stage::Describe),
        )
            .distributive_run_if(is_editing),
    );
}

#[derive(Resource)]
pub(super) struct Brush {
    pub(super) tool: Tool,
    /// The name that new keys, locks and levers share.
    pub(super) lock_name: String,
    /// The round in which new enemies arrive.
    pub(super) arrives: Option<u32>,
    stroke: Option<Stroke>,
    link_start: Option<Pos>,
}

impl Default for Brush {
    fn default() -> Self {
        Self {
            tool: Tool::Tile(Tile::NonWalkable),
            lock_name: "iron".to_owned(),
            arrives: None,
            stroke: None,
            link_start: None,
        }
    }
}

/// From a button going down to its coming up.
struct Stroke {
    button: MouseButton,
    last: Pos,
    /// Decided on the first tile, so that a drag does one thing throughout.
    makes_rough: bool,
    held: Option<Thing>,
}

/// The edge of the tile under `point` that is nearest to it, and how far off that is in tiles.
fn nearest_edge(point: Vec2) -> ([Pos; 2], f32) {
    let (tile, offset) = (Pos::from(point.round().as_ivec2().to_array()), point - point.round());
    let (dx, dy) = if offset.x.abs() > offset.y.abs() {
        (offset.x.signum() as i32, 0)
    } else {
        (0, offset.y.signum() as i32)
    };
    let other = tile.offset(dx, dy);
    ([tile.min(other), tile.max(other)], 0.5 - offset.abs().max_element())
}

/// Every tile from `from` to `to`, each sharing a side with the last, so a fast drag leaves no gap.
fn tiles_between(from: Pos, to: Pos) -> impl Iterator<Item = Pos> {
    let span = IVec2::new(to.x - from.x, to.y - from.y);
    std::iter::successors(Some(from), move |&pos| {
        let done = IVec2::new(pos.x - from.x, pos.y - from.y).abs().as_i64vec2() * 2 + 1;
        let goes_across = done.x * i64::from(span.y.abs()) < done.y * i64::from(span.x.abs());
        (pos != to).then(|| {
            if goes_across {
                pos.offset(span.x.signum(), 0)
            } else {
                pos.offset(0, span.y.signum())
            }
        })
    })
}

fn begin_stroke(
    mouse: Res<Mouse>,
    hover: Res<Hover>,
    view: Res<View>,
    mut brush: ResMut<Brush>,
    mut draft: ResMut<Draft>,
) {
    let (Some(click), Some(cursor), Some(tile)) = (mouse.click, mouse.cursor, hover.tile) else {
        return;
    };
    if !matches!(click.button, MouseButton::Left | MouseButton::Right) {
        return;
    }
    let mission = draft.mission();
    let (makes_rough, held) = (!mission.board.is_rough(tile), Thing::at(mission, tile));
    brush.stroke = Some(Stroke { button: click.button, last: tile, makes_rough, held });
    draft.end_stroke();
    draft.stroke(|mission| brush.begin(mission, tile, view.board_point(cursor)));
}

fn continue_stroke(hover: Res<Hover>, mut brush: ResMut<Brush>, mut draft: ResMut<Draft>) {
    let (Some(stroke), Some(tile)) = (&mut brush.stroke, hover.tile) else { return };
    let from = std::mem::replace(&mut stroke.last, tile);
    if from != tile {
        draft.stroke(|mission| {
            for pos in tiles_between(from, tile).skip(1) {
                brush.drag(mission, pos);
            }
        });
    }
}

fn end_stroke(buttons: Res<ButtonInput<MouseButton>>, mut brush: ResMut<Brush>) {
    brush.stroke.take_if(|stroke| !buttons.pressed(stroke.button));
}

impl Brush {
    fn tool_in_hand(&self) -> &Tool {
        match &self.stroke {
            Some(stroke) if stroke.button == MouseButton::Right => &Tool::Erase,
            _ => &self.tool,
        }
    }

    fn begin(&mut self, mission: &mut Mission, tile: Pos, point: Vec2) {
        let (edge, distance) = nearest_edge(point);
        let door = mission.doors.iter().position(|door| door.edge() == edge);
        let link_start = self.link_start.take();
        match (self.tool_in_hand().clone(), door) {
            (Tool::Erase, Some(door)) if distance < 0.2 || Thing::at(mission, tile).is_none() => {
                _ = mission.doors.remove(door)
            }
            (Tool::Door { lock, open }, _)
                if edge.iter().all(|&pos| mission.board.is_floor(pos)) =>
            {
                let mut new = Door::new(edge, lock);
                new.open = open;
                match door {
                    Some(door) => mission.doors[door] = new,
                    None => mission.doors.push(new),
                }
            }
            (Tool::Link, _) if mission.board.is_floor(tile) => match link_start {
                Some(start) if start.chebyshev(tile) > 1 => mission.links.push([start, tile]),
                Some(_) => {}
                None => self.link_start = Some(tile),
            },
            (Tool::Quarry, _) => {
                if let Some(Thing::Piece(id)) = Thing::at(mission, tile)
                    && id.side() == Side::Enemies
                {
                    mission.objective = Some(Objective::Defeat(id));
                }
            }
            _ => self.drag(mission, tile),
        }
    }

    fn drag(&self, mission: &mut Mission, tile: Pos) {
        let Some(stroke) = &self.stroke else { return };
        match self.tool_in_hand() {
            Tool::Tile(paint) => mission.board.set_tile(tile, *paint),
            Tool::Rough => mission.board.set_rough(tile, stroke.makes_rough),
            Tool::Erase => {
                if let Some(thing) = Thing::at(mission, tile) {
                    thing.remove(mission);
                }
            }
            Tool::Move => {
                let is_free = mission.board.is_floor(tile) && Thing::at(mission, tile).is_none();
                if is_free
                    && let Some(held) = stroke.held
                    && let Some(place) = held.place(mission)
                {
                    *place = tile;
                }
            }
            placing => tool::put(placing, mission, tile, self.arrives),
        }
    }
}

/// The board's empty tiles, the links, and a ghost of the tool under the cursor.
fn show_brush(
    brush: Res<Brush>,
    draft: Res<Draft>,
    hover: Res<Hover>,
    mouse: Res<Mouse>,
    view: Res<View>,
    in_view: Res<InView>,
    mut marks: ResMut<Marks>,
) {
    let board = &draft.mission().board;
    let empty = in_view
        .drawn_tiles()
        .filter(|&pos| board.index(pos).is_some() && board.tile(pos) == Tile::None);
    let mut all: Vec<_> = empty
        .map(|pos| Mark::new(Picture::Tile, pos, Color::srgba(1.0, 1.0, 1.0, 0.012), Depth::Floor))
        .collect();
    if let Some(start) = brush.link_start {
        all.push(Mark::new(Picture::Link, start, Color::WHITE.with_alpha(0.6), Depth::Marks));
    }
    if let (Some(tile), Some(cursor)) = (hover.tile, mouse.cursor)
        && board.index(tile).is_some()
    {
        let (picture, tint) = brush.tool.icon();
        all.push(match brush.tool {
            Tool::Door { .. } => Mark::on_edge(
                picture,
                nearest_edge(view.board_point(cursor)).0,
                tint.with_alpha(0.7),
                Depth::Labels,
            ),
            _ => Mark::new(picture, tile, tint.with_alpha(0.8), Depth::Labels)
                .scaled(0.4)
                .shifted(Vec2::new(0.27, -0.27)),
        });
        all.push(Mark::new(Picture::Frame, tile, theme::GOLD, Depth::Marks));
    }
    marks.set(Layer::Brush, all);
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_drag_is_an_unbroken_line() {
        let from = Pos::new(2, -1);
        for to in (0..121).map(|n| from.offset(n % 11 - 5, n / 11 - 5)) {
            let line: Vec<_> = tiles_between(from, to).take(99).collect();
            assert_eq!((line.len() as u32, line.last()), (from.manhattan(to) + 1, Some(&to)));
            assert!(line.windows(2).all(|step| step[0].manhattan(step[1]) == 1));
        }
    }
}
