//! One way to lay a game out on a part of a map, at any strength.

use std::{collections::HashSet, sync::Arc};

use flagstone_path::Pos;
use rand::{RngExt, seq::IndexedRandom};
use rand_pcg::Pcg32;

use super::part::Part;
use crate::mission::{
    contents::{Mission, Placement},
    goal::{Goal, Objective},
    hazard::Hazard,
    kind::{Kind, Kinds},
    side::{PieceId, Side},
    things::{Furniture, FurnitureKind, Item, ItemKind, Loot},
};

const PARTY: [&str; 4] = ["knight", "ranger", "rogue", "barbarian"];
const PARTY_SIZE: usize = 3;
/// Shots and wraiths keep a party from hiding, and wolves from running.
const ROVERS: [&str; 8] = ["goblin", "orc", "wolf", "archer", "wraith", "orc", "wolf", "archer"];
const GUARD: &str = "sentinel";
const CHIEF: &str = "ogre";
/// Those who come when time is up, and whom no party can hold off.
const HOST: [&str; 12] = ["wraith"; 12];
const MOST_ENEMIES: usize = 28;

pub(super) struct Layout {
    /// With its party, objective, prizes and hazards.
    mission: Mission,
    /// The first so many of them are used.
    pub(super) enemies: Vec<Placement>,
    host: Vec<Placement>,
    spare_hero: Option<Placement>,
}

struct Placer<'a> {
    part: &'a Part,
    kinds: &'a Kinds,
    rng: &'a mut Pcg32,
    mission: Mission,
    taken: HashSet<Pos>,
}

impl Layout {
    /// None if `kinds` lacks one that it needs.
    pub(super) fn new(map: &Mission, part: &Part, kinds: &Kinds, rng: &mut Pcg32) -> Option<Self> {
        let mut placer = Placer { part, kinds, rng, mission: map.clone(), taken: HashSet::new() };
        let spare_hero = placer.gather_party()?;
        let sites = placer.far_sites();
        placer.set_objective(&sites)?;
        placer.furnish(&sites);
        let enemies = placer.muster(&sites)?;
        let ends = [part.tiles[0].0, sites[0]];
        let host = HOST
            .iter()
            .zip(ends.iter().cycle())
            .map(|(kind, &at)| Some(Placement::new(kinds.get(kind)?, at)));
        Some(Self {
            mission: placer.mission,
            enemies,
            host: host.collect::<Option<_>>()?,
            spare_hero,
        })
    }

    /// Above zero, `strength` is a number of enemies. Below, the party is helped against the author's.
    /// A host comes in the round `deadline`, unless it would have to be defeated.
    pub(super) fn at(&self, strength: i32, deadline: Option<u32>) -> Mission {
        let mut mission = self.mission.clone();
        mission.enemies.extend(self.enemies.iter().take(strength.max(0) as usize).cloned());
        if strength < 0 {
            mission.heroes.extend(self.spare_hero.clone());
            for hero in &mut mission.heroes {
                hero.overrides.health =
                    Some(hero.stats().health + 2 * (strength.unsigned_abs() - 1));
            }
        }
        if let Some(round) = deadline.filter(|_| {
            !matches!(mission.goal(), Some(Objective::DefeatAll | Objective::Survive(_)))
        }) {
            let late = |enemy: &Placement| Placement { arrives: Some(round), ..enemy.clone() };
            mission.enemies.extend(self.host.iter().map(late));
            let warning = format!("Do not linger: in round {round} the dead of this place wake.");
            mission.briefing = format!("{} {warning}", mission.briefing).trim_start().to_owned();
        }
        mission
    }
}

