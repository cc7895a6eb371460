//! Input from the Windows console, which delivers whole keys.

use std::io;
use std::time::Duration;

use crossterm::event::MouseEventKind::{Moved, Up};
use crossterm::event::{self, Event, MouseEvent};

use super::Input;

/// The console hands a paste over key by key. Keys this close together count as one read.
const SAME_READ: Duration = Duration::from_millis(2);

pub struct InputReader;

impl InputReader {
    pub fn open() -> io::Result<Self> {
        Ok(Self)
    }

    /// The inputs that come next. There are none if `timeout` runs out.
    pub fn read(&mut self, timeout: Option<Duration>) -> io::Result<Vec<Input>> {
        let (mut inputs, mut timeout) = (Vec::new(), timeout);
        while timeout.map_or(Ok(true), event::poll)? {
            inputs.extend(match event::read()? {
                Event::Key(key) if !key.is_release() => Some(Input::Key(key)),
                Event::Mouse(MouseEvent { kind: Moved | Up(_), .. }) => None,
                Event::Mouse(mouse) => Some(Input::Mouse(mouse)),
                Event::Paste(text) => Some(Input::Paste(text)),
                Event::Resize(..) => Some(Input::Resize),
                Event::Key(_) | Event::FocusGained | Event::FocusLost => None,
            });
            timeout = if inputs.is_empty() { timeout } else { Some(SAME_READ) };
        }
        Ok(inputs)
    }
}
