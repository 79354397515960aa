//! The XML form of Tiled's files: `.tmx`, `.tsx` and `.tx`.

use flagstone_text::{Cause, cause};
use quick_xml::{
    Reader,
    events::{BytesStart, Event},
};

use super::node::{MAX_DEPTH, MAX_NODES, Node, can_be_a_mark};
use crate::io::{error::FileError, source::Source};

/// A board needs nothing of these, and a tileset can have thousands.
const IGNORED: [&str; 3] = ["wangsets", "terraintypes", "editorsettings"];

pub(super) fn parse(source: &Source) -> Result<Node, FileError> {
    let mut reader = Reader::from_str(&source.text);
    reader.expand_empty_elements(true);
    let mut open: Vec<Node> = Vec::new();
    let mut nodes = 0;
    loop {
        let at = reader.buffer_position();
        let fail = |cause: Cause| source.error_at(at..at + 1, cause);
        match reader.read_event().map_err(|error| {
            fail(cause!("not-valid-xml", "not valid XML: {error}", error = error.to_string()))
        })? {
            Event::Start(_) if open.len() >= MAX_DEPTH => {
                return Err(fail(cause!(
                    "elements-are-nested-more-than",
                    "elements are nested more than {limit} deep",
                    limit = MAX_DEPTH
                )));
            }
            Event::Start(element) => open.push(start(&element, at).map_err(fail)?),
            Event::End(_) => {
                let Some(node) = open.pop() else { continue };
                let Some(parent) = open.last_mut() else { return Ok(node) };
                nodes += attach(node, parent);
                if nodes > MAX_NODES {
                    return Err(fail(cause!(
                        "file-is-over-limit",
                        "the file is over the limit of {limit} elements",
                        limit = MAX_NODES
                    )));
                }
            }
            Event::Text(text) => match text.unescape() {
                Ok(plain) => add_text(&mut open, plain.as_bytes()),
                Err(_) => add_text(&mut open, &text),
            },
            Event::CData(text) => add_text(&mut open, &text),
            Event::Eof => break,
            _ => {}
        }
    }
    Err(match open.pop() {
        Some(node) => node.error(
            source,
            cause!(
                "file-ends-before-this-does",
                "the file ends before this <{name}> does",
                name = node.name
            ),
        ),
        None => source.error(cause!(
            "this-is-not-tiled-map",
            "this is not a Tiled map: it has no <map> element"
        )),
    })
}

fn start(element: &BytesStart<'_>, at: usize) -> Result<Node, Cause> {
    let invalid = |error: quick_xml::Error| {
        cause!("not-valid-xml", "not valid XML: {error}", error = error.to_string())
    };
    let mut node = Node::new(&String::from_utf8_lossy(element.name().as_ref()), at);
    // The check for repeated attributes takes quadratic time.
    for attribute in element.attributes().with_checks(false) {
        let attribute = attribute.map_err(|error| invalid(error.into()))?;
        let key = String::from_utf8_lossy(attribute.key.as_ref()).into_owned();
        node.attributes.push((key, attribute.unescape_value().map_err(invalid)?.into_owned()));
    }
    Ok(node)
}

fn add_text(open: &mut [Node], text: &[u8]) {
    if let Some(node) = open.last_mut()
        && matches!(node.name.as_str(), "data" | "chunk" | "property")
    {
        node.text.push_str(&String::from_utf8_lossy(text));
    }
}

/// Returns how many nodes that keeps.
fn attach(mut node: Node, parent: &mut Node) -> usize {
    match (parent.name.as_str(), node.name.as_str()) {
        ("data" | "chunk", "tile") => {
            parent.text.extend([node.get("gid").unwrap_or("0"), ","]);
            return 0;
        }
        // The members of a property with a class count as its owner's.
        (_, "properties") => parent.properties.append(&mut node.properties),
        (_, "property") if node.get("type") == Some("class") => {
            parent.properties.append(&mut node.properties);
        }
        (_, "property") if !can_be_a_mark(node.get("type")) => {}
        (_, "property") => {
            let value = node.get("value").unwrap_or(&node.text);
            parent.properties.push((node.label().to_owned(), value.to_owned()));
        }
        (_, name) if IGNORED.contains(&name) => {}
        _ => parent.children.push(node),
    }
    1
}
