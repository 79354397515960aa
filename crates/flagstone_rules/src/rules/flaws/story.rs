//! What is wrong with a mission's scenes.

use flagstone_path::Pos;
use flagstone_text::{Cause, cause};

use crate::mission::{
    contents::Mission,
    hazard::Hazard,
    kind::MOST_STEPS,
    side::PieceId,
    story::{
        Scene,
        effect::SceneEffect,
        moment::Moment,
        row::{ScenePart, Slot},
        target::Target,
    },
    things::edge,
};

pub(super) fn fault_of_scene(mission: &Mission, scene: &Scene) -> Option<Cause> {
    fault_of_moment(mission, scene).or_else(|| fault_of_parts(mission, scene))
}

fn fault_of_moment(mission: &Mission, scene: &Scene) -> Option<Cause> {
    let lacking = if scene.when == Moment::Round(0) {
        Some(cause!("round-0-first-is-1", "round 0; the first is 1"))
    } else {
        let stray = scene.tiles.iter().find(|&&tile| !mission.board.is_floor(tile));
        lacking_in(mission, &scene.when)
            .or(stray.map(|tile| cause!("floor-on", "floor on {at}", at = tile)))
    };
    Some(cause!(
        "scene-can-never-play-there",
        "the scene can never play: there is no {lacking}",
        lacking = lacking?
    ))
}

fn fault_of_parts(mission: &Mission, scene: &Scene) -> Option<Cause> {
    if scene.conditions.len().max(scene.effects.len()) > Scene::MAX_PARTS {
        return Some(cause!(
            "scene-has-at-most-conditions",
            "a scene has at most {limit} conditions, and as many effects",
            limit = Scene::MAX_PARTS
        ));
    }
    if scene.wins && scene.loses {
        return Some(cause!("scene-wins-or-loses-not", "a scene `wins` or `loses`, not both"));
    }
    if let Some([a, b]) =
        scene.opens.iter().chain(&scene.shuts).find(|&&door| !has_door(mission, door))
    {
        return Some(cause!(
            "scene-moves-door-between",
            "the scene moves a door between {a} and {b}, but there is none",
            a,
            b
        ));
    }
    let of_conditions = scene.conditions.iter().find_map(|part| lacking_in(mission, part));
    let of_effects = scene.effects.iter().find_map(|part| lacking_in(mission, part));
    if let Some(lacking) = of_conditions.or(of_effects) {
        return Some(cause!(
            "scene-names-what-mission-lacks",
            "the scene names what the mission lacks: there is no {lacking}",
            lacking
        ));
    }
    scene.effects.iter().find_map(|effect| fault_of_effect(mission, scene, effect))
}

fn fault_of_effect(mission: &Mission, scene: &Scene, effect: &SceneEffect) -> Option<Cause> {
    let mut copy = effect.clone();
    let row = copy.row();
    let is_a_flag = row.slots.iter().all(|(_, slot)| matches!(slot, Slot::Flag(_)));
    if matches!(scene.when, Moment::Won | Moment::Lost) && !is_a_flag {
        return Some(cause!(
            "once-mission-is-over-scene",
            "once the mission is over a scene can set flags, but not `{id}`",
            id = row.id
        ));
    }
    let needs_an_actor =
        row.slots.iter().any(|(_, slot)| matches!(slot, Slot::Target(Target::Actor)));
    if needs_an_actor && matches!(scene.when, Moment::Round(_)) {
        return Some(cause!(
            "no-piece-sets-round-off",
            "no piece sets a round off, so `{id}` must name whom it means",
            id = row.id
        ));
    }
    if matches!(*effect, SceneEffect::Steps(_, steps) if steps > MOST_STEPS) {
        return Some(cause!(
            "scene-gives-at-most-steps",
            "a scene gives at most {limit} steps",
            limit = MOST_STEPS
        ));
    }
    let SceneEffect::Move(_, to) = *effect else { return None };
    let is_a_pit = mission.board.hazard(to) == Some(Hazard::Pit);
    is_a_pit.then(|| {
        cause!("scene-moves-piece-to-which", "the scene moves a piece to {to}, which is a pit", to)
    })
}

/// The first thing that a moment, a condition or an effect names and the mission does not have.
fn lacking_in(mission: &Mission, part: &impl ScenePart) -> Option<Cause> {
    let board = &mission.board;
    let piece = |id: PieceId| {
        (id.index() >= mission.placements(id.side()).len())
            .then(|| cause!("piece-id", "piece {id}", id))
    };
    part.clone().row().slots.into_iter().find_map(|(_, slot)| match slot {
        Slot::Count(_) | Slot::Hazard(_) => None,
        Slot::Piece(&mut id) | Slot::Target(&mut Target::Piece(id)) => piece(id),
        Slot::Target(_) => None,
        Slot::Tile(&mut at) => {
            (!board.is_floor(at)).then(|| cause!("floor-on", "floor on {at}", at))
        }
        Slot::Item(&mut at) => mission
            .items
            .iter()
            .all(|item| item.at != at)
            .then(|| cause!("item-on", "item on {at}", at)),
        Slot::Door(&mut [a, b]) => (!has_door(mission, [a, b]))
            .then(|| cause!("door-between-and", "door between {a} and {b}", a, b)),
        Slot::Room(&mut room) => {
            let is_there = board.positions().any(|pos| board.tile(pos).room() == Some(room));
            (!is_there).then(|| cause!("room-symbol", "room `{symbol}`", symbol = room.symbol()))
        }
        Slot::Flag(name) => {
            name.trim().is_empty().then(|| cause!("flag-without-a-name", "flag without a name"))
        }
        Slot::Carried(name) => {
            name.trim().is_empty().then(|| cause!("item-without-a-name", "item without a name"))
        }
    })
}

fn has_door(mission: &Mission, [a, b]: [Pos; 2]) -> bool {
    mission.doors.iter().any(|door| door.edge() == edge(a, b))
}
