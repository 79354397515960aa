//! What a speaker needs to know of the sound that it is given. All of it has one channel.

use std::num::NonZero;

pub(crate) const SAMPLE_RATE: NonZero<u32> = NonZero::new(44_100).unwrap();
/// A limiter holds peaks to this, in decibels of full scale.
pub(super) const CEILING: f32 = -3.0;
/// A change in the music's volume takes about this long, so that it makes no click.
pub(super) const FADE_SECONDS: f32 = 0.25;

/// A loop of music. It is made only once it is to be heard.
pub(crate) trait Tune: Copy + PartialEq + Send + Sync + 'static {
    async fn samples(self) -> Vec<f32>;
}
