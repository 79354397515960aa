//! Pictures as pixels.

use std::io::Cursor;

use flagstone_text::{Cause, cause};
use zune_jpeg::zune_core::{bytestream::ZCursor, colorspace::ColorSpace, options::DecoderOptions};

/// Rows of pixels from the top, each red, green, blue and alpha.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Bitmap {
    pub(super) size: [u32; 2],
    pub(super) pixels: Vec<[u8; 4]>,
}

impl Bitmap {
    /// Its width and height.
    pub fn size(&self) -> [u32; 2] {
        self.size
    }

    /// Four bytes for each pixel.
    pub fn into_bytes(self) -> Vec<u8> {
        self.pixels.into_flattened()
    }

    /// Whether nothing shows in it.
    pub fn is_clear(&self) -> bool {
        self.pixels.iter().all(|pixel| pixel[3] == 0)
    }

    /// Each pixel is the mean of `factor` by `factor` of these.
    pub fn shrunk(self, factor: u32) -> Self {
        if factor <= 1 {
            return self;
        }
        let size = self.size.map(|side| side.div_ceil(factor));
        let mut sums = vec![[0u64; 5]; size[0] as usize * size[1] as usize];
        for (index, pixel) in (0..).zip(&self.pixels) {
            let (x, y) = (index % self.size[0] / factor, index / self.size[0] / factor);
            let ([red, green, blue, alpha], sum) =
                (pixel.map(u64::from), &mut sums[(y * size[0] + x) as usize]);
            for (sum, part) in
                sum.iter_mut().zip([red * alpha, green * alpha, blue * alpha, alpha, 1])
            {
                *sum += part;
            }
        }
        let mean = |[red, green, blue, alpha, count]: [u64; 5]| {
            let weight = alpha.max(1);
            [red / weight, green / weight, blue / weight, alpha / count].map(|level| level as u8)
        };
        Self { size, pixels: sums.into_iter().map(mean).collect() }
    }

    /// Reads PNG, JPEG or WebP of up to `most_pixels`.
    pub(crate) fn decode(bytes: &[u8], most_pixels: u64) -> Result<Self, DecodeError> {
        let check = |size: [u32; 2]| {
            let is_allowed = (1..=most_pixels).contains(&(u64::from(size[0]) * u64::from(size[1])));
            if is_allowed { Ok(size) } else { Err(DecodeError::TooLarge(size)) }
        };
        let (size, samples) = match bytes {
            [0x89, b'P', b'N', b'G', ..] => decode_png(bytes, check)?,
            [0xFF, 0xD8, ..] => decode_jpeg(bytes, check)?,
            [b'R', b'I', b'F', b'F', ..] => decode_webp(bytes, check)?,
            _ => {
                return Err(DecodeError::Unreadable(cause!(
                    "it-is-not-png-jpeg",
                    "it is not a PNG, JPEG or WebP picture"
                )));
            }
        };
        let widen = |samples: &[u8]| match *samples {
            [grey] => [grey, grey, grey, 255],
            [grey, alpha] => [grey, grey, grey, alpha],
            [red, green, blue] => [red, green, blue, 255],
            _ => [samples[0], samples[1], samples[2], samples[3]],
        };
        let count = size[0] as usize * size[1] as usize;
        if samples.len() < count {
            return Err(DecodeError::Unreadable(cause!("it-is-cut-off", "it is cut off")));
        }
        Ok(Self {
            size,
            pixels: samples.chunks_exact(samples.len() / count).take(count).map(widen).collect(),
        })
    }

    pub(super) fn to_png(&self) -> Result<Vec<u8>, png::EncodingError> {
        let mut bytes = Vec::new();
        let mut encoder = png::Encoder::new(&mut bytes, self.size[0], self.size[1]);
        encoder.set_color(png::ColorType::Rgba);
        encoder.set_compression(png::Compression::Fast);
        encoder.write_header()?.write_image_data(self.pixels.as_flattened())?;
        Ok(bytes)
    }
}

pub(crate) enum DecodeError {
    /// With its size. Only the caller knows which limit that is over.
    TooLarge([u32; 2]),
    Unreadable(Cause),
}

impl DecodeError {
    pub(super) fn of_a_maps_picture(self) -> Cause {
        match self {
            Self::TooLarge([width, height]) => cause!(
                "at-pixels-it-is-over",
                "at {width}×{height} pixels, it is over the limit on a map's pictures",
                width,
                height
            ),
            Self::Unreadable(cause) => cause,
        }
    }
}

type Decoded = Result<([u32; 2], Vec<u8>), DecodeError>;

fn damaged(error: impl std::fmt::Display) -> DecodeError {
    let error = error.to_string();
    DecodeError::Unreadable(cause!("it-is-damaged", "it is damaged: {error}", error))
}

fn decode_png(bytes: &[u8], check: impl Fn([u32; 2]) -> Result<[u32; 2], DecodeError>) -> Decoded {
    if !has_whole_palette(bytes) {
        return Err(DecodeError::Unreadable(cause!(
            "it-is-damaged-its-palette",
            "it is damaged: its palette ends in the middle of a colour"
        )));
    }
    let mut decoder = png::Decoder::new(Cursor::new(bytes));
    decoder.set_transformations(png::Transformations::normalize_to_color8());
    let mut reader = decoder.read_info().map_err(damaged)?;
    let size = check(reader.info().size().into())?;
    let mut samples = vec![0; reader.output_buffer_size().unwrap_or(0)];
    reader.next_frame(&mut samples).map_err(damaged)?;
    Ok((size, samples))
}

fn decode_jpeg(bytes: &[u8], check: impl Fn([u32; 2]) -> Result<[u32; 2], DecodeError>) -> Decoded {
    let options = DecoderOptions::default().jpeg_set_out_colorspace(ColorSpace::RGB);
    let mut decoder = zune_jpeg::JpegDecoder::new_with_options(ZCursor::new(bytes), options);
    decoder.decode_headers().map_err(damaged)?;
    let (width, height) = decoder.dimensions().unwrap_or_default();
    Ok((check([width as u32, height as u32])?, decoder.decode().map_err(damaged)?))
}

fn decode_webp(bytes: &[u8], check: impl Fn([u32; 2]) -> Result<[u32; 2], DecodeError>) -> Decoded {
    let mut decoder = image_webp::WebPDecoder::new(Cursor::new(bytes)).map_err(damaged)?;
    let size = check(decoder.dimensions().into())?;
    let mut samples = vec![0; decoder.output_buffer_size().unwrap_or(0)];
    decoder.read_image(&mut samples).map_err(damaged)?;
    Ok((size, samples))
}

/// The PNG decoder panics on a palette that ends in the middle of a colour.
pub(crate) fn has_whole_palette(bytes: &[u8]) -> bool {
    let mut rest = bytes.get(8..).unwrap_or_default();
    while let Some((&[a, b, c, d], after)) = rest.split_first_chunk() {
        let length = u32::from_be_bytes([a, b, c, d]) as usize;
        if after.starts_with(b"PLTE") && (!length.is_multiple_of(3) || length > 256 * 3) {
            return false;
        }
        rest = after.get(length.saturating_add(8)..).unwrap_or_default();
    }
    true
}
