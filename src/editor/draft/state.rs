//! Whether the editor is at work.

use bevy::prelude::*;

use super::document::Draft;
use crate::base::screen::Screen;

/// A key can end editing in mid-frame, so systems in different stages must each ask for themselves.
pub(in crate::editor) fn is_editing(
    screen: Res<State<Screen>>,
    next: Res<NextState<Screen>>,
    draft: Option<Res<Draft>>,
) -> bool {
    *screen == Screen::Editor && matches!(*next, NextState::Unchanged) && draft.is_some()
}
