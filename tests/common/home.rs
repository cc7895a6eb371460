//! A data folder of one's own, and the commands that use it.

use std::env;
use std::path::Path;
use std::process::Command;

use portable_pty::CommandBuilder;
use serde_json::Value;
use tempfile::TempDir;

/// The path of the program under test.
pub const BINARY: &str = env!("CARGO_BIN_EXE_ninefold");

/// A `NINEFOLD_HOME` that is deleted when it is dropped.
pub struct Home(TempDir);

impl Home {
    /// As on a first start.
    pub fn empty() -> Self {
        Self(TempDir::new_in(env!("CARGO_TARGET_TMPDIR")).unwrap())
    }

    /// For tests that tamper with the saves.
    pub fn path(&self) -> &Path {
        self.0.path()
    }

    /// The binary, to be run in a [`Terminal`](super::Terminal).
    pub fn ninefold(&self, args: &[&str]) -> CommandBuilder {
        self.command(BINARY, args)
    }

    /// Runs `program` in a 24-bit terminal, with none of the developer's own settings.
    pub fn command(&self, program: &str, args: &[&str]) -> CommandBuilder {
        let mut command = CommandBuilder::new(program);
        command.args(args);
        command.cwd(self.path());
        command.env_clear();
        command.env("PATH", env::var_os("PATH").unwrap_or_default());
        command.env("NINEFOLD_HOME", self.path());
        command.env("TERM", "xterm-256color");
        command.env("COLORTERM", "truecolor");
        command.env("LANG", "C.UTF-8");
        command
    }

    /// The saved games, most recent first.
    pub fn games(&self) -> Vec<Value> {
        let mut command = Command::new(BINARY);
        let output = command.args(["games", "--json"]).env("NINEFOLD_HOME", self.path()).output();
        let lines = String::from_utf8(output.unwrap().stdout).unwrap();
        lines.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
    }
}
