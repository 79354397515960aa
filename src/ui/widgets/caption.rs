//! The tooltip of the button under the cursor.

use bevy::{picking::hover::Hovered, prelude::*};

use crate::{
    base::{input::mouse::Mouse, stage::Stage},
    ui::{
        frame::OverBoard,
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

/// A line on what a button does.
#[derive(Component)]
pub(in crate::ui) struct Caption(pub(in crate::ui) String);

#[derive(Component)]
struct Bubble;

fn spawn(mut commands: Commands) {
    let node = Node { position_type: PositionType::Absolute, max_width: px(280), ..column(6.0) };
    commands.spawn((sheet(node), Panel::default(), Bubble, OverBoard(6.0), GlobalZIndex(1)));
}

fn show(
    buttons: Query<(&Hovered, &Caption)>,
    bubble: Single<(&mut Panel, &mut Node), With<Bubble>>,
    mouse: Res<Mouse>,
    viewport: Res<Viewport>,
    scale: Res<UiScale>,
) {
    let (mut panel, mut node) = bubble.into_inner();
    let pointed = buttons.iter().find(|(hovered, _)| hovered.get());
    let (Some((_, caption)), Some(cursor)) = (pointed, mouse.cursor) else {
        return panel.show(Vec::new());
    };
    panel.show(vec![Row::Note(caption.0.clone(), theme::TEXT)]);
    // Such buttons are in the sidebar, and it must cover none of them.
    node.top = px(cursor.y.min(viewport.free.max.y) / scale.0 - 16.0);
}
