//! The breaker goes through doors and barricades when that is shorter than going round.

use super::contract::{BehaviourRules, Daring};

pub(super) struct Breaker;

impl BehaviourRules for Breaker {
    fn daring(&self) -> Option<Daring> {
        Some(Daring::Anything)
    }

    fn cunning(&self) -> u32 {
        3
    }
}
