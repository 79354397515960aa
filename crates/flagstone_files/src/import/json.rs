//! Telling JSON files apart, and errors that point into them.

use std::collections::BTreeMap;

use flagstone_text::{Cause, cause};
use serde::Deserialize;
use serde_json::{error::Category, value::RawValue};

use crate::io::{error::FileError, source::Source};

/// A JSON object whose values are parsed only when they are needed.
pub(super) type Fields<'a> = BTreeMap<String, &'a RawValue>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Dialect {
    Save,
    Tiled,
    Ldtk,
    Watabou,
    Vtt,
}

/// Formats that are known but not read, by two fields that each has.
fn refused_formats() -> [([&'static str; 2], Cause); 6] {
    [
        (
            ["walls", "grid"],
            cause!(
                "this-is-foundry-vtt-scene",
                "this is a Foundry VTT scene, which Flagstone does not read"
            ),
        ),
        (
            ["ogmoVersion", "layers"],
            cause!(
                "this-is-ogmo-editor-level",
                "this is an Ogmo Editor level, which Flagstone does not read"
            ),
        ),
        (
            ["tilesetId", "scrollType"],
            cause!(
                "this-is-rpg-maker-map",
                "this is an RPG Maker map, which Flagstone does not read"
            ),
        ),
        (
            ["layerInstances", "pxWid"],
            cause!(
                "this-is-one-level",
                "this is one level of an LDtk project; open the project's .ldtk file, and choose the level"
            ),
        ),
        (
            ["maps", "type"],
            cause!("this-is-tiled-world-open", "this is a Tiled world; open one of its maps"),
        ),
        (
            ["hexes", "layout"],
            cause!(
                "this-is-hexagonal-map-which",
                "this is a hexagonal map, which Flagstone does not read"
            ),
        ),
    ]
}

/// Parses `part`, which is a slice of the source's text.
pub(super) fn parse<'a, T: Deserialize<'a>>(
    source: &Source,
    part: &'a str,
) -> Result<T, FileError> {
    serde_json::from_str(part).map_err(|error| locate(source, part, &error))
}

fn locate(source: &Source, part: &str, error: &serde_json::Error) -> FileError {
    let before: usize =
        part.split_inclusive('\n').take(error.line().saturating_sub(1)).map(str::len).sum();
    let at =
        (source.offset_of(part) + before + error.column().saturating_sub(1)).min(source.text.len());
    let message = error.to_string();
    let cause = message.rsplit_once(" at line ").map_or(message.as_str(), |(cause, _)| cause);
    match error.classify() {
        Category::Data => source.error_at(at..at + 1, Cause::verbatim(cause)),
        Category::Eof => source.error_at(
            at..at + 1,
            cause!("file-ends-in-middle", "the file ends in the middle of its JSON"),
        ),
        _ => source
            .syntax_error(at..at + 1, cause!("not-valid-json", "not valid JSON: {cause}", cause)),
    }
}

/// What a file that starts with `{` is, by the fields of its first object.
pub(crate) fn dialect(source: &Source) -> Result<Dialect, FileError> {
    let mut values = serde_json::Deserializer::from_str(&source.text).into_iter::<Fields<'_>>();
    let fields = match values.next().transpose() {
        Ok(fields) => fields.unwrap_or_default(),
        // The save's reader knows of its previous copy.
        Err(_)
            if source
                .text
                .trim_start_matches(|c: char| c == '{' || c.is_whitespace())
                .starts_with("\"format\"")
                && !source.text.contains("\"line_of_sight\"") =>
        {
            return Ok(Dialect::Save);
        }
        Err(error) => return Err(locate(source, &source.text, &error)),
    };
    let has = |names: [&str; 2]| names.iter().all(|name| fields.contains_key(*name));
    if let Some((_, what)) = refused_formats().into_iter().find(|(names, _)| has(*names)) {
        return Err(source.error(what));
    }
    if has(["layers", "tilewidth"]) || has(["type", "object"]) {
        Ok(Dialect::Tiled)
    } else if has(["tilewidth", "tilecount"]) {
        Err(source.error(cause!("this-is-tiled-tileset-not", "this is a Tiled tileset, not a map")))
    } else if has(["defs", "levels"]) {
        Ok(Dialect::Ldtk)
    } else if has(["resolution", "line_of_sight"]) {
        Ok(Dialect::Vtt)
    } else if has(["rects", "doors"]) {
        Ok(Dialect::Watabou)
    } else if fields.contains_key("format") || fields.contains_key("mission") {
        Ok(Dialect::Save)
    } else {
        let error = source.error(cause!(
            "this-json-is-no-map",
            "this JSON is no map or save that Flagstone knows"
        ));
        Err(error.advise(cause!(
            "it-reads-tiled-maps-ldtk",
            "it reads Tiled maps, LDtk projects, Universal VTT maps and Watabou's One Page Dungeons"
        )))
    }
}
