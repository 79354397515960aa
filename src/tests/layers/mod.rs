//! In the app and in each crate, imports point down the layers and never round in a circle.

mod imports;

use std::{collections::BTreeMap, path::Path};

use self::imports::{Module, Sources, detours, imports, methods, read_crate, tokens};

/// Each folder of sources, with its layers. A layer may use only those after it.
const PLANS: [(&str, &str); 5] = [
    ("src", "cli page launch screens editor play view ui language base platform"),
    (
        "crates/flagstone_rules/src",
        "table_queries design computer_heroes orders solver forecast enemies planning seats game rules table mission slices",
    ),
    (
        "crates/flagstone_files/src",
        "backup campaign open import save profile orders mission art io",
    ),
    ("crates/flagstone_rooms/src", "client host protocol"),
    ("crates/flagstone_path/src", "queries search grid tables simd values"),
];
const GAMELESS_LAYERS: [&str; 4] = ["ui", "language", "base", "platform"];

fn rank(module: &Module, layers: &str) -> usize {
    let rank = layers.split(' ').position(|layer| layer == module[0]);
    rank.unwrap_or_else(|| panic!("`{}` is not among the layers: {layers}", module[0]))
}

fn faults(sources: &Sources, layers: &str) -> Vec<String> {
    let files = sources.keys().filter(|module| !module.is_empty());
    let mut graph: BTreeMap<_, _> =
        files.map(|module| (module, imports(module, sources))).collect();
    let mut faults = Vec::new();
    for (&module, used) in &graph {
        let name = module.join("::");
        for above in used.iter().filter(|other| rank(other, layers) < rank(module, layers)) {
            faults.push(format!("{name} uses {}, which is above it", above.join("::")));
        }
        for detour in detours(module, sources) {
            faults.push(format!("{name} takes {detour} from lib.rs"));
        }
        if GAMELESS_LAYERS.contains(&&*module[0]) && sources[module].contains("flagstone_rules") {
            faults.push(format!("{name} knows the game"));
        }
        faults.extend(calls_from_below(module, sources, layers));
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

/// A method needs no import, so one that `module` adds to a lower layer's type could be called
/// from down there unseen.
fn calls_from_below(module: &Module, sources: &Sources, layers: &str) -> Vec<String> {
    let is_below = |other: &Module| !other.is_empty() && rank(other, layers) > rank(module, layers);
    let below: Vec<_> = sources.iter().filter(|(other, _)| is_below(other)).collect();
    let mut faults = Vec::new();
    for (owner, method) in methods(&sources[module]) {
        let definitions = ["struct", "enum"].map(|sort| format!("pub {sort} {owner} "));
        if !below.iter().any(|(_, source)| definitions.iter().any(|text| source.contains(text))) {
            continue;
        }
        let (by_value, by_type) = ([".", method, "("], [owner, ":", ":", method, "("]);
        for (other, source) in &below {
            let words = tokens(source);
            if words.windows(3).any(|run| run == by_value)
                || words.windows(5).any(|run| run == by_type)
            {
                faults.push(format!(
                    "{} calls {owner}::{method}, which is above it",
                    other.join("::")
                ));
            }
        }
    }
    faults
}

#[test]
fn imports_point_down_and_make_no_circle() {
    let mut found = Vec::new();
    for (folder, layers) in PLANS {
        let sources = read_crate(&Path::new(env!("CARGO_MANIFEST_DIR")).join(folder));
        found.extend(faults(&sources, layers).iter().map(|fault| format!("{folder}: {fault}")));
    }
    assert!(found.is_empty(), "{}", found.join("\n"));
}

/// A browser has none of these, and most of them would only fail there once they were reached.
#[test]
fn only_the_platforms_own_files_ask_what_it_is_or_touch_its_disks_threads_and_clocks() {
    const PARTS: [&str; 17] = [
        "target_family",
        "target_os",
        "target_arch",
        "cfg(unix",
        "cfg(windows",
        "cfg!(windows",
        "fs::",
        "thread::",
        "SystemTime::now",
        "path::absolute",
        ".exists()",
        ".is_file()",
        ".is_dir()",
        ".read_dir()",
        "metadata()",
        ".canonicalize()",
        "RandomState",
    ];
    let mut found = Vec::new();
    for (folder, _) in &PLANS[..4] {
        for (module, source) in read_crate(&Path::new(env!("CARGO_MANIFEST_DIR")).join(folder)) {
            let (name, code) = (module.join("::"), tokens(&source).concat());
            let is_exempt = ["platform", "cli", "io::disk"].iter().any(|own| name.starts_with(own));
            // `lib.rs` chooses between the command line and the page.
            if is_exempt || name.is_empty() {
                continue;
            }
            let used = PARTS.iter().filter(|part| code.contains(*part));
            found.extend(used.map(|part| format!("{folder}: {name} has {part}")));
        }
    }
    assert!(found.is_empty(), "{}", found.join("\n"));
}

#[test]
fn each_kind_of_fault_is_found() {
    let found = |a: &str, b: &str| {
        let files = [
            ("", "pub use ui::{a::A, b::B};"),
            ("play", ""),
            ("play::c", "impl B {\n    pub fn high(&self) {}\n}"),
            ("ui", ""),
            ("ui::a", a),
            ("ui::b", b),
        ];
        let module = |name: &str| name.split_terminator("::").map(str::to_owned).collect();
        faults(&files.map(|(name, source)| (module(name), source.to_owned())).into(), "play ui")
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
    assert_eq!(
        found("use super::b::B;", "use crate::A;"),
        ["ui::b takes A from lib.rs", "ui::a is on a circle", "ui::b is on a circle"]
    );
    assert_eq!(
        found("fn f(b: B) { b.high() }", "pub struct B {}"),
        ["ui::a calls B::high, which is above it"]
    );
}
