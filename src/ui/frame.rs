//! The sidebar, the bar of keys and the strip of details.

use bevy::prelude::*;

use super::{
    nodes::{column, solid},
    panel::Panel,
    row::Row,
    theme,
    viewport::Covers,
    widgets::scroll::TurnPage,
};
use crate::base::{
    actions::{
        bindings::Bindings,
        current::Actions,
        table::{ACTIONS, Action},
    },
    input::device::Device,
    screen::Screen,
    stage::Stage,
};

pub(crate) const SIDEBAR_WIDTH: f32 = 280.0;

const KEY_BAR_HEIGHT: f32 = 36.0;
/// Three lines.
const DETAILS_HEIGHT: f32 = 54.0;
pub(super) const FOOT_HEIGHT: f32 = KEY_BAR_HEIGHT + DETAILS_HEIGHT;

pub(crate) fn plugin(app: &mut App) {
    app.add_systems(
        Update,
        (scroll_sidebar.in_set(Stage::Decide), list_keys.in_set(Stage::Describe)),
    );
}

/// What the mouse does on a screen: a gesture, and a word for it.
type Gestures = &'static [(&'static str, &'static str)];

#[derive(Component)]
struct KeyBar(Gestures);

#[derive(Component)]
struct ScrollsByKey;

/// The one place, off the board, that tells all about whatever is pointed at.
#[derive(Component)]
pub(crate) struct Details;

/// Spawns the bar of keys and an empty sidebar, which it returns. Both last as long as `screen`.
pub(crate) fn spawn_frame(commands: &mut Commands, screen: Screen, gestures: Gestures) -> Entity {
    // They have no border, which Bevy would draw as a second box of the same size.
    let look = || (BackgroundColor(theme::PANEL), solid(), DespawnOnExit(screen));
    let bar = (strip(0.0, KEY_BAR_HEIGHT), Covers::Bottom(KEY_BAR_HEIGHT));
    commands.spawn((bar, look(), Panel::default(), KeyBar(gestures)));
    let sidebar = Node {
        position_type: PositionType::Absolute,
        right: px(0),
        width: px(SIDEBAR_WIDTH),
        height: percent(100),
        ..column(12.0)
    };
    commands.spawn((sidebar, look(), Covers::Right(SIDEBAR_WIDTH), ScrollsByKey)).id()
}

pub(crate) fn spawn_details(commands: &mut Commands, screen: Screen) {
    commands.spawn((
        strip(KEY_BAR_HEIGHT, DETAILS_HEIGHT),
        Covers::Bottom(DETAILS_HEIGHT),
        BackgroundColor(theme::WELL),
        solid(),
        DespawnOnExit(screen),
        children![(column(0.0), Panel::default(), Details)],
    ));
}

fn strip(bottom: f32, height: f32) -> Node {
    Node {
        position_type: PositionType::Absolute,
        left: px(0),
        right: px(SIDEBAR_WIDTH),
        bottom: px(bottom),
        height: px(height),
        padding: UiRect::horizontal(px(8)),
        justify_content: JustifyContent::Center,
        overflow: Overflow::clip(),
        ..column(0.0)
    }
}

fn scroll_sidebar(
    mut commands: Commands,
    actions: Res<Actions>,
    sidebar: Single<Entity, With<ScrollsByKey>>,
) {
    match actions.current() {
        Some(Action::ScrollUp) => commands.trigger(TurnPage { panel: *sidebar, pages: -1.0 }),
        Some(Action::ScrollDown) => commands.trigger(TurnPage { panel: *sidebar, pages: 1.0 }),
        _ => {}
    }
}

fn list_keys(
    mut bars: Query<(Ref<KeyBar>, &mut Panel)>,
    bindings: Res<Bindings>,
    screen: Res<State<Screen>>,
) {
    for (bar, mut panel) in &mut bars {
        if !bar.is_added() && !bindings.is_changed() {
            continue;
        }
        let mut hints = Vec::new();
        let is_on_pad = bindings.device() == Device::Gamepad;
        if !is_on_pad {
            hints
                .extend(bar.0.iter().map(|&(gesture, hint)| (gesture.to_owned(), hint.to_owned())));
        }
        for entry in ACTIONS {
            let hint = match entry.action {
                Action::Choose if is_on_pad && *screen == Screen::Play => Some("walk or attack"),
                Action::All if is_on_pad => Some("all actions"),
                _ => entry.hint_on(*screen.get()),
            };
            if let (Some(hint), Some(key)) = (hint, bindings.labels(entry.action).first()) {
                hints.push((key.clone(), hint.to_owned()));
            }
        }
        panel.show(vec![Row::Keys(hints)]);
    }
}
