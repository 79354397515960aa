//! What installing from the repository depends on.

use std::process::Command;

use crate::Ran;

/// With a second one, `cargo install --git URL` refuses to choose, even outside the workspace.
#[test]
fn the_game_is_the_repositorys_only_binary() {
    let binaries = ["Cargo.toml", "crates/flagstone_bench/Cargo.toml"].map(|manifest| {
        let arguments =
            ["metadata", "--no-deps", "--format-version=1", "--manifest-path", manifest];
        let metadata = Ran::of(Command::new(env!("CARGO")).args(arguments)).done().out;
        metadata.matches(r#""kind":["bin"]"#).count()
    });
    assert_eq!(binaries, [1, 0]);
}

#[test]
fn the_notices_name_every_crate_that_is_built_in() {
    let notices = include_str!("../../assets/NOTICES.txt").replace('\n', ", ");
    let arguments = "tree --locked --all-features --edges normal --prefix none --format {p}";
    let tree = Ran::of(Command::new(env!("CARGO")).args(arguments.split(' '))).done().out;
    let crates: Vec<_> = tree.lines().filter(|line| !line.starts_with("flagstone")).collect();
    assert!(crates.len() > 100);
    for line in crates {
        let named = line.split(" (").next().unwrap().replace(" v", " ");
        assert!(notices.contains(&format!(", {named},")), "run scripts/notices for {named}");
    }
}
