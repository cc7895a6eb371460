//! The commands as a script sees them: output, messages and exit codes.

#[cfg(unix)]
#[path = "../common/mod.rs"]
pub mod common;

mod basics;
mod collections;
mod convert;
#[cfg(feature = "fetch")]
mod fetch;
mod files;
mod generate;
mod methods;
#[cfg(unix)]
mod output;
mod packs;
mod photos;
mod pictures;
mod pipes;
#[cfg(unix)]
mod progress;
mod published;
mod reading;
mod release;
mod why;

use std::process::{Child, Command, Output, Stdio};
use std::time::Duration;

const BINARY: &str = env!("CARGO_BIN_EXE_ninefold");
const PUZZLE: &str =
    "53..7....6..195....98....6.8...6...34..8.3..17...2...6.6....28....419..5....8..79";
const SOLUTION: &str =
    "534678912672195348198342567859761423426853791713924856961537284287419635345286179";

struct Run {
    code: i32,
    lines: Vec<String>,
    errors: String,
}

impl From<Output> for Run {
    fn from(output: Output) -> Self {
        Self {
            code: output.status.code().expect("it ends by itself"),
            lines: String::from_utf8(output.stdout).unwrap().lines().map(str::to_owned).collect(),
            errors: String::from_utf8(output.stderr).unwrap(),
        }
    }
}

impl Run {
    #[track_caller]
    fn expect(&self, code: i32, lines: &[&str]) -> &Self {
        assert_eq!(self.lines, lines, "{}", self.errors);
        assert_eq!(self.code, code, "{}", self.errors);
        self
    }

    fn objects(&self) -> Vec<serde_json::Value> {
        self.lines.iter().map(|line| line.parse().unwrap()).collect()
    }

    #[track_caller]
    fn says(&self, message: &str) {
        assert!(self.errors.contains(message), "{:?} lacks {message:?}", self.errors);
    }
}

fn feed(arguments: &[&str], input: &str) -> Run {
    feed_bytes(arguments, input.as_bytes())
}

fn feed_bytes(arguments: &[&str], input: &[u8]) -> Run {
    let home = tempfile::tempdir().unwrap();
    assert_cmd::Command::new(BINARY)
        .args(arguments)
        .env("NINEFOLD_HOME", home.path())
        .write_stdin(input)
        .timeout(Duration::from_secs(120))
        .output()
        .unwrap()
        .into()
}

fn run(arguments: &[&str]) -> Run {
    feed(arguments, "")
}

fn spawn(arguments: &[&str], home: &tempfile::TempDir) -> Child {
    Command::new(BINARY)
        .args(arguments)
        .env("NINEFOLD_HOME", home.path())
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap()
}
