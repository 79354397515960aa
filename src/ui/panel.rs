//! A node whose children are described as rows.

use bevy::{picking::hover::Hovered, prelude::*};

use super::row::{Control, Row, controls_by_row};

/// An empty one is hidden.
#[derive(Component, Default)]
#[require(Node)]
pub(crate) struct Panel {
    rows: Vec<Row>,
    /// Whether the entities are yet to be built from the rows.
    pub(super) is_stale: bool,
    /// The control that the keyboard is on.
    pub(super) focus: Option<usize>,
    /// Whether that control is yet to be scrolled into view.
    pub(super) should_reveal_focus: bool,
}

impl Panel {
    /// Call it as often as you like: entities are rebuilt only if the rows look different.
    pub(crate) fn show(&mut self, rows: Vec<Row>) {
        self.is_stale |= self.rows != rows;
        self.rows = rows;
    }

    pub(crate) fn rows(&self) -> &[Row] {
        &self.rows
    }

    pub(super) fn control(&self, index: usize) -> Option<Control<'_>> {
        controls_by_row(&self.rows).concat().get(index).copied()
    }
}

/// Marks a widget as one of a panel's controls. What it does is looked up when it is worked, so it
/// is never out of date.
#[derive(Component, Clone, Copy)]
#[require(Pickable, Hovered)]
pub(crate) struct ControlOf {
    pub(super) panel: Entity,
    pub(super) index: usize,
}
