//! Trouble with the player's files, for a higher layer to show.

use bevy::prelude::*;
use flagstone_text::{Phrase, ToPhrase};

pub(crate) fn plugin(app: &mut App) {
    app.add_message::<Problem>();
}

#[derive(Message)]
pub(crate) struct Problem(pub(crate) Phrase);

impl Problem {
    pub(crate) fn of(error: &impl ToPhrase) -> Self {
        Self(error.to_phrase())
    }
}
