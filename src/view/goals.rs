//! The optional goals, and the parts of an objective, in words.

use bevy::prelude::*;
use flagstone_rules::{Goal, ObjectivePart, Outcome, Standing, Table};
use flagstone_text::{Phrase, phrase};

use super::narration::{self};
use crate::ui::{art::picture::Picture, row::Row, theme};

const MOST_GOALS: usize = 6;

/// A star has lit up in the result of a game.
#[derive(Message)]
pub(crate) struct StarLit;

pub(crate) fn goal(goal: Goal) -> Phrase {
    match goal {
        Goal::Within(rounds) => phrase!("win-within-rounds", rounds),
        Goal::Wounds(most) => phrase!("take-wounds-at-most", wounds = most),
        Goal::Traps(least) => phrase!("kill-by-shoves-or-hazards", least),
        Goal::Slay(least) => phrase!("kill-enemies", enemies = least),
        Goal::NoneFall => phrase!("let-no-hero-fall"),
        _ => phrase!("take-all-the-loot"),
    }
}

/// The goals of a mission that the window lists.
pub(crate) fn listed_goals(table: &Table) -> impl Iterator<Item = Goal> {
    table.mission().goals.iter().copied().take(MOST_GOALS)
}

pub(crate) fn goal_rows(table: &Table) -> Vec<Row> {
    listed_goals(table).map(|wanted| goal_row(table, wanted)).collect()
}

/// A goal as it stands. A tick is for one that is done; one that only holds so far has a hollow star.
pub(crate) fn goal_row(table: &Table, wanted: Goal) -> Row {
    let can_be_lost = matches!(wanted, Goal::Within(_) | Goal::Wounds(_) | Goal::NoneFall);
    let (sign, colour) = match (table.standing(wanted), table.outcome()) {
        (Standing::Met, Some(Outcome::Won)) => (Picture::Star, theme::GOLD),
        (Standing::Missed, _) | (_, Some(_)) => (Picture::Missed, theme::DIM),
        (Standing::Met, None) if can_be_lost => (Picture::HollowStar, theme::GOLD),
        (Standing::Met, None) => (Picture::Tick, theme::GOLD),
        _ => (Picture::HollowStar, theme::DIM),
    };
    Row::Marked(sign, goal_with_count(table, wanted), colour)
}

pub(crate) fn goal_with_count(table: &Table, wanted: Goal) -> Phrase {
    let (aim, count) = (goal(wanted), table.count_toward(wanted).unwrap_or(0));
    match wanted {
        Goal::Traps(total) | Goal::Slay(total) => {
            phrase!("aim-with-progress", aim, done = count.min(total), total)
        }
        Goal::Wounds(_) => phrase!("aim-with-wounds", aim, count),
        _ => aim,
    }
}

/// `heading`, and a line for each part of the objective. A single part needs no heading.
pub(crate) fn objective_rows(table: &Table, heading: &Phrase) -> Vec<Row> {
    let row = |part: &ObjectivePart| {
        let words = narration::objective_part(part, table.mission());
        match table.has_met(part) {
            true => Row::Marked(Picture::Tick, words, theme::DIM),
            false => Row::Marked(Picture::Flag, words, theme::TEXT),
        }
    };
    let parts = table.objective_parts();
    let heading = (parts.len() != 1).then(|| Row::Note(heading.clone(), theme::TEXT));
    heading.into_iter().chain(parts.iter().map(row)).collect()
}
