//! The level that new games begin on.

use bevy::prelude::*;
use flagstone_rules::Difficulty;
use flagstone_text::{Phrase, phrase};

use crate::{
    base::preferences::Preferences,
    ui::{
        callback::Callback,
        row::{Choice, Row},
    },
    view::catalogue,
};

pub(super) fn chosen(world: &World) -> Difficulty {
    Difficulty::named(&world.resource::<Preferences>().difficulty).unwrap_or_default()
}

pub(crate) fn choose(level: Difficulty) -> Callback {
    Callback::update(move |preferences: &mut Preferences| {
        preferences.difficulty = level.id().to_owned()
    })
}

/// `then` goes on with the level that was pressed.
pub(super) fn row(current: Difficulty, then: impl Fn(Difficulty) -> Callback) -> Row {
    let choice = |&level: &Difficulty| {
        Choice::new(catalogue::difficulty(level), choose(level).then(then(level)))
            .on(level == current)
    };
    Row::Field(phrase!("difficulty"), Phrase::EMPTY, Difficulty::ALL.iter().map(choice).collect())
}
