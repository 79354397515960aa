//! Judging a reading by its result. What cannot be meant is dropped, and what may not be is warned of.

use std::{
    cmp::Reverse,
    collections::{HashMap, HashSet},
};

use flagstone_rules::{Board, Hazard, Mission, Pos, Side, Tile};
use flagstone_text::{Cause, Separator, cause};

use super::find::{Example, quoted};
use super::{
    find::{Evidence, Find, Tally},
    marks::{self, Mark},
    names::{self, Role, Solidity},
    patches::Patches,
};
use crate::io::{
    error::{FileError, Flags},
    source::Source,
};

/// So many unnamed enemies side by side are where monsters live, such as tall grass.
const SMALLEST_HABITAT: usize = 6;
/// Less scenery than this, in tiles, says nothing of a reading.
const LEAST_SCENERY: usize = 6;

/// How many tiles a layer draws, and how many of them this reading lets a hero walk on.
#[derive(Clone, Debug)]
pub(super) struct DrawnLayer {
    name: String,
    tiles: usize,
    walkable: usize,
}

impl DrawnLayer {
    pub(super) fn new(name: &str, tiles: impl Iterator<Item = Pos>, board: &Board) -> Self {
        let mut layer = Self { name: name.to_owned(), tiles: 0, walkable: 0 };
        for pos in tiles {
            layer.tiles += 1;
            layer.walkable += usize::from(can_be_stood_on(board, pos));
        }
        layer
    }
}

fn can_be_stood_on(board: &Board, pos: Pos) -> bool {
    board.is_floor(pos) && board.hazard(pos) != Some(Hazard::Pit)
}

pub(super) fn drop_habitats(finds: &mut Vec<Find>, tally: &mut Tally) {
    let is_guessed_enemy = |find: &Find| {
        find.evidence <= Evidence::Layer
            && matches!(&find.role, Role::Piece(kind) if kind.side == Side::Enemies)
    };
    let mut unvisited: HashSet<Pos> =
        finds.iter().filter(|it| is_guessed_enemy(it)).map(|it| it.at).collect();
    let mut habitats = HashSet::new();
    for find in finds.iter() {
        let mut patch = Vec::from_iter(unvisited.take(&find.at));
        let mut visited = 0;
        while let Some(&pos) = patch.get(visited) {
            patch.extend(pos.sides().iter().filter_map(|side| unvisited.take(side)));
            visited += 1;
        }
        if patch.len() >= SMALLEST_HABITAT {
            tally.add(
                cause!(
                    "took-patch-of-enemies",
                    "took a patch of enemies for ground, and placed none"
                ),
                || {
                    Example::at(
                        &cause!(
                            "tiles-from",
                            "{count} tiles from {label}",
                            count = patch.len(),
                            label = find.label
                        ),
                        find.at,
                    )
                },
            );
            habitats.extend(patch);
        }
    }
    finds.retain(|find| !(is_guessed_enemy(find) && habitats.contains(&find.at)));
}

/// The tiles of what there is to reach.
fn goals(mission: &Mission) -> impl Iterator<Item = Pos> {
    let enemies = mission.enemies.iter().map(|enemy| enemy.at);
    let doors = mission.doors.iter().flat_map(|door| door.between);
    enemies.chain(mission.items.iter().map(|item| item.at)).chain(doors)
}

/// For a map that marks no start: a free tile among the most of its enemies, items and doors, and
/// well away from those enemies. None if it has no such things.
pub(super) fn likely_start(mission: &Mission) -> Option<Pos> {
    goals(mission).next()?;
    let (board, patches) = (&mission.board, Patches::of_floor(&mission.board));
    let mut counts: HashMap<usize, usize> = HashMap::new();
    for patch in goals(mission).filter_map(|pos| patches.at(pos)) {
        *counts.entry(patch).or_default() += 1;
    }
    let rank = |&(patch, count): &(usize, usize)| (count, patches.all[patch].tiles, patch);
    let (patch, _) = counts.into_iter().max_by_key(rank)?;
    if patches.all[patch].tiles == patches.largest() {
        return None;
    }
    let furniture = mission.furniture.iter().map(|furniture| furniture.at);
    let taken: HashSet<Pos> = goals(mission).chain(furniture).collect();
    let free =
        board.positions().filter(|&pos| patches.at(pos) == Some(patch) && !taken.contains(&pos));
    free.max_by_key(|&pos| {
        mission.enemies.iter().take(16).map(|enemy| enemy.at.manhattan(pos)).min()
    })
}

/// For a map whose backdrop is larger than its rooms: the first of `floor`, which is what its layer
/// of floor draws, in the largest stretch that has any. None if that is the largest of all.
pub(super) fn start_on_drawn_floor(board: &Board, floor: impl Iterator<Item = Pos>) -> Option<Pos> {
    let mut floor = floor.peekable();
    floor.peek()?;
    let patches = Patches::of(board, |pos| can_be_stood_on(board, pos));
    let sized = floor.filter_map(|pos| Some((patches.all[patches.at(pos)?].tiles, pos)));
    let (tiles, start) = sized.max_by_key(|&(tiles, pos)| (tiles, Reverse(pos)))?;
    (tiles < patches.largest()).then_some(start)
}

