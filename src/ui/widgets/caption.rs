//! The name of the picture button under the cursor.

use bevy::{picking::hover::Hovered, prelude::*};

use crate::{
    base::{input::mouse::Mouse, stage::Stage},
    ui::{
        nodes::{column, sheet},
        panel::Panel,
        row::Row,
        theme,
        viewport::Viewport,
    },
};

pub(crate) fn plugin(app: &mut App) {
    app.add_systems(Startup, spawn).add_systems(Update, show.in_set(Stage::Describe));
}

/// What a button with no words stands for.
#[derive(Component)]
pub(super) struct Caption(pub(super) String);

#[derive(Component)]
struct Bubble;

fn spawn(mut commands: Commands) {
    let node = Node { position_type: PositionType::Absolute, ..column(6.0) };
    commands.spawn((sheet(node), Panel::default(), Bubble, GlobalZIndex(1)));
}

fn show(
    buttons: Query<(&Hovered, &Caption)>,
    bubble: Single<(&mut Panel, &mut Node), With<Bubble>>,
    viewport: Res<Viewport>,
    mouse: Res<Mouse>,
    scale: Res<UiScale>,
) {
    let (mut panel, mut node) = bubble.into_inner();
    let pointed = buttons.iter().find(|(hovered, _)| hovered.get());
    let (Some((_, caption)), Some(cursor)) = (pointed, mouse.cursor) else {
        return panel.show(Vec::new());
    };
    panel.show(vec![Row::Note(caption.0.clone(), theme::TEXT)]);
    // To the left, because such buttons are in the sidebar.
    node.right = px((viewport.window.x - cursor.x) / scale.0);
    node.top = px(cursor.y / scale.0 + 20.0);
}
