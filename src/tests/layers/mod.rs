//! The imports in `src/` point down the layers, and never round in a circle.

use std::{
    collections::{BTreeMap, BTreeSet},
    fs,
    path::Path,
};

/// Each may use only those after it.
const LAYERS: [&str; 7] = ["cli", "screens", "editor", "play", "view", "ui", "base"];
const GAMELESS_LAYERS: [&str; 2] = ["ui", "base"];

/// A path from the crate's root, like `play::hud::log`.
type Module = Vec<String>;
type Sources = BTreeMap<Module, String>;

fn read_sources(folder: &Path, module: &[String], sources: &mut Sources) {
    for entry in fs::read_dir(folder).unwrap() {
        let path = entry.unwrap().path();
        let name = path.file_stem().unwrap().to_str().unwrap().to_owned();
        let inner = if name == "mod" { module.to_vec() } else { [module, &[name]].concat() };
        if path.is_dir() {
            read_sources(&path, &inner, sources);
        } else {
            sources.insert(inner, fs::read_to_string(path).unwrap());
        }
    }
}

/// Words, and the marks between them. Comments and a file's own tests are left out.
fn tokens(source: &str) -> Vec<&str> {
    let code = source.split("#[cfg(test)]\nmod tests {").next().unwrap();
    let is_mark = |c: char| !c.is_alphanumeric() && c != '_';
    let mut tokens = Vec::new();
    for line in code.lines().filter(|line| !line.trim_start().starts_with("//")) {
        for piece in line.split_inclusive(is_mark) {
            let (word, mark) = piece.split_at(piece.trim_end_matches(is_mark).len());
            tokens.extend([word, mark.trim()].into_iter().filter(|token| !token.is_empty()));
        }
    }
    tokens
}

/// Follows `a::{b, c::d}` from `start`, adds where each branch ends, and returns what is left.
fn read_tree<'a>(
    tokens: &'a [&'a str],
    mut start: Module,
    ends: &mut Vec<Module>,
) -> &'a [&'a str] {
    let (first, mut rest) = tokens.split_first().unwrap();
    match *first {
        "{" => {
            while rest[0] != "}" {
                rest = read_tree(rest, start.clone(), ends);
                while !matches!(rest[0], "," | "}") {
                    rest = &rest[1..];
                }
                rest = rest.strip_prefix(&[","]).unwrap_or(rest);
            }
            return &rest[1..];
        }
        "crate" => start.clear(),
        "super" => _ = start.pop(),
        "self" => {}
        name => start.push(name.to_owned()),
    }
    if let [":", ":", rest @ ..] = rest {
        return read_tree(rest, start, ends);
    }
    ends.push(start);
    rest
}

/// The files that `module` names. A folder's `mod.rs` counts as using every file in it.
fn imports(module: &Module, sources: &Sources) -> BTreeSet<Module> {
    let (tokens, mut ends) = (tokens(&sources[module]), Vec::new());
    let mut rest = &tokens[..];
    while !rest.is_empty() {
        rest = match rest {
            // `pub(in crate::editor)` imports nothing.
            ["(", "in", "crate", rest @ ..] => rest,
            ["crate" | "super" | "self", ":", ":", ..] => {
                read_tree(rest, module.clone(), &mut ends)
            }
            _ => &rest[1..],
        };
    }
    let mut files: BTreeSet<_> =
        sources.keys().filter(|other| other.starts_with(module)).cloned().collect();
    for mut end in ends {
        while !end.is_empty() && !sources.contains_key(&end) {
            end.pop();
        }
        files.insert(end);
    }
    // The root is left out: `cli` opens the window with the plugins that `lib.rs` wires.
    files.retain(|file| file != module && !file.is_empty());
    files
}

fn faults(sources: &Sources) -> Vec<String> {
    let rank = |module: &Module| LAYERS.iter().position(|layer| *layer == module[0]).unwrap();
    let mut graph: BTreeMap<_, _> =
        sources.keys().map(|module| (module, imports(module, sources))).collect();
    let mut faults = Vec::new();
    for (module, used) in &graph {
        let name = module.join("::");
        for above in used.iter().filter(|other| rank(other) < rank(module)) {
            faults.push(format!("{name} uses {}, which is above it", above.join("::")));
        }
        if GAMELESS_LAYERS.contains(&&*module[0]) && sources[*module].contains("flagstone_rules") {
            faults.push(format!("{name} knows the game"));
        }
    }
    // Whatever is left, once all that leads to no circle has been peeled off, has one.
    while let Some(&end) = graph.keys().find(|module| {
        let is_used = graph.values().any(|used| used.contains(**module));
        !is_used || graph[*module].iter().all(|used| !graph.contains_key(used))
    }) {
        graph.remove(end);
    }
    faults.extend(graph.keys().map(|module| format!("{} is on a circle", module.join("::"))));
    faults
}

#[test]
fn imports_point_down_and_make_no_circle() {
    let mut sources = Sources::new();
    read_sources(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src"), &[], &mut sources);
    sources.retain(|module, _| !["lib", "main", "tests"].contains(&&*module[0]));
    assert_eq!(faults(&sources), [""; 0]);
}

#[test]
fn each_kind_of_fault_is_found() {
    let found = |a: &str, b: &str| {
        let files = [("play", ""), ("play::c", ""), ("ui", ""), ("ui::a", a), ("ui::b", b)];
        let module = |name: &str| name.split("::").map(str::to_owned).collect();
        faults(&files.map(|(name, source)| (module(name), source.to_owned())).into())
    };
    assert_eq!(found("use super::b::B;", "// crate::play::c"), [""; 0]);
    assert_eq!(
        found("use crate::{ui::b::{self, B}, play::{c::C as D}};", ""),
        ["ui::a uses play::c, which is above it"]
    );
    assert_eq!(found("", "use flagstone_rules::Game;"), ["ui::b knows the game"]);
    assert_eq!(
        found("use super::b::B;", "fn f() { crate::ui::a::g() }"),
        ["ui::a is on a circle", "ui::b is on a circle"]
    );
}
