//! The mixing desk: effects and a loop of music go in, and one stream that never clips comes out.

use std::{
    num::NonZero,
    sync::{
        Arc,
        atomic::{AtomicU32, Ordering},
    },
    time::Duration,
};

use rodio::{
    Source,
    buffer::SamplesBuffer,
    mixer::{self, Mixer},
    source::{LimitSettings, Zero},
};

use super::{
    effects::Effect,
    music::Music,
    synth::{RATE, SAMPLE_RATE},
};

const MONO: NonZero<u16> = NonZero::<u16>::MIN;
/// In decibels of full scale.
const CEILING: f32 = -3.0;
/// A change in the music's volume takes about this long, so that it makes no click.
const FADE_SECONDS: f32 = 0.25;

pub(super) struct Desk {
    input: Mixer,
    takes: u64,
    /// The gain of each loop, once it has been started.
    faders: Vec<(Music, Fader)>,
}

/// An `f32` that the audio thread reads.
type Fader = Arc<AtomicU32>;

impl Desk {
    pub(super) fn new() -> (Self, impl Source + Send + 'static) {
        let (input, output) = mixer::mixer(MONO, SAMPLE_RATE);
        // A mixer with nothing in it would end.
        input.add(Zero::new(MONO, SAMPLE_RATE));
        let limits = LimitSettings::new().with_threshold(CEILING).with_attack(Duration::ZERO);
        (Self { input, takes: 0, faders: Vec::new() }, output.limit(limits))
    }

    pub(super) fn play(&mut self, effect: Effect, gain: f32) {
        self.takes += 1;
        self.input
            .add(SamplesBuffer::new(MONO, SAMPLE_RATE, effect.samples(self.takes)).amplify(gain));
    }

    /// Fades `music` in, and any other out.
    pub(super) fn set_music(&mut self, music: Music, gain: f32) {
        if gain > 0.0 && self.faders.iter().all(|(started, _)| *started != music) {
            let fader = Fader::default();
            self.input.add(FadedLoop {
                samples: music.samples(),
                position: 0,
                gain: 0.0,
                fader: fader.clone(),
            });
            self.faders.push((music, fader));
        }
        for (started, fader) in &self.faders {
            fader.store(if *started == music { gain } else { 0.0 }.to_bits(), Ordering::Relaxed);
        }
    }
}

/// Plays without end, at a gain that glides toward its fader's.
struct FadedLoop {
    samples: Vec<f32>,
    position: usize,
    gain: f32,
    fader: Fader,
}

impl Iterator for FadedLoop {
    type Item = f32;

    fn next(&mut self) -> Option<f32> {
        let gap = f32::from_bits(self.fader.load(Ordering::Relaxed)) - self.gain;
        // A gain that only ever shrank would become denormal, which is slow.
        self.gain += if gap.abs() < 1e-4 { gap } else { gap / (FADE_SECONDS * RATE) };
        self.position = (self.position + 1) % self.samples.len();
        Some(self.samples[self.position] * self.gain)
    }
}

impl Source for FadedLoop {
    fn current_span_len(&self) -> Option<usize> {
        None
    }

    fn channels(&self) -> NonZero<u16> {
        MONO
    }

    fn sample_rate(&self) -> NonZero<u32> {
        SAMPLE_RATE
    }

    fn total_duration(&self) -> Option<Duration> {
        None
    }
}
