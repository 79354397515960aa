//! Trouble with the player's files, for a higher layer to show.

use bevy::prelude::*;

pub(crate) fn plugin(app: &mut App) {
    app.add_message::<Problem>();
}

#[derive(Message)]
pub(crate) struct Problem(pub(crate) String);
