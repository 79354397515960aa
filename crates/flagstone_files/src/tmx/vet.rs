//! Checks a Tiled file and rewrites it with only what a board needs.
//!
//! The `tiled` crate trusts its input: it decompresses without limit, recurses without limit,
//! panics on a short layer or an odd colour, and reads neither UTF-16 nor `<tile>` lists. It is
//! therefore given only what comes out of here.

use std::{collections::BTreeMap, fmt::Write};

use flagstone_rules::{Board, Mission};
use quick_xml::{
    Reader,
    escape::escape,
    events::{BytesStart, Event},
};

use super::layer_data::{Packing, repack};
use crate::{
    FileError,
    source::{MAX_BYTES, Source},
};

const MAX_DEPTH: usize = 32;
const MAX_TILESETS: usize = 1000;
/// `tiled` allocates 16×16 tiles for the smallest chunk.
const CHUNK_SIDE: u64 = 16;
const FARTHEST_CHUNK: i64 = 1 << 28;

type Attributes = BTreeMap<String, String>;

/// The attributes that are kept on an element, with a default for those that `tiled` insists on
/// but a board does not need. None drops the element.
fn kept(parent: &str, name: &str) -> Option<&'static [(&'static str, Option<&'static str>)]> {
    Some(match (parent, name) {
        ("", "map") => &[
            ("version", Some("1.0")),
            ("orientation", Some("orthogonal")),
            ("infinite", None),
            ("width", None),
            ("height", None),
            ("tilewidth", None),
            ("tileheight", None),
        ],
        ("" | "map" | "template", "tileset") => &[
            ("firstgid", None),
            ("source", None),
            ("name", Some("")),
            ("tilewidth", Some("1")),
            ("tileheight", Some("1")),
            ("tilecount", Some("0")),
            ("columns", Some("1")),
        ],
        ("tileset", "tile") => &[("id", None), ("type", None), ("class", None)],
        ("map" | "group", "layer") => &[("name", None), ("width", None), ("height", None)],
        ("map" | "group", "group" | "objectgroup") => {
            &[("name", None), ("offsetx", None), ("offsety", None)]
        }
        ("objectgroup" | "template", "object") => &[
            ("id", None),
            ("name", None),
            ("type", None),
            ("class", None),
            ("gid", None),
            ("x", None),
            ("y", None),
            ("width", None),
            ("height", None),
            ("template", None),
        ],
        ("tile" | "layer" | "group", "properties") | ("", "template") | ("layer", "data") => &[],
        ("properties", "property") => &[("name", Some("")), ("value", Some(""))],
        ("data", "chunk") => &[("x", None), ("y", None), ("width", None), ("height", None)],
        _ => return None,
    })
}

struct Vetter<'a> {
    source: &'a Source,
    out: String,
    /// The open elements, each with where it starts and whether it is kept.
    open: Vec<(String, usize, bool)>,
    is_infinite: bool,
    packing: Packing,
    /// The tiles that the open layer or chunk must hold, and its text so far.
    pending: Option<(u64, String)>,
    bytes_left: u64,
    tilesets: usize,
    objects: usize,
}

pub(super) fn vet(source: &Source) -> Result<String, FileError> {
    let mut reader = Reader::from_str(&source.text);
    reader.expand_empty_elements(true);
    let mut vetter = Vetter {
        source,
        out: String::new(),
        open: Vec::new(),
        is_infinite: false,
        packing: Packing::default(),
        pending: None,
        bytes_left: MAX_BYTES,
        tilesets: 0,
        objects: 0,
    };
    loop {
        let at = reader.buffer_position();
        let fail = |cause: String| source.error_at(at..at + 1, cause);
        match reader.read_event().map_err(|error| fail(format!("not valid XML: {error}")))? {
            Event::Start(element) => vetter.start(&element, at).map_err(fail)?,
            Event::End(_) => vetter.end()?,
            Event::Text(text) => vetter.text(&text),
            Event::CData(text) => vetter.text(&text),
            Event::Eof => break,
            _ => {}
        }
    }
    match vetter.open.pop() {
        Some((name, at, _)) => {
            Err(source.error_at(at..at + 1, format!("the file ends before this <{name}> does")))
        }
        None if vetter.out.is_empty() => {
            Err(source.error("this is not a Tiled map: it has no <map> element"))
        }
        None => Ok(vetter.out),
    }
}

