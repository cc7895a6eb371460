//! Where the output goes. A file is replaced whole or not at all.
//!
//! It keeps its permissions. A symbolic link is written through, but other hard links keep the old
//! content.

use std::fs::{self, File};
use std::io::{self, ErrorKind, IsTerminal, Stdout, Write};
use std::mem;
use std::path::{Path, PathBuf};

use crate::cli::input::Inputs;
use crate::cli::output::{CommandError, Exit, WriteError, warn};
use crate::cli::plain_file::{PlainFile, is_plain};
use crate::cli::{CommandResult, progress};
use crate::store::{Replacement, folder_of};

/// The most symbolic links to follow, which is Linux's own limit.
const MOST_LINKS: usize = 40;

/// What is written to it waits for a flush.
pub struct Destination {
    /// The destination's name in messages.
    name: String,
    sink: Sink,
    is_terminal: bool,
    waiting: Vec<u8>,
}

enum Sink {
    Standard(Stdout),
    /// A pipe, a device or an open descriptor, which a rename would miss or destroy.
    Stream(File),
    Replacement(Replacement),
}

impl Destination {
    /// No format holds all that an input may, such as entries, notes or other columns. So an output
    /// that is one of the `inputs` is refused.
    pub fn open(path: Option<PathBuf>, inputs: &Inputs) -> Result<Self, CommandError> {
        let path = path.filter(|path| path != Path::new("-"));
        let (name, file) = match &path {
            Some(path) => (path.display().to_string(), PlainFile::at(path)),
            None => ("the output".into(), PlainFile::standard_output()),
        };
        if file.is_some_and(|file| inputs.include(&file)) {
            let message = format!("cannot write {name}: it is also an input; name another file");
            return Err(CommandError::error(message));
        }
        let sink = path.map_or(Ok(Sink::Standard(io::stdout())), |path| Sink::open(&path));
        let sink = sink.map_err(|error| CommandError::unwritable(&name, &error))?;
        let is_terminal = match &sink {
            Sink::Standard(out) => out.is_terminal(),
            Sink::Stream(file) => file.is_terminal(),
            Sink::Replacement(_) => false,
        };
        Ok(Self { name, sink, is_terminal, waiting: Vec::new() })
    }

    pub fn name(&self) -> &str {
        &self.name
    }

    pub fn is_terminal(&self) -> bool {
        self.is_terminal
    }

    /// Writes `bytes` without a copy of them.
    pub fn write_now(&mut self, bytes: &[u8]) -> io::Result<()> {
        let writer: &mut dyn Write = match &mut self.sink {
            Sink::Standard(out) => out,
            Sink::Stream(file) | Sink::Replacement(Replacement { file, .. }) => file,
        };
        let mut write = || writer.write_all(bytes).and_then(|()| writer.flush());
        if self.is_terminal { progress::suspend(write) } else { write() }
    }

    /// Puts a file in place if all went well.
    pub fn close(self, result: Result<Exit, WriteError>) -> CommandResult {
        let exit =
            result.or_else(|error| error.unless_pipe_closed(&self.name).and(Ok(Exit::Success)))?;
        match self.sink {
            Sink::Replacement(new) if exit == Exit::Success => {
                ignore_interruptions()
                    .and_then(|()| new.put_in_place())
                    .map_err(|error| CommandError::unwritable(&self.name, &error))?;
            }
            Sink::Replacement(_) => warn(format!("nothing was written to {}", self.name)),
            Sink::Standard(_) | Sink::Stream(_) => {}
        }
        Ok(exit)
    }
}

impl Write for Destination {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.waiting.write(bytes)
    }

    /// On a terminal, an unfinished line still waits, because the progress bar would erase it.
    fn flush(&mut self) -> io::Result<()> {
        let mut waiting = mem::take(&mut self.waiting);
        let is_ready = |&byte: &u8| byte == b'\n' || !self.is_terminal;
        let ready = waiting.iter().rposition(is_ready).map_or(0, |last| last + 1);
        self.write_now(&waiting[..ready])?;
        waiting.drain(..ready);
        self.waiting = waiting;
        Ok(())
    }
}

impl Sink {
    fn open(path: &Path) -> io::Result<Self> {
        // Opening changes nothing yet, and refuses a read-only file as a rename would not.
        let existing = match File::options().append(true).open(path) {
            Ok(file) if !is_plain(&file) => return Ok(Self::Stream(file)),
            Ok(file) => Some(file),
            Err(error) if error.kind() == ErrorKind::NotFound => None,
            Err(error) => return Err(error),
        };
        match file_behind(path)? {
            Some(target) => Replacement::unnamed(target).map(Self::Replacement),
            None => existing.map(Self::Stream).ok_or(ErrorKind::NotFound.into()),
        }
    }
}

/// Follows symbolic links, even to a file that does not exist yet. Returns `None` if they lead to
/// an open descriptor, as `/dev/stdout` does.
fn file_behind(path: &Path) -> io::Result<Option<PathBuf>> {
    let mut path = path.to_owned();
    for _ in 0..=MOST_LINKS {
        let folder = folder_of(&path).canonicalize()?;
        if folder.starts_with("/proc") || folder == Path::new("/dev/fd") {
            return Ok(None);
        }
        if !path.is_symlink() {
            return Ok(Some(path));
        }
        path = folder.join(fs::read_link(&path)?);
    }
    Err(io::Error::other("too many symbolic links"))
}

/// A signal must not leave the new file under its hidden name. The process is about to end anyway.
fn ignore_interruptions() -> io::Result<()> {
    #[cfg(unix)]
    {
        use signal_hook::consts::{SIGHUP, SIGINT, SIGQUIT, SIGTERM};
        for signal in [SIGHUP, SIGINT, SIGQUIT, SIGTERM] {
            signal_hook::flag::register(signal, Default::default())?;
        }
    }
    Ok(())
}
