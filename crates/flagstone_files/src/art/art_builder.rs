//! Putting art together, within the limits. Every reader of maps draws through this.

use std::{
    collections::HashMap,
    path::{Path, PathBuf},
};

use flagstone_text::cause;

use super::{
    artwork::{ArtContents, Artwork, Corners, Frame, Stamp},
    bitmap::Bitmap,
};
use crate::io::{
    disk,
    error::FileError,
    source::{MAX_BYTES, Source, check_confined, read_bytes},
};

/// Of all a map's pictures together.
pub(super) const MAX_PIXELS: u64 = 100_000_000;
const MAX_PICTURES: usize = 1500;
const MAX_STAMPS: usize = 2_000_000;

/// A picture's file, and the colour in it that stands for nothing.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct PictureFile {
    pub(crate) path: PathBuf,
    pub(crate) clear: Option<[u8; 3]>,
}

/// What a layer does to all that is in it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct LayerEffects {
    pub(crate) tint: [u8; 4],
    pub(crate) is_overhead: bool,
}

impl LayerEffects {
    pub(crate) const PLAIN: Self = Self { tint: [255; 4], is_overhead: false };
}

/// Frames that are shown in turn, or one that stays.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Animation(u32);

pub(crate) struct ArtBuilder {
    map: PathBuf,
    confined_to: Option<PathBuf>,
    layout: ArtContents,
    pictures: Vec<Bitmap>,
    read: HashMap<PictureFile, usize>,
    animations: HashMap<Vec<Frame>, Animation>,
    pixels_left: u64,
}

/// `#RRGGBB` or `#AARRGGBB`, as red, green, blue and alpha.
pub(crate) fn colour(text: &str) -> Option<[u8; 4]> {
    let digits = text.trim_start_matches('#');
    let [alpha, red, green, blue] = u32::from_str_radix(digits, 16).ok()?.to_be_bytes();
    Some([red, green, blue, if digits.len() == 8 { alpha } else { 255 }])
}

impl ArtBuilder {
    /// For a map of so many `tiles`, each of `tile` pixels.
    pub(crate) fn new(
        map: &Source,
        tile: [u32; 2],
        tiles: [u32; 2],
        background: Option<[u8; 4]>,
    ) -> Self {
        let size = [0, 1].map(|axis| tile[axis].saturating_mul(tiles[axis]));
        Self {
            map: map.path.clone(),
            confined_to: map.confined_to.clone(),
            layout: ArtContents {
                tile,
                size,
                background: background.unwrap_or_default(),
                ..ArtContents::default()
            },
            pictures: Vec::new(),
            read: HashMap::new(),
            animations: HashMap::new(),
            pixels_left: MAX_PIXELS,
        }
    }

    /// Reads a picture, and gives its index and size. Only pixels are kept, so no other file comes along.
    pub(crate) fn read(&mut self, file: &PictureFile) -> Result<(usize, [u32; 2]), FileError> {
        if let Some(&index) = self.read.get(file) {
            return Ok((index, self.pictures[index].size));
        }
        if !disk::is_file(&file.path) {
            return Err(FileError::because(
                &file.path,
                cause!("the-picture-is-missing", "the picture is missing"),
            ));
        }
        check_confined(&file.path, self.confined_to.as_deref())?;
        let (index, size) = self.decode(&file.path, &read_bytes(&file.path, MAX_BYTES)?)?;
        for pixel in &mut self.pictures[index].pixels {
            if file.clear.is_some_and(|clear| clear == pixel[..3]) {
                *pixel = [0; 4];
            }
        }
        self.read.insert(file.clone(), index);
        Ok((index, size))
    }

    pub(crate) fn decode(
        &mut self,
        path: &Path,
        bytes: &[u8],
    ) -> Result<(usize, [u32; 2]), FileError> {
        if self.pictures.len() == MAX_PICTURES {
            return Err(FileError::because(
                &self.map,
                cause!(
                    "it-is-over-limit",
                    "it is over the limit of {limit} pictures",
                    limit = MAX_PICTURES
                ),
            ));
        }
        let picture = Bitmap::decode(bytes, self.pixels_left)
            .map_err(|error| FileError::because(path, error.of_a_maps_picture()))?;
        self.pixels_left -= picture.pixels.len() as u64;
        let size = picture.size;
        self.pictures.push(picture);
        Ok((self.pictures.len() - 1, size))
    }

    pub(crate) fn animation(&mut self, frames: Vec<Frame>) -> Animation {
        let animations = &mut self.layout.animations;
        *self.animations.entry(frames).or_insert_with_key(|frames| {
            animations.push(frames.clone());
            Animation(animations.len() as u32 - 1)
        })
    }

    pub(crate) fn still(&mut self, picture: usize, part: [u32; 4]) -> Animation {
        self.animation(vec![Frame { picture, part, millis: 0 }])
    }

    /// `corners` are its top left, top right and bottom left, in pixels.
    pub(crate) fn stamp(
        &mut self,
        animation: Animation,
        corners: [[f64; 2]; 3],
        finish: LayerEffects,
    ) -> Result<(), FileError> {
        if self.layout.stamps.len() == MAX_STAMPS {
            return Err(FileError::because(
                &self.map,
                cause!(
                    "its-art-is-over-limit",
                    "its art is over the limit of {limit} tiles",
                    limit = MAX_STAMPS
                ),
            ));
        }
        let corners: Corners = corners.map(|point| point.map(|length| length as f32));
        if corners.as_flattened().iter().all(|length| length.is_finite()) {
            self.layout.stamps.push(Stamp(animation.0, corners, finish.tint, finish.is_overhead));
        }
        Ok(())
    }

    pub(crate) fn finish(self) -> Result<Artwork, FileError> {
        if self.layout.stamps.is_empty() {
            return Err(FileError::because(
                &self.map,
                cause!("it-shows-no-picture", "it shows no picture"),
            ));
        }
        Artwork::new(self.layout, self.pictures)
            .map_err(|cause| FileError::because(&self.map, cause))
    }
}

/// The corners of an upright rectangle, for [`ArtBuilder::stamp`].
pub(crate) fn upright([x, y]: [f64; 2], [width, height]: [f64; 2]) -> [[f64; 2]; 3] {
    [[x, y], [x + width, y], [x, y + height]]
}
