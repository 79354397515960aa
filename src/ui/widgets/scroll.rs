//! Lists that scroll by wheel, bar and keyboard.

use bevy::{
    camera::visibility::VisibilitySystems,
    prelude::*,
    ui::UiSystems,
    ui_widgets::{ControlOrientation, ScrollArea, ScrollIntoView, Scrollbar, ScrollbarThumb},
};

use crate::{
    base::stage::Stage,
    ui::{
        nodes::{column, stretchy},
        panel::{ControlOf, Panel},
        theme,
    },
};

const BAR_WIDTH: f32 = 7.0;
/// A page is a little less than what is in view, so that the eye keeps its place.
const PAGE: f32 = 0.85;

/// A row taller than this many UI pixels may be seen in part, or it might never be seen.
const TALLEST_WHOLE_ROW: f32 = 76.0;

pub(crate) fn plugin(app: &mut App) {
    let hide =
        hide_cut_rows.after(UiSystems::Layout).before(VisibilitySystems::VisibilityPropagate);
    app.add_systems(PostUpdate, hide);
    app.add_observer(turn_page);
    app.add_systems(Update, (reveal_focus, hide_idle_bars).in_set(Stage::Input));
}

/// Scrolls the list inside a panel.
#[derive(Event, Clone, Copy)]
pub(crate) struct TurnPage {
    pub(crate) panel: Entity,
    /// Downward; -1 is one page up.
    pub(crate) pages: f32,
}

/// Spawns a list in `parent`, and returns the node that takes its rows.
pub(super) fn spawn_list(
    commands: &mut Commands,
    parent: Entity,
    position: ScrollPosition,
) -> Entity {
    let frame = Node { flex_grow: 1.0, min_height: px(0), ..default() };
    let frame = commands.spawn((frame, ChildOf(parent))).id();
    let list = Node {
        flex_direction: FlexDirection::Column,
        overflow: Overflow::scroll_y(),
        ..stretchy()
    };
    let list =
        commands.spawn((list, ScrollArea, position, Pickable::default(), ChildOf(frame))).id();
    // The bar lies in the panel's padding, so the rows are as wide with it as without.
    let bar = Node {
        position_type: PositionType::Absolute,
        right: px(-BAR_WIDTH - 3.0),
        width: px(BAR_WIDTH),
        height: percent(100),
        ..default()
    };
    let thumb =
        ScrollbarThumb { border_radius: BorderRadius::all(px(BAR_WIDTH / 2.0)), ..default() };
    commands.spawn((
        bar,
        Scrollbar::new(list, ControlOrientation::Vertical, 24.0),
        BackgroundColor(theme::WELL),
        Visibility::Hidden,
        Pickable::default(),
        ChildOf(frame),
        children![(thumb, BackgroundColor(theme::EDGE), Pickable::default())],
    ));
    // Unclipped, wrapping text counts toward the content's height as if it had no width.
    let rows = Node { flex_grow: 1.0, flex_shrink: 0.0, overflow: Overflow::clip(), ..column(0.0) };
    commands.spawn((rows, WholeRows { frame: list }, ChildOf(list))).id()
}

/// How much of a list does not fit, in UI pixels.
fn overflow(list: &ComputedNode) -> f32 {
    (list.content_size().y - list.size().y).max(0.0) * list.inverse_scale_factor()
}

fn turn_page(
    turn: On<TurnPage>,
    children: Query<&Children>,
    mut lists: Query<(&ComputedNode, &mut ScrollPosition), With<ScrollArea>>,
) {
    for entity in children.iter_descendants(turn.panel) {
        if let Ok((list, mut position)) = lists.get_mut(entity) {
            let page = list.size().y * list.inverse_scale_factor() * PAGE;
            position.y = (position.y + turn.pages * page).clamp(0.0, overflow(list));
        }
    }
}

/// Runs first in the frame, when the rows built in the last one have been laid out.
fn reveal_focus(
    mut commands: Commands,
    controls: Query<(Entity, &ControlOf)>,
    mut panels: Query<&mut Panel>,
) {
    for (entity, control) in &controls {
        if let Ok(mut panel) = panels.get_mut(control.panel)
            && panel.should_reveal_focus
            && panel.focus == Some(control.index)
        {
            panel.should_reveal_focus = false;
            commands.trigger(ScrollIntoView { entity });
        }
    }
}

fn hide_idle_bars(mut bars: Query<(&Scrollbar, &mut Visibility)>, lists: Query<&ComputedNode>) {
    for (bar, mut visibility) in &mut bars {
        let is_needed = lists.get(bar.target).is_ok_and(|list| overflow(list) > 1.0);
        visibility.set_if_neq(if is_needed { Visibility::Inherited } else { Visibility::Hidden });
    }
}

/// A child of this node is hidden while the edge of `frame` would cut it.
#[derive(Component)]
pub(crate) struct WholeRows {
    pub(super) frame: Entity,
}

fn hide_cut_rows(
    lists: Query<(&WholeRows, &Children)>,
    boxes: Query<(&ComputedNode, &UiGlobalTransform)>,
    mut visibilities: Query<&mut Visibility>,
) {
    for (list, rows) in &lists {
        let Ok((frame, middle)) = boxes.get(list.frame) else { continue };
        for &row in rows {
            let (Ok((node, place)), Ok(mut visibility)) =
                (boxes.get(row), visibilities.get_mut(row))
            else {
                continue;
            };
            let reach = (place.translation.y - middle.translation.y).abs() + node.size().y / 2.0;
            let is_cut = reach > frame.size().y / 2.0 + 2.0
                && node.size().y * node.inverse_scale_factor() <= TALLEST_WHOLE_ROW;
            visibility.set_if_neq(if is_cut { Visibility::Hidden } else { Visibility::Inherited });
        }
    }
}
