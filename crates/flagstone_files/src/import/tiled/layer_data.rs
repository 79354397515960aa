//! Unpacking a layer's tiles within the size limit.

use std::io::{self, Read};

use base64::{Engine, engine::general_purpose::STANDARD};
use flagstone_text::{Cause, cause};
use ruzstd::decoding::StreamingDecoder;

use super::node::Node;

/// Exactly `count` tile numbers from `text`, which is written as `data` says. No more than those is
/// ever decompressed.
pub(super) fn unpack(text: &str, data: &Node, count: u64) -> Result<Vec<u32>, Cause> {
    let tiles = match data.get("encoding") {
        // `<tile>` elements and JSON lists have been collected as a list with commas.
        None | Some("csv") => from_csv(text, count)?,
        Some("base64") => {
            let text: String = text.split_whitespace().collect();
            let packed = STANDARD.decode(text).map_err(|error| {
                cause!(
                    "layer-is-not-valid-base64",
                    "the layer is not valid base64: {error}",
                    error = error.to_string()
                )
            })?;
            let bytes =
                decompress(&packed, data.get("compression"), (count + 1) * 4).map_err(|error| {
                    cause!(
                        "layer-cannot-be-decompressed",
                        "the layer cannot be decompressed: {error}",
                        error = error.to_string()
                    )
                })?;
            bytes.as_chunks().0.iter().copied().map(u32::from_le_bytes).collect()
        }
        Some(other) => {
            return Err(cause!(
                "is-not-layer-encoding",
                "`{other}` is not a layer encoding",
                other
            ));
        }
    };
    match tiles.len() as u64 {
        found if found > count => Err(cause!(
            "layer-holds-more-than-tiles",
            "the layer holds more than the {count} tiles of its size",
            count
        )),
        found if found < count => Err(cause!(
            "layer-holds-of-its-tiles",
            "the layer holds {found} of its {count} tiles",
            found,
            count
        )),
        _ => Ok(tiles),
    }
}

fn from_csv(text: &str, count: u64) -> Result<Vec<u32>, Cause> {
    let numbers = text.split([',', '\n']).map(str::trim).filter(|number| !number.is_empty());
    let parse = |number: &str| {
        number.parse().map_err(|_| {
            cause!(
                "in-layer-is-not-tiles",
                "`{number}` in the layer is not a tile's number",
                number
            )
        })
    };
    numbers.take(count as usize + 1).map(parse).collect()
}

fn decompress(packed: &[u8], compression: Option<&str>, limit: u64) -> io::Result<Vec<u8>> {
    let reader: Box<dyn Read + '_> = match compression {
        None | Some("") => Box::new(packed),
        Some("zlib") => Box::new(flate2::read::ZlibDecoder::new(packed)),
        Some("gzip") => Box::new(flate2::read::GzDecoder::new(packed)),
        Some("zstd") => return decompress_zstd(packed, limit),
        Some(other) => {
            return Err(io::Error::other(cause!(
                "is-not-known-compression",
                "`{other}` is not a known compression",
                other
            )));
        }
    };
    let mut bytes = Vec::new();
    reader.take(limit).read_to_end(&mut bytes)?;
    Ok(bytes)
}

/// The decoder stops after one frame, and leaves it to its caller to compare the checksum.
fn decompress_zstd(mut packed: &[u8], limit: u64) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    while !packed.is_empty() {
        let mut frame = StreamingDecoder::new(&mut packed).map_err(io::Error::other)?;
        frame.by_ref().take(limit - bytes.len() as u64).read_to_end(&mut bytes)?;
        if bytes.len() as u64 == limit {
            break;
        }
        let stated = frame.decoder.get_checksum_from_data();
        if stated.is_some() && stated != frame.decoder.get_calculated_checksum() {
            return Err(io::Error::other(cause!(
                "checksum-does-not-match",
                "the checksum does not match"
            )));
        }
    }
    Ok(bytes)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn zstd_is_read_across_frames_and_held_to_its_checksum() {
        // From the reference encoder: `zstd -19 --check`.
        let mut frame = STANDARD.decode("KLUv/QRodQAAOHRpbGVzLCABAAJRxQgAA/2D").unwrap();
        assert_eq!(decompress_zstd(&frame.repeat(2), 999).unwrap(), b"tiles, ".repeat(40));
        assert_eq!(decompress_zstd(&frame.repeat(2), 147).unwrap(), b"tiles, ".repeat(21));
        *frame.last_mut().unwrap() ^= 1;
        assert!(decompress_zstd(&frame, 999).unwrap_err().to_string().contains("checksum"));
    }
}
