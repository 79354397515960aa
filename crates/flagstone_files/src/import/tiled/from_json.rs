//! The JSON form of Tiled's files: `.tmj`, `.tsj`, `.tj` and `.json`.

use flagstone_text::cause;
use serde::Deserialize;
use serde_json::value::RawValue;

use super::node::{MAX_DEPTH, MAX_NODES, Node, can_be_a_mark};
use crate::{
    import::json::{self, Fields},
    io::{error::FileError, source::Source},
};

struct Converter<'a> {
    source: &'a Source,
    nodes: usize,
}

#[derive(Deserialize)]
struct Corner {
    x: f64,
    y: f64,
}

/// `expected` is what the file is taken for if it does not say.
pub(super) fn parse(source: &Source, expected: &str) -> Result<Node, FileError> {
    let whole: &RawValue = json::parse(source, &source.text)?;
    let mut node = Converter { source, nodes: 0 }.node(expected, whole, 0)?;
    if let Some(kind @ ("map" | "tileset" | "template")) = node.get("type") {
        node.name = kind.to_owned();
    }
    Ok(node)
}

/// A string without its quotes, or any other value as it is written.
fn text_of(value: &RawValue) -> String {
    serde_json::from_str(value.get()).unwrap_or_else(|_| value.get().to_owned())
}

impl Converter<'_> {
    fn parse<'a, T: Deserialize<'a>>(&self, value: &'a RawValue) -> Result<T, FileError> {
        json::parse(self.source, value.get())
    }

    fn count(&mut self, node: &Node) -> Result<(), FileError> {
        self.nodes += 1;
        if self.nodes > MAX_NODES {
            let cause = cause!(
                "file-is-over-limit",
                "the file is over the limit of {limit} elements",
                limit = MAX_NODES
            );
            return Err(node.error(self.source, cause));
        }
        Ok(())
    }

    fn node(&mut self, name: &str, value: &RawValue, depth: usize) -> Result<Node, FileError> {
        let mut node = Node::new(name, self.source.offset_of(value.get()));
        self.count(&node)?;
        if depth >= MAX_DEPTH {
            return Err(node.error(
                self.source,
                cause!(
                    "layers-are-nested-more-than",
                    "layers are nested more than {limit} deep",
                    limit = MAX_DEPTH
                ),
            ));
        }
        for (key, value) in self.parse::<Fields<'_>>(value)? {
            if value.get() != "null" {
                self.field(&mut node, &key, value, depth + 1)?;
            }
        }
        Ok(if name == "layer" { sort_layer(node) } else { node })
    }

    fn field(
        &mut self,
        node: &mut Node,
        key: &str,
        value: &RawValue,
        depth: usize,
    ) -> Result<(), FileError> {
        let is_list = value.get().starts_with('[');
        let is_table = value.get().starts_with('{');
        match key {
            "layers" | "tilesets" | "objects" | "chunks" | "tiles" if is_list => {
                for item in self.parse::<Vec<&RawValue>>(value)? {
                    node.children.push(self.node(key.trim_end_matches('s'), item, depth)?);
                }
            }
            "objectgroup" | "object" | "tileset" | "tileoffset" | "grid" => {
                node.children.push(self.node(key, value, depth)?);
            }
            "animation" if is_list => {
                let mut animation = Node::new(key, node.at);
                for frame in self.parse::<Vec<&RawValue>>(value)? {
                    animation.children.push(self.node("frame", frame, depth)?);
                }
                node.children.push(animation);
            }
            "properties" => self.properties(node, value, depth)?,
            // Before Tiled 1.2, tiles and their properties were tables by the tile's id.
            "tiles" | "tileproperties" if is_table => {
                for (id, item) in self.parse::<Fields<'_>>(value)? {
                    let mut tile = Node::new("tile", node.at);
                    self.count(&tile)?;
                    match key {
                        "tiles" => tile = self.node("tile", item, depth)?,
                        _ => self.properties(&mut tile, item, depth)?,
                    }
                    tile.attributes.push(("id".to_owned(), id));
                    node.children.push(tile);
                }
            }
            "data" if is_list => value.get().trim_matches(['[', ']']).clone_into(&mut node.text),
            "data" => node.text = text_of(value),
            "polygon" | "polyline" => {
                let corners: Vec<Corner> = self.parse(value)?;
                let points: Vec<_> =
                    corners.iter().map(|Corner { x, y }| format!("{x},{y}")).collect();
                let mut shape = Node::new(key, node.at);
                shape.attributes.push(("points".to_owned(), points.join(" ")));
                node.children.push(shape);
            }
            "ellipse" | "capsule" | "point" | "text" if value.get() != "false" => {
                node.children.push(Node::new(key, node.at));
            }
            _ if is_list || is_table => {}
            _ => node.attributes.push((key.to_owned(), text_of(value))),
        }
        Ok(())
    }

    /// A list of names and values, or a table of them. The members of a class count as the owner's.
    fn properties(&self, node: &mut Node, value: &RawValue, depth: usize) -> Result<(), FileError> {
        let mut pairs: Vec<(String, &RawValue)> = Vec::new();
        if value.get().starts_with('[') {
            for fields in self.parse::<Vec<Fields<'_>>>(value)? {
                if let (Some(name), Some(value)) = (fields.get("name"), fields.get("value"))
                    && can_be_a_mark(fields.get("type").map(|kind| text_of(kind)).as_deref())
                {
                    pairs.push((text_of(name), value));
                }
            }
        } else {
            pairs.extend(self.parse::<Fields<'_>>(value)?);
        }
        for (name, value) in pairs {
            if value.get().starts_with('{') && depth < MAX_DEPTH {
                self.properties(node, value, depth + 1)?;
            } else {
                node.properties.push((name, text_of(value)));
            }
        }
        Ok(())
    }
}

/// JSON tells layers apart by a field, and has no element round their tiles.
fn sort_layer(mut layer: Node) -> Node {
    let kind = layer.get("type").unwrap_or("tilelayer").to_owned();
    layer.attributes.retain(|(key, _)| key != "type");
    if kind != "tilelayer" {
        layer.name = kind;
        return layer;
    }
    let mut data = Node::new("data", layer.at);
    data.attributes.clone_from(&layer.attributes);
    data.text = std::mem::take(&mut layer.text);
    data.children = std::mem::take(&mut layer.children);
    layer.children.push(data);
    layer
}
