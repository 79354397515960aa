//! Finished art, and painting a part of it.

use std::collections::HashMap;

use flagstone_text::{Cause, cause};
use serde::{Deserialize, Serialize};

use super::bitmap::Bitmap;

/// Stamps are found by squares of so many pixels.
const BUCKET: u32 = 256;
/// Stamps times the squares that each touches, which is about the work of painting it all.
const MOST_OVERLAPS: u64 = 8_000_000;
/// Of the stamps' boxes in one square, over its own area.
const DEEPEST_PILE: u64 = 400;
const LONGEST_SIDE: u32 = 1 << 22;

/// Which side of the pieces a part of the art is on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Plane {
    /// All of it, as the map's own editor shows it.
    Whole,
    /// Only what the map draws over its pieces, such as roofs.
    Overhead,
}

/// A rectangle of one picture, shown for so many milliseconds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) struct Frame {
    pub(crate) picture: usize,
    /// Left, top, width and height.
    pub(crate) part: [u32; 4],
    pub(crate) millis: u32,
}

/// Where a rectangle's top left, top right and bottom left corners are drawn.
pub(crate) type Corners = [[f32; 2]; 3];

/// The index of its frames, its corners, its tint, and whether it is overhead.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub(super) struct Stamp(pub(super) u32, pub(super) Corners, pub(super) [u8; 4], pub(super) bool);

#[derive(Debug, Default, Serialize, Deserialize)]
pub(super) struct ArtContents {
    /// In pixels.
    pub(super) tile: [u32; 2],
    pub(super) size: [u32; 2],
    pub(super) background: [u8; 4],
    #[serde(rename = "reels")]
    pub(super) animations: Vec<Vec<Frame>>,
    /// From the bottom up.
    pub(super) stamps: Vec<Stamp>,
}

/// A map as its author drew it. Lengths are in its own pixels.
#[derive(Debug)]
pub struct Artwork {
    pub(super) layout: ArtContents,
    pub(super) pictures: Vec<Bitmap>,
    buckets: HashMap<[u32; 2], Vec<usize>>,
}

impl Artwork {
    pub(super) fn new(layout: ArtContents, pictures: Vec<Bitmap>) -> Result<Self, Cause> {
        let is_whole = |animation: &Vec<Frame>| {
            !animation.is_empty() && animation.iter().all(|frame| frame.picture < pictures.len())
        };
        let is_sound = layout.animations.iter().all(is_whole)
            && layout.stamps.iter().all(|stamp| (stamp.0 as usize) < layout.animations.len())
            && layout.tile.iter().chain(&layout.size).all(|side| (1..=LONGEST_SIDE).contains(side));
        if !is_sound {
            return Err(cause!(
                "art-has-impossible-size",
                "the art has an impossible size, or names a picture that it lacks"
            ));
        }
        let (mut buckets, mut overlaps) = (HashMap::<_, (Vec<usize>, u64)>::new(), 0);
        for (index, stamp) in layout.stamps.iter().enumerate() {
            let [across, down] = bounds(stamp.1, [0; 2], layout.size);
            if across.is_empty() || down.is_empty() {
                continue;
            }
            let area = u64::from(
                across.len().min(BUCKET as usize) as u32 * down.len().min(BUCKET as usize) as u32,
            );
            for y in down.start / BUCKET..down.end.div_ceil(BUCKET) {
                for x in across.start / BUCKET..across.end.div_ceil(BUCKET) {
                    let (stamps, pile) = buckets.entry([x, y]).or_default();
                    stamps.push(index);
                    (*pile, overlaps) = (*pile + area, overlaps + 1);
                    if overlaps > MOST_OVERLAPS || *pile > DEEPEST_PILE * u64::from(BUCKET).pow(2) {
                        return Err(cause!(
                            "art-has-too-much",
                            "the art has too much in it to be drawn"
                        ));
                    }
                }
            }
        }
        let buckets = buckets.into_iter().map(|(square, (stamps, _))| (square, stamps)).collect();
        Ok(Self { layout, pictures, buckets })
    }

    /// The width and height of one tile.
    pub fn tile(&self) -> [u32; 2] {
        self.layout.tile
    }

    /// The width and height of it all.
    pub fn size(&self) -> [u32; 2] {
        self.layout.size
    }

    fn stamps_in(&self, corner: [u32; 2], size: [u32; 2]) -> impl Iterator<Item = &Stamp> {
        let squares =
            |axis: usize| corner[axis] / BUCKET..(corner[axis] + size[axis]).div_ceil(BUCKET);
        let found =
            squares(1).flat_map(|y| squares(0).filter_map(move |x| self.buckets.get(&[x, y])));
        let mut indices: Vec<usize> = found.flatten().copied().collect();
        indices.sort_unstable();
        indices.dedup();
        indices.into_iter().map(|index| &self.layout.stamps[index])
    }

