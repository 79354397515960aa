//! The few widgets that every screen is made of.
//!
//! A screen describes itself as [`Row`]s. A [`Panel`] or the [`Dialog`] holds them, and entities
//! are rebuilt when the rows change.

pub(crate) mod action;
pub(crate) mod art;
pub(crate) mod caption;
pub(crate) mod dialog;
pub(crate) mod notice;
pub(crate) mod row;
pub(crate) mod theme;
pub(crate) mod widgets;

use bevy::{prelude::*, ui::FocusPolicy, window::PrimaryWindow};

use self::{row::Row, widgets::Panel};
use crate::{
    Stage,
    base::{folders::Preferences, input::Input},
    screens::Screen,
};

pub(crate) const SIDEBAR_WIDTH: f32 = 280.0;
pub(crate) const KEY_BAR_HEIGHT: f32 = 44.0;
/// The layout is made for this much room, and grows or shrinks a little with the window.
const DESIGN_SIZE: Vec2 = Vec2::new(1280.0, 720.0);
/// Whatever the setting, the scale leaves this much room.
const SMALLEST_SIZE: Vec2 = Vec2::new(860.0, 560.0);

pub(crate) fn plugin(app: &mut App) {
    app.init_resource::<PointerOverUi>().init_resource::<UiScale>();
    app.add_plugins((widgets::plugin, dialog::plugin, notice::plugin, caption::plugin));
    app.add_systems(Update, (find_pointer, fit_scale).in_set(Stage::Input));
    app.add_systems(Update, scroll.in_set(Stage::Menus));
}

/// Whether a panel lies between the cursor and the board.
#[derive(Resource, Default)]
pub(crate) struct PointerOverUi(pub(crate) bool);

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

/// Spawns the sidebar, marked with `marker`, and the bar of keys. Both last as long as `screen`.
pub(crate) fn spawn_frame(
    commands: &mut Commands,
    screen: Screen,
    marker: impl Component,
    keys: &[(&str, &str)],
) {
    let look = || {
        (
            BackgroundColor(theme::PANEL),
            BorderColor::all(theme::EDGE),
            solid(),
            DespawnOnExit(screen),
        )
    };
    let sidebar = Node {
        position_type: PositionType::Absolute,
        right: px(0),
        width: px(SIDEBAR_WIDTH),
        height: percent(100),
        border: UiRect::left(px(1)),
        overflow: Overflow::scroll_y(),
        ..column(12.0)
    };
    commands.spawn((sidebar, look(), Panel::default(), marker));
    let bar = Node {
        position_type: PositionType::Absolute,
        left: px(0),
        right: px(SIDEBAR_WIDTH),
        bottom: px(0),
        height: px(KEY_BAR_HEIGHT),
        border: UiRect::top(px(1)),
        justify_content: JustifyContent::Center,
        overflow: Overflow::clip(),
        ..column(2.0)
    };
    let keys = keys.iter().map(|&(key, meaning)| (key.to_owned(), meaning.to_owned()));
    commands.spawn((bar, look(), Panel(vec![Row::Keys(keys.collect())])));
}

fn find_pointer(nodes: Query<&Interaction>, mut over_ui: ResMut<PointerOverUi>) {
    over_ui.0 = nodes.iter().any(|&interaction| interaction != Interaction::None);
}

fn fit_scale(
    window: Single<&Window, With<PrimaryWindow>>,
    preferences: Res<Preferences>,
    mut scale: ResMut<UiScale>,
) {
    let natural = (window.size() / DESIGN_SIZE).min_element().clamp(0.9, 1.3);
    let wanted = natural * preferences.ui_scale as f32 / 100.0;
    let fitted = wanted.min((window.size() / SMALLEST_SIZE).min_element()).max(0.4);
    if scale.0 != fitted {
        scale.0 = fitted;
    }
}

fn scroll(
    input: Res<Input>,
    mut nodes: Query<(&Node, &ComputedNode, &UiGlobalTransform, &mut ScrollPosition)>,
    scale: Res<UiScale>,
) {
    const PIXELS_PER_LINE: f32 = 40.0;
    let Some(cursor) = input.cursor.filter(|_| input.wheel_lines != 0.0) else { return };
    for (node, computed, transform, mut position) in &mut nodes {
        let to_logical = computed.inverse_scale_factor();
        if node.overflow.y == OverflowAxis::Scroll
            && computed.contains_point(*transform, cursor / scale.0 / to_logical)
        {
            let hidden = (computed.content_size().y - computed.size().y).max(0.0) * to_logical;
            position.y = (position.y - input.wheel_lines * PIXELS_PER_LINE).clamp(0.0, hidden);
        }
    }
}
