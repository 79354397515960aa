//! What makes a mission unplayable.

mod story;

use std::collections::{HashMap, HashSet};

use flagstone_path::{Moves, Pos};
use flagstone_text::{Cause, Phrase, ToPhrase, cause};

use self::story::fault_of_scene;
use super::hazards::is_hole;
use crate::mission::{
    board::Tile,
    contents::{Entrance, Mission, Placement},
    goal::{Objective, ObjectivePart, Requirement},
    side::{PieceId, Side},
    story::Scene,
    things::edge,
};

/// The part of a mission that a [`Flaw`] is about. Numbers are places in the mission's lists.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[expect(missing_docs, reason = "each names a field of `Mission`")]
pub enum Part {
    Whole,
    Objective,
    Door(usize),
    Link(usize),
    Furniture(usize),
    Item(usize),
    Piece(PieceId),
    Scene(usize),
    Trap(usize),
}

/// Something wrong with a mission.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{cause}")]
pub struct Flaw {
    part: Part,
    at: Option<Pos>,
    cause: Cause,
}

impl ToPhrase for Flaw {
    fn to_phrase(&self) -> Phrase {
        self.cause.to_phrase()
    }
}

impl Flaw {
    pub(crate) fn new(part: Part, at: Option<Pos>, cause: Cause) -> Self {
        Self { part, at, cause }
    }

    /// What it is about.
    pub fn part(&self) -> Part {
        self.part
    }

    /// Where on the board it shows.
    pub fn at(&self) -> Option<Pos> {
        self.at
    }
}

pub(crate) fn find_flaws(mission: &Mission) -> Vec<Flaw> {
    let mut flaws = Vec::new();
    check_whole(mission, &mut flaws);
    check_tiles(mission, &mut flaws);
    check_carried_items(mission, &mut flaws);
    check_traps(mission, &mut flaws);
    check_doors(mission, &mut flaws);
    check_links(mission, &mut flaws);
    check_story(mission, &mut flaws);
    flaws
}

fn check_whole(mission: &Mission, flaws: &mut Vec<Flaw>) {
    if mission.heroes.is_empty() {
        flaws.push(Flaw::new(
            Part::Whole,
            None,
            cause!("mission-needs-at-least-one", "the mission needs at least one hero"),
        ));
    }
    if let Some(extra) = mission.heroes.get(Mission::MAX_HEROES) {
        let part = Part::Piece(PieceId::new(Side::Heroes, Mission::MAX_HEROES));
        let cause = cause!(
            "party-has-at-most-heroes",
            "a party has at most {limit} heroes",
            limit = Mission::MAX_HEROES
        );
        flaws.push(Flaw::new(part, Some(extra.at), cause));
    }
    let pieces = mission.heroes.len() + mission.enemies.len() + mission.furniture.len();
    if pieces > Mission::MAX_PIECES {
        let cause = cause!(
            "there-are-pieces-over-limit",
            "there are {pieces} pieces, over the limit of {limit}",
            pieces,
            limit = Mission::MAX_PIECES
        );
        flaws.push(Flaw::new(Part::Whole, None, cause));
    }
    if !matches!(mission.moves, Moves::Four | Moves::Eight) {
        flaws.push(Flaw::new(Part::Whole, None, cause!("moves-must-be-4", "moves must be 4 or 8")));
    }
    let fault = fault_of_objective(mission, mission.objective, &mission.objective_parts);
    flaws.extend(fault.map(|cause| Flaw::new(Part::Objective, None, cause)));
}

fn fault_of_objective(
    mission: &Mission,
    objective: Option<Objective>,
    parts: &[ObjectivePart],
) -> Option<Cause> {
    let most = ObjectivePart::MAX_IN_AN_OBJECTIVE;
    match objective? {
        Objective::AllOf | Objective::AnyOf if !(1..=most).contains(&parts.len()) => Some(cause!(
            "objective-of-parts-needs",
            "an objective of parts needs from 1 to {most} of them, and none can have parts itself",
            most
        )),
        Objective::AllOf | Objective::AnyOf => {
            parts.iter().find_map(|part| match &part.requirement {
                Requirement::Objective(plain) => fault_of_objective(mission, Some(*plain), &[]),
                Requirement::Flag(name) | Requirement::Carry(name) => {
                    name.trim().is_empty().then(|| {
                        cause!(
                            "part-of-objective-needs-name",
                            "a part of the objective needs a name"
                        )
                    })
                }
            })
        }
        Objective::Defeat(id)
            if id.side() != Side::Enemies || id.index() >= mission.enemies.len() =>
        {
            Some(cause!(
                "objective-is-to-defeat-but",
                "the objective is to defeat {id}, but there is no such enemy",
                id
            ))
        }
        Objective::Survive(0) => {
            Some(cause!("objective-needs-at-least-one", "the objective needs at least one round"))
        }
        _ => None,
    }
}

