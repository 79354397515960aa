//! Drawing a table. Only what is in view has entities, so a board's size costs nothing per frame.

pub(crate) mod fixtures;
pub(crate) mod ground;
pub(crate) mod marks;
pub(crate) mod overview;
pub(crate) mod tokens;

use bevy::prelude::*;
use flagstone_rules::{Mission, Table};

use crate::ui::art::Textures;

pub(crate) fn plugin(app: &mut App) {
    app.init_resource::<Textures>();
    app.insert_resource(Shown { table: Table::draft(Mission::default()), edition: 0 });
    app.add_plugins((
        ground::plugin,
        fixtures::plugin,
        tokens::plugin,
        marks::plugin,
        overview::plugin,
    ));
}

/// The table on screen. In play it trails the game by the events not yet animated.
#[derive(Resource, Deref, DerefMut)]
pub(crate) struct Shown {
    #[deref]
    table: Table,
    edition: u64,
}

impl Shown {
    pub(crate) fn replace(&mut self, table: Table) {
        (self.table, self.edition) = (table, self.edition + 1);
    }

    /// Changes whenever the floor, the walls or the fog may have.
    fn ground_version(&self) -> (u64, u64) {
        (self.edition, self.table.board_revision())
    }
}

/// What is drawn over what, lowest first.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Depth {
    Floor,
    Wash,
    Tint,
    Walls,
    Fixtures,
    Line,
    Marks,
    Pieces,
    Walker,
    Labels,
    Effects,
}

impl Depth {
    pub(crate) fn z(self) -> f32 {
        f32::from(self as u8)
    }
}
