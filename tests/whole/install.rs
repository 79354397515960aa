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
