//! Copying, clearing and moving a rectangle of a mission.

use bevy::prelude::*;
use flagstone_rules::{Board, Entrance, Mission, PieceId, Pos, Side, Tile};

use super::{figure::Area, thing::remove_things};

/// All that lies in `area`, as a mission of that size.
pub(in crate::editor) fn copy(mission: &Mission, area: Area) -> Mission {
    let mut clip = mission.clone();
    keep_things_in(&mut clip, area);
    let (size, to_origin) = (area.size(), -IVec2::from(area.first));
    clip.board = Board::filled(size.x as u64, size.y as u64, Tile::None).unwrap_or_default();
    copy_ground(&mission.board, area, &mut clip.board, to_origin);
    shift_things(&mut clip, area, to_origin);
    clip
}

/// Lays `clip` over the mission with its corner at `corner`, and returns where it lies.
pub(in crate::editor) fn paste(mission: &mut Mission, clip: &Mission, corner: Pos) -> Area {
    let by = IVec2::from(corner);
    let mut clip = clip.clone();
    let whole = Area::whole(&clip.board);
    let target = Area::between(corner, whole.shifted(by).last, &mission.board);
    remove_things(mission, |pos| target.contains(pos));
    copy_ground(&clip.board, whole, &mut mission.board, by);
    shift_things(&mut clip, whole, by);
    keep_things_in(&mut clip, target);

    let enemies_before = mission.enemies.len();
    for piece in clip.heroes.iter_mut().chain(&mut clip.enemies) {
        if let Some(Entrance::After(other)) = &mut piece.entrance {
            *other = PieceId::new(Side::Enemies, enemies_before + other.index());
        }
        match mission.kinds.iter().find(|own| own.id.eq_ignore_ascii_case(&piece.kind.id)) {
            Some(own) => piece.kind = own.clone(),
            None if clip.kinds.contains(&piece.kind) => mission.kinds.push(piece.kind.clone()),
            None => {}
        }
    }
    mission.heroes.append(&mut clip.heroes);
    mission.enemies.append(&mut clip.enemies);
    mission.furniture.append(&mut clip.furniture);
    mission.items.append(&mut clip.items);
    mission.links.append(&mut clip.links);
    mission.doors.append(&mut clip.doors);
    target
}

/// Removes all that lies in `area`, and leaves the ground that is commonest round it.
pub(in crate::editor) fn clear(mission: &mut Mission, area: Area) {
    remove_things(mission, |pos| area.contains(pos));
    level(&mut mission.board, area);
    drop_stranded_doors(mission);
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
    remove_things(mission, |pos| target.contains(pos) && !area.contains(pos));
    level(&mut mission.board, area);
    copy_ground(&before, area, &mut mission.board, by);
    shift_things(mission, area, by);
    drop_stranded_doors(mission);
    target
}

/// Gives the board another size. What no longer fits is removed.
pub(in crate::editor) fn resize(mission: &mut Mission, size: UVec2) -> Result<(), String> {
    let board = Board::filled(size.x.into(), size.y.into(), Tile::None);
    let mut board = board.map_err(|error| error.to_string())?;
    let whole = Area::whole(&board);
    copy_ground(&mission.board, whole, &mut board, IVec2::ZERO);
    keep_things_in(mission, whole);
    mission.board = board;
    Ok(())
}

/// A door stays only if both its sides do.
fn keep_things_in(mission: &mut Mission, area: Area) {
    remove_things(mission, |pos| !area.contains(pos));
    mission.doors.retain(|door| door.between.iter().all(|&side| area.contains(side)));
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

/// A door on the rim goes with the area.
fn shift_things(mission: &mut Mission, area: Area, by: IVec2) {
    let pieces = mission.heroes.iter_mut().chain(&mut mission.enemies).map(|piece| &mut piece.at);
    let places = pieces
        .chain(mission.furniture.iter_mut().map(|furniture| &mut furniture.at))
        .chain(mission.items.iter_mut().map(|item| &mut item.at))
        .chain(mission.links.iter_mut().flatten());
    for place in places.filter(|place| area.contains(**place)) {
        *place = place.offset(by.x, by.y);
    }
    for door in &mut mission.doors {
        if door.between.iter().any(|&side| area.contains(side)) {
            door.between = door.between.map(|side| side.offset(by.x, by.y));
        }
    }
}

fn drop_stranded_doors(mission: &mut Mission) {
    let board = &mission.board;
    mission.doors.retain(|door| door.between.iter().all(|&side| board.is_floor(side)));
}
