//! The boxes that panels are laid out in.

use bevy::{prelude::*, ui::FocusPolicy};

use super::theme;

/// Makes a node keep the pointer from whatever is under it.
pub(crate) fn solid() -> impl Bundle {
    (Interaction::None, FocusPolicy::Block)
}

pub(crate) fn column(padding: f32) -> Node {
    Node {
        flex_direction: FlexDirection::Column,
        padding: UiRect::all(px(padding)),
        row_gap: px(6),
        ..default()
    }
}

/// A bordered sheet that floats over the board.
pub(crate) fn sheet(node: Node) -> impl Bundle {
    let node = Node { border: UiRect::all(px(1)), border_radius: BorderRadius::all(px(8)), ..node };
    (node, BackgroundColor(theme::PANEL), BorderColor::all(theme::EDGE))
}
