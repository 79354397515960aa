//! Gives the Windows program its icon, and has a new file of scenery or messages compiled in.

const ICON: &str = "assets/desktop/flagstone.ico";

fn main() {
    println!("cargo::rerun-if-changed={ICON}");
    println!("cargo::rerun-if-changed=assets/scenery");
    println!("cargo::rerun-if-changed=assets/languages");
    if std::env::var("CARGO_CFG_TARGET_OS").is_ok_and(|system| system == "windows") {
        let mut resources = winresource::WindowsResource::new();
        resources
            .set_icon(ICON)
            .set("ProductName", "Flagstone")
            .set("FileDescription", "Flagstone");
        if let Err(error) = resources.compile() {
            println!("cargo::warning=the program will have no icon: {error}");
        }
    }
}
