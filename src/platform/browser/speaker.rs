//! Sound through Web Audio. The browser mixes it, so a slow frame makes no gap.

use super::host;
use crate::platform::tune::{CEILING, FADE_SECONDS, SAMPLE_RATE, Tune};

pub(crate) struct Speaker<T> {
    /// The page knows each by its place here.
    started: Vec<T>,
}

impl<T: Tune> Speaker<T> {
    pub(crate) fn open() -> Self {
        host::set_up_sound(SAMPLE_RATE.get(), CEILING, FADE_SECONDS);
        Self { started: Vec::new() }
    }

    pub(crate) fn play(&mut self, samples: impl FnOnce() -> Vec<f32> + Send + 'static, gain: f32) {
        host::play_sound(&samples(), gain);
    }

    /// Fades `music` in, and any other out.
    pub(crate) fn set_music(&mut self, music: T, gain: f32) {
        let known = self.started.iter().position(|&started| started == music);
        let number = known.unwrap_or(self.started.len());
        if known.is_none() && gain > 0.0 {
            self.started.push(music);
            wasm_bindgen_futures::spawn_local(async move {
                host::add_loop(number, &music.samples().await);
            });
        }
        host::fade_to(number, gain);
    }
}
