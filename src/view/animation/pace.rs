//! How fast things are shown.

use bevy::prelude::*;

use crate::{
    base::{
        input::Input, preferences::Preferences, screen::Screen, stage::Stage, wake::frame_seconds,
    },
    ui::notice::Notice,
};

const FAST_FORWARD: f32 = 4.0;

pub(crate) fn plugin(app: &mut App) {
    app.init_resource::<Pace>();
    app.add_systems(Update, toggle_fast.run_if(in_state(Screen::Play)).in_set(Stage::Decide));
    app.add_systems(Update, set_pace.in_set(Stage::Apply));
}

#[derive(Resource)]
pub(crate) struct Pace {
    /// The player's own multiplier: the fast key, or a replay's speed.
    pub(crate) boost: f32,
    /// The seconds of animation that this frame covers.
    pub(super) seconds: f32,
}

impl Default for Pace {
    fn default() -> Self {
        Self { boost: 1.0, seconds: 0.0 }
    }
}

fn toggle_fast(input: Res<Input>, mut pace: ResMut<Pace>, mut notices: MessageWriter<Notice>) {
    if input.typed('f') {
        let is_fast = pace.boost == 1.0;
        pace.boost = if is_fast { FAST_FORWARD } else { 1.0 };
        notices.write(Notice::brief(if is_fast { "Fast animation" } else { "Normal animation" }));
    }
}

fn set_pace(time: Res<Time>, preferences: Res<Preferences>, mut pace: ResMut<Pace>) {
    pace.seconds = frame_seconds(&time) * pace.boost * preferences.animation_speed as f32 / 100.0;
}
