//! The `flagstone` program.

fn main() -> std::process::ExitCode {
    flagstone::run()
}
