//! How fast things are shown.

use bevy::prelude::*;
use flagstone_text::phrase;

use crate::{
    base::{
        actions::{current::on_action, table::Action},
        preferences::Preferences,
        stage::Stage,
        wake::frame_seconds,
    },
    ui::notice::Notice,
};

const FAST_FORWARD: f32 = 4.0;

pub(crate) fn plugin(app: &mut App) {
    app.init_resource::<Pace>();
    app.add_systems(Update, toggle_fast.run_if(on_action(Action::Fast)).in_set(Stage::Decide));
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

fn toggle_fast(mut pace: ResMut<Pace>, mut notices: MessageWriter<Notice>) {
    if pace.boost == 1.0 {
        pace.boost = FAST_FORWARD;
        notices.write(Notice::brief(phrase!("fast-animation")));
    } else {
        pace.boost = 1.0;
        notices.write(Notice::brief(phrase!("normal-animation")));
    }
}

fn set_pace(time: Res<Time>, preferences: Res<Preferences>, mut pace: ResMut<Pace>) {
    pace.seconds = frame_seconds(&time) * pace.boost * preferences.animation_speed as f32 / 100.0;
}
