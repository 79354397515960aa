//! Sound effects. With no audio device the game runs silently.

use std::{num::NonZero, sync::mpsc, thread};

use bevy::prelude::*;
use flagstone_rules::{Event, Outcome, Side, Table};
use rodio::{DeviceSinkBuilder, Source, buffer::SamplesBuffer};

use super::synth::{Effect, SAMPLE_RATE};
use crate::{
    base::{preferences::Preferences, screen::Screen, stage::Stage},
    view::{animation::playback::Happened, camera::InView, shown::Shown},
};

pub(crate) fn plugin(app: &mut App) {
    app.init_resource::<Speaker>().add_systems(Update, play.in_set(Stage::Describe));
}

/// Sends effects and their loudness to the thread that owns the device.
#[derive(Resource)]
struct Speaker(mpsc::Sender<(Effect, f32)>);

impl Default for Speaker {
    /// Opening a device can take a while, so no frame waits for it.
    fn default() -> Self {
        let (sender, effects) = mpsc::channel::<(Effect, f32)>();
        thread::spawn(move || {
            // ALSA would print a screenful on a machine with no sound card.
            #[cfg(target_os = "linux")]
            let _complaints = alsa::Output::local_error_handler();
            let Ok(mut device) = DeviceSinkBuilder::from_default_device()
                .and_then(|builder| builder.open_sink_or_fallback())
            else {
                return;
            };
            device.log_on_drop(false);
            for (effect, loudness) in effects {
                device.mixer().add(
                    SamplesBuffer::new(NonZero::<u16>::MIN, SAMPLE_RATE, effect.samples())
                        .amplify(loudness),
                );
            }
        });
        Self(sender)
    }
}

fn play(
    mut events: MessageReader<Happened>,
    shown: Res<Shown>,
    in_view: Res<InView>,
    preferences: Res<Preferences>,
    speaker: Res<Speaker>,
    screen: Res<State<Screen>>,
) {
    // The game behind the title menu is only scenery.
    if *screen == Screen::Title {
        events.clear();
    }
    let mut effects: Vec<_> =
        events.read().filter_map(|happened| effect_of(&happened.event, &shown, &in_view)).collect();
    // A change of settings lets the player hear the volume.
    if preferences.is_changed() && !preferences.is_added() {
        effects.push(Effect::Steps(1));
    }
    if preferences.muted || preferences.volume == 0 {
        return;
    }
    // A horde makes each sound once.
    effects.sort_unstable_by(|a, b| b.cmp(a));
    effects.dedup_by_key(|effect| std::mem::discriminant(effect));
    // Volume is heard roughly as the root of the amplitude.
    let loudness = (preferences.volume as f32 / 100.0).powi(2);
    for effect in effects {
        _ = speaker.0.send((effect, loudness));
    }
}

fn effect_of(event: &Event, table: &Table, in_view: &InView) -> Option<Effect> {
    Some(match *event {
        Event::Moved { piece, ref path, .. }
            if piece.side() == Side::Heroes || path.iter().any(|&pos| in_view.contains(pos)) =>
        {
            Effect::Steps(path.len().saturating_sub(1).min(6))
        }
        Event::DoorOpened { door } | Event::DoorShut { door } if table.is_door_visible(door) => {
            Effect::Door
        }
        Event::LeverPulled { .. } => Effect::Door,
        Event::Attacked { damage: 0, .. } => Effect::Miss,
        Event::Attacked { .. } | Event::Caught { .. } => Effect::Hit,
        Event::Defeated { .. } => Effect::Fall,
        Event::Took { .. } | Event::Teleported { .. } | Event::Escaped { .. } => Effect::Pickup,
        Event::Ended { outcome: Outcome::Won } => Effect::Victory,
        Event::Ended { outcome: Outcome::Lost } => Effect::Defeat,
        _ => return None,
    })
}
