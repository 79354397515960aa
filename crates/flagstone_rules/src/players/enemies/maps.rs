//! The distance maps that all enemies share.

use std::collections::{HashMap, HashSet};

use flagstone_path::{Crowd, DistanceMap, Pos, Query};

use super::{
    aims::{Aim, round_noises},
    breach::Breaches,
};
use crate::{
    mission::side::{PieceId, Side},
    rules::{
        behaviours::contract::Daring,
        combat::targets,
        movement::{
            gait::{Footing, Gait},
            map::MoveMap,
            way::Way,
        },
    },
    table::state::Table,
};

/// Past this, the classes' maps are dropped, to be made again as they are asked for.
const MOST_BYTES: usize = 256 << 20;

/// Enemies with the same aim and the same steps share a map.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Class {
    pub(super) aim: Aim,
    pub(super) gait: Gait,
    pub(super) way: Way,
}

/// The Dijkstra map toward the heroes, and a map for each class of mover that it does not suit.
/// Use a new one for each game.
#[derive(Clone, Debug, Default)]
pub struct EnemyMaps {
    /// The heroes' tiles and the board revision that the maps were built for.
    built_for: Option<(Vec<Pos>, u64)>,
    rebuilds: u64,
    approach: DistanceMap,
    /// Each is made when first asked for.
    classes: HashMap<Class, MoveMap>,
    breaches: HashMap<Daring, Breaches>,
    bytes: usize,
    /// The tiles of the enemies who are going nowhere, once someone has asked this turn.
    queue: Option<HashSet<Pos>>,
}

impl EnemyMaps {
    /// Each tile's distance to the nearest hero or noise. Closed doors, pits and barricades block it; enemies and furniture do not.
    pub fn approach(&self) -> &DistanceMap {
        &self.approach
    }

    /// How often the maps have been built.
    pub fn rebuilds(&self) -> u64 {
        self.rebuilds
    }

    /// Whether no hero and no door has changed since the maps were built.
    pub fn is_current(&self, table: &Table) -> bool {
        self.built_for.as_ref().is_some_and(|(heroes, revision)| {
            *revision == table.board_revision() && table.hero_tiles().eq(heroes.iter().copied())
        })
    }

    /// Rebuilds the maps, unless they are current.
    pub fn refresh(&mut self, table: &Table) {
        if self.is_current(table) {
            return;
        }
        self.built_for = Some((table.hero_tiles().collect(), table.board_revision()));
        self.rebuilds += 1;
        self.approach.fill_toward(table.grid(Side::Enemies), sources(table), Query::new());
        self.breaches.clear();
        self.drop_classes();
        self.queue = None;
    }

    /// The enemies that are awake, in the order that they act.
    pub fn turn_order(&self, table: &Table) -> Vec<PieceId> {
        let awake: Vec<_> = table.visible_pieces(Side::Enemies).collect();
        let mut order = Vec::new();
        Crowd::new().order(&self.approach, awake.iter().map(|(_, piece)| piece.at), &mut order);
        order.into_iter().map(|index| awake[index].0).collect()
    }

    /// Ways round hold for one turn, since the queue that they go round may move.
    pub(super) fn begin_turn(&mut self) {
        if self.queue.take().is_some() {
            self.classes.retain(|class, _| !matches!(class.aim, Aim::WayRound { .. }));
            self.bytes = self.classes.values().map(MoveMap::bytes).sum();
        }
    }

    /// How far `pos` is from what `class` wants, if that is no more than `limit`.
    pub(super) fn height(
        &mut self,
        table: &Table,
        class: Class,
        pos: Pos,
        limit: u32,
    ) -> Option<u32> {
        // With nothing to climb over or to slow down on, steps make no difference to the way.
        let is_bare = table.mission().furniture.is_empty()
            && !table.has_terrain()
            && class.way == Way::Walking
            && table.noises().next().is_none();
        let steps_to_hero = || self.approach.get(pos).map(|cost| cost.whole() as u32);
        match class.aim {
            Aim::Follow if is_bare => steps_to_hero(),
            Aim::Strike { range: 1 } if is_bare && !table.has_rough_ground() => {
                steps_to_hero()?.checked_sub(1)
            }
            _ => self.class_height(table, class, pos, limit),
        }
    }

    pub(super) fn breaches(&mut self, table: &Table, daring: Daring) -> &Breaches {
        self.breaches
            .entry(daring)
            .or_insert_with(|| Breaches::survey(table, &sources(table), daring))
    }

    fn class_height(&mut self, table: &Table, class: Class, pos: Pos, limit: u32) -> Option<u32> {
        if self.bytes > MOST_BYTES && !self.classes.contains_key(&class) {
            self.drop_classes();
        }
        let breach_spots: Option<Vec<_>> = match class.aim {
            Aim::Breach(daring) if !self.classes.contains_key(&class) => {
                Some(self.breaches(table, daring).spots().collect())
            }
            _ => None,
        };
        let queue = match class.aim {
            Aim::WayRound { .. } => Some(&*self.queue.get_or_insert_with(|| find_queue(table))),
            _ => None,
        };
        let footing = |pos| match queue {
            Some(queue) if queue.contains(&pos) => Footing::Pass,
            _ => class.way.lasting_footing(table, pos),
        };
        let grid = class.way.grid(table);
        let map = self.classes.entry(class).or_insert_with(|| {
            let mut goals =
                breach_spots.unwrap_or_else(|| class.aim.goals(table, &self.approach, class.way));
            goals.retain(|&(pos, _)| footing(pos) == Footing::Stand);
            let map = MoveMap::new(grid, class.gait, class.aim.measure(), goals);
            self.bytes += map.bytes();
            map
        });
        let bytes_before = map.bytes();
        let height = map.length_within(grid, footing, pos, limit);
        self.bytes += map.bytes() - bytes_before;
        height
    }

    fn drop_classes(&mut self) {
        self.classes.clear();
        self.bytes = 0;
    }
}

fn sources(table: &Table) -> Vec<Pos> {
    table.hero_tiles().chain(round_noises(table, Way::Walking)).collect()
}

/// The enemies who are fighting, or who have stood still since before their last turn.
fn find_queue(table: &Table) -> HashSet<Pos> {
    let mut queue = HashSet::new();
    for (id, enemy) in table.pieces(Side::Enemies) {
        let is_standing = table.mood(id).stood_still() && !enemy.has_moved;
        if is_standing || targets(table, id, enemy.at).next().is_some() {
            queue.insert(enemy.at);
        }
    }
    queue
}
