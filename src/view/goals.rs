//! The optional goals in words.

use bevy::prelude::*;
use flagstone_rules::{Goal, Outcome, Standing, Table};

use super::narration::counted;
use crate::ui::{art::picture::Picture, row::Row, theme};

pub(crate) fn goal(goal: Goal) -> String {
    match goal {
        Goal::Within(rounds) => format!("Win within {}", counted(rounds, "round")),
        Goal::Wounds(most) => format!("Take {} at most", counted(most, "wound")),
        Goal::Traps(least) => format!("Fell {least} by shoves or hazards"),
        Goal::Slay(least) => format!("Fell {}", counted(least, "enemy")),
        Goal::NoneFall => "Let no hero fall".to_owned(),
        _ => "Take all the loot".to_owned(),
    }
}

/// A line for each of the mission's goals, as it stands.
pub(crate) fn goal_rows(table: &Table) -> Vec<Row> {
    let row = |&wanted: &Goal| {
        let (sign, colour) = match (table.standing(wanted), table.outcome()) {
            (Standing::Met, Some(Outcome::Won)) => (Picture::Star, theme::GOLD),
            (Standing::Missed, _) | (_, Some(_)) => (Picture::Missed, theme::DIM),
            (Standing::Met, None) => (Picture::HollowStar, theme::GOLD),
            _ => (Picture::HollowStar, theme::DIM),
        };
        match table.count_toward(wanted) {
            Some(count) if !matches!(wanted, Goal::Within(_)) => {
                Row::Marked(sign, format!("{} ({count})", goal(wanted)), colour)
            }
            _ => Row::Marked(sign, goal(wanted), colour),
        }
    };
    table.mission().goals.iter().take(6).map(row).collect()
}
