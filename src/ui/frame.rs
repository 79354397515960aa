//! The sidebar and the bar of keys.

use bevy::prelude::*;

use super::{
    nodes::{column, solid},
    row::Row,
    theme,
    viewport::Covers,
    widgets::Panel,
};
use crate::base::screen::Screen;

pub(crate) const SIDEBAR_WIDTH: f32 = 280.0;

pub(crate) const KEY_BAR_HEIGHT: f32 = 44.0;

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
    commands.spawn((sidebar, look(), Covers::Right(SIDEBAR_WIDTH), Panel::default(), marker));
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
    commands.spawn((
        bar,
        look(),
        Covers::Bottom(KEY_BAR_HEIGHT),
        Panel(vec![Row::Keys(keys.collect())]),
    ));
}
