//! Input from the Windows console, which delivers whole keys.

use std::io;
use std::time::Duration;

use crossterm::event::MouseEventKind::{Moved, Up};
use crossterm::event::{self, Event, KeyCode, KeyEvent, MouseEvent};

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
                Event::Key(key) if is_pasted_symbol(key, &inputs) => {
                    Some(Input::Key(key.code.into()))
                }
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

/// The console pastes a symbol that the keyboard lacks, such as a dash, as the release of a key that
/// was never pressed. A dead key looks the same, so it counts only right after other keys.
fn is_pasted_symbol(release: KeyEvent, before: &[Input]) -> bool {
    matches!(release.code, KeyCode::Char(symbol) if !symbol.is_ascii() && !symbol.is_alphabetic())
        && matches!(before.last(), Some(Input::Key(last)) if last.code != release.code)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_symbol_without_a_press_counts_and_only_among_other_keys() {
        let key = |symbol| KeyEvent::from(KeyCode::Char(symbol));
        let counts = |symbol, before: &str| {
            is_pasted_symbol(key(symbol), &Vec::from_iter(before.chars().map(key).map(Input::Key)))
        };
        assert!(counts('–', "photo "));
        assert!(!counts('§', "a§") && !counts('´', "") && !counts('a', "ab") && !counts('é', "É"));
    }
}
