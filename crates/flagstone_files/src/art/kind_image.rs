//! Checking a picture that an author gives to a kind of piece.

use std::path::Path;

use flagstone_rules::KindImage;
use flagstone_text::{Cause, cause, phrase};
use quick_xml::events::{BytesStart, Event};

use super::bitmap::{Bitmap, DecodeError};
use crate::io::{disk, error::FileError, source::read_bytes};

const MOST_BYTES: usize = 256 << 10;
const MOST_PIXELS: u64 = 1024 * 1024;
const MOST_ELEMENTS: usize = 2000;
const DEEPEST: usize = 32;
/// Each may draw others of these again, so that a few dozen could take for ever.
const MOST_COPIES: usize = 16;
const COPYING: [&str; 5] = ["use", "pattern", "marker", "mask", "clipPath"];

/// Reads a PNG of up to 1024×1024 pixels, or an SVG that stands alone. Either has at most 256 KB.
pub fn read_kind_image(path: &Path) -> Result<KindImage, FileError> {
    if !disk::is_file(path) {
        return Err(FileError::because(
            path,
            cause!("picture-is-missing", "the picture is missing, or is no ordinary file"),
        ));
    }
    if disk::length(path).is_some_and(|length| length > MOST_BYTES as u64) {
        return Err(FileError::because(path, too_large()));
    }
    checked(&read_bytes(path, MOST_BYTES as u64)?).map_err(|cause| FileError::because(path, cause))
}

/// The pixels of a PNG. None for an SVG, which the window draws at the size that it needs.
pub fn kind_image_pixels(image: &KindImage) -> Option<Bitmap> {
    Bitmap::decode(image.bytes(), MOST_PIXELS).ok()
}

fn too_large() -> Cause {
    cause!(
        "pieces-picture-has-at-most",
        "a piece's picture has at most {limit} KB",
        limit = MOST_BYTES >> 10
    )
}

pub(crate) fn checked(bytes: &[u8]) -> Result<KindImage, Cause> {
    if bytes.len() > MOST_BYTES {
        return Err(too_large());
    }
    if bytes.starts_with(b"\x89PNG") {
        Bitmap::decode(bytes, MOST_PIXELS).map_err(bad_png)?;
    } else {
        let text = str::from_utf8(bytes).map_err(|_| {
            cause!("picture-is-no-png", "the picture is no PNG, and no SVG in UTF-8")
        })?;
        check_svg(text)?;
    }
    Ok(KindImage::new(bytes))
}

fn bad_png(error: DecodeError) -> Cause {
    match error {
        DecodeError::TooLarge([width, height]) => Cause::new(
            format!(
                "the PNG cannot be used: at {width}×{height} pixels, it is over the limit of 1024×1024"
            ),
            phrase!("png-is-over-limit"),
        ),
        DecodeError::Unreadable(cause) => {
            cause!("png-cannot-be-used", "the PNG cannot be used: {cause}", cause)
        }
    }
}

fn check_svg(text: &str) -> Result<(), Cause> {
    let mut reader = quick_xml::Reader::from_str(text.trim_start_matches('\u{FEFF}'));
    reader.expand_empty_elements(true);
    let (mut names, mut depth) = (Vec::new(), 0);
    loop {
        match reader.read_event().map_err(damaged)? {
            Event::Start(element) => {
                names.push(check_element(&element)?);
                depth += 1;
            }
            Event::End(_) => depth -= 1,
            Event::DocType(doctype) if doctype.contains(&b'[') => {
                return Err(cause!("the-svg-defines-entities", "the SVG defines entities"));
            }
            Event::Text(style) => check_style(&String::from_utf8_lossy(&style))?,
            Event::CData(style) => check_style(&String::from_utf8_lossy(&style))?,
            Event::Eof => break,
            _ => {}
        }
        if depth > DEEPEST || names.len() > MOST_ELEMENTS {
            return Err(cause!(
                "svg-has-over-elements",
                "the SVG has over {limit} elements, or nests them over {depth} deep",
                limit = MOST_ELEMENTS,
                depth = DEEPEST
            ));
        }
    }
    if names.first().is_none_or(|root| root != "svg") || depth > 0 {
        return Err(cause!("svg-is-cut-off", "the SVG is cut off, or is no SVG at all"));
    }
    if names.iter().filter(|name| COPYING.contains(&name.as_str())).count() > MOST_COPIES {
        return Err(cause!(
            "svg-has-over-clones-patterns",
            "the SVG has over {limit} clones, patterns, markers, masks and clips",
            limit = MOST_COPIES
        ));
    }
    Ok(())
}

/// Returns its name.
fn check_element(element: &BytesStart) -> Result<String, Cause> {
    let name = String::from_utf8_lossy(element.local_name().as_ref()).into_owned();
    if let Some(cause) = why_refused(&name) {
        return Err(cause);
    }
    for attribute in element.attributes() {
        let attribute = attribute.map_err(damaged)?;
        let value = attribute.unescape_value().map_err(damaged)?;
        if attribute.key.local_name().as_ref() == b"href" && !value.trim().starts_with('#') {
            return Err(names_another());
        }
        check_style(&value)?;
    }
    Ok(name)
}

fn why_refused(element: &str) -> Option<Cause> {
    Some(match element {
        "image" | "feImage" => {
            cause!("svg-holds-or-names-another", "the SVG holds or names another picture")
        }
        "script" => cause!("svg-has-script", "the SVG has a script"),
        "foreignObject" => cause!("svg-has-web-page", "the SVG has a web page in it"),
        "filter" => {
            cause!("svg-has-filter-which", "the SVG has a filter, which is too slow to draw")
        }
        "text" => cause!("svg-has-text-turn", "the SVG has text; turn that into paths"),
        _ => return None,
    })
}

fn names_another() -> Cause {
    cause!("svg-names-another-file", "the SVG names another file or an address")
}

fn check_style(style: &str) -> Result<(), Cause> {
    let style = style.to_lowercase();
    let mut targets = style.split("url(").skip(1);
    let leads_out = targets.any(|rest| !rest.trim_start_matches([' ', '"', '\'']).starts_with('#'));
    if leads_out || style.contains("@import") { Err(names_another()) } else { Ok(()) }
}

fn damaged(error: impl std::fmt::Display) -> Cause {
    cause!("the-svg-is-damaged", "the SVG is damaged: {error}", error = error.to_string())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_png_that_is_too_large_is_refused_by_a_pieces_limit() {
        let png =
            Bitmap { size: [1025, 1024], pixels: vec![[0; 4]; 1025 * 1024] }.to_png().unwrap();
        assert_eq!(
            checked(&png).unwrap_err().english(),
            "the PNG cannot be used: at 1025×1024 pixels, it is over the limit of 1024×1024"
        );
    }
}
