//! A data folder of one's own, and the commands that use it.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::LazyLock;
use std::{env, fs};

use jiff::Timestamp;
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

    /// The files of the saved games, by name.
    pub fn saves(&self) -> Vec<PathBuf> {
        let entries = fs::read_dir(self.path().join("games")).unwrap();
        let mut paths: Vec<_> = entries.map(|entry| entry.unwrap().path()).collect();
        paths.retain(|path| path.extension().is_some_and(|end| end == "json"));
        paths.sort();
        paths
    }

    /// The binary, to be run in a [`Terminal`](super::Terminal).
    pub fn ninefold(&self, args: &[&str]) -> CommandBuilder {
        self.command(BINARY, args)
    }

    /// `play --daily`, in a time zone where it is about noon, so that no test meets midnight.
    pub fn daily(&self) -> CommandBuilder {
        static HOUR: LazyLock<i64> = LazyLock::new(|| Timestamp::now().as_second() / 3600 % 24);
        let mut command = self.ninefold(&["play", "--daily"]);
        command.env("TZ", format!("NOON{}", *HOUR - 12));
        command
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
