//! Panning and zooming, by keys, mouse, trackpad and stick.

use bevy::prelude::*;

use super::camera::View;
use crate::{
    base::{
        actions::{current::Actions, table::Action},
        input::{
            mouse::{Mouse, ZOOM_STEP},
            pad::Pad,
        },
        screen::Screen,
        stage::Stage,
        wake::{Awake, frame_seconds},
    },
    ui::{dialog::no_dialog, pointer::PointerOverUi},
};

const PAN_PIXELS_PER_SECOND: f32 = 700.0;
/// For a button on the screen, which cannot be held.
const PAN_PIXELS_PER_PRESS: f32 = 120.0;

pub(crate) fn plugin(app: &mut App) {
    app.add_systems(
        Update,
        (follow_gestures, drag, zoom_by_keys, pan_by_keys, pan_by_stick)
            .chain()
            .run_if(no_dialog)
            .in_set(Stage::View),
    );
}

fn follow_gestures(mouse: Res<Mouse>, over_ui: Res<PointerOverUi>, mut view: ResMut<View>) {
    if over_ui.0 {
        return;
    }
    if mouse.zoom != 0.0 {
        let anchor = mouse.cursor.unwrap_or(view.stage().center());
        view.zoom(ZOOM_STEP.powf(mouse.zoom), anchor);
    }
    if mouse.pan != Vec2::ZERO {
        view.pan_by(-mouse.pan);
    }
}

fn drag(
    mouse: Res<Mouse>,
    buttons: Res<ButtonInput<MouseButton>>,
    screen: Res<State<Screen>>,
    mut view: ResMut<View>,
) {
    // In the editor the right button erases.
    let is_dragging = buttons.pressed(MouseButton::Middle)
        || (buttons.pressed(MouseButton::Right) && *screen != Screen::Editor);
    if is_dragging && mouse.motion != Vec2::ZERO {
        view.pan_by(-mouse.motion);
    }
}

fn zoom_by_keys(actions: Res<Actions>, mut view: ResMut<View>) {
    let middle = view.stage().center();
    match actions.current() {
        Some(Action::ZoomIn) => view.zoom(ZOOM_STEP, middle),
        Some(Action::ZoomOut) => view.zoom(ZOOM_STEP.recip(), middle),
        Some(Action::ZoomToFit) => view.show_whole_board(),
        _ => {}
    }
}

fn pan_by_keys(
    actions: Res<Actions>,
    time: Res<Time>,
    mut view: ResMut<View>,
    mut awake: ResMut<Awake>,
) {
    for (action, direction) in [
        (Action::PanUp, Vec2::NEG_Y),
        (Action::PanLeft, Vec2::NEG_X),
        (Action::PanDown, Vec2::Y),
        (Action::PanRight, Vec2::X),
    ] {
        if actions.is_held(action) {
            view.pan_by(direction * PAN_PIXELS_PER_SECOND * frame_seconds(&time));
            awake.stay();
        } else if actions.current() == Some(action) {
            view.pan_by(direction * PAN_PIXELS_PER_PRESS);
        }
    }
}

fn pan_by_stick(pad: Res<Pad>, time: Res<Time>, mut view: ResMut<View>) {
    if pad.pan != Vec2::ZERO {
        view.pan_by(pad.pan * PAN_PIXELS_PER_SECOND * frame_seconds(&time));
    }
}
