//! The names of abilities, upgrades, hazards and goals, and what each means.

use bevy::prelude::*;
use flagstone_rules::{Ability, Goal, Hazard, Outcome, Standing, Table, Upgrade};

use super::narration::counted;
use crate::ui::{row::Row, theme};

pub(crate) fn ability(ability: Ability) -> (&'static str, &'static str) {
    match ability {
        Ability::Shove => (
            "Shove",
            "Push a piece one tile. Into a wall or another piece, it takes 2; into a pit, it is gone.",
        ),
        Ability::Caltrops => (
            "Caltrops",
            "Strew a tile within 4. It wounds enemies and costs them 4 steps, so they go round.",
        ),
        Ability::Lure => (
            "Lure",
            "Make a noise within 6. Enemies within 2 steps of it, or nearer to it than to a hero, go there.",
        ),
        _ => (
            "Barricade",
            "Heave furniture within 2 onto a tile within 2. It blocks the way until it is broken.",
        ),
    }
}

pub(crate) fn upgrade(upgrade: Upgrade) -> (&'static str, &'static str) {
    match upgrade {
        Upgrade::Hurl => ("Hurl", "A shove carries two tiles."),
        Upgrade::Momentum => ("Momentum", "A shove needs no rest."),
        Upgrade::Scatter => ("Scatter", "Caltrops cover three tiles in a row."),
        Upgrade::Barbs => ("Barbs", "Caltrops wound for 2, and can be thrown under a foe."),
        Upgrade::Echo => ("Echo", "A lure lasts two rounds."),
        Upgrade::Sleight => ("Sleight", "A lure leaves the attack unspent."),
        Upgrade::Crush => ("Crush", "Furniture can be thrown at a foe, for 3 wounds."),
        _ => ("Stakes", "A barricade wounds whoever batters it."),
    }
}

pub(crate) fn hazard(hazard: Hazard) -> (&'static str, &'static str) {
    match hazard {
        Hazard::Pit => ("Pit", "whoever is shoved in is gone"),
        Hazard::Straw => ("Straw", "fire beside it spreads here next round"),
        Hazard::Fire => ("Fire", "4 steps and 2 wounds to enter, and 2 more each round"),
        Hazard::Caltrops => ("Caltrops", "they wound and slow only enemies"),
        _ => ("Spikes", "4 steps and 2 wounds to enter"),
    }
}

pub(crate) fn goal(goal: Goal) -> String {
    match goal {
        Goal::Within(rounds) => format!("Win within {}", counted(rounds, "round")),
        Goal::Wounds(most) => format!("Take {} at most", counted(most, "wound")),
        Goal::Traps(least) => format!("Fell {least} by shoves or hazards"),
        Goal::Slay(least) => format!("Fell {least} enemies"),
        Goal::NoneFall => "Let no hero fall".to_owned(),
        _ => "Take all the loot".to_owned(),
    }
}

/// A line for each of the mission's goals, as it stands.
pub(crate) fn goal_rows(table: &Table) -> Vec<Row> {
    let row = |&wanted: &Goal| {
        let (sign, colour) = match (table.standing(wanted), table.outcome()) {
            (Standing::Met, Some(Outcome::Won)) => ('★', theme::GOLD),
            (Standing::Missed, _) | (_, Some(_)) => ('✘', theme::DIM.darker(0.15)),
            (Standing::Met, None) => ('☆', theme::GOLD),
            _ => ('☆', theme::DIM),
        };
        match table.count_toward(wanted) {
            Some(count) if !matches!(wanted, Goal::Within(_)) => {
                Row::Note(format!("{sign} {} ({count})", goal(wanted)), colour)
            }
            _ => Row::Note(format!("{sign} {}", goal(wanted)), colour),
        }
    };
    table.mission().goals.iter().take(6).map(row).collect()
}
