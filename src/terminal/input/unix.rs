//! Input from a Unix terminal: its bytes, and the signals of the process.
//!
//! crossterm's reader is left out. It takes a key that arrives in two parts for Esc and text, and
//! drops the keys of a keypad in application mode.

use std::fs::File;
use std::io::{self, IsTerminal, Read};
use std::os::fd::AsFd;
use std::thread;
use std::time::Duration;

use rustix::event::{PollFd, PollFlags, Timespec, poll};
use rustix::io::Errno;
use signal_hook::consts::{SIGCONT, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP, SIGWINCH, SIGXFSZ};

use super::Input;
use super::decode::decode;
use super::sequences::Sequences;
use crate::terminal::job;

/// How often a process in the background looks whether it has the terminal again.
const BACKGROUND_PAUSE: Duration = Duration::from_millis(50);

pub struct InputReader {
    terminal: File,
    sequences: Sequences,
}

impl InputReader {
    /// Standard input may be a pipe that brought the puzzle.
    pub fn open() -> io::Result<Self> {
        let terminal = match io::stdin() {
            input if input.is_terminal() => input.as_fd().try_clone_to_owned()?.into(),
            _ => File::open("/dev/tty")?,
        };
        Ok(Self { terminal, sequences: Sequences::default() })
    }

    /// The inputs of the next read. There are none if `timeout` runs out, or if the read held only
    /// the first part of a key.
    pub fn read(&mut self, timeout: Option<Duration>) -> io::Result<Vec<Input>> {
        let whole = if self.has_bytes(self.sequences.timeout().or(timeout))? {
            let mut bytes = [0; 4096];
            match self.terminal.read(&mut bytes) {
                Ok(0) => return Err(io::ErrorKind::UnexpectedEof.into()),
                Ok(count) => self.sequences.push(&bytes[..count]),
                Err(error) if error.kind() == io::ErrorKind::Interrupted => Vec::new(),
                Err(error) => return Err(error),
            }
        } else {
            self.sequences.give_up()
        };
        Ok(whole.iter().filter_map(|sequence| decode(sequence)).collect())
    }

    fn has_bytes(&self, timeout: Option<Duration>) -> io::Result<bool> {
        let timespec = timeout.and_then(|timeout| Timespec::try_from(timeout).ok());
        loop {
            let mut waited_for = [PollFd::new(&self.terminal, PollFlags::IN)];
            match poll(&mut waited_for, timespec.as_ref()) {
                Err(Errno::INTR) => {}
                // In the background, typed input belongs to the shell, and reading it would stop
                // the process.
                Ok(1..) if job::is_in_background() => thread::sleep(BACKGROUND_PAUSE),
                // macOS cannot poll /dev/tty. A plain read waits there, though without a limit.
                Ok(1..) if waited_for[0].revents().contains(PollFlags::NVAL) => {
                    return self.wait_without_poll(timeout);
                }
                ready => return Ok(ready? > 0),
            }
        }
    }

    fn wait_without_poll(&self, timeout: Option<Duration>) -> io::Result<bool> {
        let Some(timeout) = timeout else { return Ok(true) };
        let has_bytes = || rustix::io::ioctl_fionread(&self.terminal).map(|count| count > 0);
        if !has_bytes()? {
            thread::sleep(timeout);
        }
        Ok(has_bytes()?)
    }
}

pub fn listen_for_signals(send: impl Fn(Input) + Send + 'static) -> io::Result<()> {
    let watched = [SIGHUP, SIGTERM, SIGINT, SIGQUIT, SIGTSTP, SIGCONT, SIGWINCH, SIGXFSZ];
    let mut signals = signal_hook::iterator::Signals::new(watched)?;
    thread::Builder::new().name("signals".into()).spawn(move || {
        for signal in &mut signals {
            send(match signal {
                SIGTSTP => Input::Suspend,
                SIGCONT => Input::Resumed,
                SIGWINCH => Input::Resize,
                // Catching this signal makes a write past `ulimit -f` fail with an error, instead
                // of ending the process.
                SIGXFSZ => continue,
                _ => Input::Quit,
            });
        }
    })?;
    Ok(())
}
