//! A write that is killed, runs out of room or is forbidden loses nothing.

use std::{
    fs::{self, Permissions},
    os::unix::fs::{MetadataExt, PermissionsExt},
};

use super::{FLAGSTONE, Ran, Sandbox};

/// Each writes the file `kept`, which is over 2 KB. The editor saves missions as `generate` does.
const WRITERS: [&str; 2] =
    ["simulate the-gaol --rounds 3 --save kept", "generate kept --size 60x40"];

/// Writes the file well, then again through the shell line `hardship`.
fn write_twice(writer: &str, hardship: impl Fn(&Sandbox) -> &'static str) -> Ran {
    let sandbox = Sandbox::new();
    sandbox.run(&format!("{writer} --seed 1")).done();
    let before = sandbox.read("kept");
    let script = format!("{} \"$0\" {writer} --seed 2", hardship(&sandbox));
    let ran = Ran::of(sandbox.command("sh").args(["-c", &script, FLAGSTONE]));
    fs::set_permissions(&sandbox.0, Permissions::from_mode(0o700)).unwrap();
    assert_eq!(sandbox.read("kept"), before);
    sandbox.run("check kept").done();
    sandbox.run(&format!("{writer} --seed 2")).done();
    assert_eq!(sandbox.read("kept.bak"), before);
    ran
}

/// The kernel kills a process at the byte that passes its file size limit.
#[test]
fn a_kill_in_mid_write_leaves_the_old_file() {
    for writer in WRITERS {
        assert_eq!(write_twice(writer, |_| "ulimit -c 0; ulimit -f 1; exec").status, None);
    }
}

/// With that signal ignored, the write fails part of the way, as on a full disk.
#[test]
fn running_out_of_room_is_reported_and_leaves_the_old_file() {
    for writer in WRITERS {
        write_twice(writer, |_| "trap '' XFSZ; ulimit -f 1; exec")
            .assert_failed(2, "cannot be written");
    }
}

#[test]
fn a_read_only_folder_is_reported() {
    let lock = |sandbox: &Sandbox| {
        fs::set_permissions(&sandbox.0, Permissions::from_mode(0o500)).unwrap();
        // Root must first give up its right to write anywhere.
        let is_root = fs::metadata(&sandbox.0).unwrap().uid() == 0;
        if is_root { "exec setpriv --inh-caps -all --bounding-set -dac_override" } else { "exec" }
    };
    for writer in WRITERS {
        write_twice(writer, lock).assert_failed(2, "Permission denied");
    }
}
