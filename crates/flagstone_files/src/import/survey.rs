//! What a reader found in a map, and how that becomes a mission.

use std::{collections::HashSet, path::PathBuf};

use flagstone_rules::{
    Door, Furniture, Hazard, Item, ItemKind, Mission, Objective, OwnArt, Placement, Pos, Room, Tile,
};
use flagstone_text::{Cause, cause};

use super::find::{Example, quoted};
use super::{
    find::{Evidence, Find, Tally},
    marks::Mark,
    names::Role,
    sanity_checks::{self, DrawnLayer},
};
use crate::io::{disk, error::FileError, source::Source};

pub(super) const FLOOR: Tile = Tile::Walkable(Room::PLAIN);
/// How far anything but a hero is moved to find it a tile.
const FARTHEST_MOVE: i32 = 2;

#[derive(Debug)]
pub(crate) struct Survey {
    pub(super) mission: Mission,
    pub(super) finds: Vec<Find>,
    pub(super) tally: Tally,
    /// What was taken for walls, in words.
    pub(super) walls: Cause,
    pub(super) marks: Vec<Mark>,
    pub(super) levels: Vec<String>,
    pub(super) art_note: Option<Cause>,
    /// For each tile, the number of the topmost picture on it. Empty for a format that has none.
    pub(super) likenesses: Vec<Option<u32>>,
    pub(super) drawn_layers: Vec<DrawnLayer>,
    /// Where to start if the map marks no start, and has no pieces or items to go by.
    pub(super) start_on_floor: Option<Pos>,
}

/// How an import was read.
#[derive(Clone, Debug, Default)]
pub(crate) struct ImportSummary {
    pub(crate) walls: Cause,
    pub(crate) start: Option<Cause>,
    /// If none is marked, and the largest room would be a poor choice.
    pub(crate) likely_start: Option<Pos>,
    pub(crate) likenesses: Vec<Option<u32>>,
    pub(crate) marks: Vec<Mark>,
    pub(crate) levels: Vec<String>,
    /// Why its own art is not used.
    pub(crate) art_note: Option<Cause>,
    pub(crate) warnings: Vec<FileError>,
}

impl Survey {
    pub(crate) fn new(mission: Mission, walls: Cause) -> Self {
        Self {
            mission,
            finds: Vec::new(),
            tally: Tally::default(),
            walls,
            marks: Vec::new(),
            levels: Vec::new(),
            art_note: None,
            likenesses: Vec::new(),
            drawn_layers: Vec::new(),
            start_on_floor: None,
        }
    }

    /// Has the mission drawn from the map's own file, if any of the pictures that it names is there.
    pub(super) fn offer_art(&mut self, source: &Source, pictures: &[PathBuf], level: Option<&str>) {
        let Some(first) = pictures.first() else { return };
        match disk::canonical(&source.path) {
            Some(path) if disk::is_file(&path) && pictures.iter().any(|it| disk::is_file(it)) => {
                let mut art = OwnArt::new(path.to_string_lossy());
                art.level = level.map(str::to_owned);
                self.mission.scenery.art = Some(art);
                for missing in pictures.iter().filter(|picture| !disk::is_file(picture)) {
                    let name = missing.file_name().unwrap_or_default().display();
                    self.tally.add(
                        cause!(
                            "picture-is-missing-so-maps",
                            "a picture is missing, so the map's art is left out if it shows that"
                        ),
                        || Example::of(quoted(name)),
                    );
                }
            }
            _ => {
                self.art_note = Some(cause!(
                    "the-picture-path-is-missing",
                    "the picture {path} is missing",
                    path = first.display()
                ))
            }
        }
    }

