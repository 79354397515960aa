//! Which button the keyboard is on.

use bevy::prelude::*;

/// Its place among the open dialog's buttons.
#[derive(Resource, Default)]
pub(super) struct Focus(pub(super) Option<usize>);
