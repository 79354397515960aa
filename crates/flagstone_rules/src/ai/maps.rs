//! The distance maps that all enemies share.

use std::collections::{BTreeMap, BTreeSet};

use flagstone_path::{Cost, Crowd, DistanceMap, Pos, Query};

use crate::{Behaviour, Occupant, PieceId, Side, Table};

/// A coward this far from every hero feels safe.
const SAFE_DISTANCE: u32 = 24;

/// The Dijkstra map toward the heroes, and the maps for enemies that want something else.
/// Use a new one for each game.
#[derive(Clone, Debug, Default)]
pub struct EnemyMaps {
    /// The heroes' tiles and the board revision that the maps were built for.
    built_for: Option<(Vec<Pos>, u64)>,
    rebuilds: u64,
    obstacles: Vec<Pos>,
    approach: DistanceMap,
    pub(super) flight: DistanceMap,
    pub(super) posts: DistanceMap,
    /// By the archers' range.
    pub(super) firing: BTreeMap<u32, DistanceMap>,
}

impl EnemyMaps {
    /// Each tile's distance to the nearest hero. Closed doors and furniture block it; enemies do not.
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
            *revision == table.board_revision() && hero_tiles(table).eq(heroes.iter().copied())
        })
    }

    /// Rebuilds the maps, unless they are current.
    pub fn refresh(&mut self, table: &Table) {
        if self.is_current(table) {
            return;
        }
        self.built_for = Some((hero_tiles(table).collect(), table.board_revision()));
        self.rebuilds += 1;
        let grid = table.grid(Side::Enemies);
        self.obstacles.clear();
        self.obstacles.extend(table.mission().furniture.iter().map(|furniture| furniture.at));
        self.approach.fill_toward(grid, hero_tiles(table), Query::new().blocked(&self.obstacles));

        let with = |behaviour| {
            table
                .mission()
                .enemies
                .iter()
                .filter(move |enemy| enemy.kind.stats.behaviour == behaviour)
        };
        self.obstacles.extend(hero_tiles(table));
        let query = Query::new().blocked(&self.obstacles);
        if with(Behaviour::Guard).next().is_some() {
            self.posts.fill_toward(grid, with(Behaviour::Guard).map(|guard| guard.at), query);
        }
        if with(Behaviour::Coward).next().is_some() {
            let query = query.within(Cost::steps(SAFE_DISTANCE * 3));
            self.flight.fill_toward_ranked(grid, refuges(table, &self.approach), query);
        }
        for range in
            with(Behaviour::Archer).map(|archer| archer.stats().range).collect::<BTreeSet<_>>()
        {
            let query = query.within(Cost::steps(SAFE_DISTANCE + range * 3));
            self.firing.entry(range).or_default().fill_toward_ranked(
                grid,
                firing_spots(table, range),
                query,
            );
        }
    }

    /// The enemies that are awake, in the order that they act.
    pub fn turn_order(&self, table: &Table) -> Vec<PieceId> {
        let awake: Vec<_> = table.visible_pieces(Side::Enemies).collect();
        let mut order = Vec::new();
        Crowd::new().order(&self.approach, awake.iter().map(|(_, piece)| piece.at), &mut order);
        order.into_iter().map(|index| awake[index].0).collect()
    }
}

fn hero_tiles(table: &Table) -> impl Iterator<Item = Pos> + '_ {
    table.pieces(Side::Heroes).map(|(_, hero)| hero.at)
}

/// Each step nearer a hero counts against a refuge as two steps of running, so a far one beats the
/// nearest corner even when the way there leads past the heroes.
fn refuges<'a>(
    table: &'a Table,
    approach: &'a DistanceMap,
) -> impl Iterator<Item = (Pos, Cost)> + 'a {
    approach.iter().filter_map(|(pos, distance)| {
        let danger = u64::from(SAFE_DISTANCE).checked_sub(distance.whole())? as u32;
        let is_dead_end = table.beside(pos).count() < 3;
        (distance > Cost::ZERO).then(|| (pos, Cost::steps(danger * 2 + u32::from(is_dead_end) * 3)))
    })
}

/// The tiles with a shot at a hero, the better the farther from the nearest one.
fn firing_spots(table: &Table, range: u32) -> impl Iterator<Item = (Pos, Cost)> + '_ {
    let spots = hero_tiles(table).flat_map(move |hero| table.tiles_in_range(hero, range));
    spots.filter(|&pos| table.occupant(pos) != Occupant::Furniture).filter_map(move |pos| {
        let nearest =
            hero_tiles(table).map(|hero| table.span(pos, hero)).min().filter(|&span| span > 0)?;
        Some((pos, Cost::steps((range - nearest) * 3)))
    })
}
