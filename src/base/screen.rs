//! Which screen is up.

use bevy::prelude::*;

pub(crate) fn plugin(app: &mut App) {
    app.init_state::<Screen>();
}

#[derive(States, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) enum Screen {
    /// Until the command line's choice takes effect.
    #[default]
    Starting,
    Title,
    Play,
    Editor,
    Replay,
}