    /// Has the hero start where the user says, in place of where the map does.
    pub(crate) fn start_at(&mut self, at: Pos, source: &Source) -> Result<(), FileError> {
        let board = &self.mission.board;
        if board.index(at).is_none() {
            let (width, height) = (board.width(), board.height());
            return Err(source.error(cause!(
                "start-is-off-board-which",
                "the start {at} is off the board, which is {width}×{height}",
                at,
                width,
                height
            )));
        }
        if !board.is_floor(at) || board.hazard(at).is_some() {
            return Err(source.error(cause!(
                "start-is-not-on-floor",
                "the start {at} is not on the floor",
                at
            )));
        }
        let marked = self.finds.iter().find(|find| find.is_hero());
        let role = marked.map_or_else(Role::hero, |find| find.role.clone());
        self.finds.retain(|find| !find.is_hero());
        self.finds.push(Find::new(role, at, cause!("as-chosen", "as chosen,")));
        Ok(())
    }

    pub(crate) fn finish(mut self, source: &Source) -> (Mission, ImportSummary) {
        sanity_checks::drop_habitats(&mut self.finds, &mut self.tally);
        self.hang_doors();
        let mut start = None;
        let (mut standing, mut lying) = (HashSet::new(), HashSet::new());
        for find in self.best_finds() {
            let taken = if find.role.lies() { &mut lying } else { &mut standing };
            let Some(at) = self.find_a_tile(&find, taken) else { continue };
            if matches!(find.role, Role::Furniture(_)) {
                lying.insert(at);
            }
            if find.is_hero() && start.is_none() {
                start = Some(cause!("thing-at", "{label} at {at}", label = find.label, at));
            }
            self.place(find.role, at);
        }
        let Self { mission, walls, marks, levels, tally, likenesses, art_note, .. } = self;
        let doubt = sanity_checks::warn_of_no_walls(&mission, &marks, source)
            .or_else(|| sanity_checks::warn_of_likely_walls(&mission, &marks, source))
            .or_else(|| {
                sanity_checks::warn_of_walkable_scenery(&self.drawn_layers, &mission.board, source)
            });
        let mut warnings = Vec::from_iter(doubt);
        warnings.extend(tally.into_warnings(source));
        let likely_start = if mission.heroes.is_empty() {
            sanity_checks::likely_start(&mission).or(self.start_on_floor)
        } else {
            None
        };
        (
            mission,
            ImportSummary {
                walls,
                start,
                likely_start,
                marks,
                levels,
                likenesses,
                art_note,
                warnings,
            },
        )
    }

    /// Other programs put a door on a tile, and we put it on an edge. One in a wall opens a way through.
    fn hang_doors(&mut self) {
        let (board, mut edges) = (&mut self.mission.board, HashSet::new());
        for Find { at, label, .. } in self.finds.extract_if(.., |find| find.role == Role::Door) {
            let axes = [(1, 0), (0, 1)].map(|(dx, dy)| [at.offset(-dx, -dy), at.offset(dx, dy)]);
            let floors =
                axes.map(|sides| sides.iter().filter(|&&side| board.is_floor(side)).count());
            let beyond = match floors {
                [2, 0] => Some(axes[0][1]),
                [0, 2] => Some(axes[1][1]),
                _ if !board.is_floor(at) => None,
                [2, 1] => Some(axes[0][1]),
                _ => [axes[1][1], axes[1][0], axes[0][1], axes[0][0]]
                    .into_iter()
                    .find(|&side| board.is_floor(side)),
            };
            let Some(beyond) = beyond else {
                self.tally.add(
                    cause!("skipped-door-that-leads-nowhere", "skipped a door that leads nowhere"),
                    || Example::at(&label, at),
                );
                continue;
            };
            if !board.is_floor(at) {
                board.set_tile(at, FLOOR);
            }
            if edges.insert([at.min(beyond), at.max(beyond)]) {
                board.set_wall(at, beyond, false);
                self.mission.doors.push(Door::new([at, beyond], None));
            }
        }
    }

