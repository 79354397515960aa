//! Which files a source file uses.

use std::{
    collections::{BTreeMap, BTreeSet},
    fs,
    path::Path,
};

/// A path from the crate's root, like `play::hud::log`.
pub(super) type Module = Vec<String>;
pub(super) type Sources = BTreeMap<Module, String>;

/// Every file of a crate but its tests and `main.rs`. `lib.rs` has the empty path.
pub(super) fn read_crate(folder: &Path) -> Sources {
    let mut sources = Sources::new();
    read_folder(folder, &[], &mut sources);
    sources.retain(|module, _| !module.iter().any(|name| name == "main" || name == "tests"));
    sources
}

fn read_folder(folder: &Path, module: &[String], sources: &mut Sources) {
    for entry in fs::read_dir(folder).unwrap() {
        let path = entry.unwrap().path();
        let name = path.file_stem().unwrap().to_str().unwrap().to_owned();
        let is_root = name == "mod" || name == "lib";
        let inner = if is_root { module.to_vec() } else { [module, &[name]].concat() };
        if path.is_dir() {
            read_folder(&path, &inner, sources);
        } else {
            sources.insert(inner, fs::read_to_string(path).unwrap());
        }
    }
}

/// Words, and the marks between them. Comments and a file's own tests are left out.
pub(super) fn tokens(source: &str) -> Vec<&str> {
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

/// Every path into its own crate that `module` spells out.
fn paths(module: &Module, sources: &Sources) -> Vec<Module> {
    let (tokens, mut ends) = (tokens(&sources[module]), Vec::new());
    let is_child = |name: &str| sources.contains_key(&[&module[..], &[name.to_owned()]].concat());
    let mut rest = &tokens[..];
    while !rest.is_empty() {
        rest = match rest {
            // `pub(in crate::editor)` imports nothing.
            ["(", "in", "crate", rest @ ..] => rest,
            ["crate" | "super" | "self", ":", ":", ..] => {
                read_tree(rest, module.clone(), &mut ends)
            }
            ["use", name, ":", ":", ..] if is_child(name) => {
                read_tree(&rest[1..], module.clone(), &mut ends)
            }
            _ => &rest[1..],
        };
    }
    ends
}

/// The file that holds what `path` names. A name that `lib.rs` exports is followed to its source.
fn file_of(path: &Module, sources: &Sources) -> Module {
    let mut file = path.clone();
    while !file.is_empty() && !sources.contains_key(&file) {
        file.pop();
    }
    if file.is_empty() && sources.contains_key(&file) {
        let exports = paths(&file, sources);
        if let Some(export) =
            exports.iter().find(|export| export.len() > 1 && export.last() == path.first())
        {
            return file_of(export, sources);
        }
    }
    file
}

/// The files that `module` names. A folder's `mod.rs` counts as using every file in it.
pub(super) fn imports(module: &Module, sources: &Sources) -> BTreeSet<Module> {
    let mut files: BTreeSet<_> =
        sources.keys().filter(|other| other.starts_with(module)).cloned().collect();
    files.extend(paths(module, sources).iter().map(|path| file_of(path, sources)));
    // The root is left out: `cli` opens the window with the plugins that `lib.rs` wires.
    files.retain(|file| file != module && !file.is_empty());
    files
}

/// The names that `module` takes from `lib.rs`, and not from where they are defined.
pub(super) fn detours(module: &Module, sources: &Sources) -> Vec<String> {
    let is_detour = |path: &Module| {
        !path.is_empty() && !sources.contains_key(&path[..1]) && !file_of(path, sources).is_empty()
    };
    paths(module, sources).into_iter().filter(is_detour).map(|path| path[0].clone()).collect()
}

/// The methods that `source` adds to types, each with its type. Those of traits are left out.
pub(super) fn methods(source: &str) -> Vec<(&str, &str)> {
    let (mut methods, mut owner) = (Vec::new(), None);
    for line in source.lines() {
        match tokens(line)[..] {
            ["impl", name, "{"] => owner = Some(name),
            _ if line == "}" => owner = None,
            ref words => {
                let name = words.windows(2).find(|pair| pair[0] == "fn").map(|pair| pair[1]);
                methods.extend(owner.zip(name));
            }
        }
    }
    methods
}
