//! The part of the window that no panel covers, and the scale of the panels.

use bevy::{prelude::*, window::PrimaryWindow};

use crate::base::{preferences::Preferences, stage::Stage};

/// The layout is made for this much room, and grows or shrinks a little with the window.
const DESIGN_SIZE: Vec2 = Vec2::new(1280.0, 720.0);
/// Whatever the setting, the scale leaves this much room.
const SMALLEST_SIZE: Vec2 = Vec2::new(860.0, 560.0);

pub(crate) fn plugin(app: &mut App) {
    app.init_resource::<UiScale>().init_resource::<Viewport>();
    app.add_systems(Update, (fit_scale, measure).chain().in_set(Stage::Input));
}

/// A panel with this keeps the board out of a strip of the window, so many UI pixels deep.
#[derive(Component, Clone, Copy, PartialEq)]
pub(crate) enum Covers {
    Left(f32),
    Top(f32),
    Right(f32),
    Bottom(f32),
}

/// In logical pixels.
#[derive(Resource, Default, PartialEq)]
pub(crate) struct Viewport {
    pub(crate) window: Vec2,
    pub(crate) free: Rect,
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

fn measure(
    window: Single<&Window, With<PrimaryWindow>>,
    panels: Query<&Covers>,
    scale: Res<UiScale>,
    mut viewport: ResMut<Viewport>,
) {
    let window = window.size().max(Vec2::ONE);
    let (mut min, mut max) = (Vec2::ZERO, window);
    for covers in &panels {
        match *covers {
            Covers::Left(depth) => min.x += depth * scale.0,
            Covers::Top(depth) => min.y += depth * scale.0,
            Covers::Right(depth) => max.x -= depth * scale.0,
            Covers::Bottom(depth) => max.y -= depth * scale.0,
        }
    }
    viewport.set_if_neq(Viewport { window, free: Rect::from_corners(min, max.max(min + 1.0)) });
}
