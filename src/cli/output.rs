//! What commands print, and how they exit.

use std::fmt::Display;
use std::io::{self, IsTerminal, Write};
use std::sync::LazyLock;

use super::progress;

/// The exit code. When several apply, the greatest wins.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Exit {
    #[default]
    Success = 0,
    /// Some puzzle had no single solution, or an order could not be met.
    Unmet = 1,
    /// Bad usage, or input or output that failed.
    Error = 2,
}

/// Why a command cannot go on.
pub struct CommandError {
    exit: Exit,
    message: String,
}

impl CommandError {
    pub fn unmet(message: impl Display) -> Self {
        Self { exit: Exit::Unmet, message: message.to_string() }
    }

    pub fn error(message: impl Display) -> Self {
        Self { exit: Exit::Error, message: message.to_string() }
    }

    pub fn unwritable(destination: &str, error: &io::Error) -> Self {
        Self::error(format!("cannot write {destination}: {error}"))
    }

    pub fn report(self) -> Exit {
        warn(self.message);
        self.exit
    }
}

/// Ends the process without waiting for its other threads.
pub fn exit_now(result: Result<Exit, CommandError>) -> ! {
    progress::clear();
    std::process::exit(result.unwrap_or_else(CommandError::report) as i32)
}

/// The width at which text for people is wrapped.
pub const TEXT_WIDTH: usize = 78;

/// Who reads standard output.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Style {
    People,
    Lines,
    Json,
}

#[derive(clap::Args)]
pub struct StyleOption {
    /// Print one JSON object per line
    #[arg(long)]
    json: bool,
}

impl StyleOption {
    pub fn get(&self) -> Style {
        match (self.json, io::stdout().is_terminal()) {
            (true, _) => Style::Json,
            (false, true) => Style::People,
            (false, false) => Style::Lines,
        }
    }
}

/// Why writing ended early.
pub enum WriteError {
    Failed(CommandError),
    Io(io::Error),
}

impl WriteError {
    /// A reader that has seen enough, like `head`, is no failure.
    pub fn unless_pipe_closed(self, destination: &str) -> Result<(), CommandError> {
        match self {
            Self::Failed(failure) => Err(failure),
            Self::Io(error) if is_closed_pipe(&error) => Ok(()),
            Self::Io(error) => Err(CommandError::unwritable(destination, &error)),
        }
    }
}

fn is_closed_pipe(error: &io::Error) -> bool {
    // Windows has three errors for it, and Rust gives this one no kind.
    const ERROR_PIPE_NOT_CONNECTED: i32 = 233;
    error.kind() == io::ErrorKind::BrokenPipe
        || (cfg!(windows) && error.raw_os_error() == Some(ERROR_PIPE_NOT_CONNECTED))
}

impl From<CommandError> for WriteError {
    fn from(failure: CommandError) -> Self {
        Self::Failed(failure)
    }
}

impl From<io::Error> for WriteError {
    fn from(error: io::Error) -> Self {
        Self::Io(error)
    }
}

/// Writes whole lines to standard output.
pub fn write_out(bytes: &[u8]) -> io::Result<()> {
    static IS_TERMINAL: LazyLock<bool> = LazyLock::new(|| io::stdout().is_terminal());
    if bytes.is_empty() {
        return Ok(());
    }
    let write = || {
        let mut out = io::stdout().lock();
        out.write_all(bytes)?;
        out.flush()
    };
    if *IS_TERMINAL { progress::suspend(write) } else { write() }
}

/// Writes a command's whole output.
pub fn print(text: &str) -> Result<(), CommandError> {
    write_out(text.as_bytes())
        .or_else(|error| WriteError::from(error).unless_pipe_closed("the output"))
}

/// Writes a line to standard error. It may quote a file's name, so control characters are escaped.
pub fn warn(message: impl Display) {
    let mut line = String::from("ninefold: ");
    for character in message.to_string().chars() {
        if character.is_control() {
            line.extend(character.escape_default());
        } else {
            line.push(character);
        }
    }
    line.push('\n');
    // If standard error fails too, there is nowhere left to say so.
    let _ = progress::suspend(|| io::stderr().write_all(line.as_bytes()));
}
