//! The boxes that panels are laid out in.

use accesskit::{Live, Role};
use bevy::{a11y::AccessibilityNode, picking::hover::Hovered, prelude::*};

use super::theme;

/// Makes a node keep the pointer from whatever is under it.
pub(crate) fn solid() -> impl Bundle {
    (Pickable::default(), Hovered::default())
}

/// Has a screen reader read a node's text out whenever it changes.
pub(super) fn announced() -> AccessibilityNode {
    let mut node = accesskit::Node::new(Role::Status);
    node.set_live(Live::Polite);
    node.into()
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

pub(super) fn across(gap: f32) -> Node {
    Node { column_gap: px(gap), align_items: AlignItems::Center, flex_shrink: 0.0, ..default() }
}

pub(super) fn boxed(node: Node) -> Node {
    Node { border: UiRect::all(px(2)), border_radius: BorderRadius::all(px(6)), ..node }
}

pub(super) fn rigid() -> Node {
    Node { flex_shrink: 0.0, ..default() }
}

pub(super) fn stretchy() -> Node {
    Node { flex_grow: 1.0, flex_basis: px(0), min_width: px(0), ..default() }
}
