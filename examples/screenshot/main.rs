//! Makes the README's picture, `docs/screenshot.svg`, from the game's real output:
//! `cargo run --example screenshot`. The same source gives the same bytes.

#[cfg(unix)]
mod scene;
#[cfg(unix)]
mod svg;
#[cfg(unix)]
#[path = "../../tests/common/terminal.rs"]
pub mod terminal;

#[cfg(unix)]
fn main() -> Result<(), Box<dyn std::error::Error>> {
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/docs/screenshot.svg");
    std::fs::write(path, svg::draw(&scene::play()?, scene::TITLE)?)?;
    println!("Wrote {path}");
    Ok(())
}

#[cfg(not(unix))]
fn main() {
    eprintln!("The screenshot needs a Unix pseudo-terminal.");
}
