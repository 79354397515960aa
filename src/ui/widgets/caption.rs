//! The tooltip of the button under the cursor.

use bevy::{picking::hover::Hovered, prelude::*};
use flagstone_text::Phrase;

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
pub(in crate::ui) struct Caption(pub(in crate::ui) Phrase);

#[derive(Component)]
struct Bubble;

/// The bubble's parent, which places it and limits its width.
#[derive(Component)]
struct Lane;

fn spawn(mut commands: Commands) {
    // Text in a box that is placed absolutely is measured on one line, and then overflows when it wraps.
    let lane = Node {
        position_type: PositionType::Absolute,
        width: px(280),
        justify_content: JustifyContent::End,
        ..default()
    };
    let bubble = (sheet(column(6.0)), Panel::default(), Bubble);
    commands.spawn((lane, Lane, OverBoard(6.0), GlobalZIndex(1), children![bubble]));
}

fn show(
    buttons: Query<(&Hovered, &Caption)>,
    mut panel: Single<&mut Panel, With<Bubble>>,
    mut node: Single<&mut Node, With<Lane>>,
    mouse: Res<Mouse>,
    viewport: Res<Viewport>,
    scale: Res<UiScale>,
) {
    let pointed = buttons.iter().find(|(hovered, _)| hovered.get());
    let (Some((_, caption)), Some(cursor)) = (pointed, mouse.cursor) else {
        return panel.show(Vec::new());
    };
    panel.show(vec![Row::Note(caption.0.clone(), theme::TEXT)]);
    // Such buttons are in the sidebar, and it must cover none of them.
    node.top = px(cursor.y.min(viewport.free.max.y) / scale.0 - 16.0);
}