    /// Heroes first, so that nothing takes their tiles, and items last, off the furniture.
    fn best_finds(&mut self) -> Vec<Find> {
        let (mut heroes, mut rest): (Vec<_>, Vec<_>) =
            std::mem::take(&mut self.finds).into_iter().partition(Find::is_hero);
        // Some games keep a spare player off the map.
        let is_on_board = |find: &Find| self.mission.board.index(find.at).is_some();
        if heroes.iter().any(is_on_board) {
            for spare in heroes.extract_if(.., |find| !is_on_board(find)) {
                self.tally
                    .add(cause!("skipped-a-further-start", "skipped a further start"), || {
                        Example::at(&spare.label, spare.at)
                    });
            }
        }
        let best = heroes.iter().map(|find| find.evidence).max();
        let party = if best == Some(Evidence::Class) { Mission::MAX_HEROES } else { 1 };
        heroes.retain(|find| Some(find.evidence) == best);
        for extra in heroes.drain(party.min(heroes.len())..) {
            self.tally.add(cause!("skipped-a-further-start", "skipped a further start"), || {
                Example::at(&extra.label, extra.at)
            });
        }
        let has_object = |is_exit: bool| {
            let mut objects = rest.iter().filter(|find| {
                find.evidence > Evidence::Tile && !matches!(find.role, Role::Item(_))
            });
            objects.any(|find| (find.role == Role::Exit) == is_exit)
        };
        let (has_exit_object, has_piece_object) = (has_object(true), has_object(false));
        rest.retain(|find| {
            let is_outranked =
                if find.role == Role::Exit { has_exit_object } else { has_piece_object };
            find.evidence > Evidence::Tile || !is_outranked
        });
        rest.sort_by_key(|find| find.role.lies());
        heroes.append(&mut rest);
        heroes
    }

    /// The find's own tile or the nearest free one, which is then taken.
    fn find_a_tile(&mut self, find: &Find, taken: &mut HashSet<Pos>) -> Option<Pos> {
        let Mission { board, heroes, enemies, furniture, .. } = &self.mission;
        let describe = || Example::at(&find.label, find.at);
        if heroes.len() + enemies.len() + furniture.len() >= Mission::MAX_PIECES
            && !find.role.lies()
        {
            self.tally.add(
                cause!("skipped-what-is-over-limit", "skipped what is over the limit of pieces"),
                describe,
            );
            return None;
        }
        let is_free = |pos: &Pos| {
            board.is_floor(*pos) && board.hazard(*pos) != Some(Hazard::Pit) && !taken.contains(pos)
        };
        let distance = |pos: &Pos| pos.manhattan(find.at);
        let nearest = if is_free(&find.at) {
            Some(find.at)
        } else if find.is_hero() {
            board.positions().filter(is_free).min_by_key(distance)
        } else {
            let span = || -FARTHEST_MOVE..=FARTHEST_MOVE;
            let around = span().flat_map(|dy| span().map(move |dx| find.at.offset(dx, dy)));
            around.filter(is_free).min_by_key(distance)
        };
        match nearest {
            Some(at) if at == find.at => {}
            Some(at) => self
                .tally
                .add(cause!("moved-what-was-not", "moved what was not on free floor"), || {
                    Example::moved(&find.label, find.at, at)
                }),
            None => self.tally.add(
                cause!("skipped-what-is-far", "skipped what is far from any free floor"),
                describe,
            ),
        }
        taken.extend(nearest);
        nearest
    }

    fn place(&mut self, role: Role, at: Pos) {
        let mission = &mut self.mission;
        match role {
            Role::Piece(kind) => mission.placements_mut(kind.side).push(Placement::new(&kind, at)),
            Role::Furniture(kind) => mission.furniture.push(Furniture::new(kind, at)),
            Role::Item(kind) => mission.items.push(Item::new(kind, at)),
            Role::Door => {}
            Role::Exit => {
                mission.items.push(Item::new(ItemKind::Exit, at));
                mission.objective = Some(Objective::Exit);
            }
        }
    }
}
