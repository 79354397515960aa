//! Keeping the pointer from the board while it is over a panel.

use bevy::{
    picking::{PickingSystems, hover::Hovered},
    prelude::*,
    ui::picking_backend::UiPickingSettings,
};

use super::row::Tag;

pub(crate) fn plugin(app: &mut App) {
    // Only what is marked takes the pointer, so a tooltip never gets in the way of a click.
    app.insert_resource(UiPickingSettings { require_markers: true });
    app.register_required_components::<Camera2d, UiPickingCamera>();
    // Before a button's change of screen can despawn it.
    app.init_resource::<PointerOverUi>().init_resource::<PointedRow>();
    app.add_systems(PreUpdate, (find_pointer, find_row).after(PickingSystems::Last));
}

/// Whether a panel lies between the cursor and the board.
#[derive(Resource, Default)]
pub(crate) struct PointerOverUi(pub(crate) bool);

fn find_pointer(nodes: Query<&Hovered>, mut over_ui: ResMut<PointerOverUi>) {
    over_ui.0 = nodes.iter().any(Hovered::get);
}

/// The tag of the row that the cursor is on.
#[derive(Resource, Default, PartialEq)]
pub(crate) struct PointedRow(pub(crate) Option<Tag>);

fn find_row(rows: Query<(&Tag, &Hovered)>, mut pointed: ResMut<PointedRow>) {
    let found = rows.iter().find(|(_, hovered)| hovered.get());
    pointed.set_if_neq(PointedRow(found.map(|(&tag, _)| tag)));
}
