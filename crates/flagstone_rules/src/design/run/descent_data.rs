//! The data that runs are made from, and which of it a floor draws on.

use std::{collections::BTreeMap, sync::Arc};

use rand::{
    SeedableRng,
    seq::{IndexedRandom, SliceRandom},
};
use rand_pcg::Pcg32;
use serde::Deserialize;

use super::{floor_plans::FloorPlan, ground::Ground, sketch::Sketch};
use crate::mission::{
    contents::Descent,
    difficulty::Difficulty,
    kind::{Kind, Kinds},
    relic::Relic,
};

pub(super) const FLOORS_TO_A_PLACE: u32 = 3;
const TIERS: u32 = 4;

/// The places, bosses and set pieces of the Descent, and how strong its floors are.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct DescentData {
    levels: BTreeMap<String, Level>,
    pub(super) place: Vec<Place>,
    kind: Vec<Kind>,
    set_pieces: BTreeMap<String, Vec<String>>,
    /// The relics that a run never offers, since they do not measurably help. Their names still load.
    #[serde(default)]
    pub(super) withdrawn_relics: Vec<Relic>,
}

/// The earlier name of [`DescentData`].
#[deprecated(note = "renamed to `DescentData`")]
pub type Depths = DescentData;

#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Level {
    pub(super) first: f64,
    pub(super) growth: f64,
    pub(super) health: u32,
    pub(super) breather: u32,
    pub(super) potions: usize,
    /// The round in which a thief gets away.
    pub(super) deadline: u32,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Place {
    tier: u32,
    pub(super) name: String,
    pub(super) setting: String,
    pub(super) rovers: Vec<String>,
    pub(super) guard: String,
    pub(super) boss: Vec<String>,
    /// With none, every floor is made of set pieces.
    #[serde(default)]
    plans: Vec<FloorPlan>,
    /// The symbols that are scattered over each floor.
    #[serde(default)]
    clutter: String,
    /// The rows of the boss's floor. With none, it has one of the plans.
    #[serde(default)]
    arena: Vec<String>,
    #[serde(default)]
    set_pieces: Vec<String>,
}

/// Each has a generator of its own, so that no choice of the player's changes another's draws.
#[derive(Clone, Copy)]
pub(super) enum Draw {
    Place,
    Party,
    Stairs,
    Chest,
    Board,
    Plans,
}

pub(super) fn rng_of(seed: u32, number: u32, draw: Draw) -> Pcg32 {
    let purpose = (draw as u64) << 28;
    Pcg32::seed_from_u64((u64::from(seed) << 32 | u64::from(number)) ^ purpose)
}

impl DescentData {
    /// Whoever wins this floor has won the run, and may go on down for a score.
    pub const LAST_FLOOR: u32 = TIERS * FLOORS_TO_A_PLACE;

    pub(super) fn level(&self, difficulty: Difficulty) -> Option<Level> {
        self.levels.get(difficulty.id()).copied()
    }

    pub(super) fn place_of(&self, descent: Descent) -> Option<&Place> {
        let stage = descent.floor.saturating_sub(1) / FLOORS_TO_A_PLACE;
        let places: Vec<_> =
            self.place.iter().filter(|place| place.tier == stage % TIERS).collect();
        places.choose(&mut rng_of(descent.seed, stage, Draw::Place)).copied()
    }

    /// The first floor of a place has one plan below each staircase, and the second has another.
    pub(super) fn ground_of(
        &self,
        descent: Descent,
        staircase: usize,
        rng: &mut Pcg32,
    ) -> Option<Ground> {
        let place = self.place_of(descent)?;
        let (stage, step) = (
            descent.floor.saturating_sub(1) / FLOORS_TO_A_PLACE,
            descent.floor % FLOORS_TO_A_PLACE,
        );
        if step == 0 && !place.arena.is_empty() {
            // Clutter may close a lane, and is then left out.
            let arena = Sketch::from_rows(&place.arena);
            return Ground::from_sketch(arena.clone(), &place.clutter, rng)
                .or_else(|| Ground::from_sketch(arena, "", rng));
        }
        let mut plans = place.plans.clone();
        plans.shuffle(&mut rng_of(descent.seed, stage, Draw::Plans));
        let plan = if step == 1 { plans.get(staircase).or(plans.first()) } else { plans.last() };
        match plan {
            None | Some(FloorPlan::Rooms) => {
                let rows_of = |name| Some(&self.set_pieces.get(name)?[..]);
                Ground::from_set_pieces(
                    place.set_pieces.iter().map(rows_of).collect::<Option<_>>()?,
                    rng,
                )
            }
            Some(&plan) => Ground::from_plan(plan, &place.clutter, rng),
        }
    }

    /// A kind of the Descent's own, such as a boss, or else one of `kinds`.
    pub fn kind_named(&self, id: &str, kinds: &Kinds) -> Option<Arc<Kind>> {
        let own = self.kind.iter().find(|kind| kind.id == id);
        own.cloned().map(Arc::new).or_else(|| kinds.get(id).cloned())
    }
}
