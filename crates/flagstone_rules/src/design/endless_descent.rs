//! The endless Descent of the first releases. It is deprecated, and only here for programs that still
//! call it. The game plays the Descent in `run`.

#![expect(deprecated, reason = "this file defines what is deprecated")]

use rand::{Rng, SeedableRng, seq::IndexedRandom};
use rand_pcg::Pcg32;

use super::generated_names::name_of_floor;
use super::{
    dungeon::{gather_party, generate},
    run::score::score,
};
use crate::{
    mission::{
        ability::Upgrade,
        contents::{Descent, Mission, Placement},
        kind::Kinds,
        side::Side,
    },
    rules::abilities::ability_of,
    table::{event::Outcome, piece::Status, state::Table},
};

/// Every hero gets this much health back on the stairs, whatever is chosen.
const BREATHER: u32 = 1;

/// What the party chooses on the stairs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[deprecated(note = "use `Reward`, from `DescentData::stairs`")]
pub enum Boon {
    /// Every wound heals.
    Rest,
    /// Every hero's health grows by one, for good.
    Vigour,
    /// An ability changes, for good.
    Learn(Upgrade),
}

fn first_floor(seed: u32, kinds: &Kinds) -> Mission {
    build_floor(Descent::new(seed, 1, 0), gather_party(seed.into(), kinds), Vec::new(), kinds)
}

fn floor_rng(descent: Descent) -> Pcg32 {
    Pcg32::seed_from_u64(descent.dice_seed())
}

fn build_floor(
    descent: Descent,
    party: Vec<Placement>,
    upgrades: Vec<Upgrade>,
    kinds: &Kinds,
) -> Mission {
    let growth = descent.floor.min(8);
    let (width, height) = (17 + growth, 11 + growth * 2 / 3);
    let floor = generate(width, height, floor_rng(descent).next_u64(), descent.floor, party, kinds);
    let mut mission = floor.expect("a floor's size is within the limits");
    mission.name = name_of_floor(descent.seed, descent.floor);
    mission.upgrades = upgrades;
    mission.descent = Some(descent);
    mission
}

pub(crate) fn boons(table: &Table) -> Vec<Boon> {
    let mission = table.mission();
    let Some(descent) = mission.descent.filter(|_| table.outcome() == Some(Outcome::Won)) else {
        return Vec::new();
    };
    let is_of_use = |upgrade: &Upgrade| {
        !table.has(*upgrade)
            && mission.heroes.iter().any(|hero| hero.stats().ability == Some(ability_of(*upgrade)))
    };
    let unknown: Vec<_> = Upgrade::ALL.iter().copied().filter(is_of_use).collect();
    let lessons = unknown.sample(&mut floor_rng(descent), 2).copied().map(Boon::Learn);
    [Boon::Rest, Boon::Vigour].into_iter().chain(lessons).collect()
}

pub(crate) fn next_floor(table: &Table, boon: Boon, kinds: &Kinds) -> Option<Mission> {
    let descent = table.mission().descent.filter(|_| boons(table).contains(&boon))?;
    let (mut party, mut upgrades) =
        (table.mission().heroes.clone(), table.mission().upgrades.clone());
    for (hero, piece) in party.iter_mut().zip(table.roster(Side::Heroes)) {
        let full = hero.stats().health;
        let left = if piece.status == Status::Defeated { 1 } else { piece.health + BREATHER };
        hero.wounds = if boon == Boon::Rest { 0 } else { full.saturating_sub(left) };
        if boon == Boon::Vigour {
            hero.overrides.health = Some(full + 1);
        }
    }
    if let Boon::Learn(upgrade) = boon {
        upgrades.push(upgrade);
    }
    let below = Descent::new(descent.seed, descent.floor.saturating_add(1), score(table)?);
    Some(build_floor(below, party, upgrades, kinds))
}

impl Descent {
    /// The first floor of the run that `seed` gives.
    #[deprecated(note = "use `DescentData::begin`")]
    pub fn begin(seed: u32, kinds: &Kinds) -> Mission {
        first_floor(seed, kinds)
    }
}