impl Vetter<'_> {
    fn start(&mut self, element: &BytesStart<'_>, at: usize) -> Result<(), String> {
        if self.open.len() >= MAX_DEPTH {
            return Err(format!("elements are nested more than {MAX_DEPTH} deep"));
        }
        let name = String::from_utf8_lossy(element.name().as_ref()).into_owned();
        let mut attributes = read_attributes(element)?;
        let (parent, is_parent_kept) =
            self.open.last().map_or(("", true), |(name, _, kept)| (name, *kept));
        if let ("data" | "chunk", "tile", Some((_, list))) =
            (parent, name.as_str(), &mut self.pending)
        {
            list.extend([attributes.get("gid").map_or("0", String::as_str), ","]);
        }
        if parent == "template" {
            attributes.remove("template");
        }
        // Only `tiled` would use it, to allocate as much as it says.
        attributes.remove("tilecount");
        let keep = kept(parent, &name).filter(|_| is_parent_kept);
        // `tiled` follows a reference only if it has no end tag and cannot pass for a tileset.
        let is_reference = name == "tileset" && attributes.contains_key("source");
        if let Some(keep) = keep {
            self.inspect(&name, &attributes)?;
            _ = write!(
                self.out,
                "<{name}{}",
                if name == "data" { r#" encoding="base64""# } else { "" }
            );
            for &(key, default) in keep {
                let default = default.filter(|_| !is_reference);
                if let Some(value) = attributes.get(key).map(String::as_str).or(default) {
                    _ = write!(self.out, r#" {key}="{}""#, escape(value));
                }
            }
            self.out.push_str(if is_reference { "/>" } else { ">" });
        }
        self.open.push((name, at, keep.is_some() && !is_reference));
        Ok(())
    }

    fn inspect(&mut self, name: &str, attributes: &Attributes) -> Result<(), String> {
        let text = |key: &str| attributes.get(key).map(String::as_str);
        let number = |key: &str| {
            let number = text(key).and_then(|text| text.parse::<i64>().ok());
            number.ok_or_else(|| format!("<{name}> needs a whole number as its `{key}`"))
        };
        let size = || {
            let size = [number("width")?, number("height")?];
            match size.iter().all(|side| (0..=i64::from(Board::MAX_SIDE)).contains(side)) {
                true => Ok(size.map(|side| side as u64)),
                false => Err(format!(
                    "the {name} is {}×{} tiles; the limit is {2}×{2}",
                    size[0],
                    size[1],
                    Board::MAX_SIDE
                )),
            }
        };
        match name {
            "map" => {
                if let Some(shape) = text("orientation")
                    .filter(|&shape| !matches!(shape, "orthogonal" | "isometric"))
                {
                    return Err(format!(
                        "the map is {shape}; only orthogonal and isometric maps have square tiles"
                    ));
                }
                if number("tilewidth")?.min(number("tileheight")?) < 1 {
                    return Err(
                        "the map's tiles must be at least one pixel wide and high".to_owned()
                    );
                }
                self.is_infinite = text("infinite") == Some("1");
                if !self.is_infinite {
                    size()?;
                }
            }
            "layer" if !self.is_infinite => {
                let [width, height] = size()?;
                self.expect_tiles(width * height, width * height)?;
            }
            "chunk" if !self.is_infinite => {
                return Err("only an infinite map has chunks".to_owned());
            }
            "chunk" => {
                if number("x")?.unsigned_abs().max(number("y")?.unsigned_abs())
                    > FARTHEST_CHUNK as u64
                {
                    return Err("the chunk lies too far from the middle of the map".to_owned());
                }
                let [width, height] = size()?;
                self.expect_tiles(width * height, width.max(CHUNK_SIDE) * height.max(CHUNK_SIDE))?;
            }
            "data" => {
                let [encoding, compression] =
                    ["encoding", "compression"].map(|key| attributes.get(key).cloned());
                self.packing = Packing { encoding, compression };
                if !self.is_infinite && self.pending.is_none() {
                    return Err("a layer has only one <data>".to_owned());
                }
            }
            "tileset" => count_up(&mut self.tilesets, MAX_TILESETS, "tilesets")?,
            "object" => count_up(&mut self.objects, Mission::MAX_PIECES, "objects")?,
            _ => {}
        }
        Ok(())
    }

    fn expect_tiles(&mut self, count: u64, stored: u64) -> Result<(), String> {
        let too_much =
            || format!("the layers unpack to more than the limit of {} MB", MAX_BYTES >> 20);
        self.bytes_left = self.bytes_left.checked_sub(stored * 4).ok_or_else(too_much)?;
        self.pending = Some((count, String::new()));
        Ok(())
    }

    fn text(&mut self, text: &[u8]) {
        if let Some((_, data)) = &mut self.pending
            && self.open.last().is_some_and(|(name, ..)| name == "data" || name == "chunk")
        {
            data.push_str(&String::from_utf8_lossy(text));
        }
    }

    fn end(&mut self) -> Result<(), FileError> {
        let Some((name, at, true)) = self.open.pop() else { return Ok(()) };
        if matches!(name.as_str(), "data" | "chunk" | "layer")
            && let Some((count, text)) = self.pending.take()
        {
            let data = repack(&text, &self.packing, count);
            self.out += &data.map_err(|cause| self.source.error_at(at..at + 1, cause))?;
        }
        _ = write!(self.out, "</{name}>");
        Ok(())
    }
}

fn count_up(count: &mut usize, limit: usize, what: &str) -> Result<(), String> {
    *count += 1;
    if *count > limit {
        Err(format!("the map is over the limit of {limit} {what}"))
    } else {
        Ok(())
    }
}

fn read_attributes(element: &BytesStart<'_>) -> Result<Attributes, String> {
    // The check for repeated attributes takes quadratic time.
    let mut attributes = element.attributes();
    let read = attributes.with_checks(false).map(|attribute| {
        let attribute = attribute?;
        let key = String::from_utf8_lossy(attribute.key.as_ref()).into_owned();
        Ok((key, attribute.unescape_value()?.into_owned()))
    });
    read.collect::<Result<_, quick_xml::Error>>().map_err(|error| format!("not valid XML: {error}"))
}
