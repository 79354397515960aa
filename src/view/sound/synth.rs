//! The effects themselves, mixed from decaying tones and filtered noise.

use std::{f32::consts::TAU, num::NonZero};

use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg32;

pub(super) const SAMPLE_RATE: NonZero<u32> = NonZero::new(44_100).unwrap();
const RATE: f32 = SAMPLE_RATE.get() as f32;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Effect {
    Steps(usize),
    Door,
    Miss,
    Hit,
    Fall,
    Pickup,
    Victory,
    Defeat,
}

impl Effect {
    pub(super) fn samples(self) -> Vec<f32> {
        let mut mix = Mix::default();
        match self {
            Self::Steps(count) => {
                for step in 0..count {
                    let (start, pitch) =
                        (step as f32 * 0.12, if step % 2 == 0 { 190.0 } else { 160.0 });
                    mix.tone(start, 0.07, [pitch, pitch * 0.7], 0.25);
                    mix.noise(start, 0.04, 0.25, 0.25);
                }
            }
            Self::Door => {
                for creak in 0..7 {
                    mix.tone(
                        creak as f32 * 0.028,
                        0.04,
                        [300.0 + creak as f32 * 28.0, 280.0],
                        0.14,
                    );
                }
                mix.tone(0.22, 0.16, [110.0, 70.0], 0.4);
            }
            Self::Miss => {
                mix.noise(0.0, 0.16, 0.5, 0.25);
                mix.tone(0.04, 0.14, [1250.0, 1180.0], 0.1);
            }
            Self::Hit => {
                mix.noise(0.0, 0.1, 0.4, 0.4);
                mix.tone(0.0, 0.18, [170.0, 60.0], 0.45);
            }
            Self::Fall => mix.tone(0.0, 0.4, [330.0, 70.0], 0.35),
            Self::Pickup => mix.tune(&[988.0, 1319.0], 0.07),
            Self::Victory => mix.tune(&[392.0, 523.3, 659.3, 587.3, 784.0], 0.14),
            Self::Defeat => mix.tune(&[329.6, 311.1, 246.9, 164.8], 0.24),
        }
        mix.0
    }
}

#[derive(Default)]
struct Mix(Vec<f32>);

impl Mix {
    /// Adds `wave`, which is given the share of the length played, rising fast and dying away.
    fn add(&mut self, start: f32, seconds: f32, mut wave: impl FnMut(f32) -> f32) {
        const ATTACK_SECONDS: f32 = 0.004;
        let (first, length) = ((start * RATE) as usize, (seconds * RATE) as usize);
        self.0.resize(self.0.len().max(first + length), 0.0);
        for (index, sample) in self.0[first..][..length].iter_mut().enumerate() {
            let progress = index as f32 / length as f32;
            *sample += wave(progress)
                * (progress * seconds / ATTACK_SECONDS).min(1.0)
                * (1.0 - progress).powi(3);
        }
    }

    /// A note that slides between two pitches, with a little of its octave.
    fn tone(&mut self, start: f32, seconds: f32, [from, to]: [f32; 2], level: f32) {
        let mut phase = 0.0;
        self.add(start, seconds, |progress| {
            phase += TAU * (from + (to - from) * progress) / RATE;
            level * (phase.sin() + 0.3 * (phase * 2.0).sin())
        });
    }

    /// `brightness` runs from a rumble near zero to a hiss at one.
    fn noise(&mut self, start: f32, seconds: f32, brightness: f32, level: f32) {
        let (mut rng, mut filtered) = (Pcg32::seed_from_u64(1), 0.0);
        self.add(start, seconds, |_| {
            filtered += (rng.random_range(-1.0..1.0) - filtered) * brightness;
            level * filtered
        });
    }

    fn tune(&mut self, pitches: &[f32], beat: f32) {
        for (index, &pitch) in pitches.iter().enumerate() {
            let beats = if index + 1 == pitches.len() { 5.0 } else { 2.5 };
            self.tone(index as f32 * beat, beat * beats, [pitch, pitch], 0.28);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::{Effect::*, *};

    #[test]
    fn every_effect_is_short_audible_and_free_of_clipping_and_clicks() {
        for effect in [Steps(6), Door, Miss, Hit, Fall, Pickup, Victory, Defeat] {
            let samples = effect.samples();
            let peak = samples.iter().fold(0.0, |peak: f32, sample| peak.max(sample.abs()));
            assert!(
                (0.1..1.0).contains(&peak) && samples.len() < 2 * RATE as usize,
                "{effect:?} peaks at {peak}"
            );
            assert!(samples[0].abs().max(samples[samples.len() - 1].abs()) < 0.01, "{effect:?}");
        }
    }
}
