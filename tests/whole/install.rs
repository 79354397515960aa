//! What installing from the repository depends on.

use std::process::Command;

/// With a second one, `cargo install --git URL` refuses to choose, even outside the workspace.
#[test]
fn the_game_is_the_repositorys_only_binary() {
    let binaries = ["Cargo.toml", "bench/Cargo.toml"].map(|manifest| {
        let output = Command::new(env!("CARGO"))
            .args(["metadata", "--no-deps", "--format-version=1", "--manifest-path", manifest])
            .output()
            .unwrap();
        assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
        String::from_utf8_lossy(&output.stdout).matches(r#""kind":["bin"]"#).count()
    });
    assert_eq!(binaries, [1, 0]);
}
