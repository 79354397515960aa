//! A button with no words.

use bevy::prelude::*;

/// What a button with no words stands for.
#[derive(Component)]
pub(super) struct Caption(pub(super) String);