fn check_story(mission: &Mission, flaws: &mut Vec<Flaw>) {
    let (scenes, most) = (mission.story.len(), Scene::MAX_IN_A_STORY);
    for (id, piece) in mission.pieces() {
        if matches!(piece.entrance, Some(Entrance::Scene(scene)) if scene >= scenes) {
            let cause = cause!(
                "comes-with-scene-that-story",
                "{id} comes with a scene that the story lacks; they count from 0",
                id
            );
            flaws.push(Flaw::new(Part::Piece(id), Some(piece.at), cause));
        }
    }
    if scenes > most {
        let cause = cause!("story-has-at-most-scenes", "a story has at most {most} scenes", most);
        return flaws.push(Flaw::new(Part::Scene(most), None, cause));
    }
    for (index, scene) in mission.story.iter().enumerate() {
        let cause = fault_of_scene(mission, scene)
            .or_else(|| fault_of_objective(mission, scene.objective, &scene.objective_parts));
        flaws.extend(cause.map(|cause| Flaw::new(Part::Scene(index), None, cause)));
    }
}

fn check_tiles(mission: &Mission, flaws: &mut Vec<Flaw>) {
    let mut standing: HashMap<Pos, &str> = HashMap::new();
    let mut place = |part, name, at, taken: &mut HashMap<Pos, _>| {
        let cause = match not_floor(mission, at) {
            Some(reason) => Some(cause!(
                "at-is-not-on-floor",
                "the {name} at {at} is not on the floor: {reason}",
                name,
                at,
                reason
            )),
            None => taken.insert(at, name).map(|other| {
                cause!(
                    "at-is-on-same-tile",
                    "the {name} at {at} is on the same tile as the {other}",
                    name,
                    at,
                    other
                )
            }),
        };
        flaws.extend(cause.map(|cause| Flaw::new(part, Some(at), cause)));
    };
    for (index, furniture) in mission.furniture.iter().enumerate() {
        place(Part::Furniture(index), furniture.kind.id(), furniture.at, &mut standing);
    }
    let mut lying = standing.clone();
    for (index, item) in mission.items.iter().enumerate() {
        let taken = if item.carried_by.is_some() { &mut HashMap::new() } else { &mut lying };
        place(Part::Item(index), "item", item.at, taken);
    }
    for (id, piece) in mission.pieces() {
        // A reinforcement takes the nearest free tile.
        let taken = if piece.comes_later() { &mut HashMap::new() } else { &mut standing };
        place(Part::Piece(id), &piece.kind.id, piece.at, taken);
    }
    for (id, piece) in mission.pieces() {
        if let Some(cause) = fault_of(id, piece) {
            flaws.push(Flaw::new(Part::Piece(id), Some(piece.at), cause));
        }
    }
}

fn check_carried_items(mission: &Mission, flaws: &mut Vec<Flaw>) {
    for (index, item) in mission.items.iter().enumerate() {
        let Some(id) = item.carried_by else { continue };
        let cause = if id.side() != Side::Enemies || id.index() >= mission.enemies.len() {
            cause!(
                "item-at-is-carried",
                "the item at {at} is carried by {id}, but there is no such enemy",
                at = item.at,
                id
            )
        } else if item.kind.loot().is_none() {
            cause!("lever-or-exit-cannot-be", "a lever or an exit cannot be carried")
        } else {
            continue;
        };
        flaws.push(Flaw::new(Part::Item(index), Some(item.at), cause));
    }
}

fn check_traps(mission: &Mission, flaws: &mut Vec<Flaw>) {
    if mission.traps.is_empty() {
        return;
    }
    let mut taken: HashSet<_> = mission.furniture.iter().map(|furniture| furniture.at).collect();
    taken.extend(mission.heroes.iter().map(|hero| hero.at));
    for (index, &at) in mission.traps.iter().enumerate() {
        let is_bare = mission.board.hazard(at).is_none() && taken.insert(at);
        let cause = match not_floor(mission, at) {
            Some(reason) => cause!(
                "trap-at-is-not",
                "the trap at {at} is not on the floor: {reason}",
                at,
                reason
            ),
            None if is_bare => continue,
            None => cause!(
                "trap-at-shares-its-tile",
                "the trap at {at} shares its tile with a hero, furniture, a hazard or another trap",
                at
            ),
        };
        flaws.push(Flaw::new(Part::Trap(index), Some(at), cause));
    }
}

