//! The catcher cannot be fought. Each turn it either moves, or catches a hero beside it outright.

use super::contract::{BehaviourRules, Daring, Menace};

pub(super) struct Catcher;

impl BehaviourRules for Catcher {
    fn menace(&self) -> Menace {
        Menace::Catches
    }

    fn daring(&self) -> Option<Daring> {
        None
    }
}
