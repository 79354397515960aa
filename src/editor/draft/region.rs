//! Copying, clearing and moving a rectangle of a mission.

use bevy::{platform::collections::HashSet, prelude::*};
use flagstone_rules::{Board, Door, Entrance, Hazard, Mission, PieceId, Pos, Side, Slot, Tile};
use flagstone_text::{Phrase, ToPhrase};

use super::{
    figure::Area,
    thing::{forget_missing_things, forget_tiles, remove_things},
};

/// A rectangle of a mission, with the rest of that mission as it was then.
pub(in crate::editor) struct Clip {
    source: Mission,
    area: Area,
    /// What a cut left. While the mission is still that, a paste moves the rectangle, so that its
    /// pieces keep their names and whatever names them.
    left: Option<Mission>,
}

pub(in crate::editor) fn copy(mission: &Mission, area: Area) -> Clip {
    Clip { source: mission.clone(), area, left: None }
}

/// Only a door, with nothing that stands or lies on its two tiles.
pub(in crate::editor) fn copy_door(door: &Door) -> Clip {
    let [first, last] = door.edge();
    let mut source = Mission::new("", Board::default());
    source.doors.push(door.clone());
    Clip { source, area: Area { first, last }, left: None }
}

impl Clip {
    /// Notes that it was cut, and that this is what is left.
    pub(in crate::editor) fn was_cut_from(&mut self, mission: &Mission) {
        self.left = Some(mission.clone());
    }
}

/// Lays `clip` over the mission with its corner at `corner`, and returns where it lies.
pub(in crate::editor) fn paste(mission: &mut Mission, clip: &Clip, corner: Pos) -> Area {
    let by = IVec2::from(corner) - IVec2::from(clip.area.first);
    if clip.left.as_ref() == Some(mission) {
        mission.clone_from(&clip.source);
        return shift(mission, clip.area, by);
    }
    let target = Area::between(corner, clip.area.shifted(by).last, &mission.board);
    if by == IVec2::ZERO && *mission == clip.source {
        return target;
    }
    empty(mission, |pos| target.contains(pos));
    copy_ground(&clip.source.board, clip.area, &mut mission.board, by);
    let traps = clip.source.traps.iter().map(|trap| trap.offset(by.x, by.y));
    mission.traps.extend(traps.filter(|&trap| target.contains(trap)));
    add_things(mission, clip, target, by);
    target
}

/// Pastes a clip's things and not its ground, for a thing that was copied alone.
pub(in crate::editor) fn paste_things(mission: &mut Mission, clip: &Clip, corner: Pos) -> Area {
    let by = IVec2::from(corner) - IVec2::from(clip.area.first);
    let target = Area::between(corner, clip.area.shifted(by).last, &mission.board);
    let is_whole = clip.source.board == mission.board;
    if by == IVec2::ZERO
        && is_whole
        && (clip.left.as_ref() == Some(mission) || *mission == clip.source)
    {
        mission.clone_from(&clip.source);
    } else if target.tiles().all(|pos| mission.board.is_floor(pos)) {
        if target.first == target.last {
            remove_things(mission, |pos| target.contains(pos));
        }
        add_things(mission, clip, target, by);
    }
    target
}

/// Removes all that is on the tiles that `is_doomed` picks, and whatever names them.
fn empty(mission: &mut Mission, is_doomed: impl Fn(Pos) -> bool) {
    remove_things(mission, &is_doomed);
    forget_tiles(mission, &is_doomed);
}

/// The doors on the rim come too, or a room would arrive sealed.
fn add_things(mission: &mut Mission, clip: &Clip, target: Area, by: IVec2) {
    let mut things = clip.source.clone();
    let fits = target.shifted(-by);
    remove_things(&mut things, |pos| !fits.contains(pos));
    shift_things(&mut things, fits, by);
    let enemies_before = mission.enemies.len();
    things.update_references(|slot| {
        if let Slot::Piece(id) = slot
            && id.side() == Side::Enemies
        {
            *id = PieceId::new(Side::Enemies, enemies_before + id.index());
        }
        true
    });
    for piece in things.heroes.iter_mut().chain(&mut things.enemies) {
        piece
            .entrance
            .take_if(|it| matches!(*it, Entrance::Scene(scene) if scene >= mission.story.len()));
        match mission.kinds.iter().find(|own| own.id.eq_ignore_ascii_case(&piece.kind.id)) {
            Some(own) => piece.kind = own.clone(),
            None if things.kinds.contains(&piece.kind) => mission.kinds.push(piece.kind.clone()),
            None => {}
        }
    }
    mission.heroes.append(&mut things.heroes);
    mission.enemies.append(&mut things.enemies);
    mission.furniture.append(&mut things.furniture);
    mission.items.append(&mut things.items);
    mission.links.append(&mut things.links);
    mission.doors.append(&mut things.doors);
    mend_doors(mission);
}

/// Removes all that lies in `area`, and leaves the ground that is commonest round it.
pub(in crate::editor) fn clear(mission: &mut Mission, area: Area) {
    empty(mission, |pos| area.contains(pos));
    level(&mut mission.board, area);
    mend_doors(mission);
}

