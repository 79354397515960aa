//! Keeping the pointer from the board while it is over a panel.

use bevy::prelude::*;

use crate::base::{input::mouse::Mouse, stage::Stage};

pub(crate) fn plugin(app: &mut App) {
    app.init_resource::<PointerOverUi>();
    app.add_systems(Update, (find_pointer.in_set(Stage::Input), scroll.in_set(Stage::Decide)));
}

/// Whether a panel lies between the cursor and the board.
#[derive(Resource, Default)]
pub(crate) struct PointerOverUi(pub(crate) bool);

fn find_pointer(nodes: Query<&Interaction>, mut over_ui: ResMut<PointerOverUi>) {
    over_ui.0 = nodes.iter().any(|&interaction| interaction != Interaction::None);
}

fn scroll(
    mouse: Res<Mouse>,
    mut nodes: Query<(&Node, &ComputedNode, &UiGlobalTransform, &mut ScrollPosition)>,
    scale: Res<UiScale>,
) {
    const PIXELS_PER_LINE: f32 = 40.0;
    let Some(cursor) = mouse.cursor.filter(|_| mouse.zoom != 0.0) else { return };
    for (node, computed, transform, mut position) in &mut nodes {
        let to_logical = computed.inverse_scale_factor();
        if node.overflow.y == OverflowAxis::Scroll
            && computed.contains_point(*transform, cursor / scale.0 / to_logical)
        {
            let hidden = (computed.content_size().y - computed.size().y).max(0.0) * to_logical;
            position.y = (position.y - mouse.zoom * PIXELS_PER_LINE).clamp(0.0, hidden);
        }
    }
}
