//! Unpacking a layer's tiles within the size limit.

use std::io::{self, Read};

use base64::{Engine, engine::general_purpose::STANDARD};

/// How a `<data>` element is written.
#[derive(Clone, Debug, Default)]
pub(super) struct Packing {
    pub(super) encoding: Option<String>,
    pub(super) compression: Option<String>,
}

/// Exactly `count` tile numbers, as plain base64. No more than those is ever decompressed.
pub(super) fn repack(text: &str, packing: &Packing, count: u64) -> Result<String, String> {
    let wanted = count * 4;
    let bytes = match packing.encoding.as_deref() {
        // `<tile>` elements have been collected as a list with commas.
        None | Some("csv") => from_csv(text, count)?,
        Some("base64") => {
            let text: String = text.split_whitespace().collect();
            let packed = STANDARD
                .decode(text)
                .map_err(|error| format!("the layer is not valid base64: {error}"))?;
            decompress(&packed, packing.compression.as_deref(), wanted + 4)
                .map_err(|error| format!("the layer cannot be decompressed: {error}"))?
        }
        Some(other) => return Err(format!("`{other}` is not a layer encoding")),
    };
    match bytes.len() as u64 {
        found if found > wanted => {
            Err(format!("the layer holds more than the {count} tiles of its size"))
        }
        found if found < wanted => {
            Err(format!("the layer holds {} of its {count} tiles", found / 4))
        }
        _ => Ok(STANDARD.encode(bytes)),
    }
}

fn from_csv(text: &str, count: u64) -> Result<Vec<u8>, String> {
    let numbers = text.split([',', '\n']).map(str::trim).filter(|number| !number.is_empty());
    let mut bytes = Vec::new();
    for number in numbers.take(count as usize + 1) {
        let tile: u32 = number
            .parse()
            .map_err(|_| format!("`{number}` in the layer is not a tile's number"))?;
        bytes.extend(tile.to_le_bytes());
    }
    Ok(bytes)
}

fn decompress(packed: &[u8], compression: Option<&str>, limit: u64) -> io::Result<Vec<u8>> {
    let reader: Box<dyn Read + '_> = match compression {
        None | Some("") => Box::new(packed),
        Some("zlib") => Box::new(flate2::read::ZlibDecoder::new(packed)),
        Some("gzip") => Box::new(flate2::read::GzDecoder::new(packed)),
        Some("zstd") => Box::new(zstd::Decoder::with_buffer(packed)?),
        Some(other) => {
            return Err(io::Error::other(format!("`{other}` is not a known compression")));
        }
    };
    let mut bytes = Vec::new();
    reader.take(limit).read_to_end(&mut bytes)?;
    Ok(bytes)
}