fn not_floor(mission: &Mission, pos: Pos) -> Option<Cause> {
    let (width, height) = (mission.board.width(), mission.board.height());
    let reason = match mission.board.tile(pos) {
        _ if mission.board.hazard(pos).is_some_and(is_hole) => {
            cause!("that-tile-is-pit", "that tile is a pit")
        }
        Tile::Walkable(_) => return None,
        Tile::NonWalkable => cause!("that-tile-is-solid", "that tile is solid"),
        Tile::None if mission.board.index(pos).is_some() => {
            cause!("there-is-no-tile-there", "there is no tile there")
        }
        Tile::None => {
            cause!("it-is-outside-board", "it is outside the {width}×{height} board", width, height)
        }
    };
    Some(reason)
}

fn check_doors(mission: &Mission, flaws: &mut Vec<Flaw>) {
    let mut edges = HashSet::new();
    for (index, door) in mission.doors.iter().enumerate() {
        let [a, b] = door.between;

        let cause = match end_off_floor(mission, door.between) {
            Some(cause) => cause!(
                "door-must-be-between-two-neighbouring-floor",
                "a door must be between two neighbouring floor tiles, but {cause}",
                cause
            ),
            None if a.manhattan(b) != 1 => cause!(
                "door-must-be-between-two",
                "a door must be between two neighbouring floor tiles, but {a} and {b} share no side",
                a,
                b
            ),
            None if door.broken && door.lock.is_some() => {
                cause!("broken-door-cannot-have-lock", "a broken door cannot have a lock")
            }
            None if door.secret && (door.open || door.broken) => {
                cause!("secret-door-must-start-shut", "a secret door must start shut")
            }
            None if door.secret && !mission.board.has_wall(a, b) => {
                cause!(
                    "secret-door-must-be",
                    "a secret door must be in a wall, but there is none between {a} and {b}",
                    a,
                    b
                )
            }
            None if !edges.insert(door.edge()) => {
                cause!(
                    "there-is-already-door-between",
                    "there is already a door between {a} and {b}",
                    a,
                    b
                )
            }
            None => continue,
        };
        flaws.push(Flaw::new(Part::Door(index), Some(a), cause));
    }
}

fn check_links(mission: &Mission, flaws: &mut Vec<Flaw>) {
    let mut pairs = HashSet::new();
    for (index, &[a, b]) in mission.links.iter().enumerate() {
        let cause = match end_off_floor(mission, [a, b]) {
            Some(cause) => cause!(
                "link-must-join-two-floor-tiles",
                "a link must join two floor tiles that do not touch, but {cause}",
                cause
            ),
            None if a.chebyshev(b) < 2 => cause!(
                "link-must-join-two-floor",
                "a link must join two floor tiles that do not touch, but {a} and {b} do",
                a,
                b
            ),
            None if !pairs.insert(edge(a, b)) => {
                cause!("and-are-already-linked", "{a} and {b} are already linked", a, b)
            }
            None => continue,
        };
        flaws.push(Flaw::new(Part::Link(index), Some(a), cause));
    }
}

fn end_off_floor(mission: &Mission, ends: [Pos; 2]) -> Option<Cause> {
    ends.into_iter().find_map(|pos| {
        Some(cause!(
            "is-not-on-floor",
            "{pos} is not on the floor: {reason}",
            pos,
            reason = not_floor(mission, pos)?
        ))
    })
}

fn fault_of(id: PieceId, piece: &Placement) -> Option<Cause> {
    if let Some((stat, bounds)) = piece.stats().out_of_bounds() {
        return Some(cause!(
            "must-be-from-to",
            "`{name}` must be from {least} to {most}",
            name = stat,
            least = bounds.start(),
            most = bounds.end()
        ));
    }
    let is_hero = id.side() == Side::Heroes;
    let cause = match (piece.arrives, piece.entrance) {
        _ if is_hero && piece.comes_later() => {
            cause!("only-enemies-can-arrive-later", "only enemies can arrive later")
        }
        _ if piece.vital && !is_hero => {
            cause!("only-hero-can-be-vital", "only a hero can be `vital`")
        }
        _ if piece.wounds >= piece.stats().health => {
            cause!("wounds-must-be-fewer-than", "`wounds` must be fewer than its health")
        }
        (Some(0), _) => {
            cause!("arrives-is-round-and-first", "`arrives` is a round, and the first is 1")
        }
        (Some(_), Some(_)) => cause!(
            "enemy-arrives-is-called",
            "an enemy `arrives`, is `called` or comes `after` another: only one"
        ),
        (_, Some(Entrance::After(other))) if other.side() != id.side() || other >= id => {
            cause!(
                "after-must-name-enemy",
                "`after` must name an enemy that comes before it in the list"
            )
        }
        _ => return None,
    };
    Some(cause)
}

impl Mission {
    /// Everything that stops a game from being set up. Takes linear time.
    pub fn flaws(&self) -> Vec<Flaw> {
        find_flaws(self)
    }
}