    /// The first time after `millis` at which this part looks different, if it is animated.
    pub fn next_change(&self, corner: [u32; 2], size: [u32; 2], millis: u64) -> Option<u64> {
        let animations =
            self.stamps_in(corner, size).map(|stamp| &self.layout.animations[stamp.0 as usize]);
        animations
            .filter(|animation| animation.len() > 1)
            .map(|animation| frame_at(animation, millis).1)
            .min()
    }

    /// A part of it, as it looks after so many milliseconds. The part must fit in memory.
    pub fn paint(&self, plane: Plane, corner: [u32; 2], size: [u32; 2], millis: u64) -> Bitmap {
        let ground = if plane == Plane::Whole { self.layout.background } else { [0; 4] };
        let mut canvas = Bitmap { size, pixels: vec![ground; size[0] as usize * size[1] as usize] };
        for &Stamp(animation, corners, tint, is_overhead) in self.stamps_in(corner, size) {
            if is_overhead || plane == Plane::Whole {
                let (frame, _) = frame_at(&self.layout.animations[animation as usize], millis);
                stamp(
                    &mut canvas,
                    corner,
                    &self.pictures[frame.picture],
                    frame.part,
                    corners,
                    tint,
                );
            }
        }
        canvas
    }
}

/// The frame on show, and when it ends.
fn frame_at(animation: &[Frame], millis: u64) -> (Frame, u64) {
    let length = |frame: &Frame| u64::from(frame.millis.max(1));
    let mut end = millis - millis % animation.iter().map(length).sum::<u64>();
    for frame in animation {
        end += length(frame);
        if end > millis {
            return (*frame, end);
        }
    }
    (animation[0], end)
}

/// The columns and the rows of an area that a stamp may touch.
fn bounds([a, b, c]: Corners, corner: [u32; 2], size: [u32; 2]) -> [std::ops::Range<u32>; 2] {
    [0, 1].map(|axis| {
        let all = [a[axis], b[axis], c[axis], b[axis] + c[axis] - a[axis]];
        let (low, high) =
            (all.into_iter().fold(f32::MAX, f32::min), all.into_iter().fold(f32::MIN, f32::max));
        (low.floor() as u32).max(corner[axis])..(high.ceil() as u32).min(corner[axis] + size[axis])
    })
}

/// Each pixel takes the one under its middle, which keeps pixel art crisp and its tiles apart.
fn stamp(
    canvas: &mut Bitmap,
    corner: [u32; 2],
    picture: &Bitmap,
    part: [u32; 4],
    corners: Corners,
    tint: [u8; 4],
) {
    let [origin, right, below] = corners.map(|point| point.map(f64::from));
    let (across, down) = (
        [right[0] - origin[0], right[1] - origin[1]],
        [below[0] - origin[0], below[1] - origin[1]],
    );
    let area = across[0] * down[1] - across[1] * down[0];
    let [columns, rows] = bounds(corners, corner, canvas.size);
    for y in rows {
        for x in columns.clone() {
            // Just short of the middle, so that a half-pixel offset always rounds the same way.
            let (dx, dy) = (f64::from(x) + 0.499 - origin[0], f64::from(y) + 0.499 - origin[1]);
            let shares =
                [(dx * down[1] - dy * down[0]) / area, (dy * across[0] - dx * across[1]) / area];
            if !shares.iter().all(|share| (0.0..1.0).contains(share)) {
                continue;
            }
            let [u, v] = [0, 1].map(|axis| {
                part[axis].saturating_add((shares[axis] * f64::from(part[axis + 2])) as u32)
            });
            if u < picture.size[0] && v < picture.size[1] {
                let source = picture.pixels[v as usize * picture.size[0] as usize + u as usize];
                let index =
                    (y - corner[1]) as usize * canvas.size[0] as usize + (x - corner[0]) as usize;
                blend(&mut canvas.pixels[index], source, tint);
            }
        }
    }
}

fn blend(under: &mut [u8; 4], source: [u8; 4], tint: [u8; 4]) {
    let over =
        [0, 1, 2, 3].map(|channel| u32::from(source[channel]) * u32::from(tint[channel]) / 255);
    let (own, through) = (over[3] * 255, u32::from(under[3]) * (255 - over[3]));
    if own == 0 {
        return;
    }
    for channel in 0..3 {
        under[channel] =
            ((over[channel] * own + u32::from(under[channel]) * through) / (own + through)) as u8;
    }
    under[3] = ((own + through) / 255) as u8;
}
