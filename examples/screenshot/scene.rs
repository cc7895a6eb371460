//! Builds the game, and plays it up to the screen of the picture.

use std::error::Error;
use std::fs;
use std::process::{Command, Stdio};

use portable_pty::CommandBuilder;
use serde_json::Value;

use crate::terminal::Terminal;

/// The command that is run, as the window's title shows it.
pub const TITLE: &str = "ninefold play --level expert --seed 8";
const COLUMNS: u16 = 112;
const ROWS: u16 = 39;

/// The singles that this puzzle has before it needs its XY-wing.
const SINGLES: usize = 14;
/// Words of the wanted hint and of no screen before it.
const AWAITED: [&str; 2] = ["XY-wing", "play it"];

/// A running clock would make each picture differ.
const SETTINGS: &str = "theme = \"dark\"\nclock = false\n";

const LEAVE_SCREEN: &str = "\x1b[?1049l";

/// The screen, on which italic stands for crossed out: vt100 does not keep the latter.
pub fn play() -> Result<vt100::Screen, Box<dyn Error>> {
    let home = tempfile::tempdir()?;
    fs::write(home.path().join("settings.toml"), SETTINGS)?;
    let mut command = CommandBuilder::new(build()?);
    command.args(TITLE.split(' ').skip(1));
    command.env_clear();
    command.env("NINEFOLD_HOME", home.path());
    command.env("COLORTERM", "truecolor");

    let mut terminal = Terminal::open(command, COLUMNS, ROWS);
    terminal.wait_for("hint");
    terminal.send(&("hhh".repeat(SINGLES) + "hh"));
    terminal.wait_until("hint", |terminal| {
        AWAITED.iter().all(|words| terminal.screen().contents().contains(words))
    });
    // Only once the game has ended is it certain that all of its last frame was read.
    terminal.send("q");
    terminal.wait_for_exit();

    let output = str::from_utf8(&terminal.output)?;
    let (frames, _) = output.rsplit_once(LEAVE_SCREEN).ok_or("the game kept its screen")?;
    let mut parser = vt100::Parser::new(ROWS.try_into()?, COLUMNS.try_into()?, 0);
    parser.process(frames.replace("\x1b[9m", "\x1b[3m").replace("\x1b[29m", "\x1b[23m").as_bytes());
    Ok(parser.screen().clone())
}

/// The path of a current binary. Cargo builds none for an example.
fn build() -> Result<String, Box<dyn Error>> {
    // With the example in the list, features are resolved as they just were, and nothing is built twice.
    let output = Command::new(env!("CARGO"))
        .args(["build", "--bin", "ninefold", "--example", "screenshot"])
        .arg("--message-format=json-render-diagnostics")
        .current_dir(env!("CARGO_MANIFEST_DIR"))
        .stderr(Stdio::inherit())
        .output()?;
    let messages = serde_json::Deserializer::from_slice(&output.stdout).into_iter::<Value>();
    let mut own = messages.flatten().filter(|message| message["target"]["name"] == "ninefold");
    let path = own.find_map(|message| message["executable"].as_str().map(str::to_owned));
    Ok(path.ok_or("the game did not build")?)
}
