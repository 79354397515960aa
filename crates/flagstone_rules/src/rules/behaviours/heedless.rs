//! The heedless take a shortest route as if there were no hazards, even into a pit.

use super::contract::BehaviourRules;
use crate::rules::movement::way::Way;

pub(super) struct Heedless;

impl BehaviourRules for Heedless {
    fn way(&self) -> Way {
        Way::Heedless
    }
}
