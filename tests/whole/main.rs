//! The program as its users run it. This is one test binary, since each would link Bevy again.

mod commands;
#[cfg(target_os = "linux")]
mod failing_disks;
mod fixtures;
#[cfg(unix)]
mod install;
mod orders;
mod outside_data;
#[cfg(target_os = "linux")]
mod rooms;
mod runs;
#[cfg(target_os = "linux")]
mod waiting;
#[cfg(target_os = "linux")]
mod wayland;
#[cfg(target_os = "linux")]
mod window;

use std::{fs, path::PathBuf, process::Command};

use serde_json::Value;
use tempfile::TempDir;

const FLAGSTONE: &str = env!("CARGO_BIN_EXE_flagstone");

/// An empty folder to run in, which is also the player's home.
struct Sandbox(TempDir);

#[derive(Debug, PartialEq)]
struct Ran {
    /// None if a signal ended it.
    status: Option<i32>,
    out: String,
    err: String,
}

impl Sandbox {
    fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    fn with(self, name: &str, contents: impl AsRef<[u8]>) -> Self {
        fs::write(self.path(name), contents).unwrap();
        self
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    /// `FLAGSTONE_EXE` names a Windows build to run under Wine in place of this one.
    fn command(&self, program: &str) -> Command {
        let mut command = Command::new(program);
        if let Some(exe) = std::env::var_os("FLAGSTONE_EXE").filter(|_| program == FLAGSTONE) {
            command = Command::new("wine");
            command.arg(exe);
        }
        command.current_dir(&self.0).env_remove("DISPLAY").env_remove("WAYLAND_DISPLAY");
        command.env("LANGUAGE", "en");
        command.env("XDG_DATA_HOME", self.path("data")).env("XDG_CONFIG_HOME", self.path("config"));
        command
    }

    fn run(&self, arguments: &str) -> Ran {
        Ran::of(self.command(FLAGSTONE).args(arguments.split(' ')))
    }
}

impl Ran {
    fn of(command: &mut Command) -> Self {
        let output = command.output().unwrap();
        let [out, err] =
            [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        Self { status: output.status.code(), out, err }
    }

    #[track_caller]
    fn done(self) -> Self {
        assert_eq!(self.status, Some(0), "{self:#?}");
        self
    }

    #[track_caller]
    fn assert_failed(&self, status: i32, cause: &str) {
        assert!(self.status == Some(status) && self.err.contains(cause), "{cause}: {self:#?}");
    }

    fn json(&self) -> Vec<Value> {
        self.out.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
    }
}