/// Moves `area` as far toward `by` as the board allows, and returns where it lies then. Its pieces
/// keep their names, so the objective stays the same.
pub(in crate::editor) fn shift(mission: &mut Mission, area: Area, by: IVec2) -> Area {
    let before = mission.board.clone();
    let area = Area::between(area.first, area.last, &before);
    let room =
        IVec2::new(before.width() as i32, before.height() as i32) - 1 - IVec2::from(area.last);
    let by = by.min(room).max(-IVec2::from(area.first));
    let target = area.shifted(by);
    if by == IVec2::ZERO {
        return target;
    }
    empty(mission, |pos| target.contains(pos) && !area.contains(pos));
    level(&mut mission.board, area);
    copy_ground(&before, area, &mut mission.board, by);
    shift_things(mission, area, by);
    mend_doors(mission);
    target
}

/// Gives the board another size. What no longer fits is removed.
pub(in crate::editor) fn resize(mission: &mut Mission, size: UVec2) -> Result<(), Phrase> {
    let board = Board::filled(size.x.into(), size.y.into(), Tile::None);
    let mut board = board.map_err(|error| error.to_phrase())?;
    let whole = Area::whole(&board);
    copy_ground(&mission.board, whole, &mut board, IVec2::ZERO);
    keep_things_in(mission, whole);
    mission.board = board;
    Ok(())
}

/// A door stays only if both its sides do.
fn keep_things_in(mission: &mut Mission, area: Area) {
    empty(mission, |pos| !area.contains(pos));
    mission.doors.retain(|door| door.between.iter().all(|&side| area.contains(side)));
    forget_missing_things(mission);
}

fn copy_ground(from: &Board, area: Area, to: &mut Board, by: IVec2) {
    let moved = |pos: Pos| pos.offset(by.x, by.y);
    for pos in area.tiles() {
        to.set_tile(moved(pos), from.tile(pos));
        to.set_rough(moved(pos), from.is_rough(pos));
        to.set_hazard(moved(pos), from.hazard(pos));
    }
    remove_walls_inside(to, area.shifted(by));
    for [a, b] in from.walls().filter(|&[a, b]| area.contains(a) || area.contains(b)) {
        to.set_wall(moved(a), moved(b), true);
    }
}

fn remove_walls_inside(board: &mut Board, area: Area) {
    let inside: Vec<_> =
        board.walls().filter(|&[a, b]| area.contains(a) && area.contains(b)).collect();
    for [a, b] in inside {
        board.set_wall(a, b, false);
    }
}

fn level(board: &mut Board, area: Area) {
    let mut counts: Vec<(Tile, usize)> = Vec::new();
    for [_, outside] in area.rim().filter(|&[_, outside]| board.index(outside).is_some()) {
        match counts.iter_mut().find(|(tile, _)| *tile == board.tile(outside)) {
            Some((_, count)) => *count += 1,
            None => counts.push((board.tile(outside), 1)),
        }
    }
    let commonest =
        counts.into_iter().max_by_key(|&(_, count)| count).map_or(Tile::None, |(tile, _)| tile);
    for pos in area.tiles() {
        // Without its floor for a moment, a tile loses its rubble, hazard and walls.
        board.set_tile(pos, Tile::None);
        board.set_tile(pos, commonest);
    }
}

/// A door on the rim goes with the area, and the story follows what it names.
fn shift_things(mission: &mut Mission, area: Area, by: IVec2) {
    let pieces = mission.heroes.iter_mut().chain(&mut mission.enemies).map(|piece| &mut piece.at);
    let places = pieces
        .chain(mission.furniture.iter_mut().map(|furniture| &mut furniture.at))
        .chain(mission.items.iter_mut().map(|item| &mut item.at))
        .chain(mission.links.iter_mut().flatten());
    let shift_tile = |tile: &mut Pos| {
        if area.contains(*tile) {
            *tile = tile.offset(by.x, by.y);
        }
    };
    let shift_edge = |edge: &mut [Pos; 2]| {
        if edge.iter().any(|&side| area.contains(side)) {
            *edge = edge.map(|side| side.offset(by.x, by.y));
        }
    };
    places.for_each(shift_tile);
    mission.doors.iter_mut().for_each(|door| shift_edge(&mut door.between));
    mission.update_references(|slot| {
        match slot {
            Slot::Tile(tile) | Slot::Item(tile) => shift_tile(tile),
            Slot::Door(edge) => shift_edge(edge),
            _ => {}
        }
        true
    });
}

/// Drops each door that has lost its floor, and the earlier of two on one edge.
fn mend_doors(mission: &mut Mission) {
    let (board, mut edges) = (&mission.board, HashSet::new());
    mission.doors.reverse();
    mission.doors.retain(|door| {
        door.between
            .iter()
            .all(|&side| board.is_floor(side) && board.hazard(side) != Some(Hazard::Pit))
            && edges.insert(door.edge())
    });
    mission.doors.reverse();
    forget_missing_things(mission);
}
