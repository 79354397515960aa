//! The brute closes on the nearest hero.

use super::contract::BehaviourRules;

pub(super) struct Brute;

impl BehaviourRules for Brute {}
