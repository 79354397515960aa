//! What a party's turn is worth, by the forecast of the turn that follows it.

use flagstone_path::{Cost, DistanceMap, Query};

use super::{
    choices::{Choices, healing_along},
    intention::{Intention, commands_of},
};
use crate::{
    mission::{goal::Objective, side::Side, things::ItemKind},
    players::{
        bot::{
            errands::items,
            worth::{coverage_for, is_playing_for_time, loss, worth_of_perils},
        },
        forecast::{forecaster::Forecaster, premise::is_win_a_secret, report::Peril},
    },
    rules::{abilities::ability_rules, command::Command, sight::span},
    table::{event::Outcome, state::Table},
};

// Worth is counted in about the wounds of a hero in good health.
const WIN: f64 = 60.0;
const POTION: f64 = 1.5;
/// The share of an ability's doubt that is left once the whole party's turn is looked at.
const DOUBT: f64 = 0.5;
/// For each tile that a hero is from its nearest friend, past two.
const APART: f64 = 0.6;
const APART_ON_THE_RUN: f64 = 0.25;
/// For each attack die that is close at hand.
const PRESSURE: f64 = 0.1;
const PRESSURE_AGAINST_THE_CLOCK: f64 = 0.2;

/// A turn that is being played out, a few trials at a time. Each starts with the same luck.
pub(super) struct Verdict {
    forecaster: Forecaster,
    trials: u32,
    /// What is known without any trial.
    sure: f64,
    /// The sum of what the tables that the trials left are worth.
    outlooks: f64,
}

pub(super) struct Judge<'a> {
    pub(super) table: &'a Table,
    pub(super) choices: &'a [Choices<'a>],
    pub(super) caution: f64,
    /// It grows as rounds pass with nothing done, so that no standoff lasts.
    pub(super) impatience: f64,
    pub(super) map: DistanceMap,
}

impl Judge<'_> {
    /// None if the intentions get in each other's way.
    pub(super) fn open(&mut self, intentions: &[Intention]) -> Option<Verdict> {
        let (table, commands) = (self.table, commands_of(intentions)?);
        let mut sure = 0.0;
        for (intention, choices) in intentions.iter().zip(self.choices) {
            let hero = intention.hero;
            let healing = healing_along(table, hero, &intention.approach).max(healing_along(
                table,
                hero,
                &intention.retreat,
            ));
            if healing > 0 {
                // A potion that is left may be needed more later.
                sure +=
                    loss(table, hero, Peril { wounds: f64::from(healing), falls: 0.0 }) - POTION;
            }
            sure += choices.headway.of(intention.end()) * self.impatience;
            sure -= 0.002 * (intention.approach.len() + intention.retreat.len()) as f64;
            if matches!(intention.deed, Some(Command::UseAbility { .. })) {
                sure -= 0.05
                    + DOUBT
                        * table
                            .stats(hero)
                            .ability
                            .map_or(0.0, |ability| ability_rules(ability).advice().doubt);
            }
        }
        let forecaster = Forecaster::of_perils(table, &commands, coverage_for(table));
        Some(Verdict { forecaster, trials: 0, sure, outlooks: 0.0 })
    }

    /// Its worth after this many trials.
    pub(super) fn weigh(&mut self, verdict: &mut Verdict, trials: u32) -> f64 {
        while verdict.trials < trials {
            let game = verdict.forecaster.play_out();
            verdict.outlooks += self.outlook(game.table());
            verdict.trials += 1;
        }
        let perils = worth_of_perils(self.table, &verdict.forecaster.forecast(), self.caution);
        verdict.sure + perils + verdict.outlooks / f64::from(verdict.trials)
    }

    /// What the table after the enemies' turn is worth, besides the wounds that led to it.
    fn outlook(&mut self, after: &Table) -> f64 {
        match after.outcome() {
            Some(Outcome::Won) if !is_win_a_secret(after.mission()) => return WIN,
            Some(Outcome::Lost) => return -WIN,
            Some(Outcome::Won) | None => {}
        }
        let heroes: Vec<_> = after.hero_tiles().collect();
        let apart =
            if after.mission().goal() == Some(Objective::Exit) { APART_ON_THE_RUN } else { APART };
        let mut worth = 0.0;
        for &hero in &heroes {
            let nearest = heroes
                .iter()
                .filter(|&&other| other != hero)
                .map(|&other| span(after, hero, other))
                .min();
            worth -= apart * f64::from(nearest.unwrap_or(0).saturating_sub(2));
        }
        // Enemies that could join in next turn, but have not yet been fought.
        self.map.fill_toward(
            after.grid(Side::Enemies),
            heroes.iter().copied(),
            Query::new().within(Cost::steps(14)),
        );
        for (id, enemy) in
            after.visible_pieces(Side::Enemies).filter(|&(id, _)| self.table.piece(id).is_some())
        {
            let stats = after.stats(id);
            if let Some(steps) = self.map.get(enemy.at) {
                let turns = (steps.whole() as f64 - f64::from(stats.range)).max(0.0)
                    / f64::from(stats.steps.most().max(1));
                let weight =
                    if is_playing_for_time(after) { PRESSURE_AGAINST_THE_CLOCK } else { PRESSURE };
                worth -= self.caution * weight * f64::from(stats.attack) / (1.0 + turns * turns);
            }
        }
        worth - self.stranded(after)
    }

    /// Shutting the party off from its exit outweighs whatever it saves.
    fn stranded(&mut self, after: &Table) -> f64 {
        if after.mission().goal() != Some(Objective::Exit) || after.barricades().next().is_none() {
            return 0.0;
        }
        let exits = items(after, |kind| *kind == ItemKind::Exit);
        self.map.fill_toward(after.grid(Side::Heroes), exits.iter().copied(), Query::new());
        WIN * after
            .hero_tiles()
            .filter(|&hero| !exits.is_empty() && self.map.get(hero).is_none())
            .count() as f64
    }
}