impl Placer<'_> {
    fn is_free(&self, pos: Pos) -> bool {
        self.part.is_bare(pos) && !self.taken.contains(&pos)
    }

    fn take(&mut self, tiles: impl IntoIterator<Item = Pos>) -> Option<Pos> {
        let pos = tiles.into_iter().find(|&pos| self.is_free(pos))?;
        self.taken.insert(pos);
        Some(pos)
    }

    fn take_near(&mut self, site: Pos) -> Option<Pos> {
        self.take(self.part.round(site).into_iter().map(|(pos, _)| pos))
    }

    fn kind(&self, id: &str) -> Option<Arc<Kind>> {
        self.kinds.get(id).cloned()
    }

    /// Returns one more, for a map whose own enemies are too many.
    fn gather_party(&mut self) -> Option<Option<Placement>> {
        let is_new = |id: &&str| self.mission.heroes.iter().all(|hero| hero.kind.id != *id);
        let wanted: Vec<_> = PARTY
            .into_iter()
            .filter(is_new)
            .take(Mission::MAX_HEROES.saturating_sub(self.mission.heroes.len()))
            .collect();
        for id in wanted {
            let Some(at) = self.take_near(self.part.tiles[0].0) else { break };
            let hero = Placement::new(&self.kind(id)?, at);
            if self.mission.heroes.len() >= PARTY_SIZE {
                return Some(Some(hero));
            }
            self.mission.heroes.push(hero);
        }
        Some(None)
    }

    /// The far ends of the part: each as far as can be from the start and from those before it.
    fn far_sites(&mut self) -> Vec<Pos> {
        let deep: Vec<_> = self
            .part
            .tiles
            .iter()
            .filter(|&&(_, steps)| steps * 5 >= self.part.depth() * 4)
            .collect();
        let mut sites = Vec::from_iter(deep.choose(self.rng).map(|&&(pos, _)| pos));
        while sites.len() < 4 {
            let apart = |&&(pos, steps): &&(Pos, u64)| {
                sites.iter().map(|site| u64::from(site.manhattan(pos))).fold(steps, u64::min)
            };
            sites.extend(self.part.tiles.iter().max_by_key(apart).map(|&(pos, _)| pos));
        }
        sites
    }

    fn add_item(&mut self, kind: ItemKind, site: Pos) {
        let at = self.take_near(site);
        self.mission.items.extend(at.map(|at| Item::new(kind, at)));
    }

    /// An objective that the author set stays, and gets what it lacks.
    fn set_objective(&mut self, sites: &[Pos]) -> Option<()> {
        let has = |is_wanted: fn(&ItemKind) -> bool| {
            self.mission.items.iter().any(|item| is_wanted(&item.kind))
        };
        let (has_an_exit, has_prizes) =
            (has(|kind| *kind == ItemKind::Exit), has(ItemKind::is_prize));
        let chief = Objective::Defeat(PieceId::new(Side::Enemies, self.mission.enemies.len()));
        let fresh = if has_an_exit {
            Objective::Exit
        } else {
            [Objective::Exit, Objective::Collect, chief][self.rng.random_range(0..3)]
        };
        // The author's prizes may be many, or out of reach.
        let fresh = if has_prizes && fresh == Objective::Collect { chief } else { fresh };
        let objective = *self.mission.objective.get_or_insert(fresh);
        match objective {
            Objective::Exit if !has_an_exit => self.add_item(ItemKind::Exit, sites[0]),
            Objective::Collect if !has_prizes => {
                self.add_item(ItemKind::Chest(Loot::Treasure), sites[0])
            }
            _ if objective == chief => {
                let at = self.take_near(sites[0])?;
                self.mission.enemies.push(Placement::new(&self.kind(CHIEF)?, at));
            }
            _ => {}
        }
        if self.mission.goals.is_empty() {
            self.mission.goals = vec![Goal::NoneFall, Goal::Traps(1)];
        }
        Some(())
    }

    /// Prizes go in the far corners, pits and barrels in the open, and spikes beside them.
    fn furnish(&mut self, sites: &[Pos]) {
        self.add_item(ItemKind::Chest(Loot::Treasure), sites[1]);
        self.add_item(ItemKind::Loose(Loot::Potion), sites[2]);
        let mut placed: Vec<Pos> = Vec::new();
        for _ in 0..self.part.tiles.len() / 6 {
            let Some(&(pos, steps)) = self.part.tiles.choose(self.rng) else { return };
            let is_apart = placed.iter().all(|other| other.chebyshev(pos) > 3);
            if steps < 3
                || !is_apart
                || !self.part.is_in_the_open(pos)
                || self.take([pos]).is_none()
            {
                continue;
            }
            match placed.len() % 4 {
                1 => self.mission.furniture.push(Furniture::new(FurnitureKind::Barrel, pos)),
                3 => self.mission.board.set_hazard(pos, Some(Hazard::Spikes)),
                _ => self.mission.board.set_hazard(pos, Some(Hazard::Pit)),
            }
            placed.push(pos);
        }
    }

    /// Bands wait at the far sites and half way, and now and then a guard at a chokepoint.
    fn muster(&mut self, sites: &[Pos]) -> Option<Vec<Placement>> {
        let part = self.part;
        let breathing_space = (part.depth() / 2).min(9);
        let far: Vec<Pos> = part
            .tiles
            .iter()
            .filter(|&&(_, steps)| steps >= breathing_space)
            .map(|&(pos, _)| pos)
            .collect();
        let chokepoints: Vec<Pos> =
            far.iter().copied().filter(|&pos| part.is_chokepoint(pos)).collect();
        let camps = [sites[0], *far.choose(self.rng)?, sites[1], *far.choose(self.rng)?];
        let camps = camps.map(|camp| {
            Vec::from_iter(
                part.round(camp).into_iter().map(|(pos, _)| pos).filter(|pos| far.contains(pos)),
            )
        });
        let mut enemies = Vec::new();
        for number in 0..MOST_ENEMIES {
            let post = chokepoints.choose(self.rng).copied().filter(|_| number % 5 == 2);
            let (kind, at) = match self.take(post) {
                Some(post) => (GUARD, Some(post)),
                None => (
                    *ROVERS.choose(self.rng)?,
                    self.take(camps[number % camps.len()].iter().copied()),
                ),
            };
            let kind = self.kind(kind)?;
            enemies.extend(at.map(|at| Placement::new(&kind, at)));
        }
        Some(enemies)
    }
}
