//! The name of the picture button under the cursor.

use bevy::{prelude::*, window::PrimaryWindow};

use super::{
    captioned::Caption,
    nodes::{column, sheet},
    row::Row,
    theme,
    widgets::Panel,
};
use crate::base::{input::mouse::Mouse, stage::Stage};

pub(crate) fn plugin(app: &mut App) {
    app.add_systems(Startup, spawn).add_systems(Update, show.in_set(Stage::Describe));
}

#[derive(Component)]
struct Bubble;

fn spawn(mut commands: Commands) {
    let node = Node { position_type: PositionType::Absolute, ..column(6.0) };
    commands.spawn((sheet(node), Panel::default(), Bubble, GlobalZIndex(1)));
}

fn show(
    buttons: Query<(&Interaction, &Caption)>,
    bubble: Single<(&mut Panel, &mut Node), With<Bubble>>,
    window: Single<&Window, With<PrimaryWindow>>,
    mouse: Res<Mouse>,
    scale: Res<UiScale>,
) {
    let (mut panel, mut node) = bubble.into_inner();
    let pointed = buttons.iter().find(|(interaction, _)| **interaction != Interaction::None);
    let row = pointed.map(|(_, caption)| Row::Note(caption.0.clone(), theme::TEXT));
    panel.set_if_neq(Panel(row.into_iter().collect()));
    if let Some(cursor) = mouse.cursor.filter(|_| pointed.is_some()) {
        // To the left, because such buttons are in the sidebar.
        node.right = px((window.width() - cursor.x) / scale.0);
        node.top = px(cursor.y / scale.0 + 20.0);
    }
}