/// The start is shut off from most of the floor, or from everything that there is to reach.
pub(crate) fn warn_of_a_shut_in_start(mission: &Mission, source: &Source) -> Option<FileError> {
    let (start, board) = (mission.heroes.first()?.at, &mission.board);
    let patches = Patches::of(board, |pos| can_be_stood_on(board, pos));
    let mut beyond_doors: HashMap<usize, Vec<usize>> = HashMap::new();
    for door in &mission.doors {
        if let [Some(a), Some(b)] = door.between.map(|side| patches.at(side)) {
            beyond_doors.entry(a).or_default().push(b);
            beyond_doors.entry(b).or_default().push(a);
        }
    }
    let (mut waiting, mut open) = (vec![patches.at(start)?], HashSet::new());
    while let Some(patch) = waiting.pop() {
        open.insert(patch);
        waiting.extend(beyond_doors.remove(&patch).unwrap_or_default());
    }
    let reached: usize = open.iter().map(|&patch| patches.all[patch].tiles).sum();
    let is_reached = |pos| patches.at(pos).is_some_and(|patch| open.contains(&patch));
    let misses_every_goal = goals(mission).next().is_some() && !goals(mission).any(is_reached);
    let floor = patches.tiles();
    (reached * 2 < floor || misses_every_goal).then(|| {
        let cause = cause!("start-is-shut-off", "the start is shut off from the rest, so it or the walls may be misread: {start} reaches {reached} of the {floor} floor tiles", start, reached, floor);
        source.error(cause).flags(Flags::other("--start X,Y moves it; --solid-layer, --solid-property, --floor-layer and --floor-property name the ground"))
    })
}

/// What is drawn on the ground is mostly in the way. If nearly none of it is, its collision was
/// probably marked in a way that was not understood.
pub(super) fn warn_of_walkable_scenery(
    layers: &[DrawnLayer],
    board: &Board,
    source: &Source,
) -> Option<FileError> {
    let area = board.positions().filter(|&pos| board.tile(pos) != Tile::None).count();
    let is_scenery = |layer: &&DrawnLayer| {
        let name = &layer.name;
        let is_ground = layer.tiles * 2 > area || names::sounds_like_ground(name);
        layer.tiles > 0 && !is_ground && !names::is_overhead(name) && names::role(name).is_none()
    };
    let is_nearly_all_walkable = |layers: &[&DrawnLayer]| {
        let tiles: usize = layers.iter().map(|layer| layer.tiles).sum();
        tiles >= LEAST_SCENERY
            && layers.iter().map(|layer| layer.walkable).sum::<usize>() * 100 >= tiles * 85
    };
    let mut doubted: Vec<_> = layers.iter().filter(is_scenery).collect();
    if !is_nearly_all_walkable(&doubted) {
        doubted.retain(|layer| names::may_block(&layer.name) && is_nearly_all_walkable(&[layer]));
    }
    let largest = doubted.iter().max_by_key(|layer| layer.tiles)?;
    let listed: Vec<_> = doubted.iter().take(10).map(|layer| quoted(&layer.name)).collect();
    let cause = cause!(
        "nearly-all-scenery-of-can",
        "nearly all the scenery of {layers} can be walked through",
        layers = Cause::list(listed, Separator::Comma)
    );
    let flags = format!(
        "if it should block, name it with the other solid layers, as in --solid-layer '{}'",
        largest.name
    );
    Some(source.error(cause).flags(Flags::other(flags)))
}

pub(super) fn warn_of_no_walls(
    mission: &Mission,
    marks: &[Mark],
    source: &Source,
) -> Option<FileError> {
    let board = &mission.board;
    let is_solid = |pos| board.tile(pos) == Tile::NonWalkable;
    if board.walls().next().is_some() || board.positions().any(is_solid) {
        return None;
    }
    let warning = source.error(cause!("no-wall-was-found", "no wall was found"));
    let candidates = marks::list(marks, |mark| !mark.is_solid());
    Some(match candidates.is_empty() {
        true => warning,
        false => warning
            .advise(cause!("it-has", "it has {candidates}", candidates))
            .flags(name_the_ground()),
    })
}

/// Where the walls were only guessed from a name like `walls`, trees or water may block as well.
pub(super) fn warn_of_likely_walls(
    mission: &Mission,
    marks: &[Mark],
    source: &Source,
) -> Option<FileError> {
    let has_pits = mission.board.hazards().next().is_some();
    let is_a_pit =
        |mark: &Mark| has_pits && (names::is_pit(mark.name()) || names::is_liquid(mark.name()));
    let mut solid = marks.iter().filter(|mark| mark.is_solid());
    solid.clone().next()?;
    if !solid.all(|mark| names::solidity(mark.name()) == Some(Solidity::WallLike)) {
        return None;
    }
    let listed = marks::list(marks, |mark| {
        !mark.is_solid() && !mark.is_floor() && names::may_block(mark.name()) && !is_a_pit(mark)
    });
    let warning = source.error(cause!("may-be-solid-too", "{listed} may be solid too", listed));
    (!listed.is_empty()).then(|| warning.flags(name_the_ground()))
}

fn name_the_ground() -> Flags {
    Flags::other(
        "name all that is solid with --solid-layer or --solid-property, or the floor with --floor-layer or --floor-property",
    )
}
