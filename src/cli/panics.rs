//! What the user is told of a panic.

use std::{
    backtrace::Backtrace,
    env::consts::{ARCH, OS},
    fs, io,
    path::{Path, PathBuf},
    process,
    sync::Once,
    time::SystemTime,
};

use super::output::last_words;
use crate::base::folders::Folders;

const HEADLESS: &str = "or use a command that needs no window: check, path, simulate, forecast, scen, convert, generate or missions";

pub(super) fn explain_them() {
    let default_hook = std::panic::take_hook();
    // Bevy answers a panic in a system with more of them, which add nothing.
    let first = Once::new();
    std::panic::set_hook(Box::new(move |panic| {
        if let Some(problem) = known_problem(panic.payload_as_str().unwrap_or_default()) {
            last_words(&format!("error: {problem}, {HEADLESS}."));
            process::exit(2);
        }
        default_hook(panic);
        first.call_once(|| {
            last_words(&match write_report(&Folders::of_user().reports(), &panic.to_string()) {
                Ok(path) => format!(
                    "error: Flagstone has a fault, and must stop. A report is in {}",
                    path.display()
                ),
                Err(error) => format!(
                    "error: Flagstone has a fault, and could not write a report: {error}\n{panic}"
                ),
            });
        });
    }));
}

/// Bevy has no way but a panic to report a missing display or driver, and some come from its own
/// threads, so they are recognised by their text.
fn known_problem(message: &str) -> Option<&'static str> {
    let says = |clues: &[&str]| clues.iter().any(|clue| message.contains(clue));
    if says(&["could not be loaded", "LibraryOpenError"]) {
        Some("a window library is missing: install libxkbcommon-x11, libXcursor and libXi")
    } else if says(&["Failed to build event loop"]) {
        Some(
            "there is no display to open a window on: run Flagstone on a desktop, with DISPLAY or WAYLAND_DISPLAY set",
        )
    } else if says(&["Unable to find a GPU", "wgpu surface", "RequestDeviceError"]) {
        Some(
            "no graphics driver was found: install one for Vulkan, Metal or DirectX 12 (on Debian or Ubuntu, mesa-vulkan-drivers)",
        )
    } else {
        None
    }
}

fn write_report(folder: &Path, panic: &str) -> io::Result<PathBuf> {
    let seconds = SystemTime::UNIX_EPOCH.elapsed().unwrap_or_default().as_secs();
    let path = folder.join(format!("crash-{seconds}-{}.txt", process::id()));
    let (version, arguments) =
        (env!("CARGO_PKG_VERSION"), Vec::from_iter(std::env::args_os().skip(1)));
    let report = format!(
        "Flagstone {version} on {OS} {ARCH}\nArguments: {arguments:?}\n\n{panic}\n\n{}",
        Backtrace::force_capture()
    );
    fs::create_dir_all(folder)?;
    fs::write(&path, report)?;
    Ok(path)
}

#[cfg(target_os = "linux")]
#[cfg(test)]
mod tests {
    use super::*;

    /// The hook is the whole process's, so the test runs itself again to panic in a process of its own.
    #[test]
    fn an_unexpected_panic_writes_a_report_and_says_where() {
        if std::env::var_os("FLAGSTONE_PANIC").is_some() {
            explain_them();
            panic!("the floor gave way");
        }
        let home = tempfile::tempdir().unwrap();
        let mut again = process::Command::new(std::env::current_exe().unwrap());
        again
            .arg("an_unexpected_panic")
            .env("FLAGSTONE_PANIC", "1")
            .env("XDG_DATA_HOME", home.path());
        let said = String::from_utf8(again.output().unwrap().stderr).unwrap();
        let path = said.split_once("A report is in ").unwrap().1.lines().next().unwrap();
        assert!(Path::new(path).starts_with(home.path()));
        assert!(fs::read_to_string(path).unwrap().contains("the floor gave way"));
    }
}
